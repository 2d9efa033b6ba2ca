package dev.lockstep.xml.tools.data;

import dev.lockstep.xml.XmlNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds the form that is keyed by name. No name can start with {@code @}, {@code #} or a brace, so keys never clash.
 *
 * <p>Whether a blank is text or layout can depend on text that comes after its element, so the maps are filled at the end.
 */
public final class GroupedCollector extends DataCollector {
    static final String ATTRIBUTE = "@";
    static final String TEXT = "#text";
    static final String CONTENT = "#content";

    private static final class Element {
        final String name;
        final String namespace;
        final boolean preservesSpace;

        /** The text between this element and the tag before it. */
        final String before;

        /** Begins as the attributes. */
        final Map<String, Object> value;

        final List<Element> children = new ArrayList<>();
        String key;

        /** The text before the end tag. */
        String last = "";

        /** Whether it, or in the end an element around it, has text that is not blank. */
        boolean isProse;

        Element(String name, String namespace, boolean preservesSpace, String before, Map<String, Object> value) {
            this.name = name;
            this.key = name;
            this.namespace = namespace;
            this.preservesSpace = preservesSpace;
            this.before = before;
            this.value = value;
        }
    }

    private final Set<String> lists;
    private final Element document = new Element("", "", false, "", new LinkedHashMap<>());
    private final Deque<Element> open = new ArrayDeque<>(List.of(document));
    private final Deque<Element> unfilled = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();

    public GroupedCollector(Set<String> lists) {
        this.lists = lists;
    }

    @Override
    public Map<String, Object> result() {
        fill(document);
        while (!unfilled.isEmpty()) {
            fill(unfilled.pop());
        }
        return document.value;
    }

    @Override
    void start(XmlNode tag) {
        Element parent = open.element();
        boolean preservesSpace =
                tag.attribute("xml:space").map("preserve"::equals).orElse(parent.preservesSpace);
        Element element =
                new Element(tag.name(), tag.namespace(), preservesSpace, takeText(), attributes(tag, ATTRIBUTE));
        parent.children.add(element);
        open.push(element);
    }

    @Override
    void end(XmlNode tag) {
        Element element = open.pop();
        element.last = takeText();
        if (element.children.size() > 1) {
            tellNamesakesApart(element.children, tag);
        }
    }

    @Override
    void text(XmlNode piece) {
        text.append(piece.text().toString());
        open.element().isProse |= !piece.text().isEmpty() && !piece.isWhitespace();
    }

    @Override
    void aside(XmlNode node) {}

    private String takeText() {
        String taken = text.toString();
        text.setLength(0);
        return taken;
    }

    private static void tellNamesakesApart(List<Element> children, XmlNode parentsEnd) {
        Map<String, String> namespaces = new HashMap<>();
        Set<String> ambiguous = new HashSet<>();
        for (Element child : children) {
            if (!namespaces.computeIfAbsent(child.name, name -> child.namespace).equals(child.namespace)) {
                ambiguous.add(child.name);
            }
        }
        for (Element child : children) {
            if (ambiguous.contains(child.name)
                    && !child.namespace.equals(parentsEnd.lookupNamespace(prefix(child.name)))) {
                child.key = "{" + child.namespace + "}" + child.name;
            }
        }
    }

    private void fill(Element element) {
        if (element.children.isEmpty()) {
            putText(element, element.last);
        } else if (!element.isProse && !element.preservesSpace && !hasSpaceBetweenWords(element)) {
            putGroups(element);
        } else if (keysKeepTheOrder(element)) {
            putText(element, element.children.get(0).before);
            putGroups(element);
        } else {
            putContent(element);
        }
        element.children.clear();
    }

    /** A blank between two children that has no line end is no indentation. */
    private static boolean hasSpaceBetweenWords(Element element) {
        return element.children.stream()
                .skip(1)
                .anyMatch(child -> !child.before.isEmpty() && child.before.indexOf('\n') < 0);
    }

    /** They do if all text comes first, and the children of one key stand together. */
    private static boolean keysKeepTheOrder(Element element) {
        Set<String> seen = new HashSet<>();
        String previous = "";
        for (Element child : element.children) {
            if ((!seen.isEmpty() && !child.before.isEmpty()) || (!seen.add(child.key) && !child.key.equals(previous))) {
                return false;
            }
            previous = child.key;
        }
        return element.last.isEmpty();
    }

    private static void putText(Element element, String text) {
        if (!text.isEmpty()) {
            element.value.put(TEXT, text);
        }
    }

    private void putGroups(Element element) {
        Map<String, List<Element>> groups = new LinkedHashMap<>();
        for (Element child : element.children) {
            groups.computeIfAbsent(child.key, key -> new ArrayList<>()).add(child);
        }
        groups.forEach((key, members) -> element.value.put(key, group(members, element)));
    }

    private void putContent(Element element) {
        List<Object> content = new ArrayList<>();
        for (Element child : element.children) {
            if (!child.before.isEmpty()) {
                content.add(child.before);
            }
            Map<String, Object> item = new LinkedHashMap<>(2);
            item.put(child.key, group(List.of(child), element));
            content.add(item);
        }
        if (!element.last.isEmpty()) {
            content.add(element.last);
        }
        element.value.put(CONTENT, content);
    }

    private Object group(List<Element> members, Element parent) {
        List<Object> values = new ArrayList<>(members.size());
        members.forEach(member -> values.add(valueOf(member, parent)));
        return members.size() > 1 || lists.contains(members.get(0).name) ? values : values.get(0);
    }

    /** A map is filled later, so that depth costs no stack. */
    private Object valueOf(Element element, Element parent) {
        if (element.value.isEmpty() && element.children.isEmpty()) {
            return element.last;
        }
        element.isProse |= parent.isProse;
        unfilled.push(element);
        return element.value;
    }
}
