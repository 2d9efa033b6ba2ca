package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.byteAt;
import static dev.lockstep.compiler.internal.codec.lower.Operands.compare;
import static dev.lockstep.compiler.internal.codec.lower.Operands.differ;
import static dev.lockstep.compiler.internal.codec.lower.Operands.hex;
import static dev.lockstep.compiler.internal.codec.lower.Operands.index;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;

import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.Encoding;
import dev.lockstep.compiler.internal.message.Extent;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Lengths;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Phase;
import dev.lockstep.compiler.internal.message.Trailer;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.value.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lowers the statements of one body to the routine that reads it. */
final class StructReader {
    /** The most bytes of a constant that are compared one by one, with no loop. */
    private static final int MOST_UNROLLED = 4;

    private final Readers readers;
    private final CodecBuilder codec;
    private final RoutineBuilder code;
    private final Readers.Key key;
    private final Layout.Body body;
    private final Variables variables;
    private final Memos memos;
    private final Input whole;
    private final Optional<Place.Handle> value;
    private final ChecksumReader checksums;
    private final List<Operand> keptTag = new ArrayList<>();
    private Operand depth = integer(0);

    /** What the part being read could take by mistake, and has not yet been set aside. */
    private Trailer trailer;

    StructReader(Readers readers, CodecBuilder codec, RoutineBuilder code, Readers.Key key) {
        this.readers = readers;
        this.codec = codec;
        this.code = code;
        this.key = key;
        this.trailer = key.trailer();
        this.body = codec.layout().body(key.struct());
        this.variables = new Variables(code, body);
        this.memos = new Memos(code);
        this.checksums = new ChecksumReader(codec, code, variables);
        Operand.Local array = code.parameter("in", Sort.BYTES);
        Cursor cursor = Cursor.given(code, key.phase());
        this.whole = new Input(codec, code, array, cursor, code.parameter("end", Sort.INDEX), key.isBlock());
        this.value = stores() ? Optional.of(code.valueParameter(key.struct())) : Optional.empty();
    }

    Readers readers() {
        return readers;
    }

    Readers.Mode mode() {
        return key.mode();
    }

    boolean stores() {
        return key.mode() == Readers.Mode.READ;
    }

    Variables variables() {
        return variables;
    }

    Memos memos() {
        return memos;
    }

    ChecksumReader checksums() {
        return checksums;
    }

    Trailer trailer() {
        return trailer;
    }

    Operand depth() {
        return depth;
    }

    /** Where the tag begins and ends, if this is an alternative that keeps it as text. */
    List<Operand> keptTag() {
        return keptTag;
    }

    /** Stands before a loop that asks for its bytes one at a time, and gives what is to end each turn. */
    Runnable resumable(Input input, Operand.Local counter, long mostBytes) {
        if (input.isBlock()) {
            return () -> {};
        }
        readers.noteScan(mostBytes);
        return key.mode() == Readers.Mode.SKIM ? memos.resume(counter, input.cursor()) : () -> {};
    }

    void wantEnd(Input input, Blame blame) {
        if (!input.isBlock()) {
            readers.noteScan(Lengths.ENDLESS);
        }
        input.wantEnd(blame);
    }

    /** The parameters after the value are the inputs, any tag that is kept, and the depth. */
    void lower(Phase exit) {
        variables.takeInputs();
        body.keeper()
                .ifPresent(keeper -> keeper.variable()
                        .ifPresentOrElse(
                                variables::take,
                                () -> keptTag.addAll(List.of(
                                        code.parameter("tag_from", Sort.INDEX),
                                        code.parameter("tag_to", Sort.INDEX)))));
        Blame blame = new Blame(codec, code);
        if (codec.takesDepth(key.struct())) {
            depth = Depth.enter(codec, code, body, blame, whole.cursor().here());
        }
        value.ifPresent(handle -> IntStream.range(
                        0, codec.layout().structs().get(key.struct()).fields().size())
                .mapToObj(field -> codec.member(handle, field))
                .filter(member -> member.field().count() == Field.Count.OPTIONAL)
                .forEach(member -> code.add(new Instruction.Clear(member))));
        parts(body.parts(), whole, blame);
        whole.cursor().giveAs(exit);
    }

    void parts(List<Part> parts, Input input, Blame blame) {
        Trailer outer = trailer;
        for (int i = 0; i < parts.size(); i++) {
            if (stores() && !codec.isSmall()) {
                wantRow(parts.subList(i, parts.size()), input, blame);
            }
            trailer = input.isBlock()
                    ? Trailer.NONE
                    : outer.atRiskFrom(parts.subList(i, parts.size()), codec.footprints());
            if (trailer.equals(Trailer.NONE) || trailer.passesInto(parts.get(i), codec.layout(), codec.footprints())) {
                part(parts.get(i), input, blame);
            } else {
                setAside(trailer, parts.subList(i, i + 1), input, blame);
            }
        }
        trailer = outer;
    }

