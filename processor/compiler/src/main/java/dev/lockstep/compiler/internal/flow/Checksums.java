package dev.lockstep.compiler.internal.flow;

import static dev.lockstep.compiler.internal.flow.StatementBuilder.BYTE;
import static dev.lockstep.compiler.internal.flow.StatementBuilder.load;
import static dev.lockstep.compiler.internal.model.Exprs.binary;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.model.CrcRegister;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.SumSteps;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
            Expr next = new Expr.SumStep(fletcher, Optional.empty(), Exprs.convert(Type.U32, sum), BYTE);
            return new Steps(fletcher.init(), next, sum);
        } else if (checksum instanceof Checksum.Crc crc) {
            return crc(crc, sum, type);
        }
        Operator operator = checksum instanceof Checksum.Xor ? Operator.XOR : Operator.ADD;
        return new Steps(0, binary(operator, sum, Exprs.convert(sum.type(), BYTE)), sum);
    }

    private Steps crc(Checksum.Crc crc, Expr stored, Type type) {
        CrcRegister register = SumSteps.register(crc);
        Table table = tables.computeIfAbsent(crc, unused -> {
            Budget.hold(Table.BYTES);
            return SumSteps.byteTable(crc);
        });
        Expr sum = Exprs.convert(type, stored);
        Expr result = binary(Operator.AND, sum, register.mask());
        if (register.width() > crc.bits()) {
            result = binary(Operator.SHIFT_RIGHT, result, register.width() - crc.bits());
        }
        if (crc.reflectIn() != crc.reflectOut()) {
            result = reflected(result, crc.bits());
        }
        return new Steps(
                register.initial(),
                new Expr.SumStep(crc, Optional.of(table), sum, BYTE),
                binary(Operator.XOR, result, crc.xorOut()));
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
}
