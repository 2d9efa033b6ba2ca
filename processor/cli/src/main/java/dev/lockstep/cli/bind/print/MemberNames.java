package dev.lockstep.cli.bind.print;

import dev.lockstep.cli.bind.model.Component;
import dev.lockstep.cli.bind.model.Declaration.Enumeration;
import dev.lockstep.cli.bind.model.Declaration.Struct;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.lang.model.SourceVersion;

/** Names the components of records and the constants of enums. */
final class MemberNames {
    private static final Set<String> OBJECT_METHODS =
            Set.of("clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

    private MemberNames() {}

    /** In the record's order. Where an element and an attribute have one name, the element keeps it. */
    static Map<String, Component> of(Struct struct) {
        NamePool pool = new NamePool(
                UnaryOperator.identity(), name -> SourceVersion.isKeyword(name) || OBJECT_METHODS.contains(name));
        IdentityHashMap<Component, String> names = new IdentityHashMap<>();
        List<Component> ranked = struct.components().stream()
                .sorted(Comparator.comparing(each -> each.path().attribute().isPresent()))
                .toList();
        ranked.forEach(each -> pool.tryTake(JavaNames.component(each.wish())).ifPresent(name -> names.put(each, name)));
        for (Component each : ranked) {
            String stem = JavaNames.component(each.wish());
            String kind = each.path().attribute().isPresent() ? "Attribute" : "Element";
            names.computeIfAbsent(each, unused -> pool.take(List.of(stem + kind), stem));
        }
        Map<String, Component> ordered = new LinkedHashMap<>();
        struct.components().forEach(each -> ordered.put(Objects.requireNonNull(names.get(each)), each));
        return ordered;
    }

    static Map<String, Enumeration.Constant> of(Enumeration type) {
        NamePool pool = new NamePool(UnaryOperator.identity(), SourceVersion::isKeyword);
        Map<String, Enumeration.Constant> ordered = new LinkedHashMap<>();
        // A constant that is spelled as its name keeps it.
        pool.reserve(
                type.constants().stream().map(Enumeration.Constant::spelling).toList());
        for (Enumeration.Constant constant : type.constants()) {
            String name = JavaNames.constant(constant.spelling());
            ordered.put(name.equals(constant.spelling()) ? name : pool.take(List.of(name), name + "_"), constant);
        }
        return ordered;
    }
}
