package dev.lockstep.compiler.internal.binding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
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

    public boolean endsAtOther() {
        return !steps.isEmpty() && last().name().equals(Name.OTHER);
    }

    /** This route, with one more test on its last step. */
    public Route where(Condition condition) {
        List<Step> tested = new ArrayList<>(steps);
        tested.set(steps.size() - 1, last().where(condition));
        return new Route(List.copyOf(tested), target, text);
    }

    /** {@code anyDepth} is for a step after {@code //}. The tests are in the order written, and at most one is a position. */
    public record Step(boolean anyDepth, Name name, List<Test> tests) {
        /** Stands for a run of text where a writer takes it for one more child. No element has its name. */
        public static final Step TEXT = new Step(false, new Name("", "#text"), List.of());

        /** Stands for the element of a map's entry, which a writer takes for the child that the value has. */
        public static final Step SELF = new Step(false, new Name("", "#self"), List.of());

        private Step where(Condition condition) {
            return new Step(
                    anyDepth,
                    name,
                    Stream.concat(tests.stream(), Stream.of(condition)).toList());
        }

        public List<Condition> conditions() {
            return only(Condition.class).toList();
        }

        public List<Child> children() {
            return only(Child.class).toList();
        }

        public Optional<Integer> position() {
            return only(Position.class).map(Position::number).findFirst();
        }

        private <T> Stream<T> only(Class<T> kind) {
            return tests.stream().filter(kind::isInstance).map(kind::cast);
        }

        /** The siblings among which its position is counted. */
        public Step counted() {
            return new Step(
                    anyDepth,
                    name,
                    tests.stream()
                            .takeWhile(test -> !(test instanceof Position))
                            .toList());
        }

        /** The tests that an automaton decides. */
        public List<Condition> plainTests() {
            return only(Condition.class)
                    .filter(condition -> condition.kind() != Condition.Kind.WORD)
                    .toList();
        }

        public boolean isPlain() {
            return plainTests().size() == tests.size();
        }

        /** The attributes other than {@code xsi:type} that a writer gives the element, with their values. */
        public Map<Name, String> fixed() {
            Map<Name, String> fixed = new LinkedHashMap<>();
            only(Condition.class)
                    .filter(condition ->
                            condition.hasValue() && condition.type().isEmpty())
                    .forEach(condition ->
                            fixed.merge(condition.attribute(), condition.value(), (words, word) -> words + " " + word));
            return fixed;
        }

        /** The order of tests matters only around a position. */
        public boolean isSameAs(Step other) {
            return anyDepth == other.anyDepth
                    && name.equals(other.name)
                    && Set.copyOf(tests).equals(Set.copyOf(other.tests))
                    && Set.copyOf(counted().tests).equals(Set.copyOf(other.counted().tests));
        }

        /** The {@code xsi:type} that it asks for. Of two, the one that names its namespace. */
        public Optional<Name> type() {
            return only(Condition.class)
                    .flatMap(condition -> condition.type().stream())
                    .min(Comparator.comparingInt(Name::wildcards));
        }

        /** Whether it is written with a type in no namespace, which a default namespace would capture. */
        public boolean forbidsDefaultNamespace() {
            return type().filter(type -> type.writtenNamespace().isEmpty()).isPresent();
        }
    }

    /** What stands in brackets. */
    public sealed interface Test {}

    /** {@code [2]}: from 1, among the siblings that pass the tests before it. */
    public record Position(int number) implements Test {}

    /**
     * {@code [a/b='text']}: some element at the end of the steps has that text, at any depth, or is there at all if no text
     * is given. The steps have only conditions, and no {@code //}.
     */
    public record Child(List<Step> steps, Optional<String> text) implements Test {}

    /**
     * A test on an attribute, whose name has no wildcard.
     *
     * @param value for {@code xsi:type}, the type's name as {@code {namespace}local}, whatever the path called it
     */
    public record Condition(Name attribute, Kind kind, String value) implements Test {
        public static final Name XSI_TYPE = new Name("http://www.w3.org/2001/XMLSchema-instance", "type");

        public enum Kind {
            /** {@code [@a='value']} */
            EQUALS,
            /** {@code [@a~='word']} */
            WORD,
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
            } else if (kind == Kind.WORD && other.kind == Kind.EQUALS) {
                return Pattern.compile("[ \\t\\r\\n]+")
                        .splitAsStream(other.value)
                        .anyMatch(value::equals);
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

    /** Only the start tag, for a record that is reported while its element is still open. */
    public record StartTag() implements Target {}

    /** The name has no wildcard. */
    public record Attribute(Name name) implements Target {
        /** {@code local-name()}. It is in the start tag as an attribute is, and no attribute has its name. */
        public static final Attribute LOCAL_NAME = new Attribute(new Name("", "#name"));
    }
}
