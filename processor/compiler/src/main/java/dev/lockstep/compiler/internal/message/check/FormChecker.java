package dev.lockstep.compiler.internal.message.check;

import dev.lockstep.compiler.internal.message.Extent;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Lengths;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Run;
import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.compiler.internal.model.Pattern;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.pattern.Dfa;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.syntax.LayoutItem;
import dev.lockstep.compiler.internal.syntax.LayoutStep;
import dev.lockstep.compiler.internal.syntax.Term;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Fits what follows a colon to what its getter gives. Lists get their lookahead and least size later, from {@link Completion}. */
final class FormChecker {
    record Typed(Form form, ItemType item, OptionalInt capacity) {
        Typed(Form form, ItemType item) {
            this(form, item, OptionalInt.empty());
        }
    }

    private final LayoutChecker layout;
    private final Scope scope;
    private final FormulaChecker formulas;
    private final BiFunction<MessageType, Location, Form.Nested> nesting;
    private final MessageType.Member member;

    /** The function checks a type that this one holds, and supplies its inputs. */
    FormChecker(
            LayoutChecker layout,
            Scope scope,
            BiFunction<MessageType, Location, Form.Nested> nesting,
            MessageType.Member member) {
        this.layout = layout;
        this.scope = scope;
        this.formulas = new FormulaChecker(scope);
        this.nesting = nesting;
        this.member = member;
    }

    Typed check(LayoutItem item, MessageType.Holds holds) {
        if (item instanceof LayoutItem.Prefixed prefixed) {
            Typed inner = check(prefixed.item(), holds);
            requireOnWire(inner, item);
            Part.Constant prefix = new Part.Constant(
                    prefixed.prefix().bytes(), prefixed.prefix().at());
            return new Typed(new Form.Prefixed(prefix, inner.form()), inner.item(), inner.capacity());
        } else if (item instanceof LayoutItem.Repeat repeat && holds instanceof MessageType.Holds.ListOf list) {
            return repeat(repeat, list);
        } else if (item instanceof LayoutItem.Nested nested && holds instanceof MessageType.Holds.Nested held) {
            refuseIf(
                    nested.type()
                            .filter(name -> !name.text().equals(held.typeName()))
                            .isPresent(),
                    item,
                    "its type");
            Form.Nested form = nesting.apply(held.type(), item.at());
            LayoutChecker.refuseAlternativeOnly(held.type(), Problem.MISPLACED);
            return new Typed(form, new ItemType.Nested(form.struct()));
        } else if (item instanceof LayoutItem.Choice choice && holds instanceof MessageType.Holds.Choice sealed) {
            return choice(choice, sealed);
        } else if (holds instanceof MessageType.Holds.Leaf leaf) {
            return leaf(item, leaf);
        }
        throw mismatch(item, holds);
    }

    private Typed leaf(LayoutItem item, MessageType.Holds.Leaf leaf) {
        Scalar scalar = leaf.scalar();
        if (item instanceof LayoutItem.Numeric number) {
            refuseIf(!number.table().isEmpty() && layout.isJava(), item, "its constants");
            NumberRules.Fitted fitted = NumberRules.fit(number, leaf);
            return new Typed(fitted.form(), fitted.scalar());
        } else if (item instanceof LayoutItem.Text text
                && (scalar.hasLength() || scalar instanceof Scalar.Enumeration)) {
            return text(text, leaf);
        } else if (item instanceof LayoutItem.Tag && scalar.hasLength()) {
            requireRoom(leaf.capacity(), "@Capacity", "bytes");
            return new Typed(
                    new Form.Tag(Interval.BIT, leaf.capacity(), scalar == Scalar.Plain.STRING),
                    scalar,
                    leaf.capacity());
        } else if (scalar instanceof Scalar.Integral integral && item instanceof LayoutItem.Tag) {
            Interval range = Interval.of(integral.storage()).wrapped();
            return new Typed(new Form.Tag(range, OptionalInt.empty(), false), scalar);
        } else if (scalar instanceof Scalar.Integral integral
                && item instanceof LayoutItem.Salt
                && Interval.of(integral.storage()).contains(Interval.of(0, 0xff))) {
            return new Typed(new Form.Salt(), scalar);
        }
        throw mismatch(item, leaf);
    }

    private Typed text(LayoutItem.Text text, MessageType.Holds.Leaf leaf) {
        refuseIf(
                (!text.table().isEmpty() || text.max().isPresent()) && layout.isJava(),
                text,
                "its constants or its @Capacity");
        Extent extent = extent(text);
        if (leaf.scalar() instanceof Scalar.Enumeration) {
            if (leaf.constants().isEmpty()) {
                throw mismatch(text, leaf);
            }
            List<Tags> words =
                    TagRules.words(leaf.constants(), extent, text.at().text(), false);
            return new Typed(new Form.Text(extent, OptionalInt.empty(), false, words), leaf.scalar());
        }
        OptionalInt capacity = leaf.capacity().isPresent() ? leaf.capacity() : fixedCapacity(extent);
        requireRoom(capacity, "@Capacity", "bytes");
        long least = extent instanceof Extent.Padded || extent instanceof Extent.Until ? 0 : leastBytes(extent);
        requireAtLeast(capacity, least, "bytes");
        boolean isBinary = leaf.scalar() == Scalar.Plain.BYTES && !text.isText();
        return new Typed(
                new Form.Text(extent, leaf.capacity(), leaf.scalar() == Scalar.Plain.STRING, List.of()),
                isBinary ? Scalar.Binary.BYTES : leaf.scalar(),
                capacity);
    }

