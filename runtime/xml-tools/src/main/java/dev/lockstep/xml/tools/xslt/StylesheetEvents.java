package dev.lockstep.xml.tools.xslt;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.internal.produce.Origin;
import java.util.List;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;

/** Reads a stylesheet. Saxon's errors have no offset, so each element is given its index in a list of origins as its line. */
final class StylesheetEvents extends InputEvents {
    static final String XSLT = "http://www.w3.org/1999/XSL/Transform";

    private final List<Origin> origins;
    private final boolean firstVersion;
    private final LocatorImpl locator = new LocatorImpl();

    StylesheetEvents(XmlInput input, String uri, XmlOptions options, List<Origin> origins, boolean firstVersion) {
        super(input, options);
        this.origins = origins;
        this.firstVersion = firstVersion;
        locator.setSystemId(uri);
    }

    @Override
    public void startDocument() throws SAXException {
        setDocumentLocator(locator);
        super.startDocument();
    }

    @Override
    void report(XmlNode node) throws SAXException {
        if (node.kind() == XmlNode.Kind.START_ELEMENT) {
            origins.add(Origin.of(node));
            locator.setLineNumber(origins.size());
            if (firstVersion
                    && node.namespace().equals(XSLT)
                    && node.localName().equals("value-of")
                    && node.attributeIndex("select") < 0) {
                throw Origin.of(node).error("<" + node.name() + "> needs the attribute 'select'");
            }
        }
        super.report(node);
    }

    /** XSLT 1.0 sorts text as a language does, with "a" before "B". Without a language, Saxon sorts by code point. */
    @Override
    public void startElement(String namespace, String local, String name, Attributes given) throws SAXException {
        AttributesImpl attributes = new AttributesImpl(given);
        if (firstVersion && namespace.equals(XSLT) && local.equals("sort") && given.getIndex("lang") < 0) {
            attributes.addAttribute("", "lang", "lang", "CDATA", "en");
        }
        super.startElement(namespace, local, name, attributes);
    }
}
