package dev.lockstep.cli.bind.print;

import dev.lockstep.cli.bind.model.Bindings;
import dev.lockstep.cli.bind.model.Declaration;
import dev.lockstep.cli.bind.model.Declaration.Choice;
import dev.lockstep.cli.bind.model.Declaration.Struct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Names every type, and says which lie inside their sealed interface. No name hides another that the sources use, and no two
 * files differ only in case.
 */
final class TypeNames {
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)[0-9]");

    /** Listed, so that a schema gives the same names under every JDK. Exceptions and errors are told by their ending. */
    private static final Set<String> JAVA_LANG = Set.of(("Appendable AutoCloseable Boolean Byte CharSequence Character "
                    + "Class ClassLoader ClassValue Cloneable Comparable Compiler Deprecated Double Enum Error Exception "
                    + "Float FunctionalInterface IO InheritableThreadLocal Integer Iterable Long Math Module ModuleLayer "
                    + "Number Object Override Package Process ProcessBuilder ProcessHandle Readable Record Runnable Runtime "
                    + "RuntimePermission SafeVarargs ScopedValue SecurityManager Short StableValue StackTraceElement "
                    + "StackWalker StrictMath String StringBuffer StringBuilder SuppressWarnings System Thread ThreadDeath "
                    + "ThreadGroup ThreadLocal Throwable Void")
            .split(" ", -1));

    private final Map<Declaration, List<Choice>> parents = new HashMap<>();
    private final Map<Declaration, String> names = new HashMap<>();
    private final NamePool files = new NamePool(TypeNames::folded, TypeNames::isForbidden);

    TypeNames(Bindings bindings) {
        for (Declaration declaration : bindings.declarations()) {
            if (declaration instanceof Choice choice) {
                choice.alternatives()
                        .forEach(each -> parents.computeIfAbsent(each, unused -> new ArrayList<>())
                                .add(choice));
            }
        }
        for (Struct root : bindings.roots()) {
            String name = files.take(wishesOf(root, "Element"), firstWish(root));
            names.put(root, name);
            files.reserve(List.of(name + "Xml"));
        }
        List<Declaration> outer = bindings.declarations().stream()
                .filter(each -> !names.containsKey(each) && outerOf(each).isEmpty())
                .toList();
        // A type's second wish must not take what is another's first.
        outer.forEach(each -> files.tryTake(firstWish(each)).ifPresent(name -> names.put(each, name)));
        outer.forEach(each ->
                names.computeIfAbsent(each, unused -> files.take(wishesOf(each, "Type"), firstWish(each))));
        // A record inherits the types inside its interface, so those must hide no other.
        Map<Choice, NamePool> inside = new HashMap<>();
        for (Declaration each : bindings.declarations()) {
            outerOf(each).ifPresent(choice -> {
                NamePool pool = inside.computeIfAbsent(
                        choice,
                        unused -> new NamePool(TypeNames::folded, name -> isForbidden(name) || files.has(name)));
                names.put(each, pool.take(List.of(firstWish(each), firstWish(each) + "Element"), firstWish(each)));
            });
        }
    }

    /** Only a type that no component refers to lies inside another. */
    Optional<Choice> outerOf(Declaration declaration) {
        return declaration.isLocal() && parentsOf(declaration).size() == 1
                ? Optional.of(parentsOf(declaration).get(0))
                : Optional.empty();
    }

    List<Choice> parentsOf(Declaration alternative) {
        return parents.getOrDefault(alternative, List.of());
    }

    String of(Declaration declaration) {
        return Objects.requireNonNull(names.get(declaration));
    }

    private static String firstWish(Declaration declaration) {
        return JavaNames.type(declaration.wishes().get(0));
    }

    private static List<String> wishesOf(Declaration declaration, String suffix) {
        List<String> wishes = new ArrayList<>();
        declaration.wishes().forEach(wish -> wishes.add(JavaNames.type(wish)));
        if (!firstWish(declaration).endsWith(suffix)) {
            wishes.add(firstWish(declaration) + suffix);
        }
        return wishes;
    }

    private static String folded(String name) {
        return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    private static boolean isForbidden(String name) {
        return JAVA_LANG.contains(name)
                || Imports.mayName(name)
                || WINDOWS_DEVICE.matcher(name).matches()
                || (name.matches(".*(Exception|Error)")
                        && Class.forName(Object.class.getModule(), "java.lang." + name) != null);
    }
}
