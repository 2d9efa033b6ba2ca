package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.FALSE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.TRUE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.above;
import static dev.lockstep.compiler.internal.codec.lower.Operands.and;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.index;
import static dev.lockstep.compiler.internal.codec.lower.Operands.inspect;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.is;
import static dev.lockstep.compiler.internal.codec.lower.Operands.mask;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftRight;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.Extent;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Footprint;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Phase;
import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.value.ItemType;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Measures and checks the items of one field that has a getter. */
final class FormMeasuring {
    private static final String BEGINS_AS_MARK = "this begins as the mark that ends its list does";

    private final StructWriter writer;
    private final Solver solver;
    private final Part.Field field;
    private final Cursor cursor;
    private final boolean counts;
    private final CodecBuilder codec;
    private final RoutineBuilder code;
    private final int size;

    FormMeasuring(StructWriter writer, Solver solver, Part.Field field, Cursor cursor, boolean counts) {
        this.writer = writer;
        this.solver = solver;
        this.field = field;
        this.cursor = cursor;
        this.counts = counts;
        this.codec = writer.codec();
        this.code = writer.code();
        this.size = codec.layout().size();
    }

    /** The forbidden bytes, if there are any, are a mark that the item may not begin like. */
    void measure(Form form, Place place, String forbidden, Checks checks) {
        Runnable lowering =
                switch (form.kind()) {
                    case NUMBER ->
                        () -> number(
                                ((Form.Numeric) form).encoding(),
                                writer.raw(field, (Form.Numeric) form, place, checks),
                                forbidden,
                                checks);
                    case TEXT -> () -> text((Form.Text) form, place, forbidden, checks);
                    case NESTED ->
                        () -> call((Form.Nested) form, writer.fetch(field.name(), place, checks), forbidden, checks);
                    case REPEAT -> () -> repeat((Form.Repeat) form, writer.fetch(field.name(), place, checks), checks);
                    case CHOICE ->
                        () -> choice((Form.Choice) form, writer.fetch(field.name(), place, checks), forbidden, checks);
                    case PREFIXED ->
                        () -> {
                            cursor.advance(
                                    ((Form.Prefixed) form).prefix().bytes().length());
                            measure(((Form.Prefixed) form).item(), place, "", checks);
                        };
                    case TAG -> () -> writer.keep(field);
                    case SALT ->
                        () -> {
                            checks.requireValid(place);
                            Ranged salt = NumberWriter.integerAt(place);
                            checks.refuseIf(
                                    salt.isOutside(Interval.of(0, 0xff)),
                                    FaultKind.RANGE,
                                    Reasons.outside(Interval.of(0, 0xff)),
                                    salt);
                        };
                };
        lowering.run();
    }

    private void number(Encoding encoding, NumberWriter.Raw raw, String forbidden, Checks checks) {
        forbid(forbidden, encoding, raw, checks);
        new NumberWriter(codec, code, checks).measure(encoding, raw, cursor);
    }

    static void forbid(String forbidden, Encoding encoding, NumberWriter.Raw raw, Checks checks) {
        if (!forbidden.isEmpty()) {
            Encoding.Binary binary = (Encoding.Binary) encoding;
            Operand agrees = TRUE;
            for (int i = 0; i < Math.min(binary.bytes(), forbidden.length()); i++) {
                int below = binary.bigEndian() ? binary.bytes() - 1 - i : i;
                Operand sent = shiftRight(raw.number().as(Sort.LONG), below * Byte.SIZE);
                agrees = and(agrees, is(mask(convert(Sort.INT, sent), Byte.SIZE), forbidden.charAt(i)));
            }
            checks.refuseIf(agrees, FaultKind.MISMATCH, BEGINS_AS_MARK);
        }
    }

    private void call(Form.Nested nested, Place.Handle handle, String forbidden, Checks checks) {
        if (counts) {
            writer.call(nested, handle, Optional.empty(), cursor, forbidden, checks);
        } else {
            cursor.assume(codec.alignment().after(nested.struct(), cursor.phase()));
        }
    }

    /** A size that the value does not decide, once it is known to leave the message within its limit. */
    static Ranged given(StructWriter writer, Formula.Use use, Cursor cursor, Checks checks) {
        int limit = writer.codec().layout().size();
        Ranged amount = writer.code().keep("amount", writer.variables().value(use.formula()));
        checks.refuseIf(amount.isNegative(), FaultKind.RANGE, "[" + use.text() + "] is {}, which is negative", amount);
        return withinLimit(amount, limit, cursor, checks);
    }

