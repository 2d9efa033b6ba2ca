package dev.lockstep.cli.bind.print;

import dev.lockstep.cli.bind.model.Bindings;
import dev.lockstep.cli.bind.model.Declaration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The Java files of some bindings.
 *
 * @param files their texts, by the name of the type
 * @param roots the names of the types that get a reader and a writer
 */
public record Sources(Map<String, String> files, List<String> roots) {
    public static Sources of(Bindings bindings, String packageName) {
        TypeNames names = new TypeNames(bindings);
        Paths paths = new Paths(bindings);
        // A schema in another script would be unreadable in escapes.
        Escapes escapes = new Escapes(bindings.declarations().stream()
                .flatMap(each -> namesIn(each, names))
                .allMatch(name -> name.matches("\\p{ASCII}*")));
        Map<String, String> files = new LinkedHashMap<>();
        for (Declaration declaration : bindings.declarations()) {
            if (names.outerOf(declaration).isEmpty()) {
                Imports imports = new Imports();
                ComponentSource components = new ComponentSource(names, paths, escapes, imports);
                String type = new TypeSource(bindings.roots(), components).of(declaration);
                files.put(names.of(declaration), "package " + packageName + ";\n\n" + imports.text() + type);
            }
        }
        return new Sources(files, bindings.roots().stream().map(names::of).toList());
    }

    private static Stream<String> namesIn(Declaration type, TypeNames names) {
        Set<String> members = type instanceof Declaration.Struct struct
                ? MemberNames.of(struct).keySet()
                : type instanceof Declaration.Enumeration constants
                        ? MemberNames.of(constants).keySet()
                        : Set.of();
        return Stream.concat(Stream.of(names.of(type)), members.stream());
    }
}
