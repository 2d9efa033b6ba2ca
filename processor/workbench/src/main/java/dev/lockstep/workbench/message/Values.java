package dev.lockstep.workbench.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.internal.message.Extent;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Meaning;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.pattern.Dfa;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.compiler.internal.value.Scalar;
import dev.lockstep.workbench.message.oracle.Formulas;
import dev.lockstep.workbench.message.oracle.Meanings;
import dev.lockstep.workbench.message.oracle.Raw;
import dev.lockstep.workbench.tools.Dice;
import dev.lockstep.workbench.value.Octets;
import dev.lockstep.workbench.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes up values for a layout. They are often right, but it is for a writer to say. Each fits its Java type. */
public final class Values {
    private static final List<String> CHARACTERS =
            List.of("a", "b", "Z", "7", "~", "}", "\u00e9", "\u20ac", "\ud83d\ude00");

    /** Marks, escapes and fillers. */
    private static final String SPECIAL = "\0\0\1\2\3\7\20\r\n ab}~\300\333\377";

    private static final List<Double> DOUBLES =
            List.of(0.0, -0.0, 0.1, -1.5, 1e15, 1e-19, 1e300, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE);
    private static final int DEEPEST = 12;

    private final Layout layout;
    private final Dice dice;
    private final int mischief;

    /** One struct's fields and numbers so far. */
    @SuppressWarnings("ArrayRecordComponent") // It is filled in place, and never compared.
    private record Scope(Layout.Body body, Value.Fields value, long[] variables, int depth) {
        long valueOf(Formula.Use use) {
            return Formulas.value(use.formula(), variables);
        }

        boolean isFree(Formula.Use use) {
            return use.formula()
                    .names()
                    .anyMatch(name -> body.variables().get(name.variable()).isDerived());
        }
    }

    /** @param mischief the chance in a hundred that any one choice ignores the layout */
    public Values(Layout layout, Dice dice, int mischief) {
        this.layout = layout;
        this.dice = dice;
        this.mischief = mischief;
    }

    public Value message(List<Long> inputs) {
        return struct(0, inputs, 0, Optional.empty());
    }

    private boolean errs() {
        return dice.percent(mischief);
    }

    private Value struct(int index, List<Long> inputs, int outerDepth, Optional<Value> tag) {
        Layout.Body body = layout.body(index);
        Scope scope = new Scope(
                body,
                new Value.Fields(index),
                new long[body.variables().size()],
                outerDepth + (body.isRecursive() ? 1 : 0));
        for (int i = 0; i < inputs.size(); i++) {
            scope.variables()[body.inputs().get(i)] = inputs.get(i);
        }
        Part.all(body.parts())
                .filter(part -> part instanceof Part.Field field && field.form() instanceof Form.Tag)
                .forEach(part -> keep(
                        (Part.Field) part,
                        scope,
                        type -> tag.orElseThrow() instanceof Value.Whole number
                                ? Value.Whole.stored(number.number().longValue(), type)
                                : tag.orElseThrow()));
        parts(body.parts(), scope);
        return scope.value();
    }

    private void keep(Part.Field field, Scope scope, Function<ItemType, Value> maker) {
        field.field().ifPresent(index -> {
            Field getter = layout.structs().get(scope.value().struct()).fields().get(index);
            Value item = maker.apply(getter.content());
            field.variable().ifPresent(variable -> scope.variables()[variable] = Meanings.number(field.form(), item));
            if (getter.count() != Field.Count.OPTIONAL || !errs()) {
                scope.value().fields().put(field.name(), item);
            }
        });
    }

    private void parts(List<Part> parts, Scope scope) {
        for (Part part : parts) {
            if (part instanceof Part.Field field && !(field.form() instanceof Form.Tag)) {
                boolean governs = field.variable().stream().anyMatch(variable -> governs(scope.body(), variable));
                keep(field, scope, type -> item(field.form(), type, scope, governs));
            } else if (part instanceof Part.If branch) {
                boolean first = (scope.isFree(branch.condition()) || errs())
                        ? goesOn(scope)
                        : scope.valueOf(branch.condition()) != 0;
                parts(first && scope.depth() < DEEPEST ? branch.then() : branch.otherwise(), scope);
            } else if (!(part instanceof Part.Maybe) || goesOn(scope)) {
                parts(part.parts(), scope);
            }
        }
    }