    /** Tests once for a row of fields of fixed size. If they are not all there, another routine finds which is cut. */
    private void wantRow(List<Part> parts, Input input, Blame blame) {
        Cursor cursor = input.cursor();
        List<Part> row = parts.stream()
                .flatMap(StructReader::unwrapped)
                .takeWhile(StructReader::isPlain)
                .toList();
        long bits = codec.footprints().of(row).least();
        if (row.size() < 2
                || !cursor.phase().isKnown()
                || cursor.isAssured(bits)
                || bits > 8L * codec.layout().window()) {
            return;
        }
        Readers.Key cut = new Readers.Key(Readers.Mode.EXPLAIN, key.struct(), cursor.phase(), input.isBlock());
        Operand here = cursor.here();
        code.when(
                compare(minus(input.end(), here), Relation.LESS, (cursor.phase().bits() + bits + 7) / 8), () -> {
                    String explain = codec.routine(
                            List.of(cut, row), "explain_" + body.name(), Routine.Side.READER, Sort.INDEX, other -> {
                                StructReader reader = new StructReader(readers, codec, other, cut);
                                reader.parts(row, reader.whole, new Blame(codec, other));
                                other.give(reader.whole.cursor().here());
                            });
                    code.set(
                            whole.cursor().locals().get(0),
                            new Operand.Call(explain, Sort.INDEX, List.of(input.array(), here, input.end())));
                    blame.propagate();
                });
        cursor.assure(bits);
    }

    /** A row ends with what a checksum covers, since that may be wrong before anything after it is missed. */
    private static Stream<Part> unwrapped(Part part) {
        return part instanceof Part.Checked checked
                ? Stream.concat(checked.parts().stream().flatMap(StructReader::unwrapped), Stream.of(part))
                : Stream.of(part);
    }

    /** Whether it has a fixed size, and needs nothing that came before it. */
    private static boolean isPlain(Part part) {
        if (part instanceof Part.Field field && field.form() instanceof Form.Numeric number) {
            return number.encoding() instanceof Encoding.Binary || number.encoding() instanceof Encoding.Bits;
        } else if (part instanceof Part.Field field && field.form() instanceof Form.Text text) {
            return (text.extent() instanceof Extent.Counted || text.extent() instanceof Extent.Padded)
                    && part.variablesRead().findAny().isEmpty();
        }
        return part instanceof Part.Constant
                || (part instanceof Part.Pad pad && pad.count().formula() instanceof Formula.Literal);
    }

    private void part(Part part, Input input, Blame blame) {
        Cursor cursor = input.cursor();
        Runnable lowering =
                switch (part.kind()) {
                    case CONSTANT -> () -> constant(((Part.Constant) part).bytes(), input, blame);
                    case FIELD -> () -> field((Part.Field) part, input, blame);
                    case PAD -> () -> pad((Part.Pad) part, input, blame);
                    case PAD_REST ->
                        () -> {
                            wantEnd(input, blame);
                            cursor.jumpTo(input.end());
                        };
                    case ALIGN -> cursor::align;
                    case WITHIN -> () -> within((Part.Within) part, input, blame);
                    case RESERVE -> () -> reserve((Part.Reserve) part, input, blame);
                    case IF ->
                        () -> cursor.branch(
                                variables.test(((Part.If) part).condition().formula()),
                                () -> parts(((Part.If) part).then(), input, blame),
                                () -> parts(((Part.If) part).otherwise(), input, blame),
                                codec.alignment().after(part, cursor.phase()));
                    case OPTIONAL ->
                        () -> cursor.branch(
                                input.comesNext(blame, cursor.settled(), cursor.here(), ((Part.Maybe) part).first()),
                                () -> parts(part.parts(), input, blame),
                                () -> {},
                                Phase.ALIGNED);
                    case CHECKED -> () -> checked((Part.Checked) part, input, blame);
                    case STUFFED -> () -> new LayerReader(this, input, blame).stuffed((Part.Stuffed) part);
                    case TRIMMED -> () -> new LayerReader(this, input, blame).trimmed((Part.Trimmed) part);
                    case CHECK ->
                        () -> {
                            Formula.Use check = ((Part.Check) part).condition();
                            blame.field(check.firstName())
                                    .failIf(
                                            not(variables.test(check.formula())),
                                            FaultKind.RANGE,
                                            cursor.here(),
                                            "expected " + check.text());
                        };
                    case SALT -> () -> {};
                };
        lowering.run();
    }

