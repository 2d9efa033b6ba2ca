package dev.lockstep.xml.tools.tree;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.resolve.UnreadException;
import dev.lockstep.xml.tools.internal.Nodes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Builds one tree from a reader's nodes. */
public final class DomAssembler {
    private final XmlReader reader;
    private final Document document = Nodes.newDocument();
    private final SourcePositions places = SourcePositions.attachTo(document);
    private final StringBuilder text = new StringBuilder();
    private @Nullable Origin textStart;
    private boolean inCdata;
    private Node parent = document;

    /** Turns false at the first name which shows that the reader ignores namespaces. */
    private boolean namespaces = true;

    public DomAssembler(XmlReader reader) {
        this.reader = reader;
        // The parser has checked all. The DOM would climb to the root for each node, and refuse newer names.
        document.setStrictErrorChecking(false);
    }

    /** From a reader that was just opened. */
    public Document document() throws IOException {
        reader.next();
        document.setDocumentURI(reader.systemId().orElse(null));
        for (; reader.kind() != XmlNode.Kind.END_DOCUMENT; reader.next()) {
            add();
        }
        document.setStrictErrorChecking(true);
        return document;
    }

    /** From a reader at a start tag. */
    public Element element() throws IOException {
        int depth = reader.depth();
        boolean rebased = reader.attributeIndex("xml:base") >= 0;
        document.setDocumentURI((rebased ? reader.systemId() : reader.baseUri()).orElse(null));
        start(reader.namespacesInForce());
        reader.inheritedAttributes()
                .forEach((name, value) ->
                        document.getDocumentElement().setAttributeNS(XMLConstants.XML_NS_URI, name, value));
        while (reader.next() != XmlNode.Kind.END_ELEMENT || reader.depth() > depth) {
            add();
        }
        endText(false);
        document.setStrictErrorChecking(true);
        return document.getDocumentElement();
    }

    /** To go on without the entity's text would lose it in silence. */
    public static XmlException unread(XmlNode entity) {
        return UnreadException.error(
                "the text of &" + entity.name() + "; is unknown, since it or its declaration is outside the document",
                "; install a resolver that opens it",
                Origin.of(entity)::error);
    }

    private void add() {
        XmlNode.Kind kind = reader.kind();
        if (kind == XmlNode.Kind.START_ENTITY || kind == XmlNode.Kind.END_ENTITY) {
            return;
        } else if (kind == XmlNode.Kind.TEXT) {
            gather();
            return;
        } else if (kind == XmlNode.Kind.CDATA) {
            addCdata();
            return;
        }
        endText(false);
        switch (kind) {
            case START_ELEMENT -> start(declarations());
            case END_ELEMENT -> parent = parent.getParentNode();
            case COMMENT -> append(document.createComment(reader.text().toString()), here());
            case PROCESSING_INSTRUCTION ->
                append(
                        document.createProcessingInstruction(
                                reader.name(), reader.text().toString()),
                        here());
            case DOCTYPE -> addDoctype();
            case XML_DECLARATION -> {
                String pairs = reader.text().toString();
                document.setXmlVersion(pairs.matches("(?s)version\\s*=\\s*.1\\.1['\"].*") ? "1.1" : "1.0");
                document.setXmlStandalone(pairs.matches("(?s).*standalone\\s*=\\s*.yes.*"));
            }
            default -> throw unread(reader);
        }
    }

    private void addDoctype() {
        try {
            places.put(Doctypes.create(document, reader.name(), reader.text().toString()), here());
        } catch (DOMException refused) {
            throw Origin.of(reader).error("the JDK's DOM cannot hold a DOCTYPE with the name '" + reader.name() + "'");
        }
    }

    private void addCdata() {
        if (!inCdata) {
            endText(false);
        }
        gather();
        inCdata = reader.textContinues();
        if (!inCdata) {
            endText(true);
        }
    }

    private void gather() {
        if (textStart == null) {
            textStart = here();
        }
        text.append(reader.text().toString());
    }

    private void endText(boolean cdata) {
        if (textStart != null) {
            append(
                    cdata ? document.createCDATASection(text.toString()) : document.createTextNode(text.toString()),
                    textStart);
            textStart = null;
            text.setLength(0);
        }
    }

    private Map<String, String> declarations() {
        Map<String, String> declared = new LinkedHashMap<>();
        for (int i = 0; i < reader.declarationCount(); i++) {
            declared.put(reader.declaredPrefix(i), reader.declaredNamespace(i));
        }
        return declared;
    }

    private void start(Map<String, String> declarations) {
        namespaces &= !reader.localName().contains(":") && reader.attributeIndex("xmlns") < 0;
        Element element = namespaces
                ? document.createElementNS(orNull(reader.namespace()), reader.name())
                : document.createElement(reader.name());
        List<Attr> attributes = new ArrayList<>();
        declarations.forEach((prefix, uri) -> {
            Attr declaration =
                    document.createAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, OutputNamespaces.declaring(prefix));
            attributes.add(set(element, declaration, uri));
        });
        for (int i = 0; i < reader.attributeCount(); i++) {
            String name = reader.attributeName(i);
            Attr attribute = namespaces && !reader.attributeLocalName(i).contains(":")
                    ? document.createAttributeNS(orNull(reader.attributeNamespace(i)), name)
                    : document.createAttribute(name);
            attributes.add(set(element, attribute, reader.attributeValue(i).toString()));
            boolean id = reader.attributeType(i).equals("ID") || name.equals("xml:id");
            if (id && document.getElementById(attribute.getValue()) == null) {
                element.setIdAttributeNode(attribute, true);
            }
        }
        places.keepOrder(element, attributes);
        append(element, here());
        parent = element;
    }

    private static Attr set(Element element, Attr attribute, String value) {
        attribute.setValue(value);
        element.setAttributeNode(attribute); // Unlike its twin for namespaces, this does not search them all.
        return attribute;
    }

    private void append(Node node, Origin origin) {
        parent.appendChild(node);
        places.put(node, origin);
    }

    private Origin here() {
        return Origin.of(reader);
    }

    private static @Nullable String orNull(String namespace) {
        return namespace.isEmpty() ? null : namespace;
    }
}
