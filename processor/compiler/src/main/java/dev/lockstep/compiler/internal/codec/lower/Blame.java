package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.index;
import static dev.lockstep.compiler.internal.codec.lower.Operands.negative;

import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.message.FaultKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a fault at some point of a routine is reported as.
 *
 * @param indexes one for each {@code []} of the path
 * @param layer the position of the stuffed or trimmed block around it, which stands for every position inside
 */
record Blame(CodecBuilder codec, RoutineBuilder code, String path, List<Operand> indexes, Optional<Operand> layer) {
    /** A writer's faults have no position. */
    static final Operand NOWHERE = index(0);

    Blame(CodecBuilder codec, RoutineBuilder code) {
        this(codec, code, "", List.of(), Optional.empty());
    }

    Blame field(String name) {
        return new Blame(
                codec, code, path.isEmpty() || name.isEmpty() ? path + name : path + "." + name, indexes, layer);
    }

    Blame item(Operand index) {
        return new Blame(
                codec,
                code,
                path + "[]",
                Stream.concat(indexes.stream(), Stream.of(index)).toList(),
                layer);
    }

    /** That of the field, for a time when its lists are done. */
    Blame outsideLists() {
        return new Blame(codec, code, path.replace("[]", ""), List.of(), layer);
    }

    Blame inLayer(Operand start) {
        return new Blame(codec, code, path, indexes, layer.or(() -> Optional.of(start)));
    }

    void fail(FaultKind kind, Operand at, String reason, Optional<Operand> value) {
        String text = value.isPresent() ? reason : reason.replace(" {},", ",").replace(" {}", "");
        code.add(new Instruction.Fail(codec.site(kind, path, text), indexes, layer.orElse(at), value));
    }

    void failIf(Operand condition, FaultKind kind, Operand at, String reason) {
        code.when(
                condition,
                () -> code.add(new Instruction.Fail(
                        codec.site(kind, path, reason), indexes, layer.orElse(at), Optional.empty())));
    }

    /** The reason has a {@code {}} after a blank, which is left out if the number cannot be shown. */
    void failIf(Operand condition, FaultKind kind, Operand at, String reason, Ranged value) {
        code.when(condition, () -> fail(kind, at, reason, value.shown()));
    }

    void refuseIf(Operand condition, FaultKind kind, String reason) {
        failIf(condition, kind, NOWHERE, reason);
    }

    void refuseIf(Operand condition, FaultKind kind, String reason, Ranged value) {
        failIf(condition, kind, NOWHERE, reason, value);
    }

    void tooLongIf(Operand condition, Operand at) {
        failIf(condition, FaultKind.TOO_LONG, at, Codec.tooLong(codec.layout()));
    }

    void starve(Operand at, Operand wanted) {
        code.add(new Instruction.Starve(
                codec.site(FaultKind.TRUNCATED, path, "the input ends inside the message"), indexes, at, wanted));
    }

    /** Passes on the fault of a routine that gave some result. */
    void propagate(Operand result) {
        code.when(negative(result), this::propagate);
    }

    void propagate() {
        code.add(new Instruction.Propagate(codec.site(FaultKind.MISMATCH, path, ""), indexes, layer));
    }
}