    private boolean goesOn(Scope scope) {
        return dice.percent(scope.depth() == 0 ? 60 : scope.depth() < layout.depth() ? 50 : 15);
    }

    /** Whether a formula may name it, so that a small number is the likeliest to suit. */
    private static boolean governs(Layout.Body body, int variable) {
        return body.variables().get(variable).range().most().bitLength() <= 16;
    }

    private Value item(Form form, ItemType type, Scope scope, boolean governs) {
        return switch (form.kind()) {
            case NUMBER -> number((Form.Numeric) form, type, governs);
            case TEXT ->
                type instanceof Scalar.Enumeration words
                        ? Value.Whole.of(dice.below(words.constants().size()))
                        : text((Form.Text) form, scope);
            case NESTED -> nested((Form.Nested) form, scope, Optional.empty());
            case REPEAT -> list((Form.Repeat) form, ((ItemType.ListOf) type).item(), scope);
            case CHOICE -> choice((Form.Choice) form, scope);
            case PREFIXED -> item(((Form.Prefixed) form).item(), type, scope, governs);
            case SALT -> Value.Whole.stored(errs() ? dice.between(-1, 256) * 2L : dice.below(256), type);
            case TAG -> throw new AssertionError("A tag is not an item");
        };
    }

    private Value number(Form.Numeric form, ItemType type, boolean governs) {
        if (type instanceof Scalar.Enumeration enumeration) {
            return Value.Whole.of(dice.below(enumeration.constants().size()));
        } else if (type == Scalar.Plain.BOOLEAN) {
            return Value.Whole.of(dice.below(2));
        }
        BigInteger small = BigInteger.valueOf(dice.below(7));
        BigInteger raw = governs && dice.percent(70) && form.raw().contains(small) ? small : among(form.raw());
        int scale = form.meaning() instanceof Meaning.Real ? dice.pick(List.of(0, 1, 2, 5, 14, 18)) : 0;
        Value good = Meanings.value(form, new Raw(raw, scale)).orElseThrow();
        return errs() ? near(good, form, type) : good;
    }

    /** Often an end of the range, and otherwise of any length. */
    private BigInteger among(Interval range) {
        BigInteger any = BigInteger.valueOf(dice.bits() >> dice.below(Long.SIZE));
        return switch (dice.below(8)) {
            case 0 -> range.least();
            case 1 -> range.most();
            case 2 -> range.contains(BigInteger.ZERO) ? BigInteger.ZERO : range.least();
            default ->
                any.subtract(range.least())
                        .mod(range.most().subtract(range.least()).add(BigInteger.ONE))
                        .add(range.least());
        };
    }

    private Value near(Value good, Form.Numeric form, ItemType type) {
        if (good instanceof Value.Float64 real) {
            return new Value.Float64(dice.percent(50) ? dice.pick(DOUBLES) : Math.nextUp(real.number()));
        } else if (good instanceof Value.Decimal exact) {
            BigInteger digits = exact.number().unscaledValue().add(BigInteger.valueOf(dice.between(-1, 1)));
            return new Value.Decimal(new BigDecimal(
                    BigInteger.valueOf(digits.longValue()), exact.number().scale() + dice.between(-1, 1)));
        } else if (good instanceof Value.Whole whole) {
            return Value.Whole.stored(
                    dice.percent(70)
                            ? whole.number().longValue() + dice.between(-1, 1)
                            : dice.percent(50) ? dice.bits() : form.raw().most().longValue() + 1,
                    type);
        }
        return good;
    }

    /** Often the most, or nothing. */
    private int size(OptionalInt most, int usual) {
        int top = most.orElse(usual);
        return errs()
                ? top + 1
                : dice.percent(20)
                        ? top
                        : dice.percent(15) ? dice.between(0, top) : dice.between(0, Math.min(top, usual));
    }

