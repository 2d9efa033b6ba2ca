package dev.lockstep.xml.tools.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** The namespaces in force in the output. It gives each tag the declarations that its names need. */
final class OutputNamespaces {
    private final Map<String, String> bound = new HashMap<>(Map.of("", "", "xml", XMLConstants.XML_NS_URI));

    /** For each open element, what its prefixes stood for outside it. */
    private final Deque<Map<String, Optional<String>>> shadowed = new ArrayDeque<>();

    static String declaring(String prefix) {
        return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    }

    private static @Nullable String declaredBy(Node attribute) {
        String name = attribute.getNodeName();
        if (name.equals("xmlns")) {
            return "";
        }
        return name.startsWith("xmlns:") ? name.substring("xmlns:".length()) : null;
    }

    /** Opens an element, and returns the attributes to write, declarations first. */
    Map<String, String> enter(Element element, List<Attr> attributes) {
        Map<String, String> declared = new LinkedHashMap<>();
        for (Attr attribute : attributes) {
            String prefix = declaredBy(attribute);
            if (prefix != null) {
                declared.put(prefix, attribute.getValue());
            }
        }
        if (shadowed.isEmpty()) {
            inherit(element, declared);
        }
        if (TreePrinter.versionOf(element).equals("1.1")) {
            // To undeclare a prefix changes no name, and so it is left out, as the writer leaves it out.
            declared.entrySet()
                    .removeIf(entry ->
                            !entry.getKey().isEmpty() && entry.getValue().isEmpty());
        }
        // A node that was made without namespaces has no local name, and means whatever its name does there.
        String prefix = prefixOf(element.getTagName());
        String uri = Objects.requireNonNullElse(element.getNamespaceURI(), "");
        if (element.getLocalName() == null) {
            checkBound(element, declared);
        } else if (!uri.equals(lookup(prefix, declared))) {
            declared.put(prefix, uri);
        }
        Map<String, String> named = names(attributes, declared);
        Map<String, String> all = new LinkedHashMap<>();
        Map<String, Optional<String>> outer = new HashMap<>();
        declared.forEach((key, value) -> {
            checkDeclaration(key, value);
            all.put(declaring(key), value);
            outer.put(key, Optional.ofNullable(bound.put(key, value)));
        });
        shadowed.push(outer);
        all.putAll(named);
        return all;
    }

    void leave() {
        shadowed.pop().forEach((prefix, uri) -> bound.compute(prefix, (key, inner) -> uri.orElse(null)));
    }

    /** Values may use any prefix in force, so a part of a tree takes them all along. */
    private static void inherit(Element element, Map<String, String> declared) {
        for (Node outer = element.getParentNode(); outer instanceof Element; outer = outer.getParentNode()) {
            NamedNodeMap attributes = outer.getAttributes();
            for (int i = 0; i < attributes.getLength(); i++) {
                String prefix = declaredBy(attributes.item(i));
                if (prefix != null) {
                    declared.putIfAbsent(prefix, attributes.item(i).getNodeValue());
                }
            }
        }
    }

    private Map<String, String> names(List<Attr> attributes, Map<String, String> declared) {
        Map<String, String> named = new LinkedHashMap<>();
        Set<QName> seen = new HashSet<>();
        for (Attr attribute : attributes) {
            if (declaredBy(attribute) == null) {
                String uri = attribute.getNamespaceURI();
                String name = uri == null || uri.isEmpty()
                        ? checkBound(attribute, declared)
                        : prefixFor(uri, prefixOf(attribute.getName()), declared) + ":" + attribute.getLocalName();
                String prefix = prefixOf(name);
                String local = name.substring(name.indexOf(':') + 1);
                if (!seen.add(new QName(prefix.isEmpty() ? "" : lookup(prefix, declared), local))) {
                    throw new IllegalArgumentException("the attribute '" + name + "' is there twice");
                }
                named.put(name, attribute.getValue());
            }
        }
        return named;
    }

    /** Never rebinds a prefix, since another name in the tag may rely on it. */
    private String prefixFor(String uri, String wish, Map<String, String> declared) {
        if (uri.equals(XMLConstants.XML_NS_URI)) {
            return "xml";
        }
        String prefix = wish;
        if (prefix.isEmpty()) {
            prefix = Stream.concat(declared.keySet().stream(), bound.keySet().stream())
                    .filter(known -> !known.isEmpty() && uri.equals(lookup(known, declared)))
                    .findFirst()
                    .orElse("ns1");
        }
        for (int n = 1; !uri.equals(lookup(prefix, declared)); n++) {
            if (lookup(prefix, declared) == null) {
                declared.put(prefix, uri);
            } else {
                prefix = "ns" + n;
            }
        }
        return prefix;
    }

    private String checkBound(Node node, Map<String, String> declared) {
        String name = node.getNodeName();
        if (lookup(prefixOf(name), declared) == null) {
            throw new IllegalArgumentException(
                    "the prefix of '" + name + "' is not declared; create it with a namespace");
        }
        return name;
    }

    private static void checkDeclaration(String prefix, String uri) {
        boolean reserved = prefix.equals("xmlns")
                || uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
                || prefix.equals("xml") != uri.equals(XMLConstants.XML_NS_URI);
        if (reserved || (uri.isEmpty() && !prefix.isEmpty())) {
            throw new IllegalArgumentException(declaring(prefix) + " cannot be '" + uri + "'");
        }
    }

    private @Nullable String lookup(String prefix, Map<String, String> declared) {
        return declared.containsKey(prefix) ? declared.get(prefix) : bound.get(prefix);
    }

    private static String prefixOf(String name) {
        return name.substring(0, Math.max(0, name.indexOf(':')));
    }
}