    private static Ranged withinLimit(Ranged amount, int limit, Cursor cursor, Checks checks) {
        checks.tooLongIf(
                amount.operand() instanceof Operand.Literal
                        ? amount.isAbove(limit)
                        : amount.compareWith(
                                Relation.GREATER, new Ranged(minus(index(limit), cursor.here()), Interval.INT)));
        return amount.atMost(limit);
    }

    private void text(Form.Text form, Place place, String forbidden, Checks checks) {
        if (form.words().isEmpty()) {
            OptionalInt room =
                    writer.member(field.field().orElseThrow()).field().capacity();
            extent(form.extent(), held(place, room, form.isUtf8(), checks), forbidden, checks);
        } else {
            checks.requireValid(place);
            extent(
                    form.extent(),
                    TextSource.Word.of(codec, code, form.words(), inspect(Operand.Query.NUMBER, place)),
                    forbidden,
                    checks);
        }
    }

    private TextSource.Held held(Place place, OptionalInt room, boolean isUtf8, Checks checks) {
        TextSource.Held text = TextSource.Held.of(code, writer.fetch(field.name(), place, checks));
        room.ifPresent(most ->
                checks.refuseIf(text.length().isAbove(most), FaultKind.CAPACITY, Reasons.tooMany(most, "bytes")));
        checks.refuseIf(
                isUtf8 ? inspect(Operand.Query.MALFORMED, text.handle()) : FALSE,
                FaultKind.ENCODING,
                "the text is not Unicode");
        return new TextSource.Held(text.handle(), text.length().atMost(room.orElse(Integer.MAX_VALUE)));
    }

    private void extent(Extent extent, TextSource text, String forbidden, Checks checks) {
        Ranged length = text.length();
        if (extent instanceof Extent.Counted counted) {
            solver.govern(counted.count(), length, "its length", checks);
            length = counted.count().formula() instanceof Formula.Literal constant
                    ? Ranged.of(constant.value())
                    : length;
        } else if (extent instanceof Extent.Prefixed prefixed) {
            Form.Numeric count = prefixed.count();
            checks.refuseIf(
                    length.isOutside(count.raw()),
                    FaultKind.RANGE,
                    "its length is {}, but " + count.encoding().text() + " holds only " + count.raw(),
                    length);
            number(count.encoding(), new NumberWriter.Raw(length), forbidden, checks);
        } else if (extent instanceof Extent.Padded padded) {
            length = given(writer, padded.count(), cursor, checks);
            checks.refuseIf(
                    text.length().compareWith(Relation.GREATER, length),
                    FaultKind.CAPACITY,
                    "its length is {}, which is more than [" + padded.count().text() + "]",
                    text.length());
        }
        Operand bytes = withinLimit(length, size, cursor, checks).as(Sort.INDEX);
        if (checks.areMade()) {
            new ContentChecks(codec, code, checks, text)
                    .check(extent, extent instanceof Extent.Prefixed ? "" : forbidden, BEGINS_AS_MARK);
        }
        cursor.advance(bytes);
        cursor.advance(extent instanceof Extent.Until until ? until.mark().length() : 0);
    }

    private void repeat(Form.Repeat list, Place.Handle handle, Checks checks) {
        Ranged count = code.keep("count", Ranged.upTo(inspect(Operand.Query.LENGTH, handle), Integer.MAX_VALUE));
        ((ItemType.ListOf) handle.item())
                .maxItems()
                .ifPresent(most ->
                        checks.refuseIf(count.isAbove(most), FaultKind.CAPACITY, Reasons.tooMany(most, "items")));
        if (list.ending() instanceof Form.Ending.Counted counted) {
            solver.govern(counted.count(), count, "its number of items", checks);
        }
        Phase exit = codec.alignment().after(list, cursor.phase(), field.at());
        Footprint item = codec.footprints().of(list.item());
        boolean derives = list.item().uses().anyMatch(use -> use.unknown().isPresent());
        boolean isUniform = item.isFixed() && item.least() % Byte.SIZE == 0 && exit.equals(cursor.phase());
        if (checks.areMade() || derives || (counts && !isUniform)) {
            Phase phase = codec.alignment().ofItems(list, cursor.phase(), field.at());
            String forbidden = list.ending() instanceof Form.Ending.Until until
                            && checks.areMade()
                            && item.first().contains(until.mark().charAt(0))
                    ? until.mark()
                    : "";
            cursor.conform(phase);
            solver.perhaps(() -> code.count("i", count.operand(), i -> {
                measure(list.item(), new Place.Element(handle, i), forbidden, checks.item(i));
                cursor.conform(phase);
                checks.tooLongIf(above(cursor.here(), size));
            }));
        } else if (counts) {
            cursor.advance(count.atMost(size)
                    .apply(Operator.MULTIPLY, item.least() / Byte.SIZE)
                    .as(Sort.INDEX));
        }
        cursor.moving();
        cursor.assume(exit);
        cursor.advance(
                list.ending() instanceof Form.Ending.Until until ? until.mark().length() : 0);
    }

