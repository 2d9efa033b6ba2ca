package dev.lockstep.compiler.internal;

import dev.lockstep.compiler.internal.diagram.Diagram;
import dev.lockstep.compiler.internal.diagram.Dot;
import dev.lockstep.compiler.internal.diagram.Mermaid;
import dev.lockstep.compiler.internal.diagram.PacketDot;
import dev.lockstep.compiler.internal.diagram.PacketMermaid;
import dev.lockstep.compiler.internal.diagram.Packets;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.options.Options;
import java.util.List;

/** The languages that a diagram can be written in. */
public enum DiagramFormat {
    DOT,
    MERMAID;

    /** How many ranges of bytes a label shows, unless the user asks for more. */
    public static final int DEFAULT_MAX_RANGES = 15;

    /**
     * Draws the machine that a plan with these options is made from.
     *
     * @param failures whether to draw each way to fail, and each state inside a literal
     */
    public String draw(Program program, Options options, boolean failures, Spelling spelling, int maxRanges) {
        Diagram diagram =
                Diagram.of(Compiler.optimised(program, options), new Diagram.Detail(failures, spelling, maxRanges));
        return this == DOT ? Dot.print(diagram) : Mermaid.print(diagram);
    }

    /** Draws a message as packets. */
    public String draw(Layout layout) {
        List<Packets.Packet> packets = Packets.of(layout);
        return this == DOT ? PacketDot.print(packets) : PacketMermaid.print(packets);
    }
}
