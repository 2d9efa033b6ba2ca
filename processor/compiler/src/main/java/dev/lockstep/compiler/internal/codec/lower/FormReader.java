package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.TRUE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.byteAt;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.index;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.intrinsic;
import static dev.lockstep.compiler.internal.codec.lower.Operands.is;
import static dev.lockstep.compiler.internal.codec.lower.Operands.less;
import static dev.lockstep.compiler.internal.codec.lower.Operands.literal;
import static dev.lockstep.compiler.internal.codec.lower.Operands.negative;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;

import dev.lockstep.compiler.internal.codec.Argument;
import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Footprint;
import dev.lockstep.compiler.internal.message.Footprints;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Meaning;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Phase;
import dev.lockstep.compiler.internal.message.Tags;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.value.ItemType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Reads the items of one field, and stores each where it has a place. */
final class FormReader {
    private final StructReader reader;
    private final Input input;
    private final Part.Field field;
    private final CodecBuilder codec;
    private final RoutineBuilder code;
    private final Cursor cursor;

    /** Whether what is being read is an item of a list that has its own entry in the memo. */
    private boolean isInLoop;

    FormReader(StructReader reader, Input input, Part.Field field) {
        this.reader = reader;
        this.input = input;
        this.field = field;
        this.codec = input.codec();
        this.code = input.code();
        this.cursor = input.cursor();
    }

    void read(Form form, Optional<Place> place, Blame blame) {
        Runnable lowering =
                switch (form.kind()) {
                    case NUMBER -> () -> number((Form.Numeric) form, place, blame);
                    case TEXT -> () -> text((Form.Text) form, place, blame);
                    case NESTED -> () -> call((Form.Nested) form, open((Form.Nested) form, place), List.of(), blame);
                    case REPEAT -> () -> repeat((Form.Repeat) form, place, blame);
                    case CHOICE -> () -> choice((Form.Choice) form, place, blame);
                    case PREFIXED ->
                        () -> {
                            reader.constant(((Form.Prefixed) form).prefix().bytes(), input, blame);
                            read(((Form.Prefixed) form).item(), place, blame);
                        };
                    case TAG -> () -> place.ifPresent(kept -> tag((Form.Tag) form, kept, blame));
                    case SALT -> () -> {};
                };
        lowering.run();
    }

    private void number(Form.Numeric form, Optional<Place> place, Blame blame) {
        OptionalInt variable = field.form() instanceof Form.Numeric ? field.variable() : OptionalInt.empty();
        boolean isNamed = variable.isPresent() && reader.variables().isNamed(variable.getAsInt());
        NumberReader.Found found = new NumberReader(input, blame).read(form, field.name(), isNamed);
        Ranged raw = found.raw();
        Meaning meaning = form.meaning();
        Ranged value = raw;
        if (meaning instanceof Meaning.Enumerated enumerated) {
            Operand.Local index =
                    code.let("constant", TagDispatch.ofNumber(codec, enumerated.name(), enumerated.constants(), raw));
            blame.failIf(
                    negative(index),
                    FaultKind.UNKNOWN_TAG,
                    found.start(),
                    "no constant of " + enumerated.name() + " has the tag {}",
                    raw);
            place.ifPresent(target -> put(target, index));
            value = NumberWriter.tagOf(codec, enumerated, index);
        } else if (meaning instanceof Meaning.Whole whole) {
            value = scaled(raw, whole.factor(), whole.offset());
            Operand result = value.operand();
            place.ifPresent(target -> put(target, result));
        } else {
            place.ifPresent(target -> fraction(meaning, raw, target));
        }
        if (isNamed) {
            reader.variables().adopt(variable.getAsInt(), value);
        }
    }

