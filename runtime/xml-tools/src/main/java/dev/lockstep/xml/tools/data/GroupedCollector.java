package dev.lockstep.xml.tools.data;

import dev.lockstep.xml.XmlNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds the form that is keyed by name. No name can start with {@code @}, {@code #} or a brace, so keys never clash. */
public final class GroupedCollector extends Collector {
    static final String ATTRIBUTE = "@";
    static final String TEXT = "#text";

    private static final class Element {
        final Map<String, Object> attributes;
        final StringBuilder text = new StringBuilder();

        /** By name as written, and then by namespace. */
        final Map<String, Map<String, List<Object>>> children = new LinkedHashMap<>();

        boolean isBlank = true;

        Element(Map<String, Object> attributes) {
            this.attributes = attributes;
        }
    }

    private final Set<String> lists;
    private final Element document = new Element(new LinkedHashMap<>());
    private final Deque<Element> open = new ArrayDeque<>(List.of(document));

    public GroupedCollector(Set<String> lists) {
        this.lists = lists;
    }

    @Override
    public Map<String, Object> result() {
        Map<String, Object> result = new LinkedHashMap<>();
        document.children.forEach((name, roots) -> roots.values().forEach(root -> result.put(name, group(name, root))));
        return result;
    }

    @Override
    void start(XmlNode tag) {
        open.push(new Element(attributes(tag, ATTRIBUTE)));
    }

    @Override
    void end(XmlNode tag) {
        Object value = value(open.pop(), tag);
        open.element()
                .children
                .computeIfAbsent(tag.name(), name -> new LinkedHashMap<>(2))
                .computeIfAbsent(tag.namespace(), namespace -> new ArrayList<>())
                .add(value);
    }

    @Override
    void text(XmlNode piece) {
        Element element = open.element();
        element.text.append(piece.text().toString());
        element.isBlank = element.isBlank && (piece.text().isEmpty() || piece.isWhitespace());
    }

    @Override
    void aside(XmlNode node) {}

    private Object value(Element element, XmlNode endTag) {
        if (element.attributes.isEmpty() && element.children.isEmpty()) {
            return element.text.toString();
        }
        Map<String, Object> value = element.attributes;
        if (element.children.isEmpty() ? !element.text.isEmpty() : !element.isBlank) {
            value.put(TEXT, element.text.toString());
        }
        element.children.forEach((name, namesakes) -> namesakes.forEach((namespace, members) -> {
            boolean isPlain = namesakes.size() == 1 || namespace.equals(endTag.lookupNamespace(prefix(name)));
            value.put(isPlain ? name : "{" + namespace + "}" + name, group(name, members));
        }));
        return value;
    }

    private Object group(String name, List<Object> members) {
        return members.size() > 1 || lists.contains(name) ? members : members.get(0);
    }
}
