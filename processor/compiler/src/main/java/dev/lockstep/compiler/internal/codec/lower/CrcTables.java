package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.bitOr;
import static dev.lockstep.compiler.internal.codec.lower.Operands.compare;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.hex;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.literal;
import static dev.lockstep.compiler.internal.codec.lower.Operands.mask;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftLeft;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftRight;
import static dev.lockstep.compiler.internal.codec.lower.Operands.xor;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.model.CrcRegister;
import dev.lockstep.compiler.internal.model.Relation;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A CRC by tables.
 *
 * <p>A plain {@link CrcRegister} lies at the top of whole bytes. In the fast shape it is kept with those bytes in reverse
 * order, so that it shifts right by bytes as a reflected one does, and one loop serves both.
 *
 * <p>That loop takes eight bytes at once. The small shape takes half a byte at a time, with a table of 16.
 */
final class CrcTables {
    private static final int SLICES = CrcRegister.SLICES;

    private final CodecBuilder codec;
    private final Checksum.Crc crc;
    private final int width;
    private final CrcRegister arithmetic;
    private final Sort sort;

    /** Whether the register's bytes are reversed. */
    private final boolean isSwapped;

    CrcTables(CodecBuilder codec, Checksum.Crc crc) {
        this.codec = codec;
        this.crc = crc;
        this.width = crc.reflectIn() ? crc.bits() : (crc.bits() + 7) / 8 * 8;
        this.arithmetic = new CrcRegister(crc, width);
        this.sort = crc.bits() > Integer.SIZE ? Sort.LONG : Sort.INT;
        this.isSwapped = !crc.reflectIn() && !codec.isSmall();
    }

    long initial() {
        return kept(arithmetic.initial());
    }

    private long kept(long register) {
        return isSwapped ? Long.reverseBytes(register) >>> (Long.SIZE - width) : register;
    }

    private boolean isSliced() {
        return !codec.isSmall() && codec.layout().size() > SLICES;
    }

    private Operand lookUp(int slice, Operand index) {
        LongStream entries = (codec.isSmall()
                        ? arithmetic.nibbleTable()
                        : arithmetic.byteTables(isSliced() ? SLICES : 1))
                .map(entry -> sort == Sort.INT ? (int) kept(entry) : kept(entry));
        return convert(sort, codec.lookUp("crc_table", entries, plus(convert(Sort.INT, index), 256L * slice)));
    }

    void step(RoutineBuilder code, Operand.Local sum, Operand oneByte) {
        if (!codec.isSmall()) {
            Operand entry = lookUp(0, mask(xor(sum, oneByte), Byte.SIZE));
            code.set(sum, width > Byte.SIZE ? xor(shiftRight(sum, Byte.SIZE), entry) : entry);
            return;
        }
        code.set(sum, xor(sum, crc.reflectIn() ? oneByte : shiftLeft(oneByte, width - Byte.SIZE)));
        for (int half = 0; half < 2; half++) {
            code.set(
                    sum,
                    crc.reflectIn()
                            ? xor(shiftRight(sum, 4), lookUp(0, mask(sum, 4)))
                            : xor(mask(shiftLeft(sum, 4), width), lookUp(0, shiftRight(sum, width - 4))));
        }
    }

    /** Takes as many bytes as can be taken in words. */
    void words(RoutineBuilder code, Operand.Local sum, Operand.Local in, Operand.Local p, Operand.Local end) {
        if (isSliced()) {
            code.loop(compare(minus(end, p), Relation.AT_LEAST, SLICES), () -> word(code, sum, in, p, SLICES));
            if (sort == Sort.INT) {
                code.when(
                        compare(minus(end, p), Relation.AT_LEAST, Integer.BYTES),
                        () -> word(code, sum, in, p, Integer.BYTES));
            }
        }
    }

    private void word(RoutineBuilder code, Operand.Local sum, Operand.Local in, Operand.Local p, int bytes) {
        Sort wide = bytes > Integer.BYTES ? Sort.LONG : Sort.INT;
        Operand.Local word = code.let("word", new Operand.Load(in, p, bytes, false, false, wide));
        Operand.Local mixed = code.let("mixed", xor(convert(sort, word), sum));
        // The bytes that the register does not reach come first, so that they need not wait for the word before.
        Operand next = null;
        for (int i = bytes - 1; i >= 0; i--) {
            Operand source = i * Byte.SIZE < width ? mixed : word;
            Operand entry =
                    lookUp(bytes - 1 - i, mask(convert(Sort.INT, shiftRight(source, i * Byte.SIZE)), Byte.SIZE));
            next = next == null ? entry : xor(next, entry);
        }
        code.set(sum, Objects.requireNonNull(next));
        code.increase(p, bytes);
    }

    Operand result(RoutineBuilder code, Operand.Local state) {
        Operand register = state;
        if (isSwapped && width > Byte.SIZE) {
            register = IntStream.range(0, width / Byte.SIZE)
                    .mapToObj(i ->
                            shiftLeft(mask(shiftRight(state, i * Byte.SIZE), Byte.SIZE), width - (i + 1) * Byte.SIZE))
                    .reduce(Operands::bitOr)
                    .orElseThrow();
        }
        register = shiftRight(register, width - crc.bits());
        if (crc.reflectIn() != crc.reflectOut()) {
            Operand.Local rest = code.let("rest", register);
            Operand.Local reflected = code.let("reflected", literal(sort, 0));
            code.count("i", integer(crc.bits()), unused -> {
                code.set(reflected, bitOr(shiftLeft(reflected, 1), mask(rest, 1)));
                code.set(rest, shiftRight(rest, 1));
            });
            register = reflected;
        }
        return xor(register, hex(sort, crc.xorOut()));
    }
}
