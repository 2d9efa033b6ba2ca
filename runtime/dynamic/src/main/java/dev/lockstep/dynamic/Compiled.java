package dev.lockstep.dynamic;

import java.util.Locale;

/** What a registry holds under a name. */
sealed interface Compiled {
    enum Kind {
        GRAMMAR,
        MESSAGE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Kind kind();

    /** What messages call it. */
    String source();

    void tellLoaded(RegistryListener listener, String name);

    /** The previous one is of the same kind. */
    void tellReloaded(RegistryListener listener, String name, Compiled previous);

    void tellUnloaded(RegistryListener listener, String name);

    default DynamicGrammar grammar() {
        throw new IllegalArgumentException(source() + " holds a message, not a grammar.");
    }

    default DynamicMessage message() {
        throw new IllegalArgumentException(source() + " holds a grammar, not a message.");
    }

    record OfGrammar(DynamicGrammar grammar) implements Compiled {
        @Override
        public Kind kind() {
            return Kind.GRAMMAR;
        }

        @Override
        public String source() {
            return grammar.name();
        }

        @Override
        public void tellLoaded(RegistryListener listener, String name) {
            listener.loaded(name, grammar);
        }

        @Override
        public void tellReloaded(RegistryListener listener, String name, Compiled previous) {
            listener.reloaded(name, previous.grammar(), grammar);
        }

        @Override
        public void tellUnloaded(RegistryListener listener, String name) {
            listener.unloaded(name, grammar);
        }
    }

    record OfMessage(DynamicMessage message) implements Compiled {
        @Override
        public Kind kind() {
            return Kind.MESSAGE;
        }

        @Override
        public String source() {
            return message.name();
        }

        @Override
        public void tellLoaded(RegistryListener listener, String name) {
            listener.messageLoaded(name, message);
        }

        @Override
        public void tellReloaded(RegistryListener listener, String name, Compiled previous) {
            listener.messageReloaded(name, previous.message(), message);
        }

        @Override
        public void tellUnloaded(RegistryListener listener, String name) {
            listener.messageUnloaded(name, message);
        }
    }
}
