package dev.lockstep.xml.tools.data;

import static dev.lockstep.xml.tools.data.GroupedCollector.ATTRIBUTE;
import static dev.lockstep.xml.tools.data.GroupedCollector.TEXT;

import dev.lockstep.xml.XmlWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the grouped form, in the order of its keys. */
public final class GroupedEmitter extends Emitter {
    public GroupedEmitter(XmlWriter writer, int deepest) {
        super(writer, deepest);
    }

    @Override
    List<Item> top(Map<?, ?> document) {
        Map<String, Object> attributes = new LinkedHashMap<>();
        List<Item> roots = content(document, attributes);
        if (!attributes.isEmpty()) {
            throw new IllegalArgumentException("An attribute must be inside an element.");
        }
        return roots;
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
        if (element.get(TEXT) != null) {
            writer.mixed();
        }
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
            } else if (value instanceof Collection<?> members) {
                content.addAll(numbered(key, members));
            } else {
                content.add(new Item(key, Item.ONLY, value));
            }
        });
        return content;
    }
}
