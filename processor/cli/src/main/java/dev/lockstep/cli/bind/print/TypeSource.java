package dev.lockstep.cli.bind.print;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Spelled;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.annotations.XsiType;
import dev.lockstep.cli.bind.model.Component;
import dev.lockstep.cli.bind.model.Declaration;
import dev.lockstep.cli.bind.model.Declaration.Choice;
import dev.lockstep.cli.bind.model.Declaration.Enumeration;
import dev.lockstep.cli.bind.model.Declaration.Struct;
import dev.lockstep.cli.bind.model.Declaration.Tag;
import dev.lockstep.cli.bind.model.Scalar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Prints a type as a person would, with a line for each component. JavaPoet can only run them together. */
final class TypeSource {
    private static final int WIDTH = 110;
    private static final int INDENT = 4;

    /** What a constructor can take, where a long or a double counts twice. */
    private static final int MAX_PARAMETERS = 254;

    private final List<Struct> roots;
    private final TypeNames names;
    private final Paths paths;
    private final Escapes escapes;
    private final ComponentSource components;

    TypeSource(List<Struct> roots, ComponentSource components) {
        this.roots = roots;
        this.names = components.names();
        this.paths = components.paths();
        this.escapes = components.escapes();
        this.components = components;
    }

    String of(Declaration declaration) {
        return of(declaration, "public ");
    }

    private String of(Declaration declaration, String access) {
        if (declaration instanceof Struct struct) {
            return fitsARecord(struct) ? asRecord(struct, access) : asInterface(struct, access);
        }
        return declaration instanceof Choice choice ? asSealed(choice) : asEnum((Enumeration) declaration);
    }

    private String asRecord(Struct struct, String access) {
        Map<String, Component> members = MemberNames.of(struct);
        List<String> declared = new ArrayList<>();
        members.forEach((name, each) -> declared.add(components.declaration(name, each)));
        String head = access + "record " + names.of(struct) + "(";
        String tail = parents(struct, " implements ") + " {}\n";
        String line = head + String.join(", ", declared) + ")" + tail;
        String indent = "\n" + " ".repeat(2 * INDENT);
        if (declared.size() > 1 || (declared.size() == 1 && line.length() > WIDTH)) {
            line = head + indent + String.join("," + indent, declared) + ")"
                    + tail.replaceFirst("^ implements", indent + "implements");
        }
        return javadoc(struct.documentation(), members) + annotations(struct) + line;
    }

    private String asInterface(Struct struct, String access) {
        List<String> getters = new ArrayList<>();
        MemberNames.of(struct)
                .forEach((name, each) -> getters.add(
                        javadoc(each.documentation(), Map.of()) + components.declaration(name, each) + "();\n"));
        return javadoc(struct.documentation(), Map.of()) + annotations(struct) + access
                + (names.parentsOf(struct).isEmpty() ? "" : "non-sealed ") + "interface " + names.of(struct)
                + parents(struct, " extends ") + body(getters);
    }

    private String asSealed(Choice choice) {
        List<String> parts = new ArrayList<>();
        shared(choice).forEach((name, each) -> parts.add(components.type(each) + " " + name + "();\n"));
        List<String> permitted = new ArrayList<>();
        boolean allInside = true;
        for (Declaration each : choice.alternatives()) {
            boolean inside = names.outerOf(each).isPresent();
            if (inside) {
                parts.add(of(each, ""));
            }
            permitted.add((inside ? names.of(choice) + "." : "") + names.of(each));
            allInside &= inside;
        }
        String head = "public sealed interface " + names.of(choice) + parents(choice, " extends ")
                + (allInside ? "" : " permits " + String.join(", ", permitted));
        return javadoc(choice.documentation(), Map.of())
                + annotations(choice)
                + String.join("\n", Escapes.wrapped(head, WIDTH, " ".repeat(2 * INDENT)))
                + body(parts);
    }

    /** The components that all the alternatives have, as those of a base type. */
    private static Map<String, Component> shared(Declaration type) {
        if (!(type instanceof Choice choice)) {
            return MemberNames.of((Struct) type);
        }
        Map<String, Component> common =
                new LinkedHashMap<>(shared(choice.alternatives().get(0)));
        for (Declaration each : choice.alternatives()) {
            Map<String, Component> own = shared(each);
            common.entrySet().removeIf(entry -> {
                Component twin = own.get(entry.getKey());
                return twin == null
                        || twin.count() != entry.getValue().count()
                        || !twin.item().equals(entry.getValue().item());
            });
        }
        return common;
    }

