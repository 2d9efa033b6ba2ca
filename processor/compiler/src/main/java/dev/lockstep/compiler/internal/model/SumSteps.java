package dev.lockstep.compiler.internal.model;

import static dev.lockstep.compiler.internal.model.Exprs.binary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** The ways to compute an {@link Expr.SumStep}: by a byte, by half a byte, or by several bytes at once. */
public final class SumSteps {
    /** About how many operators and operands a step stands for. */
    public static final int WEIGHT = 16;

    private SumSteps() {}

    /** As a grammar keeps it, in the variable that then gets the result. */
    public static CrcRegister register(Checksum.Crc crc) {
        return new CrcRegister(crc, crc.reflectIn() ? crc.bits() : Math.max(crc.bits(), Byte.SIZE));
    }

    /** The step in plain arithmetic, with a table of 256 for a CRC. */
    public static Expr expanded(Expr.SumStep step) {
        return step.table()
                .map(table -> crc(step, table, List.of(step.input()), Byte.SIZE))
                .orElseGet(() -> fletcher((Checksum.Fletcher) step.checksum(), step.sum(), step.input()));
    }

    /** The same with a table of at most 16: the values that the sum takes in turn, each computed from the one before. */
    public static List<Expr> compact(Expr.SumStep step) {
        if (!(step.checksum() instanceof Checksum.Crc crc)) {
            return List.of(expanded(step));
        }
        Table table = table("NIBBLES", crc, register(crc).nibbleTable());
        Expr low = crc(step, table, List.of(step.input()), 4);
        Expr high = crc(step, table, List.of(binary(Operator.SHIFT_RIGHT, step.input(), 4)), 4);
        return crc.reflectIn() ? List.of(low, high) : List.of(high, low);
    }

    /** A CRC after up to eight bytes, in place of the step's one, by its {@link #wideTable}. */
    public static Expr across(Expr.SumStep step, Table wide, List<Expr> bytes) {
        return crc(step, wide, bytes, Byte.SIZE);
    }

    public static Table byteTable(Checksum.Crc crc) {
        return table("BYTES", crc, register(crc).byteTables(1));
    }

    public static Table wideTable(Checksum.Crc crc) {
        return table("WORDS", crc, register(crc).byteTables(CrcRegister.SLICES));
    }

    /** The name has all that the entries depend on, so CRCs that differ in other ways share a table. */
    private static Table table(String unit, Checksum.Crc crc, LongStream entries) {
        String name = String.format(
                Locale.ROOT, "CRC%d_%X%s_%s", crc.bits(), crc.poly(), crc.reflectIn() ? "_REFLECTED" : "", unit);
        Storage.Int element = crc.bits() > Integer.SIZE
                ? new Storage.Int(Long.BYTES, false)
                : Storage.Int.holding(register(crc).mask());
        return new Table(name, element, entries.boxed().toList());
    }

    /** Each input has so many bits. Those that the register does not reach come first, and need not wait for it. */
    private static Expr crc(Expr.SumStep step, Table table, List<Expr> inputs, int bits) {
        Checksum.Crc crc = (Checksum.Crc) step.checksum();
        int width = register(crc).width();
        long mask = register(crc).mask();
        Expr register = binary(Operator.AND, step.sum(), mask);
        int taken = inputs.size() * bits;
        List<Expr> terms = new ArrayList<>();
        for (int i = inputs.size() - 1; i >= 0; i--) {
            Expr index = inputs.get(i);
            if (i * bits < width) {
                Expr outgoing = shiftedRight(register, crc.reflectIn() ? i * bits : width - (i + 1) * bits);
                index = binary(
                        Operator.AND, binary(Operator.XOR, Exprs.convert(Type.I32, outgoing), index), (1L << bits) - 1);
            }
            long slice = 256L * (inputs.size() - 1 - i);
            Expr entry = new Expr.Lookup(table, slice == 0 ? index : binary(Operator.ADD, index, slice));
            terms.add(Exprs.convert(step.type(), entry));
        }
        if (taken < width) {
            terms.add(
                    crc.reflectIn()
                            ? shiftedRight(register, taken)
                            : binary(Operator.AND, shiftedRight(register, -taken), mask));
        }
        return terms.stream()
                .reduce((left, right) -> binary(Operator.XOR, left, right))
                .orElseThrow();
    }

    private static Expr shiftedRight(Expr value, int count) {
        return count == 0
                ? value
                : binary(count > 0 ? Operator.SHIFT_RIGHT : Operator.SHIFT_LEFT, value, Math.abs(count));
    }

    private static Expr fletcher(Checksum.Fletcher fletcher, Expr sums, Expr input) {
        int half = fletcher.bits() / 2;
        long mask = (1L << half) - 1;
        Expr low = binary(Operator.ADD, binary(Operator.AND, sums, mask), Exprs.convert(Type.U32, input));
        Expr high = binary(Operator.ADD, binary(Operator.AND, binary(Operator.SHIFT_RIGHT, sums, half), mask), low);
        return binary(
                Operator.OR,
                binary(Operator.SHIFT_LEFT, modulo(high, fletcher.modulus()), half),
                modulo(low, fletcher.modulus()));
    }

    private static Expr modulo(Expr value, int modulus) {
        return Integer.bitCount(modulus) == 1
                ? binary(Operator.AND, value, modulus - 1L)
                : binary(Operator.REMAINDER, value, modulus);
    }
}
