package dev.lockstep.xml.stax;

import java.util.Iterator;
import java.util.List;
import javax.xml.namespace.NamespaceContext;
import org.jspecify.annotations.Nullable;

/** The rules of NamespaceContext for nulls and for what is not bound, above two look-ups. */
interface AbstractNamespaceContext extends NamespaceContext {
    @Nullable
    String namespaceOf(String prefix);

    /** Unmodifiable, innermost first. */
    List<String> prefixesOf(String namespace);

    @Override
    default String getNamespaceURI(@Nullable String prefix) {
        String namespace = namespaceOf(given(prefix, "prefix"));
        return namespace == null ? "" : namespace;
    }

    @Override
    default @Nullable String getPrefix(@Nullable String namespace) {
        Iterator<String> prefixes = getPrefixes(namespace);
        return prefixes.hasNext() ? prefixes.next() : null;
    }

    @Override
    default Iterator<String> getPrefixes(@Nullable String namespace) {
        return prefixesOf(given(namespace, "namespace")).iterator();
    }

    private static String given(@Nullable String argument, String name) {
        if (argument == null) {
            throw new IllegalArgumentException("The " + name + " cannot be null");
        }
        return argument;
    }
}
