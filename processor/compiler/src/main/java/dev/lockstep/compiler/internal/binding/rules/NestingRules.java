package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.Faults;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Finds the interfaces that are nested in a binding, and numbers their shapes. */
final class NestingRules {
    /** The way to the element of a nested interface, and its shape. */
    record Child(Route route, int shape) {}

    /** An interface, and the scope inside it. The entry of a map has no getters to check, and comes with its fields. */
    record Use(JavaClass type, Scope scope, List<GetterRules.Checked> entry) {
        /** Uses have one shape if their names mean the same, whether or not their namespace was said. */
        Use shape() {
            return new Use(type, scope.stated(), entry);
        }
    }

    private final String packageName;
    private final Faults faults;
    private final List<Use> uses = new ArrayList<>();
    private final Set<Use> known = new HashSet<>();
    private final Map<Use, Integer> shapes = new HashMap<>();

    NestingRules(String packageName, Faults faults) {
        this.packageName = packageName;
        this.faults = faults;
    }

    static boolean canBind(JavaClass type) {
        return type.isRecord() || type.kind() == JavaClass.Kind.INTERFACE;
    }

    /** That of the outermost binding, where the generated class goes. */
    String packageName() {
        return packageName;
    }

    /** It grows as getters are checked. Shapes are numbered in the order of their first uses. */
    List<Use> uses() {
        return uses;
    }

    int shapeOf(JavaClass type, Scope around) {
        requireVisible(type.raw());
        if (!type.typeParameters().isEmpty()) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "the bound " + (type.isRecord() ? "record " : "interface ") + type.simpleName()
                            + " has type parameters",
                    type.isRecord()
                            ? "Remove them, and declare a record for each use."
                            : "Bind an interface that extends it and gives their arguments.");
        }
        return add(new Use(type, inside(type, around), List.of()));
    }

    int add(Use use) {
        if (known.add(use)) {
            uses.add(use);
        }
        shapes.putIfAbsent(use.shape(), shapes.size());
        return shapeOf(use);
    }

    int shapeOf(Use use) {
        return Objects.requireNonNull(shapes.get(use.shape()));
    }

    /** An interface has the prefixes of those that it extends, but not their namespaces: those may be mix-ins. */
    Scope inside(JavaClass type, Scope around) {
        Scope scope = around;
        for (JavaClass ancestor : type.ancestors()) {
            scope = changed(scope, ancestor, scope::withPrefixesOf);
        }
        return changed(scope, type, scope::with);
    }

    private Scope changed(Scope scope, JavaClass type, Function<XmlBinding, Scope> change) {
        return faults.attempt(
                        type,
                        () -> type.annotation(XmlBinding.class).map(change).orElse(scope))
                .orElse(scope);
    }

    Child nested(JavaClass type, Route route, Scope scope) {
        if (route.steps().isEmpty() || !(route.target() instanceof Route.Element)) {
            throw new FaultException(
                    Fault.Tag.PATH,
                    type.simpleName() + " is bound to a child element, and '" + route.text() + "' is not one",
                    "End the path at an element. To share getters, extend the interface; to make it from text, use @Convert.");
        }
        return new Child(route, shapeOf(type, scope.below(route.steps())));
    }

    /** The child element that has a Java name. */
    static Route child(String name, Scope scope) {
        if (!XmlNames.isName(name)) {
            throw new FaultException(
                    Fault.Tag.PATH, "no XML element can be called '" + name + "'", "Name the element with @At.");
        }
        return PathParser.fromElement(name, scope);
    }

    void requireVisible(JavaType type) {
        if (type.declaration().isPresent() && !type.isVisibleFrom(packageName)) {
            throw new FaultException(
                    Fault.Tag.INTERFACE,
                    "the binding's class cannot see " + type.name(),
                    "That class is in the package of the outermost interface. Make the type, and any around it, visible from there.");
        }
    }
}
