package dev.lockstep.compiler.internal.binding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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

    /** {@code anyDepth} is for a step after {@code //}. */
    public record Step(boolean anyDepth, Name name, List<Condition> conditions) {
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
     * {@code [@attribute='value']}. The attribute's name has no wildcard.
     *
     * @param value for {@code xsi:type}, the type's name as {@code {namespace}local}, whatever the path called it
     */
    public record Condition(Name attribute, String value) {
        public static final Name XSI_TYPE = new Name("http://www.w3.org/2001/XMLSchema-instance", "type");

        /** The type's namespace may be a wildcard. */
        public static Condition ofType(Name type) {
            return new Condition(XSI_TYPE, "{" + type.namespace() + "}" + type.local());
        }

        /** Present if this tests {@code xsi:type}, which is matched and written as a name and not as text. */
        public Optional<Name> type() {
            int brace = value.lastIndexOf('}');
            return attribute.equals(XSI_TYPE)
                    ? Optional.of(new Name(value.substring(1, brace), value.substring(brace + 1)))
                    : Optional.empty();
        }

        /** Whether every element that passes the other test passes this one. */
        public boolean covers(Condition other) {
            return attribute.equals(other.attribute)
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
    public record Attribute(Name name) implements Target {}
}
