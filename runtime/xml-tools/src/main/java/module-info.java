/** Trees, XPath, XSLT, schemas and more, on top of the XML parser. */
@SuppressWarnings({"requires-automatic", "module"
}) // Jing and Saxon have no module descriptors, and the command is built later.
module dev.lockstep.xml.tools {
    requires static org.jspecify;
    requires static jing;
    requires static Saxon.HE; // On the module path, the service that it provides brings it in.
    requires com.sun.xml.xsom;
    requires transitive dev.lockstep.xml;

    exports dev.lockstep.xml.tools;
    exports dev.lockstep.xml.tools.internal to
            dev.lockstep.cli;
}