    private int size(Formula.Use count, Scope scope, OptionalInt most, int usual) {
        return scope.isFree(count) || errs()
                ? size(most, usual)
                : (int) Math.max(0, Math.min(scope.valueOf(count), most.orElse(40) + 1L));
    }

    private Value.Data text(Form.Text form, Scope scope) {
        if (form.extent() instanceof Extent.Matched matched && !errs()) {
            return match(matched.automaton(), size(form.capacity(), 6));
        }
        int length = size(form.capacity(), 8);
        if (form.extent() instanceof Extent.Counted counted) {
            length = size(counted.count(), scope, form.capacity(), 8);
        } else if (form.extent() instanceof Extent.Padded padded) {
            length = Math.min(length, size(padded.count(), scope, form.capacity(), 8));
        }
        boolean isUtf8 = form.isUtf8() && !errs();
        int special = dice.pick(List.of(0, 0, 10, 50));
        StringBuilder bytes = new StringBuilder();
        while (bytes.length() < length) {
            String piece = dice.percent(special)
                    ? Character.toString(dice.character(SPECIAL))
                    : isUtf8
                            ? Octets.of(dice.pick(CHARACTERS).getBytes(UTF_8))
                            : Character.toString(dice.between(1, 255));
            if (bytes.length() + piece.length() <= length && (!isUtf8 || Octets.isUtf8(piece))) {
                bytes.append(piece);
            }
        }
        return new Value.Data(bytes.toString());
    }

    private Value.Data match(Dfa automaton, int length) {
        StringBuilder text = new StringBuilder();
        Dfa.State state = automaton.state(0);
        while (!state.edges().isEmpty() && !(state.accepts() && text.length() >= length)) {
            var edge = dice.pick(state.edges());
            text.appendCodePoint(
                    dice.pick(edge.on().and(Symbols.BYTES).stream().boxed().toList()));
            state = automaton.state(edge.target());
        }
        return new Value.Data(text.toString());
    }

    private Value nested(Form.Nested form, Scope scope, Optional<Value> tag) {
        return struct(
                form.struct(),
                form.arguments().stream().map(index -> scope.variables()[index]).toList(),
                scope.depth(),
                tag);
    }

    private Value list(Form.Repeat list, ItemType type, Scope scope) {
        int count = list.ending() instanceof Form.Ending.Counted counted
                ? size(counted.count(), scope, list.maxItems(), 3)
                : size(list.maxItems(), 3);
        boolean stops = scope.depth() > layout.depth()
                || (scope.depth() > 0 && scope.depth() == layout.depth() && dice.percent(80));
        boolean recurses = type.innermost() instanceof ItemType.Nested || type.innermost() instanceof ItemType.Choice;
        return new Value.Items(Stream.generate(() -> item(list.item(), type, scope, false))
                .limit(stops && recurses ? 0 : count)
                .toList());
    }

    private Value choice(Form.Choice choice, Scope scope) {
        Form.Alternative alternative = dice.pick(choice.alternatives());
        Value tag = tag(errs() ? dice.pick(choice.alternatives()).tags() : alternative.tags(), choice, scope);
        if (choice.selector() instanceof Form.Selector.Earlier earlier && !scope.isFree(earlier.tag()) && !errs()) {
            tag = Value.Whole.of(scope.valueOf(earlier.tag()));
            alternative = Meanings.owner(Meanings.tags(choice), tag)
                    .map(choice.alternatives()::get)
                    .orElse(alternative);
        }
        return nested(alternative.nested(), scope, Optional.of(tag));
    }

    private Value tag(Tags tags, Form.Choice choice, Scope scope) {
        if (choice.selector() instanceof Form.Selector.Here here && here.form() instanceof Form.Text text) {
            return tags.isOther() ? text(text, scope) : new Value.Data(dice.pick(tags.words()));
        }
        return new Value.Whole(among(
                tags.isOther() ? (dice.percent(80) ? Interval.of(0, 20) : Interval.LONG) : dice.pick(tags.numbers())));
    }
}
