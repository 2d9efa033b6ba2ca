package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.FALSE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.TRUE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.inspect;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;

import dev.lockstep.compiler.internal.codec.Argument;
import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Meaning;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Phase;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.value.Field;
import dev.lockstep.compiler.internal.value.ItemType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * The routines that measure and write one struct, and what their two walks of its parts share.
 *
 * <p>A size comes before what it governs, so a routine that writes begins as the one that measures does, without the checks,
 * to find its derived names. Then it stores everything from front to back.
 */
final class StructWriter {
    /** The forbidden bytes, if there are any, are a mark that the struct may not begin like. */
    record Key(boolean measures, int struct, Phase phase, String forbidden) {}

    private final CodecBuilder codec;
    private final RoutineBuilder code;
    private final Layout.Body body;
    private final Variables variables;
    private final Place.Handle value;
    private final IdentityHashMap<Part, Operand.Local> contentSizes = new IdentityHashMap<>();
    private Operand depth = integer(0);

    private StructWriter(CodecBuilder codec, RoutineBuilder code, int struct) {
        this.codec = codec;
        this.code = code;
        this.body = codec.layout().body(struct);
        this.variables = new Variables(code, body);
        this.value = code.valueParameter(struct);
    }

    static String routine(CodecBuilder codec, Key key) {
        Phase exit = codec.alignment().after(key.struct(), key.phase());
        String name = (key.measures() ? "measure_" : "write_")
                + codec.layout().body(key.struct()).name();
        return codec.routine(key, name, Routine.Side.WRITER, Cursor.resultFor(exit), code -> {
            Optional<Operand.Local> out =
                    key.measures() ? Optional.empty() : Optional.of(code.parameter("out", Sort.ROOM));
            Cursor cursor = Cursor.given(code, key.phase());
            new StructWriter(codec, code, key.struct()).lower(key, out, cursor);
            cursor.giveAs(exit);
        });
    }

    private void lower(Key key, Optional<Operand.Local> out, Cursor cursor) {
        variables.takeInputs();
        Blame blame = new Blame(codec, code);
        if (codec.takesDepth(key.struct())) {
            // The depth was checked when the value was measured. It is given anew to whatever is measured again.
            depth = key.measures() ? Depth.enter(codec, code, body, blame, Blame.NOWHERE) : integer(0);
        }
        if (out.isEmpty()) {
            new Measuring(this, key.forbidden()).all(cursor, new Checks(blame, true));
            return;
        } else if (body.variables().stream().anyMatch(Variable::isDerived)
                || Part.all(body.parts()).anyMatch(Part.Stuffed.class::isInstance)) {
            new Measuring(this, "").derive(cursor.phase(), new Checks(blame, false));
        }
        new Emitting(this, out.get(), cursor).parts(body.parts());
    }

    /**
     * Whether some parts can be written with only the value at hand, and leave nothing in a local. Then one routine can
     * serve both walks.
     */
    boolean isSelfContained(List<Part> parts) {
        return Part.all(parts)
                .noneMatch(part -> part instanceof Part.Stuffed
                        || part.variablesRead().findAny().isPresent()
                        || (part instanceof Part.Field field
                                && field.variable().stream().anyMatch(variables::isNamed)));
    }

    /** Calls the routine that does something with a self-contained block and a room, and gives an INDEX. */
    Operand shared(
            String verb, Part block, Operand.Local room, BiFunction<StructWriter, Operand.Local, Operand> lowering) {
        int struct = ((ItemType.Nested) value.item()).struct();
        String routine = codec.routine(
                List.of(verb, struct, block), verb + "_" + body.name(), Routine.Side.WRITER, Sort.INDEX, other -> {
                    Operand.Local out = other.parameter("out", Sort.ROOM);
                    other.give(lowering.apply(new StructWriter(codec, other, struct), out));
                });
        return new Operand.Call(routine, Sort.INDEX, List.of(room, value));
    }

    CodecBuilder codec() {
        return codec;
    }

    RoutineBuilder code() {
        return code;
    }

    Layout.Body body() {
        return body;
    }

    Variables variables() {
        return variables;
    }

    Place.Member member(int field) {
        return codec.member(value, field);
    }

