package dev.lockstep.xml.engine;

import dev.lockstep.xml.syntax.MalformedException;
import dev.lockstep.xml.syntax.XmlVersion;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The declarations in force. A prefix holds its own namespace, so a look-up is one load; this is the record for undoing. */
final class NamespaceStack {
    private static final class Binding {
        Symbol prefix;
        String namespace = "";
        boolean specified;

        @Nullable
        String hidden;

        Binding(Symbol prefix) {
            this.prefix = prefix;
        }
    }

    private final List<Binding> bindings = new ArrayList<>();
    private int count;

    NamespaceStack(SymbolTable symbols) {
        symbols.of("").namespace = "";
        symbols.of("xml").namespace = XMLConstants.XML_NS_URI;
    }

    int count() {
        return count;
    }

    String prefix(int index) {
        return bindings.get(index).prefix.text;
    }

    String namespace(int index) {
        return bindings.get(index).namespace;
    }

    boolean isSpecified(int index) {
        return bindings.get(index).specified;
    }

    void declare(Symbol prefix, String namespace, boolean specified, XmlVersion version) {
        check(prefix.text, namespace);
        bind(prefix, namespace, specified);
        if (isUndeclaration(count - 1)) {
            if (version != XmlVersion.V1_1) {
                throw new MalformedException("xmlns:" + prefix.text + " is empty; XML 1.0 cannot undeclare a prefix");
            }
            prefix.namespace = null;
        }
    }

    boolean isUndeclaration(int index) {
        return namespace(index).isEmpty() && !prefix(index).isEmpty();
    }

    /** For a declaration that has been checked before. */
    void bind(Symbol prefix, String namespace, boolean specified) {
        if (count == bindings.size()) {
            bindings.add(new Binding(prefix));
        }
        Binding binding = bindings.get(count++);
        binding.prefix = prefix;
        binding.namespace = namespace;
        binding.specified = specified;
        binding.hidden = prefix.namespace;
        prefix.namespace = namespace;
    }

    /** Undoes all but the first so many. */
    void restore(int kept) {
        while (count > kept) {
            Binding binding = bindings.get(--count);
            binding.prefix.namespace = binding.hidden;
        }
    }

    @Nullable
    String lookup(String prefix) {
        for (int i = count - 1; i >= 0; i--) {
            if (prefix(i).equals(prefix)) {
                return isUndeclaration(i) ? null : namespace(i);
            }
        }
        return switch (prefix) {
            case "" -> "";
            case "xml" -> XMLConstants.XML_NS_URI;
            case "xmlns" -> XMLConstants.XMLNS_ATTRIBUTE_NS_URI;
            default -> null;
        };
    }

    List<String> prefixesOf(String namespace) {
        Set<String> found = new LinkedHashSet<>();
        for (int i = count - 1; i >= 0; i--) {
            if (namespace.equals(bindings.get(i).prefix.namespace)) {
                found.add(prefix(i));
            }
        }
        Stream.of("", "xml", "xmlns")
                .filter(prefix -> namespace.equals(lookup(prefix)))
                .forEach(found::add);
        return List.copyOf(found);
    }

    static String of(Symbol name) {
        String namespace = name.prefix.namespace;
        if (namespace == null) {
            String prefix = name.prefix.text;
            throw new MalformedException(
                    prefix.equals("xmlns")
                            ? "an element's name may not have the prefix xmlns"
                            : "the prefix of '" + name.text + "' is not declared; add xmlns:" + prefix
                                    + "=\"...\" to this element or one around it");
        }
        return namespace;
    }

    private static void check(String prefix, String namespace) {
        if (prefix.equals("xmlns") || namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)) {
            throw new MalformedException("the prefix xmlns and its namespace may not be declared");
        } else if (prefix.equals("xml") != namespace.equals(XMLConstants.XML_NS_URI)) {
            throw new MalformedException(
                    "the prefix xml and the namespace " + XMLConstants.XML_NS_URI + " belong only to each other");
        }
    }
}
