package dev.lockstep.compiler.internal.flow;

import static dev.lockstep.compiler.internal.flow.StatementBuilder.BYTE;
import static dev.lockstep.compiler.internal.flow.StatementBuilder.load;
import static dev.lockstep.compiler.internal.model.Exprs.binary;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Lowers checksums to one assignment for each byte, which the planner can fold into runs. */
final class Checksums {
    /** The value to start from, the next value, and the result. */
    private record Steps(long initial, Expr next, Expr result) {}

    private final Places places;
    private final Lowering lowering;
    private final Map<Checksum.Crc, Table> tables = new HashMap<>();

    Checksums(Places places, Lowering lowering) {
        this.places = places;
        this.lowering = lowering;
    }

    int lower(Statement.Summed summed, int next, Enclosure scope) {
        StatementBuilder script = new StatementBuilder(summed.at());
        Variable target = summed.target();
        Steps steps = steps(summed.checksum(), target);
        List<Statement> opening = new ArrayList<>(List.of(script.set(target, steps.initial())));
        List<Action> each = new ArrayList<>(List.of(new Action.Assign(target, steps.next())));
        List<Action> undo = List.of();
        // A handler inside the block may consume a byte again after an error gave it back. It must count once.
        if (Statement.mayRecover(summed.body())) {
            Variable before = Variable.hidden("before_" + target.name(), target.storage());
            opening.add(script.set(before, load(target)));
            each.add(0, new Action.Assign(before, load(target)));
            undo = List.of(new Action.Assign(target, load(before)));
        }
        List<Action> closing =
                steps.result().equals(load(target)) ? List.of() : List.of(new Action.Assign(target, steps.result()));
        IntUnaryOperator onClose = to -> places.perform(closing, to, summed.at());
        Enclosure inside =
                scope.redirect(to -> to, onClose).inChecksum(new Enclosure.Sum(each, undo, closing, summed.at()));
        return lowering.block(opening, lowering.block(summed.body(), onClose.applyAsInt(next), inside), scope);
    }

    private Steps steps(Checksum checksum, Variable target) {
        Expr sum = load(target);
        Type type = sum.type().isWide() ? Type.U64 : Type.U32;
        if (checksum instanceof Checksum.Fletcher fletcher) {
            return new Steps(fletcher.init(), fletcher(fletcher, Exprs.convert(Type.U32, sum)), sum);
        } else if (checksum instanceof Checksum.Crc crc) {
            return crc(crc, sum, type);
        }
        Operator operator = checksum instanceof Checksum.Xor ? Operator.XOR : Operator.ADD;
        return new Steps(0, binary(operator, sum, Exprs.convert(sum.type(), BYTE)), sum);
    }

    private static Expr fletcher(Checksum.Fletcher fletcher, Expr sums) {
        int half = fletcher.bits() / 2;
        long mask = (1L << half) - 1;
        Expr low = binary(Operator.ADD, binary(Operator.AND, sums, mask), Exprs.convert(Type.U32, BYTE));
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

    /**
     * The table method. A reflected register lies in the low bits and shifts right. A plain one shifts left, and if it is
     * narrower than a byte it is kept at the top of one.
     */
    private Steps crc(Checksum.Crc crc, Expr stored, Type type) {
        int padding = crc.reflectIn() ? 0 : Math.max(0, 8 - crc.bits());
        int width = crc.bits() + padding;
        Table table = tables.computeIfAbsent(crc, unused -> table(crc, padding));
        Expr register = binary(Operator.AND, Exprs.convert(type, stored), mask(width));
        Expr outgoing = crc.reflectIn() ? register : binary(Operator.SHIFT_RIGHT, register, width - 8);
        Expr index = binary(Operator.AND, binary(Operator.XOR, Exprs.convert(Type.I32, outgoing), BYTE), 0xff);
        Expr kept = crc.reflectIn()
                ? binary(Operator.SHIFT_RIGHT, register, 8)
                : binary(Operator.AND, binary(Operator.SHIFT_LEFT, register, 8), mask(width));
        Expr next = binary(Operator.XOR, kept, Exprs.convert(type, new Expr.Lookup(table, index)));
        Expr result = padding == 0 ? register : binary(Operator.SHIFT_RIGHT, register, padding);
        if (crc.reflectIn() != crc.reflectOut()) {
            result = reflected(result, crc.bits());
        }
        return new Steps(
                crc.reflectIn() ? reflected(crc.init(), crc.bits()) : crc.init() << padding,
                next,
                binary(Operator.XOR, result, crc.xorOut()));
    }

    private Table table(Checksum.Crc crc, int padding) {
        int width = crc.bits() + padding;
        long poly = crc.reflectIn() ? reflected(crc.poly(), width) : crc.poly() << padding;
        List<Long> values = new ArrayList<>();
        for (long b = 0; b < 256; b++) {
            long register = crc.reflectIn() ? b : b << (width - 8);
            for (int bit = 0; bit < 8; bit++) {
                long out = crc.reflectIn() ? register & 1 : register >>> (width - 1) & 1;
                register = (crc.reflectIn() ? register >>> 1 : register << 1) ^ (out * poly);
            }
            values.add(register & mask(width));
        }
        Storage.Int element = width > 32 ? new Storage.Int(8, false) : Storage.Int.holding(mask(width));
        Budget.hold(Table.BYTES);
        return new Table("CRC_" + tables.size(), element, values);
    }

    /** Bit by bit, which is slow, but runs once and for hardly any CRC in use. */
    private static Expr reflected(Expr value, int bits) {
        return IntStream.range(0, bits)
                .mapToObj(bit -> binary(
                        Operator.SHIFT_LEFT,
                        binary(Operator.AND, binary(Operator.SHIFT_RIGHT, value, bit), 1),
                        bits - 1 - bit))
                .reduce((left, right) -> binary(Operator.OR, left, right))
                .orElseThrow();
    }

    private static long reflected(long value, int bits) {
        return Long.reverse(value) >>> (64 - bits);
    }

    private static long mask(int bits) {
        return -1L >>> (64 - bits);
    }
}