    private String asEnum(Enumeration type) {
        StringBuilder constants = new StringBuilder();
        MemberNames.of(type).forEach((name, constant) -> {
            constants.append(constants.isEmpty() ? "" : ",\n").append(javadoc(constant.documentation(), Map.of()));
            if (!name.equals(constant.spelling())) {
                constants
                        .append(components.annotation(Spelled.class, escapes.literal(constant.spelling())))
                        .append(' ');
            }
            constants.append(name);
        });
        return javadoc(type.documentation(), Map.of()) + "public enum " + names.of(type)
                + body(List.of(constants + "\n"));
    }

    private String annotations(Declaration type) {
        StringBuilder out = new StringBuilder();
        if (roots.contains(type)) {
            out.append(binding(type.tag().orElseThrow())).append('\n');
        }
        if (!names.parentsOf(type).isEmpty()) {
            Tag tag = type.tag().orElseThrow();
            List<String> types =
                    tag.types().stream().map(paths::type).map(escapes::literal).toList();
            String path = escapes.literal(tag.element().map(paths::element).orElse("text()"));
            String all = types.size() == 1 ? types.get(0) : "{" + String.join(", ", types) + "}";
            out.append(
                            types.isEmpty()
                                    ? components.annotation(At.class, path)
                                    : components.annotation(XsiType.class, all))
                    .append('\n');
        }
        return out.toString();
    }

    private String binding(Tag tag) {
        String path = "/" + paths.element(tag.element().orElseThrow())
                + tag.types().stream()
                        .map(type -> "[@xsi:type='" + paths.type(type) + "']")
                        .collect(Collectors.joining());
        String prefixes = paths.declarations().stream().map(escapes::literal).collect(Collectors.joining(",\n"));
        String arguments = "value = " + escapes.literal(path) + ",\nnamespace = " + escapes.literal(paths.namespace())
                + ",\nprefixes = {\n" + prefixes.indent(INDENT) + "},\nstrict = true";
        return components.annotation(
                XmlBinding.class, "\n" + arguments.indent(2 * INDENT).stripTrailing());
    }

    private String parents(Declaration type, String keyword) {
        List<Choice> parents = names.parentsOf(type);
        return parents.isEmpty() ? "" : parents.stream().map(names::of).collect(Collectors.joining(", ", keyword, ""));
    }

    private String javadoc(List<String> paragraphs, Map<String, Component> members) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : paragraphs) {
            String text = (lines.isEmpty() ? "" : "<p>") + escapes.javadoc(paragraph);
            lines.addAll(Escapes.wrapped(text, WIDTH, ""));
            lines.add("");
        }
        members.forEach((name, each) -> {
            if (!each.documentation().isEmpty()) {
                String text = escapes.javadoc(String.join(" ", each.documentation()));
                lines.addAll(Escapes.wrapped("@param " + name + " " + text, WIDTH, " ".repeat(INDENT)));
            }
        });
        String all = String.join("\n", lines).stripTrailing();
        if (!all.contains("\n")) {
            return all.isEmpty() ? "" : "/** " + all + " */\n";
        }
        return all.lines()
                .map(line -> (" * " + line).stripTrailing())
                .collect(Collectors.joining("\n", "/**\n", "\n */\n"));
    }

    private static String body(List<String> parts) {
        return parts.isEmpty()
                ? " {}\n"
                : parts.stream()
                        .map(part -> part.indent(INDENT).replaceAll("(?m)^ +$", ""))
                        .collect(Collectors.joining("\n", " {\n", "}\n"));
    }

    private static boolean fitsARecord(Struct struct) {
        long wide = struct.components().stream()
                .filter(each -> each.count() == Component.Count.ONE)
                .filter(each -> Set.of(Scalar.LONG, Scalar.DOUBLE).contains(each.item()))
                .count();
        return struct.components().size() + wide <= MAX_PARAMETERS;
    }
}