    /** The bytes of a stuffed block before stuffing, which the first walk leaves for the second. */
    Operand.Local contentSize(Part.Stuffed block) {
        return contentSizes.computeIfAbsent(block, unused -> code.local("content_size", Sort.INDEX));
    }

    Operand isPresent(int field) {
        return member(field).field().count() == Field.Count.OPTIONAL
                ? inspect(Operand.Query.PRESENT, member(field))
                : TRUE;
    }

    Operand anyPresent(Set<Integer> fields) {
        return fields.stream().map(this::isPresent).reduce(FALSE, Operands::or);
    }

    Operand isWritten(Part.Maybe block) {
        Set<Integer> fields = Part.fields(block.parts());
        return fields.isEmpty() ? TRUE : anyPresent(fields);
    }

    Operand isTaken(Part.If test) {
        return switch (test.witness()) {
            case CONDITION -> variables.test(test.condition().formula());
            case THEN -> anyPresent(test.onlyIn(true));
            case OTHERWISE -> not(anyPresent(test.onlyIn(false)));
        };
    }

    Place.Handle fetch(String name, Place place, Checks checks) {
        Place.Handle handle = code.handle(name, place.item());
        code.add(new Instruction.Fetch(handle, place));
        checks.requireValid(handle);
        return handle;
    }

    Place.Handle alternative(Form.Alternative alternative, Place.Handle choice) {
        int struct = alternative.nested().struct();
        Place.Handle handle = code.handle(codec.layout().body(struct).name(), new ItemType.Nested(struct));
        code.add(new Instruction.Fetch(handle, choice));
        return handle;
    }

    /** The raw integer of a number that has a getter. It also gives any variable its value. */
    NumberWriter.Raw raw(Part.Field field, Form.Numeric form, Place place, Checks checks) {
        NumberWriter numbers = new NumberWriter(codec, code, checks);
        checks.requireValid(place);
        if (!(form.meaning() instanceof Meaning.Whole || form.meaning() instanceof Meaning.Enumerated)) {
            return numbers.fraction(form, place, field.name());
        }
        Ranged number = numbers.value(form, place, field.name());
        if (field.form() instanceof Form.Numeric
                && variables.isNamed(field.variable().orElseThrow())) {
            variables.set(field.variable().getAsInt(), number);
        }
        return NumberWriter.raw(form, number);
    }

    /** That of a number that has none. */
    NumberWriter.Raw computed(Part.Field field) {
        Form.Numeric form = (Form.Numeric) field.form();
        int variable = field.variable().orElseThrow();
        if (form.raw().isConstant()) {
            Ranged constant = Ranged.of(form.raw().least().longValue());
            variables.set(variable, constant);
            return new NumberWriter.Raw(constant);
        }
        return new NumberWriter.Raw(variables.get(variable));
    }

    /** The field of a kept tag takes no room, but formulas may name it. */
    void keep(Part.Field field) {
        field.variable()
                .ifPresent(variable -> variables.set(
                        variable, NumberWriter.integerAt(member(field.field().orElseThrow()))));
    }

    /** The tag of an alternative whose tags are numbers. */
    Ranged tag(Form.Alternative alternative, Place.Handle handle) {
        return alternative
                .keeper()
                .map(keeper -> NumberWriter.integerAt(
                                codec.member(handle, keeper.field().orElseThrow()))
                        .wrapped())
                .orElseGet(() -> Ranged.of(alternative.tags().firstNumber()));
    }

    /** Calls the routine of a nested type, which writes if there is a room to write in. */
    void call(
            Form.Nested nested,
            Place.Handle handle,
            Optional<Operand.Local> out,
            Cursor cursor,
            String forbidden,
            Checks checks) {
        String routine = routine(codec, new Key(out.isEmpty(), nested.struct(), cursor.phase(), forbidden));
        Phase exit = codec.alignment().after(nested.struct(), cursor.phase());
        List<Argument> arguments = new ArrayList<>(out.stream().toList());
        arguments.addAll(cursor.arguments());
        arguments.add(handle);
        arguments.addAll(variables.arguments(nested));
        if (out.isEmpty() && codec.takesDepth(nested.struct())) {
            arguments.add(depth);
        }
        cursor.follow(new Operand.Call(routine, Cursor.resultFor(exit), List.copyOf(arguments)), exit, result -> {
            if (checks.areMade()) {
                checks.blame().propagate(result);
            }
        });
    }
}
