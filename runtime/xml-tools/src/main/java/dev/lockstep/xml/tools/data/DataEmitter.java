package dev.lockstep.xml.tools.data;

import dev.lockstep.xml.XmlWriter;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes one form of data as XML, and says where in the data a fault lies. */
public abstract class DataEmitter {
    /** How many of the innermost steps of a path a message shows. */
    private static final int STEPS_SHOWN = 12;

    /** Something to write. Its step, such as {@code item[2]}, places it in its parent. */
    record Item(String key, int index, @Nullable Object value) {
        static final int ONLY = -1;

        String step() {
            return index == ONLY ? key : key + "[" + index + "]";
        }
    }

    final XmlWriter writer;
    private final int deepest;
    private final Deque<Iterator<Item>> open = new ArrayDeque<>();
    private final List<Item> path = new ArrayList<>();

    DataEmitter(XmlWriter writer, int deepest) {
        this.writer = writer;
        this.deepest = deepest;
    }

    /** What the document holds. */
    abstract List<Item> top(Map<?, ?> document);

    /** Writes an item whole, or begins it with {@link #start}. */
    abstract void write(Item item) throws IOException;

    public final void emit(Map<String, ?> document) throws IOException {
        try {
            open.push(top(document).iterator());
            while (open.size() > 1 || open.element().hasNext()) {
                step();
            }
        } catch (IllegalArgumentException | IllegalStateException refused) {
            throw new IllegalArgumentException("At " + where() + ": " + refused.getMessage(), refused);
        }
    }

    private void step() throws IOException {
        Iterator<Item> siblings = open.element();
        path.subList(open.size() - 1, path.size()).clear();
        if (siblings.hasNext()) {
            Item item = siblings.next();
            path.add(item);
            write(item);
        } else {
            open.pop();
            writer.end();
        }
    }

    /** Writes a start tag. Its content and its end tag come before the next sibling. */
    final void start(@Nullable String namespace, String name, Map<?, ?> attributes, List<Item> content)
            throws IOException {
        if (open.size() > deepest) {
            throw new IllegalArgumentException("The data is over " + deepest
                    + " elements deep. Either it contains itself, or XmlLimit.DEPTH must be raised.");
        }
        attributes.forEach((key, value) -> {
            if (isDeclaration(key(key))) {
                writer.declare(key(key).replaceFirst("^xmlns:?", ""), text(value));
            }
        });
        // Given the namespace, the writer might choose another prefix than the one that the element declares.
        if (namespace == null
                || namespace.equals(attributes.get(DataCollector.declaration(DataCollector.prefix(name))))) {
            writer.start(name);
        } else {
            writer.start(namespace, name);
        }
        for (Map.Entry<?, ?> attribute : attributes.entrySet()) {
            if (!isDeclaration(key(attribute.getKey()))) {
                writer.attribute(key(attribute.getKey()), text(attribute.getValue()));
            }
        }
        open.push(content.iterator());
    }

    static List<Item> numbered(String key, Iterable<?> values) {
        List<Item> items = new ArrayList<>();
        values.forEach(value -> items.add(new Item(key, items.size(), value)));
        return items;
    }

    static String key(@Nullable Object key) {
        if (key instanceof String name) {
            return name;
        }
        throw expected("a string as a name", key);
    }

    static String text(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return XmlRules.decimal(number);
        } else if (value instanceof CharSequence || value instanceof Number || value instanceof Boolean) {
            return value.toString();
        }
        throw expected("a string, a number or a boolean", value);
    }

    static IllegalArgumentException expected(String what, @Nullable Object found) {
        return new IllegalArgumentException("Expected " + what + ", but found "
                + (found == null ? "null" : "a " + found.getClass().getTypeName()) + ".");
    }

    private static boolean isDeclaration(String name) {
        return name.equals("xmlns") || (name.startsWith("xmlns:") && !name.endsWith(":"));
    }

    private String where() {
        int hidden = Math.max(0, path.size() - STEPS_SHOWN);
        return (hidden > 0 ? ".../" : "/")
                + String.join("/", path.stream().skip(hidden).map(Item::step).toList());
    }
}
