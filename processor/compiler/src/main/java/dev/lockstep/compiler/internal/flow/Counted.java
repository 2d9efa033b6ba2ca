package dev.lockstep.compiler.internal.flow;

import static dev.lockstep.compiler.internal.flow.StatementBuilder.load;

import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.List;

/** Lowers the statements that are told how many bytes to read. */
final class Counted {
    private static final long LONGEST_BLOCK = 0xffff_ffffL;

    private Counted() {}

    /** A countdown, which the planner turns into one block operation. */
    static List<Statement> take(Statement.Take take) {
        StatementBuilder script = new StatementBuilder(take.at());
        Variable left = StatementBuilder.scratch("count", take.count().type().isWide());
        Statement loop = script.loop(
                script.one(Symbols.BYTES, take.into()),
                script.set(left, Exprs.binary(Operator.SUBTRACT, load(left), 1)),
                script.breakIf(Exprs.compare(Relation.EQUAL, load(left), 0)));
        return List.of(
                script.overflowIf(isNegative(take.count()), "a count that is not negative"),
                script.when(Exprs.compare(Relation.NOT_EQUAL, take.count(), 0), script.set(left, take.count()), loop));
    }

    static int within(Statement.Within within, int next, Enclosure scope, Places places, Lowering lowering) {
        StatementBuilder script = new StatementBuilder(within.at());
        Enclosure inside = scope.limited();
        // The block ends as if with 'end;', except that this is not a beginning that could be ambiguous.
        int leftOver = places.raise(Failure.of(ErrorKind.NO_MATCH, "the end of the block"), scope);
        int close = places.add(new Place.Look(
                List.of(),
                leftOver,
                next,
                false,
                inside.limit(),
                StateOrigin.named(
                                "end of "
                                        + lowering.names()
                                                .of("block", within.at())
                                                .name(),
                                within.at())
                        .alsoRefusing(Symbols.BYTES)));
        int body = lowering.block(within.body(), close, inside);

        Expr room = scope.limit()
                .map(outer -> Exprs.binary(Operator.SUBTRACT, load(outer), Exprs.POSITION))
                .orElse(Exprs.constant(Type.U32, LONGEST_BLOCK));
        Expr length = within.length();
        Type type = length.type().isWide() ? Type.U64 : Type.U32;
        Expr tooLong = scope.limit().isEmpty() && !type.isWide()
                ? Exprs.FALSE
                : Exprs.compare(Relation.GREATER, Exprs.convert(type, length), Exprs.convert(type, room));
        String expected = scope.limit().isPresent()
                ? "a length that fits in the enclosing block"
                : "a length from 0 to " + LONGEST_BLOCK;
        Expr limit = Exprs.binary(Operator.ADD, Exprs.POSITION, Exprs.convert(Type.U32, length));
        List<Statement> opening = List.of(
                script.overflowIf(Exprs.either(isNegative(length), tooLong), expected),
                script.set(inside.limit().orElseThrow(), limit));
        return lowering.block(opening, body, scope);
    }

    private static Expr isNegative(Expr count) {
        boolean unsigned = count.type().isUnsigned()
                || (count instanceof Expr.Load load
                        && load.variable().storage() instanceof Storage.Int i
                        && !i.signed());
        return unsigned ? Exprs.FALSE : Exprs.compare(Relation.LESS, count, 0);
    }
}
