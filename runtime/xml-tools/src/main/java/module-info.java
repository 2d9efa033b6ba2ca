/** Trees, XPath, XSLT, schemas and more, on top of the XML parser. */
@SuppressWarnings("requires-automatic") // Jing has no module descriptor.
module dev.lockstep.xml.tools {
    requires static org.jspecify;
    requires static jing;
    requires transitive dev.lockstep.xml;

    exports dev.lockstep.xml.tools;
}