    private void fraction(Meaning meaning, Ranged raw, Place place) {
        if (meaning instanceof Meaning.Quotient quotient) {
            Operand numerator =
                    scaled(raw, quotient.factor(), quotient.offset()).as(Sort.LONG);
            put(place, intrinsic(Operand.Function.QUOTIENT, numerator, literal(Sort.LONG, quotient.divisor())));
        } else if (meaning instanceof Meaning.Decimal decimal) {
            Operand digits = scaled(raw, decimal.factor(), decimal.offset()).as(Sort.LONG);
            code.add(new Instruction.PutDecimal(place, digits, integer(decimal.scale())));
        } else if (meaning instanceof Meaning.Real real && real.isExact()) {
            code.add(new Instruction.PutDecimal(place, raw.as(Sort.LONG), Operand.Register.SCALE));
        } else if (meaning instanceof Meaning.Real) {
            put(
                    place,
                    intrinsic(
                            Operand.Function.QUOTIENT,
                            raw.as(Sort.LONG),
                            NumberWriter.powerOfTen(codec, Operand.Register.SCALE)));
        } else {
            put(
                    place,
                    ((Meaning.Ieee) meaning).isWidened()
                            ? intrinsic(Operand.Function.WIDEN, raw.operand())
                            : raw.operand());
        }
    }

    private static Ranged scaled(Ranged raw, long factor, long offset) {
        return raw.apply(Operator.MULTIPLY, factor).apply(Operator.ADD, offset);
    }

    private void put(Place place, Operand number) {
        code.add(new Instruction.PutNumber(place, convert(Operand.sortOf(place.item()), number)));
    }

    private void text(Form.Text form, Optional<Place> place, Blame blame) {
        TextReader.Span span = new TextReader(reader, input, blame).read(form);
        if (reader.mode() == Readers.Mode.SKIM) {
            return;
        } else if (form.words().isEmpty()) {
            content(span, form.isUtf8(), place, blame);
            return;
        }
        Operand.Local index = code.let(
                "constant",
                TagDispatch.ofWord(codec, field.name(), form.words(), input.array(), span.from(), span.length()));
        blame.failIf(negative(index), FaultKind.UNKNOWN_TAG, span.start(), "no constant has this text");
        place.ifPresent(target -> put(target, index));
    }

    private void content(TextReader.Span span, boolean isUtf8, Optional<Place> place, Blame blame) {
        if (isUtf8) {
            Operand isText = intrinsic(Operand.Function.IS_UTF8, input.array(), span.from(), span.to());
            blame.failIf(not(isText), FaultKind.ENCODING, span.start(), "the text is not UTF-8");
        }
        place.ifPresent(target -> code.add(new Instruction.PutBytes(target, input.array(), span.from(), span.to())));
    }

    private void tag(Form.Tag form, Place place, Blame blame) {
        if (field.variable().isPresent()) {
            put(place, reader.variables().get(field.variable().getAsInt()).operand());
            return;
        }
        Operand from = reader.keptTag().get(0);
        TextReader.Span span = new TextReader.Span(from, from, reader.keptTag().get(1));
        TextReader.requireRoom(Ranged.upTo(span.length(), codec.layout().window()), form.capacity(), from, blame);
        content(span, form.isUtf8(), Optional.of(place), blame);
    }

    private Optional<Place.Handle> open(Form.Nested nested, Optional<Place> place) {
        return place.map(target -> {
            String name = codec.layout().body(nested.struct()).name();
            Place.Handle handle = code.handle(name, new ItemType.Nested(nested.struct()));
            code.add(new Instruction.Open(handle, target, Optional.empty()));
            return handle;
        });
    }

    private void call(Form.Nested nested, Optional<Place.Handle> handle, List<Operand> tag, Blame blame) {
        Readers.Key key =
                new Readers.Key(reader.mode(), nested.struct(), cursor.phase(), input.isBlock(), reader.trailer());
        String routine = reader.readers().routine(key);
        Phase exit = codec.alignment().after(nested.struct(), cursor.phase());
        List<Argument> arguments = new ArrayList<>(List.of(input.array()));
        arguments.addAll(cursor.arguments());
        arguments.add(input.end());
        handle.ifPresent(arguments::add);
        arguments.addAll(reader.variables().arguments(nested));
        arguments.addAll(tag);
        if (codec.takesDepth(nested.struct())) {
            arguments.add(reader.depth());
        }
        Runnable call = () -> cursor.follow(
                new Operand.Call(routine, Cursor.resultFor(exit), List.copyOf(arguments)), exit, blame::propagate);
        if (reader.mode() != Readers.Mode.SKIM
                || input.isBlock()
                || isInLoop
                || !reader.readers().resumes(key)) {
            call.run();
            return;
        }
        // To the memo it is a loop of one turn, so that its own entries are dropped when it is done.
        Operand.Local turns = code.let("turns", integer(0));
        Cursor.Mark entry = cursor.mark();
        cursor.conform(new Phase(-1, cursor.phase().order()));
        Runnable save = reader.memos().resume(turns, cursor);
        code.when(is(turns, 0), () -> {
            cursor.reset(entry);
            call.run();
            cursor.conform(new Phase(-1, exit.order()));
            code.set(turns, integer(1));
            save.run();
        });
        cursor.assume(exit);
    }

