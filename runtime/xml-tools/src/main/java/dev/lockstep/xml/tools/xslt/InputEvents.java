package dev.lockstep.xml.tools.xslt;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.tools.tree.DomAssembler;
import java.io.IOException;
import java.util.Map;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/** Reads an input for Saxon, which takes SAX. */
class InputEvents extends XMLFilterImpl {
    /** Saxon's trees hold a depth in 16 bits. */
    private static final int MAX_DEPTH = 32_000;

    private final XmlInput input;
    private final XmlOptions options;
    private @Nullable LexicalHandler lexical;

    InputEvents(XmlInput input, XmlOptions options) {
        this.input = input;
        this.options = options;
    }

    final SAXSource source(String uri) {
        return new SAXSource(this, new InputSource(uri));
    }

    @Override
    public void setFeature(String name, boolean value) {
        // The options decide.
    }

    @Override
    public boolean getFeature(String name) {
        return name.endsWith("/namespaces");
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        if (name.endsWith("/lexical-handler")) {
            lexical = (LexicalHandler) value;
        }
    }

    @Override
    public void parse(InputSource named) throws SAXException, IOException {
        read(input, options);
    }

    final void read(XmlInput document, XmlOptions how) throws SAXException, IOException {
        try (XmlReader reader = new XmlReader(how.withSequence(false))) {
            reader.open(document);
            startDocument();
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                if (reader.kind() == XmlNode.Kind.DOCTYPE) {
                    for (Map.Entry<String, String> entity :
                            reader.unparsedEntities().entrySet()) {
                        unparsedEntityDecl(entity.getKey(), null, entity.getValue(), "");
                    }
                }
                report(reader);
            }
            endDocument();
        }
    }

    void report(XmlNode node) throws SAXException {
        switch (node.kind()) {
            case START_ELEMENT -> start(node);
            case END_ELEMENT -> {
                endElement(node.namespace(), node.localName(), node.name());
                for (int i = 0; i < node.declarationCount(); i++) {
                    endPrefixMapping(node.declaredPrefix(i));
                }
            }
            case TEXT, CDATA -> text(node.text().toString());
            case COMMENT -> {
                if (lexical != null) {
                    char[] text = node.text().toString().toCharArray();
                    lexical.comment(text, 0, text.length);
                }
            }
            case PROCESSING_INSTRUCTION ->
                processingInstruction(node.name(), node.text().toString());
            case SKIPPED_ENTITY -> throw DomAssembler.unread(node);
            default -> {
                // XSLT sees neither the prolog nor the boundaries of entities.
            }
        }
    }

    private void text(String text) throws SAXException {
        characters(text.toCharArray(), 0, text.length());
    }

    private void start(XmlNode node) throws SAXException {
        if (node.depth() > MAX_DEPTH) {
            throw Origin.of(node).error("XSLT takes no more than " + MAX_DEPTH + " nested elements");
        }
        for (int i = 0; i < node.declarationCount(); i++) {
            startPrefixMapping(node.declaredPrefix(i), node.declaredNamespace(i));
        }
        AttributesImpl attributes = new AttributesImpl();
        for (int i = 0; i < node.attributeCount(); i++) {
            String name = node.attributeName(i);
            String type = name.equals("xml:id") ? "ID" : node.attributeType(i);
            attributes.addAttribute(
                    node.attributeNamespace(i),
                    node.attributeLocalName(i),
                    name,
                    type,
                    node.attributeValue(i).toString());
        }
        startElement(node.namespace(), node.localName(), node.name(), attributes);
    }
}
