package dev.lockstep.dynamic;

/**
 * Hears what a {@link GrammarRegistry} has done. Calls come one at a time and in order, on the thread that made the
 * change, and hold up further changes but no parser. What one throws is logged, and changes nothing.
 */
public interface RegistryListener {
    /** A grammar now serves under the name. */
    default void loaded(String name, DynamicGrammar grammar) {}

    /** A new version has replaced another. By default this goes to {@link #loaded}. */
    default void reloaded(String name, DynamicGrammar previous, DynamicGrammar grammar) {
        loaded(name, grammar);
    }

    /** Nothing serves under the name any more. */
    default void unloaded(String name, DynamicGrammar grammar) {}

    /** A message now serves under the name. */
    default void messageLoaded(String name, DynamicMessage message) {}

    /** A new version of a message has replaced another. By default this goes to {@link #messageLoaded}. */
    default void messageReloaded(String name, DynamicMessage previous, DynamicMessage message) {
        messageLoaded(name, message);
    }

    /** The message no longer serves under the name. */
    default void messageUnloaded(String name, DynamicMessage message) {}

    /**
     * A version is refused, and whatever served before still does. If a watched folder cannot be read, the name is its
     * path. By default this logs a warning.
     */
    default void failed(String name, InvalidGrammarException reason) {
        Announcer.LOG.log(System.Logger.Level.WARNING, () -> "Cannot load '" + name + "':\n" + reason.getMessage());
    }
}
