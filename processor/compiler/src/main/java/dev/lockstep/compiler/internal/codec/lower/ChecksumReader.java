package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.TRUE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.compare;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.is;
import static dev.lockstep.compiler.internal.codec.lower.Operands.negative;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.or;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.select;

import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.model.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Verifies the checksums of one routine. */
final class ChecksumReader {
    /** A salt from here on stands for one that the alternative of that number is to be told. */
    private static final int UNKNOWN = 256;

    private record Holder(Operand at, int bytes) {}

    private final CodecBuilder codec;
    private final RoutineBuilder code;
    private final Variables variables;
    private final Map<Integer, Holder> holders = new HashMap<>();

    /** Of the innermost block: its salt, which is -1 for none, once a choice has needed one. */
    private Optional<Operand.Local> salt = Optional.empty();

    private List<Place> unknownSalts = new ArrayList<>();

    ChecksumReader(CodecBuilder codec, RoutineBuilder code, Variables variables) {
        this.codec = codec;
        this.code = code;
        this.variables = variables;
    }

    /** Keeps the position of a field that may hold a checksum. */
    void note(Part.Field field, Cursor cursor) {
        if (field.variable().isPresent()
                && variables.holdsChecksum(field.variable().getAsInt())) {
            int bytes = ((Form.Numeric) field.form()).encoding().fixedBits().orElseThrow() / Byte.SIZE;
            holders.put(field.variable().getAsInt(), new Holder(code.let("checksum_at", cursor.here()), bytes));
        }
    }

    /** Stands in the arm of each alternative of a choice that has salts. */
    void salt(Optional<Part> given, Place.Handle alternative) {
        if (salt.isEmpty()) {
            salt = Optional.of(code.local("salt", Sort.INT));
        }
        int number = given.orElse(null) instanceof Part.Salt constant ? constant.value() : -1;
        if (given.orElse(null) instanceof Part.Field field) {
            number = UNKNOWN + unknownSalts.size();
            unknownSalts.add(codec.member(alternative, field.field().orElseThrow()));
        }
        code.set(salt.get(), integer(number));
    }

    void verify(Part.Checked block, Input input, Blame outer, Consumer<List<Part>> read) {
        Optional<Operand.Local> outerSalt = salt;
        List<Place> outerUnknown = unknownSalts;
        salt = Optional.empty();
        unknownSalts = new ArrayList<>();
        Operand.Local from = code.let("covered_from", input.cursor().here());
        read.accept(block.covered());
        Operand.Local to = code.let("covered_to", input.cursor().here());
        read.accept(block.trailer());
        Digests digests = new Digests(codec, block.digest());
        Holder holder = Objects.requireNonNull(holders.get(block.variable()));
        Operand.Local sum = code.let("sum", digests.initial());
        Operand rest = from;
        if (Part.all(block.covered())
                .anyMatch(part -> part instanceof Part.Field field
                        && field.variable().equals(OptionalInt.of(block.variable())))) {
            code.set(sum, digests.afterBytes(sum, input.array(), from, holder.at()));
            code.count("i", integer(holder.bytes()), unused -> code.set(sum, digests.afterByte(sum, integer(0))));
            rest = plus(holder.at(), holder.bytes());
        }
        code.set(sum, digests.afterBytes(sum, input.array(), rest, to));
        Blame blame = outer.field(variables.variable(block.variable()).name());
        Consumer<Operand> failIf =
                wrong -> blame.failIf(wrong, FaultKind.CHECKSUM, holder.at(), "the checksum does not match the bytes");
        if (unknownSalts.isEmpty()) {
            salt.ifPresent(known ->
                    code.when(not(negative(known)), () -> code.set(sum, digests.afterByte(sum, known))));
            failIf.accept(isWrong(block, digests, sum));
        } else {
            searchSalt(block, digests, sum, failIf);
        }
        salt = outerSalt;
        unknownSalts = outerUnknown;
    }

    private Operand isWrong(Part.Checked block, Digests digests, Operand.Local sum) {
        return digests.result(code, sum).wrapped().compareWith(Relation.NOT_EQUAL, variables.get(block.variable()));
    }

    private void searchSalt(Part.Checked block, Digests digests, Operand.Local sum, Consumer<Operand> failIf) {
        Operand.Local given = salt.orElseThrow();
        Operand isKnown = compare(given, Relation.LESS, UNKNOWN);
        Operand.Local trial = code.let("trial", select(isKnown, given, integer(0)));
        code.loop(TRUE, () -> {
            Operand.Local salted = code.let("salted", sum);
            code.when(not(negative(trial)), () -> code.set(salted, digests.afterByte(sum, trial)));
            code.breakIf(not(isWrong(block, digests, salted)));
            failIf.accept(or(isKnown, is(trial, 0xff)));
            code.increase(trial, 1);
        });
        for (int i = 0; i < unknownSalts.size(); i++) {
            Place place = unknownSalts.get(i);
            code.when(
                    is(given, UNKNOWN + (long) i),
                    () -> code.add(new Instruction.PutNumber(place, convert(Operand.sortOf(place.item()), trial))));
        }
    }
}
