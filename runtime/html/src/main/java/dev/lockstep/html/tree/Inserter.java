package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.HtmlNode.Flag;
import dev.lockstep.html.HtmlTag;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes nodes and puts them at "the appropriate place", which foster parenting can move to before a table. */
final class Inserter {
    boolean fosterParenting;

    private final PageText source;
    private final CurrentTag token;
    private final OpenElements open;
    private final CopyBudget copies;
    private final IdentityHashMap<Element, Map<String, Attribute>> merged = new IdentityHashMap<>(2);

    Inserter(PageText source, CurrentTag token, OpenElements open, CopyBudget copies) {
        this.source = source;
        this.token = token;
        this.open = open;
        this.copies = copies;
    }

    /** Opens an HTML element for the current tag. */
    StackEntry open() {
        return open(token.toElement(token.name.html));
    }

    StackEntry open(Element element) {
        place(element, open.current());
        return open.push(element);
    }

    StackEntry openImplied(HtmlTag tag) {
        return open(implied(tag));
    }

    StackEntry openCopy(Element original) {
        copies.charge(original);
        return open(original.reopened());
    }

    Element implied(HtmlTag tag) {
        return Element.of(source, TagNames.html(tag), Attribute.NONE, token.start, token.start);
    }

    /** Inserts an HTML element for the current tag, without opening it. */
    void empty() {
        empty(token.toElement(token.name.html));
    }

    void empty(Element element) {
        token.selfClosing = false;
        element.needsNoEndTag();
        place(element, open.current());
    }

    void text(Text text) {
        StackEntry target = open.current();
        if (fosterParenting && target.type.has(ElementCategories.TABLE_PART)) {
            fosterParent(text);
        } else {
            append(target.element.inside(), text);
        }
    }

    void place(Node node, StackEntry target) {
        if (fosterParenting && target.type.has(ElementCategories.TABLE_PART)) {
            fosterParent(node);
        } else {
            target.element.inside().append(node);
        }
    }

    /** Gives {@code html} or {@code body} those attributes of the current tag that it lacks, by {@link #finish}. */
    void mergeAttributesInto(Element element) {
        Map<String, Attribute> all = merged.get(element);
        if (all == null) {
            all = new LinkedHashMap<>();
            merged.put(element, all);
            addAbsent(element.attributes, all);
        }
        addAbsent(token.attributes(HtmlNamespace.HTML), all);
    }

    void finish() {
        merged.forEach((element, all) -> element.attributes = all.values().toArray(Attribute.NONE));
    }

    private static void addAbsent(Attribute[] attributes, Map<String, Attribute> all) {
        for (Attribute attribute : attributes) {
            all.putIfAbsent(attribute.name(), attribute);
        }
    }

    private void fosterParent(Node node) {
        node.set(Flag.FOSTER_PARENTED);
        StackEntry table = open.find(HtmlTag.TABLE);
        StackEntry template = open.find(HtmlTag.TEMPLATE);
        if (template != null && (table == null || template.depth > table.depth)) {
            append(template.element.inside(), node);
        } else if (table == null) {
            append(open.root().element, node);
        } else if (table.element.parent == null) {
            append(table.outer.element.inside(), node);
        } else if (node instanceof Text text && table.element.previous instanceof Text before) {
            before.append(text);
        } else {
            table.element.parent.insertBefore(node, table.element);
        }
    }

    private static void append(Parent parent, Node node) {
        if (node instanceof Text text && parent.last instanceof Text before) {
            before.append(text);
        } else {
            parent.append(node);
        }
    }
}
