package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.above;
import static dev.lockstep.compiler.internal.codec.lower.Operands.index;
import static dev.lockstep.compiler.internal.codec.lower.Operands.is;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Footprint;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Lengths;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Phase;
import dev.lockstep.compiler.internal.model.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A writer's first walk through a struct's parts. With checks, it finds the size and refuses what cannot be written. Without,
 * it only finds the derived names, and counts bytes only inside the blocks whose size is needed.
 */
final class Measuring {
    /** A derived number with no fixed size, which is counted when the block around it ends and it is known. */
    private record Uncounted(Part.Field field, Operand isMet) {}

    private final StructWriter writer;
    private final CodecBuilder codec;
    private final RoutineBuilder code;
    private final Variables variables;
    private final Solver solver;
    private List<Uncounted> uncounted = new ArrayList<>();
    private boolean counts;

    /** A mark that the next field may not begin like, or nothing. */
    private String forbidden;

    Measuring(StructWriter writer, String forbidden) {
        this.writer = writer;
        this.codec = writer.codec();
        this.code = writer.code();
        this.variables = writer.variables();
        this.solver = new Solver(code, variables, writer.body());
        this.forbidden = forbidden;
    }

    void all(Cursor cursor, Checks checks) {
        counts = true;
        block(writer.body().parts(), cursor, checks);
        solver.finish();
    }

    void derive(Phase phase, Checks checks) {
        parts(
                writer.body().parts(),
                new Cursor(code, code.local("size", Sort.INDEX), code.local("size_bit", Sort.INT), phase),
                checks);
    }

    private void block(List<Part> parts, Cursor cursor, Checks checks) {
        List<Uncounted> outer = uncounted;
        uncounted = new ArrayList<>();
        parts(parts, cursor, checks);
        for (Uncounted each : counts ? uncounted : List.<Uncounted>of()) {
            Operand.Local p = cursor.moving();
            Encoding encoding = ((Form.Numeric) each.field().form()).encoding();
            code.when(
                    each.isMet(),
                    () -> code.increase(
                            p, new NumberWriter(codec, code, checks).size(encoding, writer.computed(each.field()))));
        }
        uncounted = outer;
    }

    private void parts(List<Part> parts, Cursor cursor, Checks checks) {
        parts.forEach(part -> part(part, cursor, checks));
    }

    private void part(Part part, Cursor cursor, Checks checks) {
        Runnable lowering =
                switch (part.kind()) {
                    case CONSTANT ->
                        () -> cursor.advance(((Part.Constant) part).bytes().length());
                    case FIELD -> () -> field((Part.Field) part, cursor, checks.field(((Part.Field) part).name()));
                    case PAD -> () -> pad((Part.Pad) part, cursor, checks);
                    case PAD_REST, SALT -> () -> {};
                    case ALIGN -> cursor::align;
                    case WITHIN -> () -> within((Part.Within) part, cursor, checks);
                    case RESERVE, CHECKED -> () -> parts(part.parts(), cursor, checks);
                    case IF -> () -> conditional((Part.If) part, cursor, checks);
                    case OPTIONAL ->
                        () -> cursor.branch(
                                writer.isWritten((Part.Maybe) part),
                                () -> solver.perhaps(() -> parts(part.parts(), cursor, checks)),
                                () -> {},
                                Phase.ALIGNED);
                    case STUFFED -> () -> stuffed((Part.Stuffed) part, cursor, checks);
                    case TRIMMED -> () -> trimmed((Part.Trimmed) part, cursor, checks);
                    case CHECK -> () -> check(((Part.Check) part).condition(), checks);
                };
        lowering.run();
    }

    private void check(Formula.Use condition, Checks checks) {
        condition.unknown().ifPresent(copy -> {
            Ranged original = variables.value(((Formula.Comparison) condition.formula()).right());
            Interval room = variables.variable(copy).range();
            checks.field(condition.firstName())
                    .refuseIf(original.isOutside(room), FaultKind.RANGE, Reasons.outside(room), original);
            variables.set(copy, original);
        });
        Consumer<Checks> check = when -> when.field(condition.firstName())
                .refuseIf(not(variables.test(condition.formula())), FaultKind.RANGE, "expected " + condition.text());
        if (variables.hasDerived(condition.formula())) {
            solver.last(checks, check);
        } else {
            check.accept(checks);
        }
    }

    private void field(Part.Field field, Cursor cursor, Checks checks) {
        String first = forbidden;
        forbidden = field.isKeeper() || field.isSalt() ? first : "";
        if (field.field().isPresent()) {
            int index = field.field().getAsInt();
            checks.refuseIf(
                    not(writer.isPresent(index)),
                    FaultKind.INCONSISTENT,
                    "this is absent, but the other fields call for it");
            new FormMeasuring(writer, solver, field, cursor, counts)
                    .measure(field.form(), writer.member(index), first, checks);
            return;
        }
        Form.Numeric form = (Form.Numeric) field.form();
        NumberWriter.Raw raw = writer.computed(field);
        boolean isDerived = variables.variable(field.variable().orElseThrow()).isDerived();
        if (isDerived && form.encoding().fixedBits().isEmpty()) {
            uncounted.add(new Uncounted(field, solver.met()));
        } else {
            new NumberWriter(codec, code, checks).measure(form.encoding(), raw, cursor);
        }
        if (!variables.holdsChecksum(field.variable().getAsInt())) {
            solver.last(checks, later -> {
                later.refuseIf(
                        raw.number().isOutside(form.raw().wrapped()),
                        FaultKind.RANGE,
                        Reasons.outside(form.raw()),
                        raw.number());
                FormMeasuring.forbid(first, form.encoding(), raw, later);
            });
        }
    }

