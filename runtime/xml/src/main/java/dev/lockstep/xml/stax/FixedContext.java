package dev.lockstep.xml.stax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The namespaces in scope at one element, for good: an event may be kept after the reader has moved on. */
final class FixedContext implements AbstractNamespaceContext {
    static final FixedContext EMPTY = new FixedContext(
            Map.of("", "", "xml", XMLConstants.XML_NS_URI, "xmlns", XMLConstants.XMLNS_ATTRIBUTE_NS_URI), null);

    private final Map<String, String> declared;
    private final @Nullable FixedContext outer;

    private FixedContext(Map<String, String> declared, @Nullable FixedContext outer) {
        this.declared = declared;
        this.outer = outer;
    }

    /** The map, from prefixes to namespaces, must not change afterwards. */
    FixedContext with(Map<String, String> declarations) {
        return declarations.isEmpty() ? this : new FixedContext(declarations, this);
    }

    @Override
    public @Nullable String namespaceOf(String prefix) {
        FixedContext scope = this;
        while (scope.outer != null && !scope.declared.containsKey(prefix)) {
            scope = scope.outer;
        }
        return scope.declared.get(prefix);
    }

    @Override
    public List<String> prefixesOf(String namespace) {
        Set<String> seen = new HashSet<>();
        List<String> found = new ArrayList<>();
        for (FixedContext scope = this; scope != null; scope = scope.outer) {
            scope.declared.forEach((prefix, bound) -> {
                if (seen.add(prefix) && bound.equals(namespace)) {
                    found.add(prefix);
                }
            });
        }
        return List.copyOf(found);
    }
}