    private void choice(Form.Choice choice, Optional<Place> place, Blame blame) {
        List<Tags> rows =
                choice.alternatives().stream().map(Form.Alternative::tags).toList();
        String unknown = "no alternative of " + choice.name() + " has ";
        Form tagForm = choice.selector() instanceof Form.Selector.Here here ? here.form() : choice;
        if (tagForm instanceof Form.Text text) {
            TextReader.Span span = new TextReader(reader, input, blame).read(text);
            Operand.Local start = code.let("tag_at", span.start());
            List<Operand> kept = List.of(code.let("tag_from", span.from()), code.let("tag_to", span.to()));
            Operand.Local index = code.let(
                    "alternative",
                    TagDispatch.ofWord(codec, choice.name(), rows, input.array(), span.from(), span.length()));
            alternatives(
                    choice,
                    place,
                    blame,
                    unused -> kept,
                    arm -> TagDispatch.onIndex(
                            code,
                            index,
                            rows,
                            arm,
                            () -> blame.failIf(TRUE, FaultKind.UNKNOWN_TAG, start, unknown + "this tag")));
            return;
        }
        NumberReader.Found found = tagForm instanceof Form.Numeric number
                ? new NumberReader(input, blame).read(number, "tag", true)
                : new NumberReader.Found(
                        cursor.here(),
                        reader.variables()
                                .value(((Form.Selector.Earlier) choice.selector())
                                        .tag()
                                        .formula()));
        Operand start = code.let("tag_at", found.start());
        Ranged tag = found.raw();
        alternatives(
                choice,
                place,
                blame,
                keeper -> List.of(tag.as(Ranged.sortFor(((Form.Tag) keeper.form()).range()))),
                arm -> TagDispatch.onNumber(
                        codec,
                        code,
                        choice.name(),
                        rows,
                        tag,
                        arm,
                        () -> blame.failIf(TRUE, FaultKind.UNKNOWN_TAG, start, unknown + "the tag {}", tag)));
    }

    private void alternatives(
            Form.Choice choice,
            Optional<Place> place,
            Blame blame,
            Function<Part.Field, List<Operand>> tag,
            Consumer<IntConsumer> dispatch) {
        cursor.moving();
        Cursor.Mark start = cursor.mark();
        Phase exit = codec.alignment().afterTag(choice, cursor.phase(), field.at());
        boolean isSalted = choice.held().stream()
                .anyMatch(each -> codec.layout().body(each.struct()).salt().isPresent());
        dispatch.accept(row -> {
            Form.Alternative alternative = choice.alternatives().get(row);
            cursor.reset(start);
            Optional<Place.Handle> handle = open(alternative.nested(), place);
            if (isSalted && handle.isPresent()) {
                reader.checksums()
                        .salt(codec.layout().body(alternative.nested().struct()).salt(), handle.get());
            }
            call(alternative.nested(), handle, alternative.keeper().map(tag).orElse(List.of()), blame);
            cursor.conform(exit);
        });
        cursor.assume(exit);
    }

