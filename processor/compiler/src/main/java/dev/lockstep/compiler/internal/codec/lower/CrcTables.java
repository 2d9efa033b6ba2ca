package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.bitOr;
import static dev.lockstep.compiler.internal.codec.lower.Operands.compare;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.hex;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.literal;
import static dev.lockstep.compiler.internal.codec.lower.Operands.lowBits;
import static dev.lockstep.compiler.internal.codec.lower.Operands.mask;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftLeft;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftRight;
import static dev.lockstep.compiler.internal.codec.lower.Operands.xor;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.model.Relation;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A CRC by tables.
 *
 * <p>A reflected register shifts right. A plain one shifts left, and lies at the top of whole bytes. In the fast shape it is
 * kept with those bytes in reverse order, so that it too shifts right by bytes, and one loop serves both.
 *
 * <p>That loop takes eight bytes at once. Table k gives what a byte leaves in the register after k more zero bytes. A CRC is
 * linear, so the eight look-ups can be made side by side and joined by exclusive or. The small shape takes half a byte at a
 * time, with a table of 16.
 */
final class CrcTables {
    private static final int SLICES = 8;

    private final CodecBuilder codec;
    private final Checksum.Crc crc;
    private final int width;
    private final Sort sort;

    /** Whether the register's bytes are reversed. */
    private final boolean isSwapped;

    CrcTables(CodecBuilder codec, Checksum.Crc crc) {
        this.codec = codec;
        this.crc = crc;
        this.width = crc.reflectIn() ? crc.bits() : (crc.bits() + 7) / 8 * 8;
        this.sort = crc.bits() > Integer.SIZE ? Sort.LONG : Sort.INT;
        this.isSwapped = !crc.reflectIn() && !codec.isSmall();
    }

    long initial() {
        return kept(placed(crc.init()));
    }

    private long placed(long value) {
        return crc.reflectIn() ? Long.reverse(value) >>> (Long.SIZE - width) : value << (width - crc.bits());
    }

    private long kept(long register) {
        return isSwapped ? Long.reverseBytes(register) >>> (Long.SIZE - width) : register;
    }

    /** The register after some bits of input and then some of zeros, from nothing. */
    private long entry(long input, int bits, int zeros) {
        long register = crc.reflectIn() ? input : input << (width - bits);
        for (int i = 0; i < bits + zeros; i++) {
            long out = (crc.reflectIn() ? register : register >>> (width - 1)) & 1;
            register = (crc.reflectIn() ? register >>> 1 : register << 1) ^ (out * placed(crc.poly()));
        }
        long entry = kept(register & lowBits(width));
        return sort == Sort.INT ? (int) entry : entry;
    }

    private boolean isSliced() {
        return !codec.isSmall() && codec.layout().size() > SLICES;
    }

    private Operand lookUp(int slice, Operand index) {
        LongStream entries = codec.isSmall()
                ? LongStream.range(0, 16).map(nibble -> entry(nibble, 4, 0))
                : LongStream.range(0, isSliced() ? 256 * SLICES : 256).map(i -> entry(i % 256, 8, (int) (i / 256) * 8));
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
