/** Trees, XPath, XSLT, schemas and more, on top of the XML parser. */
@SuppressWarnings({"requires-automatic", "module"}) // Jing has no module descriptor, and the command is built later.
module dev.lockstep.xml.tools {
    requires static org.jspecify;
    requires static jing;
    requires com.sun.xml.xsom;
    requires transitive dev.lockstep.xml;

    exports dev.lockstep.xml.tools;
    exports dev.lockstep.xml.tools.internal to
            dev.lockstep.cli;
}