    private void repeat(Form.Repeat list, Optional<Place> place, Blame blame) {
        Phase exit = codec.alignment().after(list, cursor.phase(), field.at());
        Footprint item = codec.footprints().of(list.item());
        Optional<Ranged> count = list.ending() instanceof Form.Ending.Counted counted
                ? Optional.of(count(list, counted, blame))
                : Optional.empty();
        boolean isThere = count.isPresent() && item.isFixed();
        if (isThere
                && reader.mode() == Readers.Mode.SKIM
                && item.least() % Byte.SIZE == 0
                && exit.equals(cursor.phase())) {
            cursor.advance(count.get()
                    .apply(Operator.MULTIPLY, item.least() / Byte.SIZE)
                    .as(Sort.INDEX));
            return;
        }
        Optional<Place.Handle> handle = place.map(target -> code.handle(field.name(), target.item()));
        handle.ifPresent(
                opened -> code.add(new Instruction.Open(opened, place.orElseThrow(), count.map(Ranged::operand))));
        Phase phase = codec.alignment().ofItems(list, cursor.phase(), field.at());
        cursor.conform(phase);
        Operand.Local i = code.let("i", integer(0));
        Runnable save = reader.resumable(
                input,
                i,
                isThere ? 0 : Footprints.bytes(codec.footprints().of(list).most()));
        boolean wasInLoop = isInLoop;
        isInLoop = true;
        code.loop(count.map(items -> less(i, items.operand())).orElse(TRUE), () -> {
            if (count.isEmpty()) {
                breakAtEnd(list.ending(), blame);
                list.maxItems()
                        .ifPresent(most -> blame.failIf(
                                is(i, most), FaultKind.CAPACITY, cursor.here(), Reasons.tooMany(most, "items")));
            }
            cursor.assure(isThere ? item.least() : 0);
            read(list.item(), handle.map(opened -> new Place.Element(opened, i)), blame.item(i));
            cursor.conform(phase);
            code.increase(i, 1);
            save.run();
        });
        isInLoop = wasInLoop;
        cursor.assume(exit);
        handle.ifPresent(opened -> code.add(new Instruction.Close(opened, i)));
        if (list.ending() instanceof Form.Ending.Until until) {
            cursor.advance(until.mark().length());
        }
    }

    /** The count as an INT, once there is room for so many items. */
    private Ranged count(Form.Repeat list, Form.Ending.Counted counted, Blame blame) {
        Operand start = cursor.here();
        Ranged count = reader.amount(counted.count(), start, blame);
        if (list.maxItems().isPresent()) {
            int most = list.maxItems().getAsInt();
            blame.failIf(count.isAbove(most), FaultKind.CAPACITY, start, Reasons.tooMany(most, "items"));
            count = count.atMost(most);
        }
        if (counted.leastBits() == 0) {
            return count;
        }
        long most = Math.min(Integer.MAX_VALUE, 8L * codec.layout().window() / counted.leastBits());
        input.refuseIf(blame, start, count.isAbove(most));
        count = count.atMost(most);
        Ranged bytes = counted.leastBits() % Byte.SIZE == 0 && cursor.phase().isAligned()
                ? count.apply(Operator.MULTIPLY, counted.leastBits() / Byte.SIZE)
                : count.apply(Operator.MULTIPLY, counted.leastBits())
                        .apply(Operator.ADD, Ranged.upTo(cursor.used(), 7))
                        .apply(Operator.ADD, 7)
                        .apply(Operator.SHIFT_RIGHT, 3);
        input.want(blame, start, bytes);
        return count;
    }

    private void breakAtEnd(Form.Ending ending, Blame blame) {
        Operand here = cursor.here();
        if (ending instanceof Form.Ending.While lookahead) {
            code.breakIf(not(input.comesNext(blame, here, here, lookahead.first())));
        } else {
            breakAtMark(((Form.Ending.Until) ending).mark(), 0, blame);
        }
    }

    private void breakAtMark(String mark, int agreed, Blame blame) {
        Operand here = cursor.here();
        input.want(blame, here, here, index(agreed + 1L));
        code.when(is(byteAt(input.array(), plus(here, agreed)), mark.charAt(agreed)), () -> {
            if (agreed + 1 < mark.length()) {
                breakAtMark(mark, agreed + 1, blame);
            } else {
                code.breakIf(TRUE);
            }
        });
    }
}
