package dev.lockstep.compiler.internal.codec.lower;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.message.FaultKind;

/**
 * The refusals of a writer at one point. Only the routine that measures makes them: the one that writes comes after it, and
 * goes through the same value.
 */
record Checks(Blame blame, boolean areMade) {
    Checks field(String name) {
        return new Checks(blame.field(name), areMade);
    }

    Checks item(Operand index) {
        return new Checks(blame.item(index), areMade);
    }

    void refuseIf(Operand condition, FaultKind kind, String reason) {
        blame.refuseIf(areMade ? condition : Operands.FALSE, kind, reason);
    }

    void refuseIf(Operand condition, FaultKind kind, String reason, Ranged value) {
        blame.refuseIf(areMade ? condition : Operands.FALSE, kind, reason, value);
    }

    void tooLongIf(Operand condition) {
        blame.tooLongIf(areMade ? condition : Operands.FALSE, Blame.NOWHERE);
    }

    void requireValid(Place place) {
        refuseIf(
                Operands.inspect(Operand.Query.INVALID, place),
                FaultKind.INCONSISTENT,
                "this is null, or no value of its type");
    }
}
