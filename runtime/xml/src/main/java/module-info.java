/** A streaming XML parser and writer. It provides no service, so it never replaces an application's parser. */
@SuppressWarnings("module") // The modules that it exports to are built after it.
module dev.lockstep.xml {
    requires static org.jspecify;
    requires static dev.lockstep.annotations;
    requires transitive dev.lockstep;
    requires transitive java.xml;

    exports dev.lockstep.xml;
    exports dev.lockstep.xml.generated;
    exports dev.lockstep.xml.internal.io to
            dev.lockstep.html,
            dev.lockstep.xml.tools;
    exports dev.lockstep.xml.internal.produce to
            dev.lockstep.html,
            dev.lockstep.xml.tools;
    exports dev.lockstep.xml.internal.resolve to
            dev.lockstep.xml.tools;
    exports dev.lockstep.xml.internal.wellformed to
            dev.lockstep.html,
            dev.lockstep.xml.tools;
}
