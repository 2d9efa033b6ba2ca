package dev.lockstep.xml.tools.data;

import dev.lockstep.xml.XmlNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the form that keeps every node in its place. */
public final class OrderedCollector extends DataCollector {
    static final String NAME = "name";
    static final String ATTRIBUTES = "attributes";
    static final String CHILDREN = "children";
    static final String COMMENT = "comment";
    static final String INSTRUCTION = "instruction";
    static final String DATA = "data";

    /** The children of the open elements, and last those of the document. */
    private final Deque<List<Object>> open = new ArrayDeque<>(List.of(new ArrayList<>()));

    private final StringBuilder text = new StringBuilder();

    /** How many open elements declare each prefix. Any other is inherited from outside the part being read. */
    private final Map<String, Integer> declared = new HashMap<>();

    private Map<String, Object> topAttributes = new LinkedHashMap<>();

    @Override
    public Map<String, Object> result() {
        return new LinkedHashMap<>(Map.of(CHILDREN, open.getLast()));
    }

    @Override
    void start(XmlNode tag) {
        Map<String, Object> attributes = attributes(tag, "");
        if (open.size() == 1) {
            topAttributes = attributes;
        }
        count(tag, 1);
        inherit(tag.prefix(), tag.namespace());
        for (int i = 0; i < tag.attributeCount(); i++) {
            inherit(tag.attributePrefix(i), tag.attributeNamespace(i));
        }
        List<Object> children = new ArrayList<>();
        Map<String, Object> element = add(NAME, tag.name());
        element.put(ATTRIBUTES, attributes);
        element.put(CHILDREN, children);
        open.push(children);
    }

    @Override
    void end(XmlNode tag) {
        endText();
        count(tag, -1);
        open.pop();
    }

    @Override
    void text(XmlNode piece) {
        text.append(piece.text().toString());
    }

    @Override
    void aside(XmlNode node) {
        if (node.kind() == XmlNode.Kind.COMMENT) {
            add(COMMENT, node.text().toString());
        } else {
            add(INSTRUCTION, node.name()).put(DATA, node.text().toString());
        }
    }

    private Map<String, Object> add(String kind, String value) {
        endText();
        Map<String, Object> node = new LinkedHashMap<>(4);
        node.put(kind, value);
        open.element().add(node);
        return node;
    }

    private void endText() {
        if (!text.isEmpty()) {
            open.element().add(text.toString());
            text.setLength(0);
        }
    }

    private void count(XmlNode tag, int change) {
        for (int i = 0; i < tag.declarationCount(); i++) {
            declared.merge(tag.declaredPrefix(i), change, Integer::sum);
        }
    }

    private void inherit(String prefix, String namespace) {
        if (!namespace.isEmpty() && !prefix.equals("xml") && declared.getOrDefault(prefix, 0) == 0) {
            topAttributes.put(declaration(prefix), namespace);
        }
    }
}
