package dev.lockstep.xml.tools.data;

import static dev.lockstep.xml.tools.data.OrderedCollector.ATTRIBUTES;
import static dev.lockstep.xml.tools.data.OrderedCollector.CHILDREN;
import static dev.lockstep.xml.tools.data.OrderedCollector.COMMENT;
import static dev.lockstep.xml.tools.data.OrderedCollector.DATA;
import static dev.lockstep.xml.tools.data.OrderedCollector.INSTRUCTION;
import static dev.lockstep.xml.tools.data.OrderedCollector.NAME;

import dev.lockstep.xml.XmlWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes the ordered form. Empty attributes, children and data may be left out; an unknown key is refused. */
public final class OrderedEmitter extends DataEmitter {
    public OrderedEmitter(XmlWriter writer, int deepest) {
        super(writer, deepest);
    }

    @Override
    List<Item> top(Map<?, ?> document) {
        allow(document, CHILDREN);
        return children(document);
    }

    @Override
    void write(Item item) throws IOException {
        if (!(item.value() instanceof Map<?, ?> node)) {
            writer.text(text(item.value()));
        } else if (node.containsKey(NAME)) {
            allow(node, NAME, ATTRIBUTES, CHILDREN);
            List<Item> children = children(node);
            start(null, key(node.get(NAME)), attributes(node), children);
            if (children.stream().anyMatch(child -> !(child.value() instanceof Map<?, ?>))) {
                writer.mixed();
            }
        } else if (node.containsKey(COMMENT)) {
            allow(node, COMMENT);
            writer.comment(text(node.get(COMMENT)));
        } else if (node.containsKey(INSTRUCTION)) {
            allow(node, INSTRUCTION, DATA);
            writer.instruction(key(node.get(INSTRUCTION)), node.containsKey(DATA) ? text(node.get(DATA)) : "");
        } else {
            throw new IllegalArgumentException("A node needs the key 'name', 'comment' or 'instruction'.");
        }
    }

    private static Map<?, ?> attributes(Map<?, ?> node) {
        Object attributes = node.get(ATTRIBUTES);
        if (attributes instanceof Map<?, ?> map) {
            return map;
        } else if (attributes == null) {
            return Map.of();
        }
        throw expected("a map of attributes", attributes);
    }

    private static List<Item> children(Map<?, ?> node) {
        Object children = node.get(CHILDREN);
        if (children instanceof List<?> list) {
            return numbered(CHILDREN, list);
        } else if (children == null) {
            return List.of();
        }
        throw expected("a list of children", children);
    }

    private static void allow(Map<?, ?> node, String... keys) {
        List<String> allowed = List.of(keys);
        for (Object key : node.keySet()) {
            if (!allowed.contains(key(key))) {
                throw new IllegalArgumentException("The key '" + key + "' is not one of " + allowed + ".");
            }
        }
    }
}
