package dev.lockstep.html.xml;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.AttributesImpl;

/** Tells handlers of one tree. As the locator, it gives the place in the HTML at which the current event ends. */
final class SaxEvents implements Locator {
    private final TreeReader reader;
    private final InputSource source;
    private final AttributesImpl attributes = new AttributesImpl();

    /** As in a browser, an id belongs to the first element that has it. */
    private final Set<String> ids = new HashSet<>();

    private Infoset.@Nullable Event current;

    SaxEvents(TreeReader reader, InputSource source) {
        this.reader = reader;
        this.source = source;
    }

    void send(Infoset infoset) throws SAXException {
        reader.content().setDocumentLocator(this);
        reader.content().startDocument();
        for (Infoset.Event event = infoset.next(); event != null; event = infoset.next()) {
            current = event;
            send(event, reader.content(), reader.lexical());
        }
        reader.content().endDocument();
    }

    private void send(Infoset.Event event, ContentHandler content, LexicalHandler lexical) throws SAXException {
        if (event instanceof Infoset.Start start) {
            start(start, content);
        } else if (event instanceof Infoset.End end) {
            Infoset.Start start = end.start();
            content.endElement(start.uri(), start.name(), start.name());
            for (Infoset.Declaration declared : start.declarations()) {
                content.endPrefixMapping(declared.prefix());
            }
        } else if (event instanceof Infoset.Text text) {
            content.characters(text.text().toCharArray(), 0, text.text().length());
        } else if (event instanceof Infoset.Comment comment) {
            lexical.comment(comment.text().toCharArray(), 0, comment.text().length());
        } else if (event instanceof Infoset.Instruction instruction) {
            content.processingInstruction(instruction.target(), instruction.data());
        }
    }

    private void start(Infoset.Start start, ContentHandler content) throws SAXException {
        attributes.clear();
        for (Infoset.Declaration declared : start.declarations()) {
            content.startPrefixMapping(declared.prefix(), declared.uri());
            if (reader.reportsDeclarations()) {
                attributes.addAttribute("", "", declared.attributeName(), "CDATA", declared.uri());
            }
        }
        for (Infoset.Attribute attribute : start.attributes()) {
            String type = attribute.name().equals("id") && ids.add(attribute.value()) ? "ID" : "CDATA";
            attributes.addAttribute(attribute.uri(), attribute.localName(), attribute.name(), type, attribute.value());
        }
        content.startElement(start.uri(), start.name(), start.name(), attributes);
    }

    @Override
    public @Nullable String getPublicId() {
        return source.getPublicId();
    }

    @Override
    public @Nullable String getSystemId() {
        return source.getSystemId();
    }

    @Override
    public int getLineNumber() {
        return current == null ? 1 : EventPositions.of(current, true).line();
    }

    @Override
    public int getColumnNumber() {
        return current == null ? 1 : EventPositions.of(current, true).column();
    }
}
