package dev.lockstep.examples.docs;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The types that prose may name: those of the repository, of the JDK, and of the page's own examples. */
final class KnownTypes {
    private static final Pattern SOURCE_ROOT = Pattern.compile(".*/(src/\\w+/java|generated-[\\w-]+/[\\w-]+)/");

    private final Map<String, List<Path>> sources;

    KnownTypes(List<Path> javaFiles) {
        sources = javaFiles.stream()
                .collect(groupingBy(file -> file.getFileName().toString().replace(".java", "")));
    }

    boolean have(Mention mention, ClassLoader pageTypes) {
        String name = mention.type();
        return Stream.concat(load(name, pageTypes).stream(), inJdk(name)).anyMatch(type -> has(type, mention.members()))
                || sources.getOrDefault(name, List.of()).stream()
                        .anyMatch(file -> load(className(file), pageTypes)
                                .map(type -> has(type, mention.members()))
                                .orElseGet(
                                        () -> declares(file, mention.members().get(0))));
    }

    private static boolean has(Class<?> type, List<String> members) {
        if (members.isEmpty() || List.of("class", "new").contains(members.get(0))) {
            return true;
        }
        return typesOf(type, members.get(0)).anyMatch(next -> has(next, members.subList(1, members.size())));
    }

    /** What every object inherits does not count: it would let {@code toString} pass for any type. */
    private static Stream<Class<?>> typesOf(Class<?> type, String member) {
        Stream<Class<?>> methods = Stream.of(type.getMethods())
                .filter(method -> method.getName().equals(member) && method.getDeclaringClass() != Object.class)
                .map(Method::getReturnType);
        Stream<Class<?>> fields = Stream.of(type.getFields())
                .filter(field -> field.getName().equals(member))
                .map(Field::getType);
        Stream<Class<?>> nested = Stream.of(type.getClasses())
                .filter(inner -> inner.getSimpleName().equals(member));
        return Stream.concat(methods, Stream.concat(fields, nested));
    }

    /** The benchmarks and the Spark example are not on the class path, so their text has to do. */
    private static boolean declares(Path file, String member) {
        try {
            return Pattern.compile("[\\w>\\]] " + member + "( =|\\(| \\{)")
                    .matcher(Files.readString(file))
                    .find();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<Class<?>> inJdk(String name) {
        return ModuleLayer.boot().modules().stream()
                .flatMap(module -> module.getPackages().stream()
                        .filter(module::isExported)
                        .flatMap(exported -> Stream.ofNullable(Class.forName(module, exported + "." + name))));
    }

    private static String className(Path file) {
        String path = SOURCE_ROOT.matcher(file.toString()).replaceFirst("");
        return path.replace(".java", "").replace('/', '.');
    }

    private static Optional<Class<?>> load(String name, ClassLoader loader) {
        try {
            return Optional.of(Class.forName(name, false, loader));
        } catch (ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}
