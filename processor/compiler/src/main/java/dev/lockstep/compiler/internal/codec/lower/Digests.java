package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.above;
import static dev.lockstep.compiler.internal.codec.lower.Operands.binary;
import static dev.lockstep.compiler.internal.codec.lower.Operands.bitOr;
import static dev.lockstep.compiler.internal.codec.lower.Operands.byteAt;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.hex;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.less;
import static dev.lockstep.compiler.internal.codec.lower.Operands.literal;
import static dev.lockstep.compiler.internal.codec.lower.Operands.mask;
import static dev.lockstep.compiler.internal.codec.lower.Operands.minus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;
import static dev.lockstep.compiler.internal.codec.lower.Operands.select;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftLeft;
import static dev.lockstep.compiler.internal.codec.lower.Operands.shiftRight;
import static dev.lockstep.compiler.internal.codec.lower.Operands.unsignedLong;
import static dev.lockstep.compiler.internal.codec.lower.Operands.xor;

import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.Digest;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.model.Operator;
import java.util.Map;
import java.util.Optional;

/** The routines of one checksum: a state is begun, given bytes, and finished. */
final class Digests {
    private static final Map<Long, Codec.StandardCrc> STANDARD =
            Map.of(0x04c1_1db7L, Codec.StandardCrc.IEEE, 0x1edc_6f41L, Codec.StandardCrc.CASTAGNOLI);

    private final CodecBuilder codec;
    private final Digest digest;
    private final Optional<CrcTables> crc;
    private final Sort sort;
    private final String name;

    Digests(CodecBuilder codec, Digest digest) {
        this.codec = codec;
        this.digest = digest;
        this.crc = digest.algorithm()
                .flatMap(each -> each instanceof Checksum.Crc parameters
                        ? Optional.of(new CrcTables(codec, parameters))
                        : Optional.empty());
        this.sort = digest.bits() > Integer.SIZE ? Sort.LONG : Sort.INT;
        this.name =
                digest.algorithm().map(each -> each.getClass().getSimpleName()).orElse("internet");
    }

    Operand initial() {
        long fletcher = digest.algorithm().orElse(null) instanceof Checksum.Fletcher sums ? sums.init() : 0;
        return hex(sort, crc.map(CrcTables::initial).orElse(fletcher));
    }

    Operand afterByte(Operand state, Operand oneByte) {
        return codec.pure(
                name + "_byte",
                digest,
                sort,
                code -> {
                    Operand.Local sum = code.parameter("sum", sort);
                    step(code, sum, code.parameter("next", Sort.INT));
                    code.give(sum);
                },
                state,
                oneByte);
    }

    Operand afterBytes(Operand state, Operand.Local array, Operand from, Operand to) {
        Operand.Call call = (Operand.Call) loop(state, array, from, to);
        if (digest.algorithm().orElse(null) instanceof Checksum.Crc given
                && given.bits() == Integer.SIZE
                && given.reflectIn()) {
            Optional.ofNullable(STANDARD.get(given.poly()))
                    .ifPresent(standard -> codec.noteStandardCrc(call.routine(), standard));
        }
        return call;
    }

    private Operand loop(Operand state, Operand.Local array, Operand from, Operand to) {
        return codec.pure(
                name + "_bytes",
                digest,
                sort,
                code -> {
                    Operand.Local sum = code.parameter("sum", sort);
                    Operand.Local in = code.parameter("in", Sort.BYTES);
                    Operand.Local p = code.parameter("p", Sort.INDEX);
                    Operand.Local end = code.parameter("end", Sort.INDEX);
                    crc.ifPresent(tables -> tables.words(code, sum, in, p, end));
                    code.loop(less(p, end), () -> {
                        if (codec.isSmall()) {
                            code.set(sum, afterByte(sum, byteAt(in, p)));
                        } else {
                            step(code, sum, byteAt(in, p));
                        }
                        code.increase(p, 1);
                    });
                    code.give(sum);
                },
                state,
                array,
                from,
                to);
    }

    private void step(RoutineBuilder code, Operand.Local sum, Operand oneByte) {
        Checksum algorithm = digest.algorithm().orElse(null);
        if (crc.isPresent()) {
            crc.get().step(code, sum, convert(sort, oneByte));
        } else if (algorithm instanceof Checksum.Fletcher sums) {
            int half = sums.bits() / 2;
            Operand.Local low = code.let("low", modulo(plus(mask(sum, half), oneByte), sums.modulus()));
            code.set(sum, bitOr(shiftLeft(modulo(plus(shiftRight(sum, half), low), sums.modulus()), half), low));
        } else if (algorithm != null) {
            code.set(
                    sum,
                    binary(
                            algorithm instanceof Checksum.Xor ? Operator.XOR : Operator.ADD,
                            sum,
                            convert(sort, oneByte)));
        } else {
            // A ones' complement sum survives swapping its bytes, so each byte can be added low after a swap. Bit 16
            // says whether there has been an odd number of them.
            Operand.Local added = code.let("added", plus(swapped(sum), oneByte));
            Operand parity = binary(Operator.AND, xor(sum, hex(sort, 1 << 16)), hex(sort, 1 << 16));
            code.set(sum, bitOr(plus(mask(added, 16), shiftRight(added, 16)), parity));
        }
    }

    private static Operand modulo(Operand value, int modulus) {
        return Integer.bitCount(modulus) == 1
                ? mask(value, Integer.numberOfTrailingZeros(modulus))
                : binary(Operator.REMAINDER, true, value, integer(modulus));
    }

    private static Operand swapped(Operand sum) {
        return bitOr(shiftLeft(mask(sum, Byte.SIZE), Byte.SIZE), mask(shiftRight(sum, Byte.SIZE), Byte.SIZE));
    }

    Ranged result(RoutineBuilder code, Operand.Local state) {
        Operand result = state;
        if (crc.isPresent()) {
            result = crc.get().result(code, state);
        } else if (digest.algorithm().isEmpty()) {
            result = xor(select(above(state, 0xffff), swapped(state), state), hex(sort, 0xffff));
        }
        Operand finished =
                switch (digest.finish()) {
                    case NONE -> result;
                    case NEGATED -> minus(literal(sort, 0), result);
                    case INVERTED -> xor(result, literal(sort, -1));
                };
        boolean isClean =
                digest.finish() == Digest.Finish.NONE && !(digest.algorithm().orElse(null) instanceof Checksum.Sum);
        Operand clean = isClean ? finished : mask(finished, digest.bits());
        return new Ranged(
                digest.bits() == Integer.SIZE ? unsignedLong(clean) : clean, Interval.ofBits(digest.bits(), false));
    }
}
