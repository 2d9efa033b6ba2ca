package dev.lockstep.workbench.message.oracle;

import dev.lockstep.compiler.internal.message.Extent;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.workbench.value.Octets;
import dev.lockstep.workbench.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Writes one struct by walking its layout. It plans nothing: it sends guesses for the numbers that have no getters, learns
 * what they should have been, and starts again until they are right.
 */
public final class PlainWriter {
    private static final int MOST_ATTEMPTS = 12;

    private final Layout layout;
    private final Layout.Body body;
    private final Value.Fields value;
    private final long[] guesses;
    private final long[] variables;
    private final int depth;
    private final String path;

    /** They count only once the guesses are right. */
    private final List<Runnable> checks = new ArrayList<>();

    /** Where the number of each variable begins and ends. */
    private final Map<Integer, int[]> stretches = new HashMap<>();

    private Optional<Integer> salt = Optional.empty();

    /** That of an alternative in the innermost open checksum. */
    private Optional<Integer> salted = Optional.empty();

    private PlainWriter(Layout layout, Value.Fields value, List<Long> inputs, long[] guesses, int depth, String path) {
        this.layout = layout;
        this.body = layout.body(value.struct());
        this.value = value;
        this.guesses = guesses;
        this.variables = new long[guesses.length];
        this.depth = depth;
        this.path = path;
        for (int i = 0; i < inputs.size(); i++) {
            variables[body.inputs().get(i)] = inputs.get(i);
        }
    }

    /**
     * With any idle bytes that are sent.
     *
     * @throws Fault if it is refused
     */
    public static String write(Layout layout, List<Long> inputs, Value message) {
        Sink out = new Sink();
        struct(layout, (Value.Fields) message, inputs, 0, "", out).checks.forEach(Runnable::run);
        String bytes = out.since(0);
        if (bytes.length() > layout.size()) {
            throw new Fault(FaultKind.TOO_LONG, "");
        } else if (!bytes.isEmpty() && layout.idle().bytes().indexOf(bytes.charAt(0)) >= 0) {
            throw new Fault(FaultKind.MISMATCH, "");
        }
        return (layout.idle().isWritten() ? layout.idle().bytes() : "") + bytes;
    }

