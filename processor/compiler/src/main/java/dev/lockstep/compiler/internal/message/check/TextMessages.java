package dev.lockstep.compiler.internal.message.check;

import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import dev.lockstep.compiler.internal.syntax.Declaration;
import dev.lockstep.compiler.internal.syntax.LayoutItem;
import dev.lockstep.compiler.internal.syntax.LayoutStep;
import dev.lockstep.compiler.internal.syntax.Term;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the messages of a grammar file the types that a Java declaration would. */
public final class TextMessages {
    private final Map<String, Inferred> declared = new LinkedHashMap<>();

    /** The numbers that can choose each alternative, which a field of the form {@code tag} must hold. */
    private final Map<String, Interval> tagRanges = new HashMap<>();

    private final Set<String> chosenByText = new HashSet<>();

    private TextMessages(List<Declaration.Message> messages) {
        for (Declaration.Message message : messages) {
            Inferred first = declared.putIfAbsent(message.name().text(), new Inferred(message));
            if (first != null) {
                throw new GrammarException(new Diagnostic(
                                Problem.DUPLICATE,
                                message.name().at(),
                                "the message '" + first.name() + "' appears twice",
                                "Rename or remove one of them.")
                        .withNote(new Diagnostic.Note(first.at(), "the first is here")));
            }
        }
    }

    /** The first of them. */
    public static MessageType outermost(List<Declaration.Message> messages) {
        return new TextMessages(messages).declared.values().iterator().next();
    }

    private static MessageType.Blame blame(Location at) {
        return (problem, message, remedy) -> new GrammarException(problem, at, message, remedy);
    }

    private MessageType named(Term.Name name) {
        Inferred found = declared.get(name.text());
        if (found == null) {
            throw new GrammarException(
                    Problem.UNDEFINED,
                    name.at(),
                    "there is no message named '" + name.text() + "'",
                    Suggestions.remedy(name.text(), declared.keySet(), "Declare it: message " + name.text() + " { }"));
        }
        return found;
    }

    private static Scalar narrowest(Interval range) {
        return Stream.of(1, 2, 4)
                .map(bytes -> new Storage.Int(bytes, range.hasNegatives()))
                .filter(storage -> Interval.of(storage).contains(range))
                .map(Scalar.Integral::new)
                .findFirst()
                .orElse(new Scalar.Integral(new Storage.Int(Long.BYTES, range.hasNegatives())));
    }

    private static MessageType.Holds leaf(Scalar scalar, OptionalInt capacity) {
        return new MessageType.Holds.Leaf(scalar, "the type of its first form", capacity, List.of());
    }

    private static List<MessageType.Tagged> rows(List<LayoutItem.Row> table) {
        return table.stream()
                .map(row -> new MessageType.Tagged(
                        row.name().text(), row.tags(), blame(row.name().at())))
                .toList();
    }

    private static void requireDistinct(List<LayoutItem.Row> table) {
        Set<String> seen = new HashSet<>();
        for (LayoutItem.Row row : table) {
            if (!seen.add(row.name().text())) {
                throw new GrammarException(
                        Problem.DUPLICATE,
                        row.name().at(),
                        "'" + row.name().text() + "' appears twice in this table",
                        "Give it all its tags in one row, as in 1, 2 -> Name;");
            }
        }
    }

    private static Scalar scalarOf(LayoutItem.Numeric number) {
        LayoutItem.Scale scale = number.scale();
        if (number.isFloat()) {
            return Interval.INT.contains(NumberRules.widest(number)) ? Scalar.Plain.FLOAT : Scalar.Plain.DOUBLE;
        } else if (scale.divisor() > 1) {
            return Scalar.Plain.DOUBLE;
        } else if (number.encoding() instanceof Encoding.Digits digits
                && digits.point() != Encoding.Digits.Point.NONE) {
            return Scalar.Plain.BIG_DECIMAL;
        }
        Interval range = NumberRules.widest(number).scaled(scale.factor(), scale.offset());
        return range.equals(Interval.BIT) ? Scalar.Plain.BOOLEAN : narrowest(range);
    }

    /** The names in a size, a count or a tag that the writer can compute without losing anything. */
    private static Stream<String> linearNames(Term term) {
        if (term instanceof Term.Infix infix) {
            boolean isSum = infix.operator().equals("+") || infix.operator().equals("-");
            boolean isMultiple = infix.operator().equals("*")
                    && (infix.left() instanceof Term.Numeral || infix.right() instanceof Term.Numeral);
            return isSum || isMultiple
                    ? Stream.concat(linearNames(infix.left()), linearNames(infix.right()))
                    : Stream.empty();
        }
        return term instanceof Term.Name name ? Stream.of(name.text()) : Stream.empty();
    }

    private static Stream<Term> governing(LayoutItem item) {
        if (item instanceof LayoutItem.Repeat repeat) {
            return Stream.concat(repeat.count().stream(), governing(repeat.item()));
        } else if (item instanceof LayoutItem.Prefixed prefixed) {
            return governing(prefixed.item());
        } else if (item instanceof LayoutItem.Choice choice) {
            return choice.earlier().stream();
        }
        return item instanceof LayoutItem.Text text
                        && text.reach() instanceof LayoutItem.Reach.Counted counted
                        && counted.filler().isEmpty()
                ? Stream.of(counted.count())
                : Stream.empty();
    }

    private final class Inferred implements MessageType {
        private final Declaration.Message message;
        private final Map<String, LayoutItem.Numeric> numbers = new HashMap<>();
        private @Nullable SortedMap<String, Member> members;

        Inferred(Declaration.Message message) {
            this.message = message;
        }

