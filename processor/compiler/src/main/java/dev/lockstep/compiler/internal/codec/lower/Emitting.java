package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.index;
import static dev.lockstep.compiler.internal.codec.lower.Operands.inspect;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.negative;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.word;

import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.Extent;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Lengths;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Phase;
import dev.lockstep.compiler.internal.message.Tags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A writer's second walk through some parts, which stores them. The value is known to be good, and the room to be enough. */
final class Emitting {
    private record Holder(Operand at, Encoding encoding) {}

    private final StructWriter writer;
    private final CodecBuilder codec;
    private final RoutineBuilder code;
    private final Operand.Local out;
    private final Cursor cursor;
    private final Checks none;
    private final NumberWriter numbers;
    private final Map<Integer, Holder> holders = new HashMap<>();

    /** Of the innermost checksum: its salt, which is -1 for none, once a choice has needed one. */
    private Optional<Operand.Local> salt = Optional.empty();

    Emitting(StructWriter writer, Operand.Local out, Cursor cursor) {
        this.writer = writer;
        this.codec = writer.codec();
        this.code = writer.code();
        this.out = out;
        this.cursor = cursor;
        this.none = new Checks(new Blame(codec, code), false);
        this.numbers = new NumberWriter(codec, code, none);
    }

    void parts(List<Part> parts) {
        parts.forEach(this::part);
    }

    private void part(Part part) {
        Runnable lowering =
                switch (part.kind()) {
                    case CONSTANT -> () -> constant(((Part.Constant) part).bytes());
                    case FIELD -> () -> field((Part.Field) part);
                    case PAD -> () -> pad((Part.Pad) part);
                    case PAD_REST, CHECK, SALT -> () -> {};
                    case ALIGN -> cursor::align;
                    case WITHIN -> () -> within((Part.Within) part);
                    case RESERVE -> () -> parts(part.parts());
                    case IF ->
                        () -> cursor.branch(
                                writer.isTaken((Part.If) part),
                                () -> parts(((Part.If) part).then()),
                                () -> parts(((Part.If) part).otherwise()),
                                codec.alignment().after(part, cursor.phase()));
                    case OPTIONAL ->
                        () -> cursor.branch(
                                writer.isWritten((Part.Maybe) part),
                                () -> parts(part.parts()),
                                () -> {},
                                Phase.ALIGNED);
                    case CHECKED -> () -> checked((Part.Checked) part);
                    case STUFFED ->
                        () -> new LayerWriter(writer, Optional.of(out), cursor).stuffed((Part.Stuffed) part);
                    case TRIMMED ->
                        () -> new LayerWriter(writer, Optional.of(out), cursor).trimmed((Part.Trimmed) part);
                };
        lowering.run();
    }

    private void constant(String bytes) {
        for (int from = 0; from < bytes.length(); from += Integer.BYTES) {
            String piece = bytes.substring(from, Math.min(bytes.length(), from + Integer.BYTES));
            code.add(new Instruction.Store(out, cursor.here(), piece.length(), true, word(piece)));
            cursor.advance(piece.length());
        }
    }

    private void fill(Operand length, int value) {
        if (length instanceof Operand.Literal few && few.value() <= Long.BYTES) {
            constant(Character.toString(value).repeat((int) Math.max(0, few.value())));
        } else {
            Operand bytes = length instanceof Operand.Literal ? length : code.let("filling", length);
            code.add(new Instruction.Fill(out, cursor.here(), bytes, value));
            cursor.advance(bytes);
        }
    }

    private Operand given(Formula.Use size) {
        return writer.variables()
                .value(size.formula())
                .atMost(codec.layout().size())
                .as(Sort.INDEX);
    }

    private void pad(Part.Pad pad) {
        if (pad.order().isPresent()) {
            numbers.storeBits(
                    Lengths.least(pad.count().formula().range()), pad.order().get(), Ranged.of(0), out, cursor);
        } else {
            fill(given(pad.count()), 0);
        }
    }

    private void within(Part.Within block) {
        Operand.Local start = code.let("start", cursor.here());
        parts(block.parts());
        if (block.isFilled()) {
            fill(minus(plus(start, given(block.size())), cursor.here()), 0);
        }
    }

    private void field(Part.Field field) {
        if (field.field().isPresent()) {
            item(field, field.form(), writer.member(field.field().getAsInt()));
            return;
        }
        Encoding encoding = ((Form.Numeric) field.form()).encoding();
        if (writer.variables().holdsChecksum(field.variable().orElseThrow())) {
            holders.put(field.variable().getAsInt(), new Holder(code.let("checksum_at", cursor.here()), encoding));
            fill(index(encoding.fixedBits().orElseThrow() / Byte.SIZE), 0);
        } else {
            numbers.store(encoding, writer.computed(field), out, cursor);
        }
    }

    private void checked(Part.Checked block) {
        Optional<Operand.Local> outer = salt;
        salt = Optional.empty();
        Operand.Local from = code.let("covered_from", cursor.here());
        parts(block.covered());
        Digests digests = new Digests(codec, block.digest());
        Operand.Local sum = code.let("sum", digests.afterBytes(digests.initial(), out, from, cursor.here()));
        salt.ifPresent(known -> code.when(not(negative(known)), () -> code.set(sum, digests.afterByte(sum, known))));
        salt = outer;
        NumberWriter.Raw result = new NumberWriter.Raw(digests.result(code, sum));
        if (block.trailer().isEmpty()) {
            Holder holder = Objects.requireNonNull(holders.get(block.variable()));
            numbers.store(holder.encoding(), result, out, Cursor.at(code, "q", holder.at()));
        }
        for (Part part : block.trailer()) {
            if (part instanceof Part.Field number) {
                numbers.store(((Form.Numeric) number.form()).encoding(), result, out, cursor);
            } else {
                part(part);
            }
        }
    }