    private static long leastBytes(Extent extent) {
        if (extent instanceof Extent.Matched matched) {
            return Lengths.shortest(matched.automaton());
        }
        return extent instanceof Extent.Counted counted
                ? Lengths.least(counted.count().formula().range())
                : 0;
    }

    /** The room that the layout itself fixes, if it does. */
    private static OptionalInt fixedCapacity(Extent extent) {
        if (extent instanceof Extent.Matched matched) {
            return room(Lengths.longest(matched.automaton()));
        } else if (extent instanceof Extent.Padded padded) {
            return room(padded.count().formula());
        }
        return extent instanceof Extent.Counted counted ? room(counted.count().formula()) : OptionalInt.empty();
    }

    private static OptionalInt room(Formula count) {
        return count instanceof Formula.Literal literal ? room(literal.value()) : OptionalInt.empty();
    }

    private static OptionalInt room(long most) {
        return most > Limit.MESSAGE_SIZE.most() ? OptionalInt.empty() : OptionalInt.of((int) Math.max(1, most));
    }

    private Extent extent(LayoutItem.Text text) {
        LayoutItem.Reach reach = text.reach();
        if (reach instanceof LayoutItem.Reach.Counted counted) {
            Formula count = formulas.amount(counted.count());
            return counted.filler().isPresent()
                    ? new Extent.Padded(
                            formulas.given(counted.count(), "this padded text"),
                            counted.filler().getAsInt())
                    : new Extent.Counted(formulas.governing(count, counted.count()));
        } else if (reach instanceof LayoutItem.Reach.Prefixed prefixed) {
            return new Extent.Prefixed(NumberRules.bare(prefixed.count()));
        } else if (reach instanceof LayoutItem.Reach.Matched matched) {
            Location at = matched.regex().at();
            Dfa automaton = Dfa.of(
                    List.of(new Pattern(List.of(new Pattern.Part(matched.regex().regex(), at)), at)));
            if (Run.of(automaton).isEmpty()) {
                Limit.MESSAGE_AUTOMATON.check(
                        (automaton.states().size() + 1L)
                                * Lengths.classes(automaton).size(),
                        at);
            }
            return new Extent.Matched(
                    automaton, at.text().replaceAll("[^ -~]", "?").replace("{}", "{ }"));
        }
        return reach instanceof LayoutItem.Reach.Until until ? new Extent.Until(until.mark()) : new Extent.Rest();
    }

    private Typed repeat(LayoutItem.Repeat repeat, MessageType.Holds.ListOf list) {
        refuseIf(repeat.max().isPresent() && layout.isJava(), repeat, "its @MaxItems");
        Optional<Formula> count = repeat.count().map(formulas::amount);
        Optional<Formula.Use> use =
                count.map(formula -> formulas.governing(formula, repeat.count().orElseThrow()));
        Typed item = scope.perhaps(() -> check(repeat.item(), list.item()));
        requireOnWire(item, repeat.item());
        Form.Ending ending = use.<Form.Ending>map(counted -> new Form.Ending.Counted(counted, 0))
                .or(() -> repeat.mark().map(Form.Ending.Until::new))
                .orElse(new Form.Ending.While(repeat.isAny() ? Symbols.NONE : Symbols.BYTES));
        OptionalInt most = list.maxItems().isPresent()
                ? list.maxItems()
                : count.map(FormChecker::room).orElse(OptionalInt.empty());
        requireRoom(most, "@MaxItems", "items");
        requireAtLeast(
                most, count.map(formula -> Lengths.least(formula.range())).orElse(0L), "items");
        return new Typed(
                new Form.Repeat(ending, list.maxItems(), item.form()),
                new ItemType.ListOf(item.item(), most),
                item.capacity());
    }