        @Override
        public String name() {
            return message.name().text();
        }

        @Override
        public String simpleName() {
            return name();
        }

        @Override
        public List<LayoutStep> steps() {
            return message.body();
        }

        @Override
        public Location at() {
            return message.name().at();
        }

        @Override
        public SortedMap<String, Member> members() {
            if (members == null) {
                members = infer();
            }
            return members;
        }

        private SortedMap<String, Member> infer() {
            List<LayoutStep.Entry> entries = LayoutStep.all(steps())
                    .flatMap(step -> step instanceof LayoutStep.Entry entry ? Stream.of(entry) : Stream.empty())
                    .toList();
            for (LayoutStep.Entry entry : entries) {
                if (entry.item() instanceof LayoutItem.Numeric number
                        && number.table().isEmpty()) {
                    numbers.merge(entry.name().text(), number, this::wider);
                }
            }
            Set<String> computed =
                    LayoutStep.all(steps()).flatMap(this::computedBy).collect(Collectors.toSet());
            Set<String> certain = LayoutStep.certainNames(steps());
            SortedMap<String, Member> found = new TreeMap<>();
            for (LayoutStep.Entry entry : entries) {
                String name = entry.name().text();
                LayoutItem.Numeric number = numbers.get(name);
                if (entry.isOut() || number == null || !number.isPlain() || !computed.contains(name)) {
                    Holds holds = holds(number == null ? entry.item() : number, name);
                    found.putIfAbsent(name, new Member(name, !certain.contains(name), holds, blame(entry.at())));
                }
            }
            return found;
        }

        private LayoutItem.Numeric wider(LayoutItem.Numeric one, LayoutItem.Numeric other) {
            return NumberRules.widest(one).contains(NumberRules.widest(other)) ? one : other;
        }

        /** The names that a statement lets the writer compute. */
        private Stream<String> computedBy(LayoutStep step) {
            if (step instanceof LayoutStep.Within block) {
                return linearNames(block.size());
            } else if (step instanceof LayoutStep.Summed block) {
                return block.holder().stream().map(Term.Name::text);
            } else if (step instanceof LayoutStep.If test) {
                Term flag = test.condition() instanceof Term.Prefix not ? not.operand() : test.condition();
                LayoutItem.Numeric number = flag instanceof Term.Name name ? numbers.get(name.text()) : null;
                return number != null && NumberRules.widest(number).equals(Interval.BIT)
                        ? linearNames(flag)
                        : Stream.empty();
            } else if (step instanceof LayoutStep.Entry entry) {
                return entry.item() instanceof LayoutItem.Numeric number
                                && number.constant().isPresent()
                        ? Stream.of(entry.name().text())
                        : governing(entry.item()).flatMap(TextMessages::linearNames);
            }
            return Stream.empty();
        }

        private Holds holds(LayoutItem item, String field) {
            if (item instanceof LayoutItem.Numeric number) {
                return number.table().isEmpty()
                        ? leaf(scalarOf(number), OptionalInt.empty())
                        : enumeration(number.table(), field);
            } else if (item instanceof LayoutItem.Text text) {
                return text.table().isEmpty()
                        ? leaf(text.isText() ? Scalar.Plain.STRING : Scalar.Binary.BYTES, text.max())
                        : enumeration(text.table(), field);
            } else if (item instanceof LayoutItem.Repeat repeat) {
                return new Holds.ListOf(holds(repeat.item(), field), "a list", repeat.max());
            } else if (item instanceof LayoutItem.Prefixed prefixed) {
                return holds(prefixed.item(), field);
            } else if (item instanceof LayoutItem.Nested nested) {
                return new Holds.Nested(named(nested.type()
                        .orElseThrow(() -> new GrammarException(
                                Problem.SYNTAX, item.at(), "this does not say which message", "Write: message Name"))));
            } else if (item instanceof LayoutItem.Choice choice) {
                return choice(choice, field);
            } else if (item instanceof LayoutItem.Tag tag) {
                return chosenByText.contains(name())
                        ? leaf(Scalar.Plain.STRING, tag.max())
                        : leaf(narrowest(tagRanges.getOrDefault(name(), Interval.LONG)), OptionalInt.empty());
            }
            return leaf(narrowest(Interval.of(0, 0xff)), OptionalInt.empty());
        }

        private Holds enumeration(List<LayoutItem.Row> table, String field) {
            requireDistinct(table);
            List<String> constants =
                    table.stream().map(row -> row.name().text()).toList();
            return new Holds.Leaf(
                    new Scalar.Enumeration(name() + "." + field, constants), field, OptionalInt.empty(), rows(table));
        }

        private Holds choice(LayoutItem.Choice choice, String field) {
            if (choice.table().isEmpty()) {
                throw new GrammarException(
                        Problem.SYNTAX,
                        choice.at(),
                        "this choice has no alternatives",
                        "List them, as in choice u8 { 1 -> Ping; else -> Unknown; }");
            }
            requireDistinct(choice.table());
            LayoutItem form = choice.here()
                    .or(() -> choice.earlier()
                            .map(tag -> tag instanceof Term.Name name ? numbers.get(name.text()) : null))
                    .orElse(choice);
            Interval range = form instanceof LayoutItem.Numeric number ? NumberRules.widest(number) : Interval.LONG;
            for (LayoutItem.Row row : choice.table()) {
                tagRanges.merge(row.name().text(), range, Interval::or);
                if (form instanceof LayoutItem.Text) {
                    chosenByText.add(row.name().text());
                }
            }
            return new Holds.Choice(
                    field, choice.table().stream().map(row -> named(row.name())).toList(), rows(choice.table()));
        }
    }
}
