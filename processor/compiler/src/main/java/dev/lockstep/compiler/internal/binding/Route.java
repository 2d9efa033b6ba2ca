package dev.lockstep.compiler.internal.binding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A path from an element, or from the document, to what is bound.
 *
 * @param steps none for the element itself
 * @param text as the user wrote it, for messages
 */
public record Route(List<Step> steps, Target target, String text) {
    /** The step to the element that it ends at, if it has any steps. */
    public Step last() {
        return steps.get(steps.size() - 1);
    }

    /** This route, with one more test on its last step. */
    public Route where(Condition condition) {
        List<Step> tested = new ArrayList<>(steps);
        tested.set(steps.size() - 1, last().where(condition));
        return new Route(List.copyOf(tested), target, text);
    }

    /** {@code anyDepth} is for a step after {@code //}. */
    public record Step(boolean anyDepth, Name name, List<Condition> conditions) {
        /** Stands for a run of text where a writer takes it for one more child. No element has its name. */
        public static final Step TEXT = new Step(false, new Name("", "#text"), List.of());

        /** Stands for the element of a map's entry, which a writer takes for the child that the value has. */
        public static final Step SELF = new Step(false, new Name("", "#self"), List.of());

        private Step where(Condition condition) {
            return new Step(
                    anyDepth,
                    name,
                    Stream.concat(conditions.stream(), Stream.of(condition)).toList());
        }

        /** The attributes other than {@code xsi:type} that a writer gives the element, with their values. */
        public Map<Name, String> fixed() {
            Map<Name, String> fixed = new LinkedHashMap<>();
            conditions.stream()
                    .filter(condition ->
                            condition.hasValue() && condition.type().isEmpty())
                    .forEach(condition -> fixed.put(condition.attribute(), condition.value()));
            return fixed;
        }

        /** The order of conditions does not matter. */
        public boolean isSameAs(Step other) {
            return anyDepth == other.anyDepth
                    && name.equals(other.name)
                    && Set.copyOf(conditions).equals(Set.copyOf(other.conditions));
        }

        /** The {@code xsi:type} that it asks for. Of two, the one that names its namespace. */
        public Optional<Name> type() {
            return conditions.stream()
                    .flatMap(condition -> condition.type().stream())
                    .min(Comparator.comparingInt(Name::wildcards));
        }

        /** Whether it is written with a type in no namespace, which a default namespace would capture. */
        public boolean forbidsDefaultNamespace() {
            return type().filter(type -> type.writtenNamespace().isEmpty()).isPresent();
        }
    }

    /**
     * A test on an attribute, whose name has no wildcard.
     *
     * @param value for {@code xsi:type}, the type's name as {@code {namespace}local}, whatever the path called it
     */
    public record Condition(Name attribute, Kind kind, String value) {
        public static final Name XSI_TYPE = new Name("http://www.w3.org/2001/XMLSchema-instance", "type");

        public enum Kind {
            /** {@code [@a='value']} */
            EQUALS,
            /** {@code [@a]} */
            PRESENT,
            /** {@code [not(@a)]} */
            ABSENT
        }

        public Condition(Name attribute, String value) {
            this(attribute, Kind.EQUALS, value);
        }

        public static Condition ofPresence(Name attribute, boolean present) {
            return new Condition(attribute, present ? Kind.PRESENT : Kind.ABSENT, "");
        }

        /** The type's namespace may be a wildcard. */
        public static Condition ofType(Name type) {
            return new Condition(XSI_TYPE, "{" + type.namespace() + "}" + type.local());
        }

        /** Whether it says what a writer is to put in the attribute. */
        public boolean hasValue() {
            return kind != Kind.PRESENT && kind != Kind.ABSENT;
        }

        /** Present if this compares {@code xsi:type}, which is matched and written as a name and not as text. */
        public Optional<Name> type() {
            int brace = value.lastIndexOf('}');
            return kind == Kind.EQUALS && attribute.equals(XSI_TYPE)
                    ? Optional.of(new Name(value.substring(1, brace), value.substring(brace + 1)))
                    : Optional.empty();
        }

        /** Whether every element that passes the other test passes this one. */
        public boolean covers(Condition other) {
            if (!attribute.equals(other.attribute)) {
                return false;
            } else if (kind == Kind.PRESENT) {
                return other.kind != Kind.ABSENT;
            }
            return kind == other.kind
                    && type().map(type -> type.covers(other.type().orElseThrow()))
                            .orElse(value.equals(other.value));
        }
    }

    /** What is taken from the element that the steps lead to. */
    public sealed interface Target {}

    /** The element: for a nested binding, or for all the text inside it, at any depth. */
    public record Element() implements Target {}

    /** {@code text()}: the element's own text, joined, without that of its children. */
    public record Text() implements Target {}

    /** The name has no wildcard. */
    public record Attribute(Name name) implements Target {
        /** {@code local-name()}. It is in the start tag as an attribute is, and no attribute has its name. */
        public static final Attribute LOCAL_NAME = new Attribute(new Name("", "#name"));
    }
}
