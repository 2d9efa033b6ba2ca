package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.source.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * What the enclosing blocks mean for a statement.
 *
 * @param perByte outermost first
 * @param spans the ones that are open, outermost first
 * @param checksums the ones that are open, outermost first
 * @param limits how many {@code within} blocks are open in this rule, counting all those around its call as one
 */
record Enclosure(
        JumpTargets exits, List<PerByte> perByte, List<String> spans, List<Sum> checksums, int limits, boolean inRule) {
    static final Enclosure OUTERMOST = new Enclosure(JumpTargets.NONE, List.of(), List.of(), List.of(), 0, false);

    /** A {@code do} block. Its own errors and breaks go where it was written. */
    record PerByte(List<Statement> actions, JumpTargets exits, Location at) {}

    /** What adds a byte to a checksum, what takes the latest back, and what completes it. */
    record Sum(List<Action> step, List<Action> undo, List<Action> closing, Location at) {}

    /** Holds the position at which the block of this depth ends. */
    static Variable limit(int depth) {
        return Variable.hidden("limit" + depth, new Storage.Int(4, false));
    }

    Optional<Variable> limit() {
        return limits == 0 ? Optional.empty() : Optional.of(limit(limits));
    }

    Enclosure with(JumpTargets newExits) {
        return new Enclosure(newExits, perByte, spans, checksums, limits, inRule);
    }

    Enclosure catching(List<ErrorKind> faults, int handler) {
        return with(exits.catching(faults, handler));
    }

    Enclosure forEachByte(List<Statement> actions, Location at) {
        return new Enclosure(exits, plus(perByte, new PerByte(actions, exits, at)), spans, checksums, limits, inRule);
    }

    /** The scope that the actions of one of the per-byte blocks run in. */
    Enclosure ofPerByte(int index) {
        return new Enclosure(perByte.get(index).exits(), perByte.subList(0, index), spans, checksums, limits, inRule);
    }

    Enclosure inSpan(String span) {
        return new Enclosure(exits, perByte, plus(spans, span), checksums, limits, inRule);
    }

    Enclosure inChecksum(Sum sum) {
        return new Enclosure(exits, perByte, spans, plus(checksums, sum), limits, inRule);
    }

    /** One part of each open checksum. */
    List<Action> ofChecksums(Function<Sum, List<Action>> part) {
        return checksums.stream().flatMap(sum -> part.apply(sum).stream()).toList();
    }

    Enclosure limited() {
        return new Enclosure(exits, perByte, spans, checksums, limits + 1, inRule);
    }

    /** About how many bytes a copy with other exits takes. */
    long footprint() {
        return 500L * (1 + perByte.size()) + (long) Long.BYTES * (spans.size() + checksums.size());
    }

    /** What a rule that is called here inherits. */
    Enclosure ofCallee() {
        return new Enclosure(
                new JumpTargets(exits.handlers(), Map.of()), perByte, spans, checksums, Math.min(limits, 1), true);
    }

    /** Changes every way out, so that leaving a span or a rule can tidy up first. */
    Enclosure redirect(IntUnaryOperator onError, IntUnaryOperator onBreak) {
        List<PerByte> blocks = new ArrayList<>();
        for (PerByte block : perByte) {
            JumpTargets changed = block.exits().redirect(onError, onBreak);
            blocks.add(new PerByte(block.actions(), changed, block.at()));
        }
        return new Enclosure(exits.redirect(onError, onBreak), blocks, spans, checksums, limits, inRule);
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
