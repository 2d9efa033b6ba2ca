package dev.lockstep.xml.write;

import static javax.xml.XMLConstants.XML_NS_URI;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The namespaces in scope, and the choice of a prefix for each name. */
public final class PrefixAllocator {
    private record Binding(
            String prefix, String namespace, @Nullable String hidden) {}

    private final List<Binding> bindings = new ArrayList<>();
    private final Map<String, String> inScope = new HashMap<>();
    private final Map<String, String> preferred = new HashMap<>();

    /** What the caller wants declared on the next element. */
    private final Map<String, String> requested = new LinkedHashMap<>();

    private boolean defaultForbidden;

    public PrefixAllocator() {
        bind("xml", XML_NS_URI);
        bind("", "");
    }

    public void prefer(String prefix, String namespace) {
        preferred.put(namespace, prefix);
    }

    public void checkRequest(String prefix, String namespace) {
        String earlier = requested.getOrDefault(prefix, namespace);
        if (!earlier.equals(namespace)) {
            throw new IllegalArgumentException("The next element already declares "
                    + (prefix.isEmpty() ? "the default namespace" : "the prefix '" + prefix + "'") + " as '" + earlier
                    + "'");
        }
    }

    public void request(String prefix, String namespace) {
        checkRequest(prefix, namespace);
        requested.put(prefix, namespace);
    }

    /** Has the next element declare the prefix, unless it means that namespace already. */
    public void require(String prefix, String namespace) {
        checkRequest(prefix, namespace);
        if (!namespace.equals(inScope.get(prefix))) {
            requested.put(prefix, namespace);
        }
    }

    /** The next element is to have no default namespace, whatever was requested. */
    public void forbidDefault() {
        defaultForbidden = true;
        requested.remove("");
        if (!"".equals(inScope.get(""))) {
            requested.put("", "");
        }
    }

    /** What a prefix stands for in the open element, or else in the next. */
    public String resolve(String prefix, boolean inNext) {
        String namespace = inNext && requested.containsKey(prefix) ? requested.get(prefix) : inScope.get(prefix);
        if (namespace == null) {
            throw new IllegalArgumentException(
                    "The prefix '" + prefix + "' is not declared; give the name's namespace, or call declare()");
        }
        return namespace;
    }

    /** Brings the requested declarations into scope, and one for the element if it needs it. Returns its prefix. */
    public String enter(String namespace, @Nullable String wanted) {
        if (!requested.isEmpty()) {
            requested.forEach(this::bind);
        }
        String prefix = namespace.isEmpty() ? "" : wanted != null ? wanted : find(namespace, true);
        if (prefix == null) {
            prefix = preferred.getOrDefault(namespace, "");
        }
        if (!namespace.equals(inScope.get(prefix))) {
            prefix = requested.containsKey(prefix) || (defaultForbidden && prefix.isEmpty()) ? unused() : prefix;
            bind(prefix, namespace);
        }
        requested.clear();
        defaultForbidden = false;
        return prefix;
    }

    /** It never hides a prefix, which the tag may have used already. */
    public String forAttribute(String namespace, String wanted) {
        if (namespace.isEmpty() || (!wanted.isEmpty() && namespace.equals(inScope.get(wanted)))) {
            return wanted;
        }
        String prefix = inScope.containsKey(wanted) ? find(namespace, false) : wanted;
        if (prefix == null) {
            prefix = preferred.getOrDefault(namespace, "");
            prefix = inScope.containsKey(prefix) ? unused() : prefix;
        }
        if (!inScope.containsKey(prefix)) {
            bind(prefix, namespace);
        }
        return prefix;
    }

    /** For a name inside an attribute's value, which unlike the attribute's own can use the default namespace. */
    public String forValue(String namespace, String wanted) {
        boolean onlyDefault = namespace.equals(inScope.get("")) && find(namespace, false) == null;
        return onlyDefault ? "" : forAttribute(namespace, wanted);
    }

    public int count() {
        return bindings.size();
    }

    /** Writes the declarations made since there were {@code count}. */
    public void writeSince(int count, MarkupWriter markup) throws IOException {
        for (int i = count; i < bindings.size(); i++) {
            markup.namespace(bindings.get(i).prefix, bindings.get(i).namespace);
        }
    }

    public void leave(int count) {
        while (bindings.size() > count) {
            Binding last = bindings.remove(bindings.size() - 1);
            if (last.hidden == null) {
                inScope.remove(last.prefix);
            } else {
                inScope.put(last.prefix, last.hidden);
            }
        }
    }

    private @Nullable String find(String namespace, boolean orDefault) {
        for (int i = bindings.size() - 1; i >= 0; i--) {
            String prefix = bindings.get(i).prefix;
            if ((orDefault || !prefix.isEmpty()) && namespace.equals(inScope.get(prefix))) {
                return prefix;
            }
        }
        return null;
    }

    private String unused() {
        int number = 1;
        while (inScope.containsKey("ns" + number) || preferred.containsValue("ns" + number)) {
            number++;
        }
        return "ns" + number;
    }

    private void bind(String prefix, String namespace) {
        bindings.add(new Binding(prefix, namespace, inScope.put(prefix, namespace)));
    }
}
