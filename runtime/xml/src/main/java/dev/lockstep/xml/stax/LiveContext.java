package dev.lockstep.xml.stax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The namespaces in scope wherever a reader is now. */
record LiveContext(StreamReader reader) implements AbstractNamespaceContext {
    @Override
    public @Nullable String namespaceOf(String prefix) {
        return reader.isInStep()
                ? reader.engine.lookupNamespace(prefix)
                : reader.outerScope().namespaceOf(prefix);
    }

    @Override
    public List<String> prefixesOf(String namespace) {
        return reader.isInStep()
                ? reader.engine.lookupPrefixes(namespace)
                : reader.outerScope().prefixesOf(namespace);
    }
}
