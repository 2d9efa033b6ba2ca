package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a binding hands down to those nested in it.
 *
 * @param prefixes namespaces by prefix
 * @param unstated present until an annotation gives a namespace: that of the element at which paths start
 */
record Scope(String namespace, Map<String, String> prefixes, boolean strict, Optional<String> unstated) {
    private static final String XMLNS = "http://www.w3.org/2000/xmlns/";

    static final Scope OUTERMOST = new Scope("", Map.of("xml", Name.XML), false, Optional.of(""));

    /** This scope, with what an annotation changes. */
    Scope with(XmlBinding own) {
        if (own.strict().length > 1) {
            throw new FaultException(
                    Fault.Tag.VALUE, "strict has several values", "Write strict = true or strict = false.");
        }
        boolean inherits = own.namespace().equals(XmlBinding.INHERITED);
        return new Scope(
                inherits ? namespace : checked(own.namespace()),
                withPrefixesOf(own).prefixes,
                own.strict().length == 0 ? strict : own.strict()[0],
                inherits ? unstated : Optional.empty());
    }

    /** This scope, for paths that start where the steps end. */
    Scope below(List<Route.Step> steps) {
        Optional<String> last = unstated;
        for (Route.Step step : steps) {
            if (!step.name().equals(Name.ANY_ELEMENT)) {
                last = last.map(unused -> step.name().namespace());
            }
        }
        return new Scope(namespace, prefixes, strict, last);
    }

    /** This scope, as if its namespace had been given. */
    Scope stated() {
        return new Scope(namespace, prefixes, strict, Optional.empty());
    }

    /**
     * Refuses a child's name without a prefix, if its parent has a namespace and nobody has said whether the child has too.
     * Either guess would read an optional child of the other kind as absent.
     */
    void requireNamespaceOf(String child) {
        String parent = unstated.orElse("");
        if (!parent.isEmpty()) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    "'" + child + "' has no prefix and its parent is in "
                            + (parent.equals(Name.ANY) ? "any namespace" : "the namespace " + parent)
                            + ", but the binding does not say which namespace such a name is in",
                    "Put namespace = \"" + parent + "\" in the interface's @XmlBinding for the parent's, or"
                            + " namespace = \"\" for none. For one name, write a prefix in @At, or {}" + child
                            + " for none.");
        }
    }

    Scope withPrefixesOf(XmlBinding own) {
        Map<String, String> all = new TreeMap<>(prefixes);
        Set<String> declared = new HashSet<>();
        for (String declaration : own.prefixes()) {
            String[] parts = declaration.split("=", 2);
            String prefix = parts[0].strip();
            if (parts.length < 2 || !XmlNames.isName(prefix) || parts[1].isBlank()) {
                throw new FaultException(
                        Fault.Tag.VALUE,
                        "'" + declaration + "' does not declare a prefix",
                        "Write the prefix, '=' and the namespace: \"dc=http://purl.org/dc/elements/1.1/\".");
            }
            String uri = checked(parts[1].strip());
            if (prefix.equals("xmlns") || prefix.equals("xml") != uri.equals(Name.XML)) {
                throw new FaultException(
                        Fault.Tag.VALUE,
                        "XML does not allow the declaration '" + declaration + "'",
                        "The prefixes xml and xmlns are reserved, as are their namespaces. xml: needs no declaration.");
            }
            if (!declared.add(prefix)) {
                throw new FaultException(
                        Fault.Tag.VALUE,
                        "the prefix '" + prefix + "' is declared twice",
                        "Give each namespace a prefix of its own. They need not be the document's prefixes.");
            }
            all.put(prefix, uri);
        }
        return new Scope(namespace, all, strict, unstated);
    }

    /** Adds the prefixes that a writer may use, by namespace. The first to claim a prefix or a namespace keeps it. */
    void offerPrefixes(Map<String, String> byNamespace) {
        prefixes.forEach((prefix, uri) -> {
            if (!uri.equals(Name.XML) && !uri.equals(Name.ANY) && !byNamespace.containsValue(prefix)) {
                byNamespace.putIfAbsent(uri, prefix);
            }
        });
    }

    private static String checked(String uri) {
        if (!isNamespace(uri)) {
            throw new FaultException(
                    Fault.Tag.VALUE,
                    "no element is in the namespace '" + uri + "'",
                    "Give the URI alone, exactly as the document's xmlns attribute has it.");
        }
        return uri;
    }

    static boolean isNamespace(String uri) {
        return uri.equals(uri.strip()) && !uri.startsWith("{") && !uri.equals(XMLNS) && XmlNames.isText(uri);
    }
}