    private Typed choice(LayoutItem.Choice choice, MessageType.Holds.Choice sealed) {
        refuseIf(!choice.table().isEmpty() && layout.isJava(), choice, "its alternatives");
        Form.Selector selector;
        List<Tags> tags;
        Optional<Interval> range = Optional.empty();
        if (choice.here().orElse(null) instanceof LayoutItem.Text text) {
            Extent extent = extent(text);
            selector = new Form.Selector.Here(new Form.Text(extent, text.max(), false, List.of()));
            tags = TagRules.words(sealed.rows(), extent, text.at().text(), true);
        } else if (choice.here().orElse(null) instanceof LayoutItem.Numeric number) {
            Form.Numeric form = NumberRules.bare(number);
            selector = new Form.Selector.Here(form);
            tags = TagRules.numbers(sealed.rows(), form.raw(), form.encoding().text(), true);
            range = Optional.of(form.raw().wrapped());
        } else {
            Term term = choice.earlier().orElseThrow();
            Formula.Use use = formulas.governing(formulas.formula(term), term);
            selector = new Form.Selector.Earlier(use);
            tags = TagRules.numbers(sealed.rows(), use.formula().range(), "[" + use.text() + "]", true);
            range = Optional.of(use.formula().range());
        }
        boolean isTagKnown = selector instanceof Form.Selector.Earlier earlier
                && formulas.derivedIn(earlier.tag().formula()).isEmpty();
        List<Form.Alternative> alternatives = new ArrayList<>();
        for (int i = 0; i < tags.size(); i++) {
            MessageType type = sealed.types().get(i);
            Form.Nested nested = nesting.apply(type, choice.at());
            requireKeeper(type, sealed.rows().get(i), tags.get(i), range, isTagKnown);
            alternatives.add(new Form.Alternative(tags.get(i), nested, Optional.empty()));
        }
        return new Typed(
                new Form.Choice(sealed.typeName(), selector, List.copyOf(alternatives)),
                new ItemType.Choice(alternatives.stream()
                        .map(each -> each.nested().struct())
                        .toList()));
    }

    /** The range is that of all tags, or empty if they are text. */
    private static void requireKeeper(
            MessageType type, MessageType.Tagged row, Tags tags, Optional<Interval> range, boolean isTagKnown) {
        Optional<MessageType.Member> keeper = type.steps().stream()
                .flatMap(step -> step instanceof LayoutStep.Entry entry && entry.item() instanceof LayoutItem.Tag
                        ? Stream.ofNullable(type.members().get(entry.name().text()))
                        : Stream.empty())
                .findFirst();
        if (keeper.isEmpty() && !tags.isSingle() && !isTagKnown) {
            throw row.blame()
                    .fault(
                            Problem.UNWRITABLE,
                            row.name() + " has more than one tag, so a writer could not tell which to send",
                            "Keep the one that came in a field: begin its layout with 'code: tag;', and give it a getter.");
        } else if (keeper.isPresent() && keeper.get().holds() instanceof MessageType.Holds.Leaf leaf) {
            Optional<Interval> needed =
                    tags.isOther() ? range : tags.numbers().stream().reduce(Interval::or);
            boolean holds = leaf.scalar() instanceof Scalar.Integral integral
                    ? needed.filter(Interval.of(integral.storage()).wrapped()::contains)
                            .isPresent()
                    : needed.isEmpty();
            if (!holds) {
                throw keeper.get()
                        .blame()
                        .fault(
                                Problem.TYPE,
                                leaf.typeName() + " cannot hold the tags of " + row.name() + ", which are "
                                        + needed.map(Interval::toString).orElse("text"),
                                needed.isEmpty() ? "Make it a String." : "Make it an integer that holds them.");
            }
        }
    }

    private static void requireOnWire(Typed typed, LayoutItem item) {
        if (typed.form() instanceof Form.Tag || typed.form() instanceof Form.Salt) {
            throw new GrammarException(
                    Problem.MISPLACED,
                    item.at(),
                    "'tag' and 'salt' are not on the wire",
                    "Write such a field alone, as in id: tag;");
        }
    }

    private void requireRoom(OptionalInt room, String annotation, String unit) {
        if (room.isEmpty() && layout.isForC()) {
            throw member.blame()
                    .fault(
                            Problem.LIMIT,
                            "C needs to know how many " + unit + " '" + member.name() + "' can have",
                            layout.isJava()
                                    ? "Add " + annotation + "(n) to its getter."
                                    : "Say so with 'max', as in bytes [n] max 64 or repeat [n] max 8 u8.");
        }
    }

    private void requireAtLeast(OptionalInt room, long least, String unit) {
        if (room.isPresent() && room.getAsInt() < least) {
            throw member.blame()
                    .fault(
                            Problem.VALUE,
                            "'" + member.name() + "' has room for " + room.getAsInt() + " " + unit
                                    + ", but the layout gives it " + least + " or more",
                            "Give it more room.");
        }
    }

    private static void refuseIf(boolean isSaidTwice, LayoutItem item, String what) {
        if (isSaidTwice) {
            throw new GrammarException(
                    Problem.MISPLACED,
                    item.at(),
                    "the getter already says " + what,
                    "Remove that here. Tables, names of types and 'max' are for messages that have no Java type.");
        }
    }

    private GrammarException mismatch(LayoutItem item, MessageType.Holds holds) {
        String form = "a number, such as u16be";
        if (holds instanceof MessageType.Holds.ListOf) {
            form = "'repeat [count] ITEM' or 'repeat ITEM'";
        } else if (holds instanceof MessageType.Holds.Nested) {
            form = "'message'";
        } else if (holds instanceof MessageType.Holds.Choice) {
            form = "'choice u8' or 'choice [tag]'";
        } else if (holds instanceof MessageType.Holds.Leaf leaf && leaf.scalar().hasLength()) {
            form = "'bytes [size]' or a /pattern/";
        }
        return new GrammarException(
                Problem.TYPE,
                item.at(),
                member.name() + "() gives " + holds.typeName() + " here, which this form cannot fill",
                "Change the getter, or write " + form + ".");
    }
}