    void constant(String bytes, Input input, Blame blame) {
        Cursor cursor = input.cursor();
        String reason = "expected " + Reasons.spelt(bytes);
        if (bytes.length() <= MOST_UNROLLED) {
            for (int expected : bytes.chars().toArray()) {
                input.wantBits(blame, Byte.SIZE);
                blame.failIf(
                        differ(byteAt(input.array(), cursor.here()), hex(Sort.INT, expected)),
                        FaultKind.MISMATCH,
                        cursor.here(),
                        reason);
                cursor.advance(1);
            }
            return;
        }
        boolean isThere = cursor.isAssured(8L * bytes.length());
        code.count("i", index(bytes.length()), i -> {
            Operand at = plus(cursor.here(), i);
            if (!isThere) {
                input.want(blame, at, at, index(1));
            }
            Operand expected = codec.lookUp("constant", bytes.chars().asLongStream(), i);
            blame.failIf(differ(byteAt(input.array(), at), expected), FaultKind.MISMATCH, at, reason);
        });
        cursor.advance(bytes.length());
    }

    private void field(Part.Field field, Input input, Blame blame) {
        Optional<Place> place = field.field().isPresent()
                ? value.map(handle -> codec.member(handle, field.field().getAsInt()))
                : Optional.empty();
        if (stores()) {
            checksums.note(field, input.cursor());
        }
        new FormReader(this, input, field).read(field.form(), place, blame.field(field.name()));
    }

    private void pad(Part.Pad pad, Input input, Blame outer) {
        Blame blame = outer.field(pad.count().firstName());
        if (pad.order().isPresent()) {
            long bits = Lengths.least(pad.count().formula().range());
            input.wantBits(blame, bits);
            input.cursor().advance(bits, pad.order().get());
        } else {
            input.cursor()
                    .advance(input.want(
                            blame,
                            input.cursor().here(),
                            amount(pad.count(), input.cursor().here(), blame)));
        }
    }

    /** A size or a count, once it is known not to be negative. */
    Ranged amount(Formula.Use use, Operand at, Blame blame) {
        Ranged found = variables.value(use.formula());
        Ranged amount = found.operand() instanceof Operand.Local ? found : code.keep("amount", found);
        blame.failIf(amount.isNegative(), FaultKind.RANGE, at, "[" + use.text() + "] is {}, which is negative", amount);
        return amount.within(Interval.UNSIGNED_LONG);
    }

    private void within(Part.Within block, Input input, Blame outer) {
        Cursor cursor = input.cursor();
        Blame blame = outer.field(block.size().firstName());
        code.comment("within [" + block.size().text() + "]");
        Operand size = input.want(blame, cursor.here(), amount(block.size(), cursor.here(), blame));
        Operand.Local limit = code.let("limit", plus(cursor.here(), size));
        if (!isSkipped(block)) {
            cursor.forget();
            cursor.assure(size instanceof Operand.Literal constant ? constant.value() * Byte.SIZE : 0);
            parts(block.parts(), input.block(limit), outer);
            requireUsedUp(cursor, limit, blame);
        }
        cursor.jumpTo(limit);
    }

    static void requireUsedUp(Cursor cursor, Operand limit, Blame blame) {
        blame.failIf(
                differ(cursor.here(), limit),
                FaultKind.LEFT_OVER,
                cursor.here(),
                "no field takes the last {} bytes of the block",
                Ranged.upTo(minus(limit, cursor.here()), Integer.MAX_VALUE));
    }

    /** A skim looks inside a block only for a number that something outside needs. */
    boolean isSkipped(Part block) {
        if (key.mode() != Readers.Mode.SKIM) {
            return false;
        }
        Set<Part> inside = Collections.newSetFromMap(new IdentityHashMap<>());
        Part.all(block.parts()).forEach(inside::add);
        Set<Integer> needed = Part.all(body.parts())
                .filter(part -> !inside.contains(part))
                .flatMap(Part::variablesRead)
                .collect(Collectors.toSet());
        return inside.stream()
                .noneMatch(part -> part instanceof Part.Field field
                        && field.variable().stream().anyMatch(needed::contains));
    }

    private void reserve(Part.Reserve block, Input input, Blame blame) {
        if (input.isBlock()) {
            setAside(block.trailer(), block.parts(), input, blame);
        } else {
            trailer = trailer.behind(block.trailer());
            parts(block.parts(), input, blame);
        }
    }

    /** Reads the parts in a block that ends before the trailer. */
    private void setAside(Trailer kept, List<Part> parts, Input input, Blame blame) {
        wantEnd(input, blame);
        input.wantBits(blame, (long) kept.bytes() * Byte.SIZE);
        input.cursor().forget();
        parts(parts, input.block(code.let("limit", plus(input.end(), -kept.bytes()))), blame);
        input.cursor().forget();
    }

    private void checked(Part.Checked block, Input input, Blame blame) {
        if (stores()) {
            checksums.verify(block, input, blame, parts -> parts(parts, input, blame));
        } else {
            parts(block.parts(), input, blame);
        }
    }
}
