package dev.lockstep.html.xml;

import dev.lockstep.html.HtmlNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Copies a tree to the JDK's DOM. */
public final class DomBuilder {
    private final Document document = emptyDocument();

    /** As in a browser, an id belongs to the first element that has it. */
    private final Set<String> ids = new HashSet<>();

    private DomBuilder() {}

    public static Document build(Infoset infoset, BiConsumer<? super Node, ? super HtmlNode> copied) {
        DomBuilder builder = new DomBuilder();
        Document document = builder.document;
        // The checks climb to the root for each new node, and go by an older edition's names.
        document.setStrictErrorChecking(false);
        copied.accept(document, infoset.root());
        Node parent = document;
        for (Infoset.Event event = infoset.next(); event != null; event = infoset.next()) {
            if (event instanceof Infoset.End) {
                parent = parent.getParentNode();
            } else {
                Node node = parent.appendChild(builder.create(event));
                copied.accept(node, event.node());
                parent = event instanceof Infoset.Start ? node : parent;
            }
        }
        document.setStrictErrorChecking(true);
        return document;
    }

    private static Document emptyDocument() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK has no DOM", e);
        }
    }

    private Node create(Infoset.Event event) {
        if (event instanceof Infoset.Start start) {
            return element(start);
        } else if (event instanceof Infoset.Text text) {
            return document.createTextNode(text.text());
        } else if (event instanceof Infoset.Instruction instruction) {
            return document.createProcessingInstruction(instruction.target(), instruction.data());
        }
        return document.createComment(((Infoset.Comment) event).text());
    }

    private Element element(Infoset.Start start) {
        Element element = document.createElementNS(orNull(start.uri()), start.name());
        for (Infoset.Declaration declared : start.declarations()) {
            element.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, declared.attributeName(), declared.uri());
        }
        // The DOM keeps attributes sorted by name. Added so, and not by namespace, a great many are not quadratic.
        List<Infoset.Attribute> sorted = new ArrayList<>(start.attributes());
        sorted.sort(Comparator.comparing(Infoset.Attribute::name));
        for (Infoset.Attribute attribute : sorted) {
            Attr node = document.createAttributeNS(orNull(attribute.uri()), attribute.name());
            node.setValue(attribute.value());
            element.setAttributeNode(node);
            if (attribute.name().equals("id") && ids.add(attribute.value())) {
                element.setIdAttributeNode(node, true);
            }
        }
        return element;
    }

    private static @Nullable String orNull(String uri) {
        return uri.isEmpty() ? null : uri;
    }
}