    private void pad(Part.Pad pad, Cursor cursor, Checks checks) {
        if (pad.order().isPresent()) {
            cursor.advance(
                    Lengths.least(pad.count().formula().range()), pad.order().get());
        } else {
            cursor.advance(given(pad.count(), cursor, checks.field(pad.count().firstName()))
                    .as(Sort.INDEX));
        }
    }

    private Ranged given(Formula.Use size, Cursor cursor, Checks checks) {
        return FormMeasuring.given(writer, size, cursor, checks);
    }

    private void within(Part.Within block, Cursor cursor, Checks outer) {
        Checks checks = outer.field(block.size().firstName());
        boolean counted = counts;
        boolean isNeeded = counts || variables.hasDerived(block.size().formula());
        Operand.Local start = code.let("start", cursor.here());
        Footprint content = codec.footprints().of(block.parts());
        counts = counts || (isNeeded && !content.isFixed());
        block(block.parts(), cursor, outer);
        counts = counted;
        if (!isNeeded) {
            return;
        }
        Ranged size = content.isFixed()
                ? Ranged.of(content.least() / Byte.SIZE)
                : code.keep("block_size", Ranged.upTo(minus(cursor.here(), start), Integer.MAX_VALUE));
        String noun = Part.fields(block.parts()).stream()
                .limit(3)
                .map(field -> writer.member(field).field().name())
                .reduce((one, other) -> one + ", " + other)
                .map(names -> "the size of the block with " + names)
                .orElse("the size of the block");
        if (block.isFilled()) {
            cursor.jumpTo(start);
            Ranged room = given(block.size(), cursor, checks);
            checks.refuseIf(
                    size.compareWith(Relation.GREATER, room),
                    FaultKind.CAPACITY,
                    noun + " is {}, which is more than [" + block.size().text() + "]",
                    size);
            cursor.advance(room.as(Sort.INDEX));
        } else {
            solver.govern(block.size(), size, noun, checks);
        }
    }

    private void conditional(Part.If test, Cursor cursor, Checks checks) {
        Operand taken = writer.isTaken(test);
        if (test.witness() != Part.If.Witness.CONDITION) {
            Operand.Local witness = code.let("taken", taken);
            solver.decide(test.condition(), witness, checks);
            taken = witness;
        }
        cursor.branch(
                taken,
                () -> branch(test, true, cursor, checks),
                () -> branch(test, false, cursor, checks),
                codec.alignment().after(test, cursor.phase()));
    }

    private void branch(Part.If test, boolean first, Cursor cursor, Checks checks) {
        if (test.witness() != (first ? Part.If.Witness.OTHERWISE : Part.If.Witness.THEN)) {
            for (int field : test.onlyIn(!first)) {
                checks.field(writer.member(field).field().name())
                        .refuseIf(
                                writer.isPresent(field),
                                FaultKind.INCONSISTENT,
                                "this is present, but 'if " + test.condition().text() + "' leaves it out");
            }
        }
        solver.perhaps(() -> parts(first ? test.then() : test.otherwise(), cursor, checks));
    }

    /** Measures the content of a layer by itself, and gives its size. */
    private Operand content(Part block, Checks checks) {
        boolean counted = counts;
        counts = block instanceof Part.Stuffed || checks.areMade();
        Cursor content = Cursor.at(code, "content", index(0));
        block(block.parts(), content, checks);
        counts = counted;
        return content.here();
    }

    private void stuffed(Part.Stuffed block, Cursor cursor, Checks checks) {
        Operand.Local size = writer.contentSize(block);
        code.set(size, content(block, checks));
        checks.refuseIf(
                above(size, block.most()), FaultKind.CAPACITY, Reasons.tooMany(block.most(), "bytes in the block"));
        if (codec.layout().beginsIdleIfEmpty(block)) {
            checks.refuseIf(
                    is(size, 0), FaultKind.MISMATCH, "an empty block would be taken for the bytes between messages");
        }
        if (counts) {
            new LayerWriter(writer, Optional.empty(), cursor).stuffed(block);
            checks.tooLongIf(above(cursor.here(), codec.layout().size()));
        }
    }

    private void trimmed(Part.Trimmed block, Cursor cursor, Checks checks) {
        content(block, checks);
        if (counts) {
            new LayerWriter(writer, Optional.empty(), cursor).trimmed(block);
        }
    }
}