    private void choice(Form.Choice choice, Place.Handle handle, String forbidden, Checks checks) {
        Phase exit = codec.alignment().after(choice, cursor.phase(), field.at());
        Optional<Formula.Use> earlier =
                choice.selector() instanceof Form.Selector.Earlier named ? Optional.of(named.tag()) : Optional.empty();
        Interval range = earlier.map(use -> use.formula().range()).orElse(Interval.BIT);
        Ranged chosen = new Ranged(code.local("tag", Ranged.sortFor(range)), range);
        cursor.moving();
        Cursor.Mark start = cursor.mark();
        TagDispatch.onEach(
                code,
                inspect(Operand.Query.ALTERNATIVE, handle),
                choice.alternatives().size(),
                row -> solver.perhaps(() -> {
                    cursor.reset(start);
                    Form.Alternative alternative = choice.alternatives().get(row);
                    Place.Handle struct = writer.alternative(alternative, handle);
                    Form tagForm = choice.selector() instanceof Form.Selector.Here here ? here.form() : choice;
                    if (tagForm instanceof Form.Text text) {
                        extent(text.extent(), word(choice, row, struct, text, checks), forbidden, checks);
                    } else if (tagForm instanceof Form.Numeric number) {
                        number(
                                number.encoding(),
                                new NumberWriter.Raw(
                                        tag(choice, row, struct, number.raw().wrapped(), checks)),
                                forbidden,
                                checks);
                    } else {
                        code.set(
                                chosen.operand(),
                                tag(choice, row, struct, range, checks)
                                        .as(chosen.operand().sort()));
                    }
                    call(alternative.nested(), struct, "", checks);
                    cursor.conform(exit);
                }));
        earlier.ifPresent(use -> solver.govern(use, chosen, "its tag", checks));
    }

    private Ranged tag(Form.Choice choice, int row, Place.Handle struct, Interval range, Checks outer) {
        Form.Alternative alternative = choice.alternatives().get(row);
        if (alternative.keeper().isEmpty() && alternative.tags().isSingle()) {
            return writer.tag(alternative, struct);
        }
        Checks checks = outer.field(alternative.keeper().map(Part.Field::name).orElse(""));
        alternative
                .keeper()
                .ifPresent(keeper ->
                        checks.requireValid(codec.member(struct, keeper.field().orElseThrow())));
        Ranged tag = code.keep(
                "kept_tag",
                alternative.keeper().isPresent()
                        ? writer.tag(alternative, struct)
                        : writer.variables()
                                .value(((Form.Selector.Earlier) choice.selector())
                                        .tag()
                                        .formula()));
        checks.refuseIf(tag.isOutside(range), FaultKind.RANGE, Reasons.outside(range), tag);
        if (checks.areMade()) {
            Operand.Local owner =
                    code.let("owner", TagDispatch.ofNumber(codec, choice.name(), rows(choice), tag.within(range)));
            checks.refuseIf(
                    not(is(owner, row)), FaultKind.INCONSISTENT, "the tag {} is not one of this alternative's", tag);
        }
        return tag.within(range);
    }

    private TextSource word(Form.Choice choice, int row, Place.Handle struct, Form.Text form, Checks outer) {
        Optional<Part.Field> keeper = choice.alternatives().get(row).keeper();
        if (keeper.isEmpty()) {
            return TextSource.Word.of(codec, code, rows(choice), integer(row));
        }
        Checks checks = outer.field(keeper.get().name());
        Form.Tag kept = (Form.Tag) keeper.get().form();
        OptionalInt room = IntStream.concat(kept.capacity().stream(), form.capacity().stream())
                .min();
        TextSource.Held text =
                held(codec.member(struct, keeper.get().field().orElseThrow()), room, kept.isUtf8(), checks);
        if (checks.areMade()) {
            checks.tooLongIf(text.length().isAbove(size));
            ContentChecks content = new ContentChecks(codec, code, checks, text);
            Operand.Local owner = code.let(
                    "owner",
                    TagDispatch.ofWord(
                            codec,
                            choice.name(),
                            rows(choice),
                            content.array(),
                            content.from(),
                            text.length().as(Sort.INDEX)));
            checks.refuseIf(not(is(owner, row)), FaultKind.INCONSISTENT, "the tag is not one of this alternative's");
        }
        return text;
    }

    static List<Tags> rows(Form.Choice choice) {
        return choice.alternatives().stream().map(Form.Alternative::tags).toList();
    }
}
