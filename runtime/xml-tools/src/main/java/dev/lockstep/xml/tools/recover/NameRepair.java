package dev.lockstep.xml.tools.recover;

import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.wellformed.DoctypeFacts;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import dev.lockstep.xml.tools.XmlRepair.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Makes the names in tags unique and, where there are namespaces, bound. */
final class NameRepair {
    /** What feeds mean by these, so that a binding finds them. */
    private static final Map<String, String> CUSTOMARY = Map.ofEntries(
            Map.entry("atom", "http://www.w3.org/2005/Atom"),
            Map.entry("content", "http://purl.org/rss/1.0/modules/content/"),
            Map.entry("dc", "http://purl.org/dc/elements/1.1/"),
            Map.entry("dcterms", "http://purl.org/dc/terms/"),
            Map.entry("georss", "http://www.georss.org/georss"),
            Map.entry("itunes", "http://www.itunes.com/dtds/podcast-1.0.dtd"),
            Map.entry("media", "http://search.yahoo.com/mrss/"),
            Map.entry("rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"),
            Map.entry("xlink", "http://www.w3.org/1999/xlink"),
            Map.entry("xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI));

    private record Hidden(
            String prefix,
            @Nullable String namespace,
            @Nullable Long lastUse) {}

    private final DamagedInput in;
    private final PrologRepair prolog;
    private final Map<String, String> bound = new HashMap<>(Map.of("xml", XMLConstants.XML_NS_URI));
    private final Deque<Hidden> hidden = new ArrayDeque<>();

    /** For each declaration in force, the number of the last tag that relied on it. */
    private final Map<String, Long> lastUses = new HashMap<>();

    private long tags;

    NameRepair(DamagedInput in, PrologRepair prolog) {
        this.in = in;
        this.prolog = prolog;
    }

    /** How many declarations are in force. */
    int count() {
        return hidden.size();
    }

    /** How many tags have been mended. */
    long tags() {
        return tags;
    }

    /** Whether a tag after the first {@code earlier} ones may rely on a declaration beyond the first {@code count}. */
    boolean isNeededAfter(int count, long earlier) {
        // The tags inside an entity are not seen here.
        boolean unseen = !prolog.doctype().equals(DoctypeFacts.NONE);
        return hidden.stream()
                .limit(hidden.size() - count)
                .anyMatch(declared -> unseen || lastUses.getOrDefault(declared.prefix(), 0L) > earlier);
    }

    void restore(int count) {
        while (hidden.size() > count) {
            Hidden last = hidden.pop();
            bound.compute(last.prefix(), (prefix, inner) -> last.namespace());
            lastUses.compute(last.prefix(), (prefix, inner) -> last.lastUse());
        }
    }

    /** The tag as the parser will accept it. Its declarations come into force. */
    ScannedTag mend(ScannedTag tag) {
        tags++;
        Map<String, ScannedTag.Attribute> byName = new LinkedHashMap<>();
        for (ScannedTag.Attribute written : tag.attributes()) {
            String name = qualified(written.name(), written.start(), false);
            if (byName.putIfAbsent(name, new ScannedTag.Attribute(name, written.value(), written.start())) != null) {
                reportRepeated(written);
            }
        }
        String name = qualified(tag.name(), tag.start(), true);
        List<ScannedTag.Attribute> attributes = new ArrayList<>(byName.values());
        if (in.options.namespaces()) {
            Map<String, String> defaults = prolog.doctype().defaults(name);
            defaults.forEach((attribute, value) -> {
                if (isDeclaration(attribute)) {
                    bind(declaredBy(attribute), value);
                }
            });
            attributes.removeIf(attribute -> isDeclaration(attribute.name()) && !declare(name, attribute));
            bindAll(name, tag.start(), attributes, defaults.keySet());
        }
        return new ScannedTag(name, attributes, tag.empty(), tag.start());
    }

    private void bindAll(String element, Origin start, List<ScannedTag.Attribute> attributes, Set<String> defaulted) {
        List<ScannedTag.Attribute> added = new ArrayList<>();
        expanded(element, start, added);
        if (element.indexOf(':') < 0) {
            lastUses.replace("", tags);
        }
        Set<String> seen = new HashSet<>();
        attributes.removeIf(attribute -> {
            boolean repeated =
                    !isDeclaration(attribute.name()) && !seen.add(expanded(attribute.name(), attribute.start(), added));
            if (repeated) {
                reportRepeated(attribute);
            }
            return repeated;
        });
        defaulted.stream().filter(name -> !isDeclaration(name)).forEach(name -> expanded(name, start, added));
        attributes.addAll(added);
    }

    /** The name with its namespace, for which a declaration is added if it has none. */
    private String expanded(String name, Origin at, List<ScannedTag.Attribute> added) {
        int colon = name.indexOf(':');
        if (colon < 0) {
            return name;
        }
        String prefix = name.substring(0, colon);
        if (!bound.containsKey(prefix)) {
            String namespace = CUSTOMARY.getOrDefault(prefix, "urn:undeclared:" + prefix);
            in.report(Kind.UNDECLARED_PREFIX, at, "", "the prefix of '" + name + "' was declared as " + namespace);
            bind(prefix, namespace);
            added.add(new ScannedTag.Attribute("xmlns:" + prefix, namespace, at));
        }
        lastUses.replace(prefix, tags);
        return bound.get(prefix) + " " + name.substring(colon + 1);
    }

    private String qualified(String name, Origin at, boolean ofElement) {
        if (!in.options.namespaces() || (XmlRules.isQualified(name) && !(ofElement && name.startsWith("xmlns:")))) {
            return name;
        }
        String mended = name.replace(':', '_');
        in.report(
                Kind.BAD_NAMESPACE, at, name, "namespaces forbid the name '" + name + "'; it became '" + mended + "'");
        return mended;
    }

    private boolean declare(String element, ScannedTag.Attribute attribute) {
        String prefix = declaredBy(attribute.name());
        Optional<String> value = prolog.doctype().value(element, attribute.name(), attribute.value());
        String namespace = value.orElse(attribute.value());
        // What a broken entity hides is left for the parser to judge.
        boolean allowed = !prefix.equals("xmlns")
                && !namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
                && (prefix.equals("xml") == namespace.equals(XMLConstants.XML_NS_URI) || value.isEmpty())
                && (prefix.isEmpty() || !namespace.isEmpty());
        if (allowed) {
            bind(prefix, namespace);
        } else {
            in.report(
                    Kind.BAD_NAMESPACE,
                    attribute.start(),
                    attribute.xml(),
                    "namespaces forbid this " + attribute.name() + "; it was dropped");
        }
        return allowed;
    }

    private void bind(String prefix, String namespace) {
        hidden.push(new Hidden(prefix, bound.put(prefix, namespace), lastUses.put(prefix, tags)));
    }

    private void reportRepeated(ScannedTag.Attribute attribute) {
        in.report(
                Kind.REPEATED_ATTRIBUTE,
                attribute.start(),
                attribute.xml(),
                "a second attribute '" + attribute.name() + "' was dropped");
    }

    private static boolean isDeclaration(String attribute) {
        return attribute.equals("xmlns") || attribute.startsWith("xmlns:");
    }

    private static String declaredBy(String attribute) {
        return attribute.equals("xmlns") ? "" : attribute.substring("xmlns:".length());
    }
}