    private static PlainWriter struct(
            Layout layout, Value.Fields value, List<Long> inputs, int outerDepth, String path, Sink out) {
        Layout.Body body = layout.body(value.struct());
        int depth = outerDepth + (body.isRecursive() ? 1 : 0);
        if (body.isRecursive() && depth > layout.depth()) {
            throw new Fault(FaultKind.TOO_DEEP, path);
        }
        long[] guesses = new long[body.variables().size()];
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            PlainWriter writer = new PlainWriter(layout, value, inputs, guesses, depth, path);
            Sink draft = out.copy();
            writer.parts(body.parts(), draft);
            if (IntStream.range(0, guesses.length).allMatch(i -> writer.sent(i) == writer.variables[i])) {
                out.become(draft);
                return writer;
            }
            guesses = writer.variables;
        }
        throw new AssertionError("The checker let through numbers that depend on each other, in " + body.name());
    }

    private long sent(int variable) {
        Variable.Role role = body.variables().get(variable).role();
        return role == Variable.Role.DERIVED || role == Variable.Role.COMPUTED
                ? guesses[variable]
                : variables[variable];
    }

    private void require(boolean condition, FaultKind kind, String where) {
        requireAtEnd(() -> condition, kind, where);
    }

    private void requireAtEnd(BooleanSupplier condition, FaultKind kind, String where) {
        checks.add(() -> {
            if (!condition.getAsBoolean()) {
                throw new Fault(kind, where);
            }
        });
    }

    private long valueOf(Formula.Use use) {
        return Formulas.value(use.formula(), variables);
    }

    private void govern(Formula.Use use, long written, String where) {
        use.unknown().ifPresent(unknown -> Formulas.solve(use.formula(), unknown, written, variables));
        requireAtEnd(() -> valueOf(use) == written, FaultKind.INCONSISTENT, where);
    }

    private void check(Formula.Use condition) {
        if (condition.unknown().isPresent() && condition.formula() instanceof Formula.Comparison equation) {
            variables[condition.unknown().getAsInt()] = Formulas.value(equation.right(), variables);
        }
        requireAtEnd(() -> valueOf(condition) != 0, FaultKind.RANGE, path);
    }

    private void parts(List<Part> parts, Sink out) {
        for (Part part : parts) {
            step(part, out).run();
        }
    }

    private Runnable step(Part part, Sink out) {
        return switch (part.kind()) {
            case CONSTANT -> () -> out.put(((Part.Constant) part).bytes());
            case FIELD -> () -> field((Part.Field) part, out);
            case PAD -> () -> pad((Part.Pad) part, out);
            case PAD_REST -> () -> {};
            case ALIGN -> out::align;
            case WITHIN -> () -> within((Part.Within) part, out);
            case RESERVE -> () -> parts(part.parts(), out);
            case IF -> () -> branch((Part.If) part, out);
            case OPTIONAL -> () -> optional(part.parts(), out);
            case CHECKED -> () -> checked((Part.Checked) part, out);
            case STUFFED -> () -> stuffed((Part.Stuffed) part, out);
            case TRIMMED -> () -> trimmed((Part.Trimmed) part, out);
            case CHECK -> () -> check(((Part.Check) part).condition());
            case SALT -> () -> salt = Optional.of(((Part.Salt) part).value());
        };
    }

    private void field(Part.Field field, Sink out) {
        String where = Fault.join(path, field.name());
        int from = out.offset();
        if (field.field().isPresent()) {
            Value item = present(value, field, where);
            field.variable().ifPresent(index -> variables[index] = Meanings.number(field.form(), item));
            item(field.form(), item, out, where);
        } else {
            unnamed(field.form(), field.variable(), out, where);
        }
        field.variable().ifPresent(index -> stretches.put(index, new int[] {from, out.offset()}));
    }

    private static Value present(Value.Fields struct, Part.Field field, String where) {
        return Optional.ofNullable(struct.fields().get(field.name()))
                .orElseThrow(() -> new Fault(FaultKind.INCONSISTENT, where));
    }

    /** A number that has no getter. */
    private void unnamed(Form form, OptionalInt variable, Sink out, String where) {
        if (form instanceof Form.Prefixed prefixed) {
            out.put(prefixed.prefix().bytes());
            unnamed(prefixed.item(), variable, out, where);
            return;
        }
        Form.Numeric number = (Form.Numeric) form;
        if (number.raw().isConstant()) {
            Value only = Meanings.value(number, new Raw(number.raw().least())).orElseThrow();
            variable.ifPresent(index -> variables[index] = Meanings.number(number, only));
            number(number, only, out, where);
        } else {
            bits(number, guesses[variable.orElseThrow()], out, where);
        }
    }

    private void bits(Form.Numeric form, long bits, Sink out, String where) {
        List<Value.Whole> readings =
                Meanings.readings(bits).map(Value.Whole::new).toList();
        number(form, readings.get(Meanings.raw(form, readings.get(0)).isPresent() ? 0 : 1), out, where);
    }

    private void number(Form.Numeric form, Value item, Sink out, String where) {
        Optional<Raw> raw = Meanings.raw(form, item);
        require(raw.isPresent(), FaultKind.RANGE, where);
        raw.orElse(new Raw(BigInteger.ZERO)).write(form.encoding(), out);
    }

    private void fill(int filler, long count, Sink out, String where) {
        if (count > layout.size()) {
            throw new Fault(FaultKind.TOO_LONG, where);
        }
        require(count >= 0, FaultKind.RANGE, where);
        out.put(Character.toString(filler).repeat((int) Math.max(0, count)));
    }

    private void pad(Part.Pad pad, Sink out) {
        long count = valueOf(pad.count());
        pad.order()
                .ifPresentOrElse(
                        order -> out.bits(BigInteger.ZERO, (int) count, order), () -> fill(0, count, out, path));
    }

    private void within(Part.Within block, Sink out) {
        int start = out.offset();
        parts(block.parts(), out);
        if (block.isFilled() && valueOf(block.size()) > out.offset() - start) {
            fill(0, valueOf(block.size()) - (out.offset() - start), out, path);
        }
        govern(block.size(), out.offset() - start, path);
    }

    private boolean hasAny(Set<Integer> fields) {
        List<Field> all = layout.structs().get(value.struct()).fields();
        return fields.stream()
                .anyMatch(index -> value.fields().containsKey(all.get(index).name()));
    }

    private void branch(Part.If branch, Sink out) {
        Formula.Use condition = branch.condition();
        boolean first =
                switch (branch.witness()) {
                    case CONDITION -> valueOf(condition) != 0;
                    case THEN -> hasAny(branch.onlyIn(true));
                    case OTHERWISE -> !hasAny(branch.onlyIn(false));
                };
        condition.unknown().ifPresent(unknown -> Formulas.satisfy(condition.formula(), unknown, first, variables));
        requireAtEnd(() -> (valueOf(condition) != 0) == first, FaultKind.INCONSISTENT, path);
        require(!hasAny(branch.onlyIn(!first)), FaultKind.INCONSISTENT, path);
        parts(first ? branch.then() : branch.otherwise(), out);
    }

    private void optional(List<Part> parts, Sink out) {
        if (Part.fields(parts).isEmpty() || hasAny(Part.fields(parts))) {
            parts(parts, out);
        }
    }

    private void checked(Part.Checked block, Sink out) {
        Optional<Integer> outer = salted;
        salted = Optional.empty();
        boolean isBefore = stretches.containsKey(block.variable());
        int start = out.offset();
        parts(block.covered(), out);
        int[] inside = stretches.get(block.variable());
        String covered = inside == null || isBefore
                ? out.since(start)
                : Digests.blanked(out.since(start), inside[0] - start, inside[1] - start);
        long sum = Digests.of(
                        block.digest(),
                        covered + salted.map(one -> Character.toString(one)).orElse(""))
                .longValue();
        variables[block.variable()] = sum;
        salted = outer;
        parts(block.trailer(), out);
    }

    private String content(Part block) {
        Sink content = new Sink();
        parts(block.parts(), content);
        return content.since(0);
    }

    private void stuffed(Part.Stuffed block, Sink out) {
        String content = content(block);
        require(content.length() <= block.most(), FaultKind.CAPACITY, path);
        out.put(Stuffings.stuff(block.stuffing(), content));
    }

    private void trimmed(Part.Trimmed block, Sink out) {
        String sent = Octets.withoutLast(0, content(block));
        out.put(sent + Octets.zeros(Math.max(0, block.least() - sent.length())));
    }

    private void item(Form form, Value item, Sink out, String where) {
        Runnable step =
                switch (form.kind()) {
                    case NUMBER -> () -> number((Form.Numeric) form, item, out, where);
                    case TEXT -> () -> text((Form.Text) form, item, out, where);
                    case NESTED -> () -> nested((Form.Nested) form, (Value.Fields) item, out, where);
                    case REPEAT -> () -> list((Form.Repeat) form, ((Value.Items) item).items(), out, where);
                    case CHOICE -> () -> choice((Form.Choice) form, (Value.Fields) item, out, where);
                    case PREFIXED ->
                        () -> {
                            out.put(((Form.Prefixed) form).prefix().bytes());
                            item(((Form.Prefixed) form).item(), item, out, where);
                        };
                    case TAG -> () -> PlainReader.kept((Form.Tag) form, item, new Cursor.Spot(0, where));
                    case SALT ->
                        () -> {
                            long given = Meanings.number(form, item);
                            require(given >= 0 && given < 256, FaultKind.RANGE, where);
                            salt = Optional.of((int) given & 0xff);
                        };
                };
        step.run();
    }

    private void text(Form.Text form, Value item, Sink out, String where) {
        String bytes = item instanceof Value.Whole constant
                ? form.words().get(constant.number().intValue()).words().get(0)
                : ((Value.Data) item).bytes();
        Texts.check(bytes, form.capacity(), form.isUtf8(), new Cursor.Spot(0, where));
        if (form.extent() instanceof Extent.Prefixed prefixed) {
            bits(prefixed.count(), bytes.length(), out, where);
        }
        out.putUnit(bytes);
        if (form.extent() instanceof Extent.Counted counted) {
            govern(counted.count(), bytes.length(), where);
        } else if (form.extent() instanceof Extent.Padded padded) {
            require(Texts.unpadded(bytes, padded.filler()).equals(bytes), FaultKind.MISMATCH, where);
            fill(padded.filler(), Math.max(-1, valueOf(padded.count())) - bytes.length(), out, where);
        } else if (form.extent() instanceof Extent.Until until) {
            require((bytes + until.mark()).indexOf(until.mark()) == bytes.length(), FaultKind.MISMATCH, where);
            out.put(until.mark());
        } else if (form.extent() instanceof Extent.Matched matched) {
            require(Texts.matches(matched.automaton(), bytes), FaultKind.MISMATCH, where);
        }
    }

    private void nested(Form.Nested form, Value.Fields item, Sink out, String where) {
        PlainWriter writer =
                struct(layout, item, form.arguments().stream().map(this::sent).toList(), depth, where, out);
        checks.addAll(writer.checks);
        salted = writer.salt.or(() -> salted);
    }

    private void list(Form.Repeat list, List<Value> items, Sink out, String where) {
        Texts.size(items.size(), list.maxItems(), new Cursor.Spot(0, where));
        for (int i = 0; i < items.size(); i++) {
            int start = out.offset();
            item(list.item(), items.get(i), out, where + "[" + i + "]");
            if (list.ending() instanceof Form.Ending.Until until) {
                String first = out.unitAt(start);
                require(!first.startsWith(until.mark()) && !until.mark().startsWith(first), FaultKind.MISMATCH, where);
            }
        }
        if (list.ending() instanceof Form.Ending.Counted counted) {
            govern(counted.count(), items.size(), where);
            if (valueOf(counted.count()) != items.size()) {
                out.noteMiscount();
            }
        } else if (list.ending() instanceof Form.Ending.Until until) {
            out.put(until.mark());
        }
    }

    private Value unkept(Form.Choice choice, Tags tags) {
        if (!tags.isSingle()) {
            return Value.Whole.of(valueOf(((Form.Selector.Earlier) choice.selector()).tag()));
        }
        return tags.words().isEmpty()
                ? Value.Whole.of(tags.firstNumber())
                : new Value.Data(tags.words().get(0));
    }

    private void choice(Form.Choice choice, Value.Fields item, Sink out, String where) {
        int index = choice.alternatives().stream()
                .map(each -> each.nested().struct())
                .toList()
                .indexOf(item.struct());
        Form.Alternative alternative = choice.alternatives().get(index);
        Tags tags = alternative.tags();
        Value tag =
                alternative.keeper().map(keeper -> present(item, keeper, where)).orElseGet(() -> unkept(choice, tags));
        require(Meanings.owner(Meanings.tags(choice), tag).equals(Optional.of(index)), FaultKind.INCONSISTENT, where);
        if (choice.selector() instanceof Form.Selector.Here here) {
            if (here.form() instanceof Form.Numeric number) {
                bits(number, Meanings.number(number, tag), out, where);
            } else {
                item(here.form(), tag, out, where);
            }
        }
        nested(alternative.nested(), item, out, where);
        if (choice.selector() instanceof Form.Selector.Earlier earlier) {
            govern(earlier.tag(), ((Value.Whole) tag).number().longValue(), where);
        }
    }
}
