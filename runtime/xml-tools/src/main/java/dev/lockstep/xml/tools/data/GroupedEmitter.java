package dev.lockstep.xml.tools.data;

import static dev.lockstep.xml.tools.data.GroupedCollector.ATTRIBUTE;
import static dev.lockstep.xml.tools.data.GroupedCollector.CONTENT;
import static dev.lockstep.xml.tools.data.GroupedCollector.TEXT;

import dev.lockstep.xml.XmlWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the grouped form, in the order of its keys. */
public final class GroupedEmitter extends DataEmitter {
    public GroupedEmitter(XmlWriter writer, int deepest) {
        super(writer, deepest);
    }

    @Override
    List<Item> top(Map<?, ?> document) {
        return contentAlone(document);
    }

    @Override
    void write(Item item) throws IOException {
        String key = item.key();
        if (key.equals(TEXT)) {
            writer.text(text(item.value()));
            return;
        }
        Map<?, ?> element = item.value() instanceof Map<?, ?> map ? map : Collections.singletonMap(TEXT, item.value());
        Map<String, Object> attributes = new LinkedHashMap<>();
        List<Item> content = content(element, attributes);
        int brace = key.startsWith("{") ? key.lastIndexOf('}') : -1;
        start(brace < 0 ? null : key.substring(1, brace), key.substring(brace + 1), attributes, content);
        if (element.get(TEXT) != null || element.get(CONTENT) != null) {
            writer.mixed();
        }
    }

    private static List<Item> inOrder(@Nullable Object pieces) {
        if (!(pieces instanceof Collection<?> list)) {
            throw expected("a list as " + CONTENT, pieces);
        }
        List<Item> content = new ArrayList<>();
        for (Object piece : list) {
            if (piece instanceof Map<?, ?> map && map.containsKey(CONTENT)) {
                throw new IllegalArgumentException("A " + CONTENT + " must be inside an element.");
            }
            content.addAll(contentAlone(piece instanceof Map<?, ?> map ? map : Collections.singletonMap(TEXT, piece)));
        }
        return content;
    }

    /** For a map that stands for no element. */
    private static List<Item> contentAlone(Map<?, ?> nodes) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        List<Item> content = content(nodes, attributes);
        if (!attributes.isEmpty()) {
            throw new IllegalArgumentException("An attribute must be inside an element.");
        }
        return content;
    }

    /** Returns the text and the children, and puts the attributes aside. */
    private static List<Item> content(Map<?, ?> element, Map<String, Object> attributes) {
        List<Item> content = new ArrayList<>();
        element.forEach((name, value) -> {
            String key = key(name);
            if (key.startsWith(ATTRIBUTE)) {
                if (value != null) {
                    attributes.put(key.substring(ATTRIBUTE.length()), value);
                }
            } else if (key.equals(TEXT)) {
                if (value != null && !"".equals(value)) {
                    content.add(new Item(key, Item.ONLY, value));
                }
            } else if (key.equals(CONTENT)) {
                content.addAll(inOrder(value));
            } else if (value instanceof Collection<?> members) {
                content.addAll(numbered(key, members));
            } else {
                content.add(new Item(key, Item.ONLY, value));
            }
        });
        return content;
    }
}
