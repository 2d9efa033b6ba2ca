package dev.lockstep.xml.tools.schema;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlValidator;
import dev.lockstep.xml.XmlValidityException;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.resolve.UnreadException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.xml.sax.ContentHandler;
import org.xml.sax.ErrorHandler;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;

/** Shows the nodes of one document to a library's validator as SAX events, and places the errors that it finds. */
abstract class NodeEvents implements XmlValidator.Check, ErrorHandler {
    private final Consumer<XmlValidityException> errors;
    private final AttributesImpl attributes = new AttributesImpl();
    private final Deque<Origin> open = new ArrayDeque<>();

    /** Those of the current node. They wait here so that the application's exceptions never pass through the library. */
    final List<XmlValidityException> found = new ArrayList<>();

    /** What is found at an end tag is about the element's content, so it is placed at the start tag. */
    Origin place = new Origin.At(1, 1, 0, null);

    private boolean started;

    NodeEvents(Consumer<XmlValidityException> errors) {
        this.errors = errors;
    }

    static <E extends XmlException> E unread(XmlNode entity, Function<String, E> withReason) {
        return UnreadException.error(
                "the text of &" + entity.name() + "; is unknown, since it or its declaration was not read",
                "",
                withReason);
    }

    abstract ContentHandler content();

    abstract void declareEntity(String name) throws SAXException;

    @Override
    public final void unparsedEntity(String name) {
        try {
            start();
            declareEntity(name);
        } catch (SAXException refused) {
            throw place.error(String.valueOf(refused.getMessage()));
        }
    }

    @Override
    public final void node(XmlNode node) {
        try {
            start();
            show(node);
        } catch (SAXException refused) {
            throw place.error(String.valueOf(refused.getMessage()));
        } catch (StackOverflowError tooDeep) {
            throw place.error("the validator ran out of stack here, as it may when a long value meets a pattern");
        }
        found.forEach(errors);
        found.clear();
    }

    @Override
    public final void warning(SAXParseException warning) {
        // It does not make the document invalid.
    }

    @Override
    public final void fatalError(SAXParseException error) throws SAXParseException {
        throw error;
    }

    private void start() throws SAXException {
        if (!started) {
            started = true;
            content().startDocument();
        }
    }

    private void show(XmlNode node) throws SAXException {
        switch (node.kind()) {
            case START_ELEMENT -> startTag(node);
            case END_ELEMENT -> {
                place = open.pop();
                content().endElement(node.namespace(), node.localName(), node.name());
                for (int i = 0; i < node.declarationCount(); i++) {
                    content().endPrefixMapping(node.declaredPrefix(i));
                }
            }
            case TEXT, CDATA -> {
                place = Origin.of(node);
                char[] text = node.text().toString().toCharArray();
                content().characters(text, 0, text.length);
            }
            case SKIPPED_ENTITY -> found.add(unread(node, Origin.of(node)::invalid));
            case END_DOCUMENT -> content().endDocument();
            default -> {}
        }
    }

    private void startTag(XmlNode tag) throws SAXException {
        place = Origin.of(tag);
        open.push(place);
        for (int i = 0; i < tag.declarationCount(); i++) {
            content().startPrefixMapping(tag.declaredPrefix(i), tag.declaredNamespace(i));
        }
        attributes.clear();
        for (int i = 0; i < tag.attributeCount(); i++) {
            if (tag.attributeName(i).equals("xmlns") || tag.attributeName(i).startsWith("xmlns:")) {
                throw place.error("a schema needs namespaces, which the options turn off");
            }
            attributes.addAttribute(
                    tag.attributeNamespace(i),
                    tag.attributeLocalName(i),
                    tag.attributeName(i),
                    tag.attributeType(i),
                    tag.attributeValue(i).toString());
        }
        content().startElement(tag.namespace(), tag.localName(), tag.name(), attributes);
    }
}
