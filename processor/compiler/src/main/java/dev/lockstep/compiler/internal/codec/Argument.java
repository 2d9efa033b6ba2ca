package dev.lockstep.compiler.internal.codec;

import java.util.stream.Stream;

/** What can be passed to a routine. */
public sealed interface Argument permits Operand, Place.Handle {
    /** One of them, and all that it is made of. */
    static Stream<Argument> all(Argument argument) {
        return Stream.concat(
                Stream.of(argument),
                argument instanceof Operand operand ? inside(operand).flatMap(Argument::all) : Stream.empty());
    }

    private static Stream<? extends Argument> inside(Operand operand) {
        return switch (operand.kind()) {
            case LITERAL, LOCAL, REGISTER -> Stream.empty();
            case MEMO -> Stream.of(((Operand.Memo) operand).index());
            case LOAD -> Stream.of(((Operand.Load) operand).array(), ((Operand.Load) operand).at());
            case LOOKUP -> Stream.of(((Operand.Lookup) operand).index());
            case BINARY -> Stream.of(((Operand.Binary) operand).left(), ((Operand.Binary) operand).right());
            case COMPARE -> Stream.of(((Operand.Compare) operand).left(), ((Operand.Compare) operand).right());
            case LOGICAL -> Stream.of(((Operand.Logical) operand).left(), ((Operand.Logical) operand).right());
            case NOT -> Stream.of(((Operand.Not) operand).operand());
            case SELECT -> {
                Operand.Select select = (Operand.Select) operand;
                yield Stream.of(select.condition(), select.yes(), select.no());
            }
            case CONVERT -> Stream.of(((Operand.Convert) operand).operand());
            case CALL -> ((Operand.Call) operand).arguments().stream();
            case INTRINSIC -> ((Operand.Intrinsic) operand).arguments().stream();
            case INSPECT -> ((Operand.Inspect) operand).place().mentions();
        };
    }
}
