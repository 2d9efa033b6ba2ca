package dev.lockstep.cli.bind.print;

import dev.lockstep.cli.bind.model.Bindings;
import dev.lockstep.cli.bind.model.Component;
import dev.lockstep.cli.bind.model.Declaration;
import dev.lockstep.cli.bind.model.Declaration.Struct;
import dev.lockstep.cli.bind.model.Declaration.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** Spells names for paths. The root declares one namespace and all the prefixes, and every other record inherits them. */
final class Paths {
    private final String namespace;
    private final Map<String, String> prefixes = new HashMap<>();

    Paths(Bindings bindings) {
        List<QName> elements = new ArrayList<>();
        List<QName> attributes = new ArrayList<>();
        for (Declaration declaration : bindings.declarations()) {
            declaration.tag().ifPresent(tag -> {
                tag.element().ifPresent(elements::add);
                tag.types().stream().filter(type -> !type.equals(Tag.UNTYPED)).forEach(elements::add);
            });
            if (declaration instanceof Struct struct) {
                for (Component component : struct.components()) {
                    component.path().child().ifPresent(elements::add);
                    component.path().attribute().ifPresent(attributes::add);
                }
            }
        }
        elements.removeIf(Component.Path.OTHER::equals);
        // The root's namespace goes without a prefix, as in most documents, unless most names are in none.
        long unqualified = elements.stream()
                .filter(name -> name.getNamespaceURI().isEmpty())
                .count();
        this.namespace =
                2 * unqualified >= elements.size() ? "" : elements.get(0).getNamespaceURI();
        NamePool pool = new NamePool(UnaryOperator.identity(), prefix -> prefix.matches("(?i)xml.*"));
        Stream.concat(
                        attributes.stream().map(QName::getNamespaceURI),
                        elements.stream().map(QName::getNamespaceURI).filter(uri -> !uri.equals(namespace)))
                .filter(uri -> !uri.isEmpty() && !uri.equals(XMLConstants.XML_NS_URI))
                .forEach(uri -> prefixes.computeIfAbsent(uri, unused -> pool.take(wishes(uri, bindings), "ns")));
    }

    String namespace() {
        return namespace;
    }

    /** As {@code XmlBinding} takes them. */
    List<String> declarations() {
        return prefixes.entrySet().stream()
                .map(entry -> entry.getValue() + "=" + entry.getKey())
                .sorted()
                .toList();
    }

    String element(QName name) {
        String uri = name.getNamespaceURI();
        return uri.equals(namespace) || name.equals(Component.Path.OTHER)
                ? name.getLocalPart()
                : (uri.isEmpty() ? "{}" : "") + prefixed(name);
    }

    String type(QName name) {
        return name.equals(Tag.UNTYPED) ? "" : element(name);
    }

    String of(Component.Path path) {
        return path.equals(Component.Path.SELF)
                ? "."
                : Stream.of(path.child().map(this::element), path.attribute().map(name -> "@" + prefixed(name)))
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining("/"));
    }

    private String prefixed(QName name) {
        String uri = name.getNamespaceURI();
        return uri.isEmpty()
                ? name.getLocalPart()
                : prefixes.getOrDefault(uri, XMLConstants.XML_NS_PREFIX) + ":" + name.getLocalPart();
    }

    private static List<String> wishes(String uri, Bindings bindings) {
        return List.of(
                uri.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                        ? "xsi"
                        : bindings.prefixes().getOrDefault(uri, "ns"));
    }
}
