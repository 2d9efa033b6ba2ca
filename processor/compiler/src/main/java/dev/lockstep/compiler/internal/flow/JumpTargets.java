package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.ErrorKind;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** The places that errors and breaks go to. The maps are sorted, so that exits are always visited in one order. */
record JumpTargets(Map<ErrorKind, Integer> handlers, Map<Integer, Integer> loops) {
    static final JumpTargets NONE = new JumpTargets(Map.of(), Map.of());

    JumpTargets catching(List<ErrorKind> faults, int handler) {
        Map<ErrorKind, Integer> all = new TreeMap<>(handlers);
        faults.forEach(fault -> all.put(fault, handler));
        return new JumpTargets(all, loops);
    }

    JumpTargets inLoop(int loop, int exit) {
        Map<Integer, Integer> all = new TreeMap<>(loops);
        all.put(loop, exit);
        return new JumpTargets(handlers, all);
    }

    int ofLoop(int loop) {
        return Objects.requireNonNull(loops.get(loop));
    }

    JumpTargets redirect(IntUnaryOperator onError, IntUnaryOperator onBreak) {
        Map<ErrorKind, Integer> newHandlers = new TreeMap<>(handlers);
        Map<Integer, Integer> newLoops = new TreeMap<>(loops);
        newHandlers.replaceAll((fault, place) -> onError.applyAsInt(place));
        newLoops.replaceAll((loop, place) -> onBreak.applyAsInt(place));
        return new JumpTargets(newHandlers, newLoops);
    }
}
