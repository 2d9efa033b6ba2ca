package dev.lockstep.compiler.internal.diagram;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.model.Spelling;
import java.util.List;

/** A machine as shapes and labelled arrows, ready for {@link Dot} or {@link Mermaid}. Its text is printable ASCII. */
public record Diagram(List<Vertex> vertices, List<Arrow> arrows) {
    /**
     * How much to show.
     *
     * @param failures whether to draw the ways to fail. Without them, a literal is one arrow
     * @param maxRanges a class of more ranges than this is shown by its size
     */
    public record Detail(boolean failures, Spelling spelling, int maxRanges) {}

    public enum Kind {
        START,
        STATE,
        GUARD,
        FINISH,
        FAIL
    }

    public enum Stroke {
        PLAIN,
        /** The byte is left for whatever comes next. */
        UNREAD,
        FAILURE
    }

    public record Vertex(int id, Kind kind, String label) {}

    /** The label is what takes the arrow, then one action to a line. */
    public record Arrow(int from, int to, List<String> label, Stroke stroke) {}

    /** The machine must have come through {@code Compiler.optimised}. */
    public static Diagram of(Machine machine, Detail detail) {
        return new Sketch(machine, detail).draw();
    }
}
