package dev.lockstep.xml.tools.xslt;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.internal.produce.Origin;
import java.util.List;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Reads a stylesheet. The JDK's errors have only a line, so each element is given its index in a list of origins for one.
 * A message that ends the run is made to start with that index, too.
 */
final class StylesheetEvents extends InputEvents {
    static final String XSLT = "http://www.w3.org/1999/XSL/Transform";
    static final String STOP = "\uE000stop ";

    private final List<Origin> origins;
    private final LocatorImpl locator = new LocatorImpl();

    StylesheetEvents(XmlInput input, XmlOptions options, XsltErrors problems, List<Origin> origins) {
        super(input, options, problems);
        this.origins = origins;
    }

    @Override
    public void startDocument() throws SAXException {
        setDocumentLocator(locator);
        super.startDocument();
    }

    /** The JDK parses expressions afterwards, and would place them all at the last element. With no line, it asks their own. */
    @Override
    public void endDocument() throws SAXException {
        locator.setLineNumber(0);
        super.endDocument();
    }

    @Override
    public void processingInstruction(String target, String data) {
        // The JDK would open the target of xml-stylesheet by itself.
    }

    @Override
    void report(XmlNode node) throws SAXException {
        if (node.kind() != XmlNode.Kind.START_ELEMENT) {
            super.report(node);
            return;
        }
        origins.add(Origin.of(node));
        locator.setLineNumber(origins.size());
        for (int i = 0; i < node.attributeCount(); i++) {
            problems.noteValue(node.attributeValue(i).toString());
        }
        if (node.namespace().equals(XSLT)) {
            node.attribute("href").ifPresent(problems::noteReference);
        }
        super.report(node);
        if (node.namespace().equals(XSLT)
                && node.localName().equals("message")
                && node.attribute("terminate").orElse("").equals("yes")) {
            String name = node.prefix().isEmpty() ? "text" : node.prefix() + ":text";
            startElement(XSLT, "text", name, new AttributesImpl());
            text(STOP + origins.size() + " ");
            endElement(XSLT, "text", name);
        }
    }
}