    private void item(Part.Field field, Form form, Place place) {
        Runnable lowering =
                switch (form.kind()) {
                    case NUMBER ->
                        () -> numbers.store(
                                ((Form.Numeric) form).encoding(),
                                writer.raw(field, (Form.Numeric) form, place, none),
                                out,
                                cursor);
                    case TEXT ->
                        () -> {
                            List<Tags> words = ((Form.Text) form).words();
                            text(
                                    ((Form.Text) form).extent(),
                                    words.isEmpty()
                                            ? TextSource.Held.of(code, writer.fetch(field.name(), place, none))
                                            : TextSource.Word.of(
                                                    codec, code, words, inspect(Operand.Query.NUMBER, place)));
                        };
                    case NESTED ->
                        () -> writer.call(
                                (Form.Nested) form,
                                writer.fetch(field.name(), place, none),
                                Optional.of(out),
                                cursor,
                                "",
                                none);
                    case REPEAT -> () -> repeat(field, (Form.Repeat) form, writer.fetch(field.name(), place, none));
                    case CHOICE -> () -> choice(field, (Form.Choice) form, writer.fetch(field.name(), place, none));
                    case PREFIXED ->
                        () -> {
                            constant(((Form.Prefixed) form).prefix().bytes());
                            item(field, ((Form.Prefixed) form).item(), place);
                        };
                    case TAG -> () -> writer.keep(field);
                    case SALT -> () -> {};
                };
        lowering.run();
    }

    private void text(Extent extent, TextSource text) {
        if (extent instanceof Extent.Prefixed prefixed) {
            numbers.store(prefixed.count().encoding(), new NumberWriter.Raw(text.length()), out, cursor);
        }
        text.copyTo(code, out, cursor.here());
        Operand length =
                extent instanceof Extent.Counted counted && counted.count().formula() instanceof Formula.Literal
                        ? given(counted.count())
                        : text.length().as(Sort.INDEX);
        cursor.advance(length);
        if (extent instanceof Extent.Padded padded) {
            fill(minus(given(padded.count()), length), padded.filler());
        } else if (extent instanceof Extent.Until until) {
            constant(until.mark());
        }
    }

    private void repeat(Part.Field field, Form.Repeat list, Place.Handle handle) {
        Phase exit = codec.alignment().after(list, cursor.phase(), field.at());
        Phase phase = codec.alignment().ofItems(list, cursor.phase(), field.at());
        cursor.conform(phase);
        code.count("i", code.let("count", inspect(Operand.Query.LENGTH, handle)), i -> {
            item(field, list.item(), new Place.Element(handle, i));
            cursor.conform(phase);
        });
        cursor.assume(exit);
        if (list.ending() instanceof Form.Ending.Until until) {
            constant(until.mark());
        }
    }

    private void choice(Part.Field field, Form.Choice choice, Place.Handle handle) {
        Phase exit = codec.alignment().after(choice, cursor.phase(), field.at());
        boolean isSalted = choice.held().stream()
                .anyMatch(each -> codec.layout().body(each.struct()).salt().isPresent());
        if (isSalted) {
            salt = Optional.of(code.local("salt", Sort.INT));
        }
        cursor.moving();
        Cursor.Mark start = cursor.mark();
        TagDispatch.onEach(
                code,
                inspect(Operand.Query.ALTERNATIVE, handle),
                choice.alternatives().size(),
                row -> {
                    cursor.reset(start);
                    Form.Alternative alternative = choice.alternatives().get(row);
                    Place.Handle struct = writer.alternative(alternative, handle);
                    if (choice.selector() instanceof Form.Selector.Here here) {
                        tag(choice, row, struct, here.form());
                    }
                    if (isSalted) {
                        code.set(salt.orElseThrow(), saltOf(alternative, struct));
                    }
                    writer.call(alternative.nested(), struct, Optional.of(out), cursor, "", none);
                    cursor.conform(exit);
                });
    }

    private void tag(Form.Choice choice, int row, Place.Handle struct, Form form) {
        Form.Alternative alternative = choice.alternatives().get(row);
        if (form instanceof Form.Numeric number) {
            numbers.store(number.encoding(), new NumberWriter.Raw(writer.tag(alternative, struct)), out, cursor);
            return;
        }
        text(
                ((Form.Text) form).extent(),
                alternative
                        .keeper()
                        .<TextSource>map(keeper -> TextSource.Held.of(
                                code,
                                writer.fetch(
                                        keeper.name(),
                                        codec.member(struct, keeper.field().orElseThrow()),
                                        none)))
                        .orElseGet(() -> TextSource.Word.of(codec, code, FormMeasuring.rows(choice), integer(row))));
    }

    private Operand saltOf(Form.Alternative alternative, Place.Handle struct) {
        Part given = codec.layout().body(alternative.nested().struct()).salt().orElse(null);
        if (given instanceof Part.Field field) {
            return NumberWriter.integerAt(codec.member(struct, field.field().orElseThrow()))
                    .as(Sort.INT);
        }
        return integer(given instanceof Part.Salt constant ? constant.value() : -1);
    }
}
