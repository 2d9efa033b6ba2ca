package dev.lockstep.compiler.internal.declaration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An interface as it is declared. Its methods and nested types may be in any order.
 *
 * @param visible whether code in the package of the grammar's interface can name it
 * @param supers those that it extends directly, but for {@code StreamParser}
 * @param hooks its nested interfaces that are marked {@code @Hooks}
 */
public record Interface<E>(
        E origin,
        String name,
        int typeParameters,
        boolean visible,
        boolean sealed,
        List<Interface<E>> supers,
        List<Method<E>> methods,
        List<Interface<E>> hooks,
        List<Codes<E>> finishCodes,
        List<Codes<E>> yieldCodes) {

    /** All that it extends, each once and after all that it extends in turn. */
    public List<Interface<E>> ancestors() {
        Map<String, Interface<E>> found = new LinkedHashMap<>();
        collectAncestors(found);
        return List.copyOf(found.values());
    }

    private void collectAncestors(Map<String, Interface<E>> found) {
        for (Interface<E> parent : supers) {
            if (!found.containsKey(parent.name)) {
                parent.collectAncestors(found);
                found.put(parent.name, parent);
            }
        }
    }

    /** Its own declarations of some kind, or else those of the nearest ancestors that have any. */
    <T> List<T> nearest(Function<Interface<E>, List<T>> declared) {
        List<Interface<E>> owners =
                lineage().filter(type -> !declared.apply(type).isEmpty()).toList();
        Set<String> hidden = owners.stream()
                .flatMap(owner -> owner.ancestors().stream())
                .map(Interface::name)
                .collect(Collectors.toSet());
        return owners.stream()
                .filter(owner -> !hidden.contains(owner.name))
                .flatMap(owner -> declared.apply(owner).stream())
                .toList();
    }

    /** Its methods, inherited ones too, by signature. Unrelated ancestors may each give one of a signature. */
    public List<Method<E>> members() {
        return lineage()
                .flatMap(type -> type.methods.stream())
                .map(Method::signature)
                .distinct()
                .sorted()
                .flatMap(signature -> nearest(type -> type.declared(signature)).stream())
                .toList();
    }

    private List<Method<E>> declared(String signature) {
        return methods.stream()
                .filter(method -> method.signature().equals(signature))
                .toList();
    }

    private Stream<Interface<E>> lineage() {
        return Stream.concat(ancestors().stream(), Stream.of(this));
    }
}
