package dev.lockstep.xml.tools.schema;

import dev.lockstep.xml.XmlValidityException;
import dev.lockstep.xml.internal.produce.Origin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Checks the identity constraints of one document by hashing. The JDK compares each key with all before it. */
final class KeyTables {
    /** A field's value as it is written, and as {@link SimpleType#identity} gives it. */
    record Field(String written, String identity) {}

    private record Reference(String identity, String written, Origin place) {}

    /** A constraint within one element. The keys of a keyref are those that it may refer to. */
    private record Scope(Constraint constraint, int depth, Set<String> keys, List<Reference> references) {}

    /** An element that a selector has selected. A field that has been matched is in the map, but empty if it is nil. */
    private record Target(Scope scope, int depth, Origin place, Map<Integer, Optional<Field>> fields) {}

    private final Consumer<XmlValidityException> errors;
    private final List<QName> open = new ArrayList<>();
    private final Deque<Scope> scopes = new ArrayDeque<>();
    private final Deque<Target> targets = new ArrayDeque<>();

    KeyTables(Consumer<XmlValidityException> errors) {
        this.errors = errors;
    }

    void start(QName name, List<Constraint> constraints, Origin place) {
        open.add(name);
        for (Constraint constraint : constraints) {
            scopes.push(new Scope(constraint, open.size(), new HashSet<>(), new ArrayList<>()));
        }
        for (Scope scope : scopes) {
            if (scope.constraint().selector().selects(open, scope.depth(), null)) {
                targets.push(new Target(scope, open.size(), place, new HashMap<>()));
            }
        }
    }

    /** Whether the innermost element, or that attribute of it, is a field. */
    boolean wants(@Nullable QName attribute) {
        for (Target target : targets) {
            for (Constraint.Paths field : target.scope().constraint().fields()) {
                if (field.selects(open, target.depth(), attribute)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The value of what is wanted, or none if it is nil. */
    void offer(@Nullable QName attribute, Optional<Field> value, boolean nillable, Origin place) {
        for (Target target : targets) {
            Constraint constraint = target.scope().constraint();
            for (int i = 0; i < constraint.fields().size(); i++) {
                if (!constraint.fields().get(i).selects(open, target.depth(), attribute)) {
                    continue;
                }
                if (nillable && constraint.isKey()) {
                    report(place, "4.2.3", "A field of " + constraint + " is an element that is nillable");
                }
                if (target.fields().putIfAbsent(i, value) != null) {
                    report(place, "3", "A field of " + constraint + " matches more than one value");
                } else if (target.fields().size() == constraint.fields().size()) {
                    enter(target, place);
                }
            }
        }
    }

    private void enter(Target target, Origin place) {
        Scope scope = target.scope();
        List<Field> fields = IntStream.range(0, target.fields().size())
                .mapToObj(target.fields()::get)
                .flatMap(Optional::stream)
                .toList();
        if (fields.size() < target.fields().size()) {
            return;
        }
        // One text, as a hash table orders texts that collide. XML has no NUL.
        String identity = fields.stream().map(Field::identity).collect(Collectors.joining("\0"));
        if (scope.constraint().isReference()) {
            scope.references().add(new Reference(identity, written(fields), target.place()));
        } else if (!scope.keys().add(identity)) {
            report(
                    place,
                    scope.constraint().isKey() ? "4.2.2" : "4.1",
                    "Duplicate value [" + written(fields) + "] for " + scope.constraint());
        }
    }

    private static String written(List<Field> fields) {
        return fields.stream().map(Field::written).collect(Collectors.joining(","));
    }

    void end() {
        while (!targets.isEmpty() && targets.element().depth() == open.size()) {
            Target target = targets.pop();
            Constraint constraint = target.scope().constraint();
            if (constraint.isKey()
                    && target.fields().size() < constraint.fields().size()) {
                report(
                        target.place(),
                        "4.2.1",
                        "<" + open.get(open.size() - 1).getLocalPart() + "> lacks a value for " + constraint);
            }
        }
        if (!scopes.isEmpty() && scopes.element().depth() == open.size()) {
            List<Scope> ending = scopes.stream()
                    .takeWhile(scope -> scope.depth() == open.size())
                    .toList();
            ending.forEach(this::shareKeys);
            ending.forEach(this::close);
        }
        open.remove(open.size() - 1);
    }

    /** A keyref sees the keys of its own element, and of those within that. */
    private void shareKeys(Scope ending) {
        for (Scope scope : scopes) {
            if (scope.constraint().isReference()
                    && scope.constraint()
                            .declared()
                            .getReferencedKey()
                            .equals(ending.constraint().declared())) {
                scope.keys().addAll(ending.keys());
            }
        }
    }

    private void close(Scope scope) {
        scopes.pop();
        for (Reference reference : scope.references()) {
            if (!scope.keys().contains(reference.identity())) {
                report(
                        reference.place(),
                        "4.3",
                        "No key has the value [" + reference.written() + "] for " + scope.constraint());
            }
        }
    }

    private void report(Origin place, String clause, String reason) {
        errors.accept(place.invalid("cvc-identity-constraint." + clause + ": " + reason + "."));
    }
}
