package dev.lockstep.c.internal.xml;

import dev.lockstep.compiler.internal.binding.Declarations;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Spells the names and tags that a binding's writer uses, as Java's {@code XmlWriter} does. */
public final class XmlMarkup {
    /**
     * A start tag.
     *
     * @param text the name, the declarations and the conditions, as they stand between {@code <} and {@code >}; and
     *     if the path tests children, that {@code >} and their markup
     * @param defaultNamespace that inside the element
     */
    public record Tag(String text, String defaultNamespace) {
        String name() {
            return text.split("[ >]", 2)[0];
        }
    }

    private final Route.Step root;
    private final Map<String, String> declarations;
    private final Map<String, String> prefixes = new HashMap<>(Map.of(Name.XML, "xml"));

    public XmlMarkup(XmlBinding binding) {
        this.root = binding.records().kinds().get(0).steps().get(0);
        this.declarations = Declarations.of(binding);
        declarations.forEach((prefix, namespace) -> prefixes.putIfAbsent(namespace, prefix));
    }

    public Tag rootTag() {
        return rootTag(root);
    }

    Tag rootTag(Route.Step step) {
        String declared = declarations.entrySet().stream()
                .map(each -> attribute(each.getKey().isEmpty() ? "xmlns" : "xmlns:" + each.getKey(), each.getValue()))
                .collect(Collectors.joining());
        return tag(step, declarations.getOrDefault("", ""), declared);
    }

    Tag tag(Route.Step step, String defaultNamespace) {
        return tag(step, defaultNamespace, "");
    }

    private Tag tag(Route.Step step, String defaultNamespace, String declared) {
        Tag tag = bareTag(step, defaultNamespace, declared);
        String tested = step.children().stream()
                .map(child -> elements(child.steps(), child.text().orElse(""), tag.defaultNamespace()))
                .collect(Collectors.joining());
        return tested.isEmpty() ? tag : new Tag(tag.text() + ">" + tested, tag.defaultNamespace());
    }

    /** One inside another, and the text in the last. */
    private String elements(List<Route.Step> steps, String text, String defaultNamespace) {
        if (steps.isEmpty()) {
            return escaped(text);
        }
        Tag tag = bareTag(steps.get(0), defaultNamespace, "");
        String content = elements(steps.subList(1, steps.size()), text, tag.defaultNamespace());
        return "<" + tag.text() + (content.isEmpty() ? "/>" : ">" + content + "</" + tag.name() + ">");
    }

    /** An element takes the default namespace if it is in that, or else its prefix, or else changes the default. */
    private Tag bareTag(Route.Step step, String defaultNamespace, String declared) {
        Name name = step.name();
        String namespace = name.writtenNamespace();
        String conditions = step.type().map(this::typeAttribute).orElse("")
                + step.fixed().entrySet().stream()
                        .map(fixed -> attribute(qualified(fixed.getKey()), fixed.getValue()))
                        .collect(Collectors.joining());
        if (step.forbidsDefaultNamespace() && !namespace.isEmpty()) {
            String cleared = defaultNamespace.isEmpty() ? "" : attribute("xmlns", "");
            return new Tag(qualified(name) + declared + cleared + conditions, "");
        } else if (namespace.equals(defaultNamespace)) {
            return new Tag(name.local() + declared + conditions, namespace);
        } else if (prefixes.containsKey(namespace)) {
            return new Tag(qualified(name) + declared + conditions, defaultNamespace);
        }
        return new Tag(name.local() + declared + attribute("xmlns", namespace) + conditions, namespace);
    }

    /** A type whose namespace has no prefix is in the default namespace of its element. */
    private String typeAttribute(Name type) {
        return attribute(
                qualified(Route.Condition.XSI_TYPE),
                prefixes.containsKey(type.namespace()) ? qualified(type) : type.local());
    }

    /** With a prefix if the name has a namespace, as an attribute needs. */
    public String qualified(Name name) {
        return name.namespace().isEmpty() ? name.local() : prefixes.get(name.namespace()) + ":" + name.local();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }

    private static String attribute(String name, String value) {
        String escaped =
                escaped(value).replace("\"", "&quot;").replace("\t", "&#9;").replace("\n", "&#10;");
        return " " + name + "=\"" + escaped + "\"";
    }
}
