/** Trees, XPath, XSLT, schemas and more, on top of the XML parser. */
module dev.lockstep.xml.tools {
    requires static org.jspecify;
    requires transitive dev.lockstep.xml;

    exports dev.lockstep.xml.tools;
}
