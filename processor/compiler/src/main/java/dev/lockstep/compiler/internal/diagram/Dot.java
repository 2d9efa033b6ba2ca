package dev.lockstep.compiler.internal.diagram;

import dev.lockstep.compiler.internal.diagram.Diagram.Arrow;
import dev.lockstep.compiler.internal.diagram.Diagram.Kind;
import dev.lockstep.compiler.internal.diagram.Diagram.Stroke;
import dev.lockstep.compiler.internal.diagram.Diagram.Vertex;
import java.util.stream.Collectors;

/** Writes a diagram for Graphviz. */
public final class Dot {
    private static final String PREAMBLE = """
            digraph machine {
              graph [nodesep=0.4, ranksep=0.3];
              node [fontname="Helvetica", fontsize=11, shape=box, style="rounded,filled", fillcolor="#e8f0fe", height=0.3];
              edge [fontname="Courier", fontsize=10, arrowsize=0.7, color="#555555"];
            """;

    private Dot() {}

    public static String print(Diagram diagram) {
        StringBuilder out = new StringBuilder(PREAMBLE);
        for (Vertex vertex : diagram.vertices()) {
            out.append(
                    "  n" + vertex.id() + " [label=\"" + escaped(vertex.label()) + "\"" + look(vertex.kind()) + "];\n");
        }
        for (Arrow arrow : diagram.arrows()) {
            // Each line is set flush left, a space clear of the arrows on either side.
            String label = arrow.label().stream()
                    .map(line -> " " + escaped(line) + " \\l")
                    .collect(Collectors.joining());
            out.append("  n" + arrow.from() + " -> n" + arrow.to() + " [label=\"" + label + "\"" + look(arrow.stroke())
                    + "];\n");
        }
        return out.append("}\n").toString();
    }

    private static String look(Kind kind) {
        return switch (kind) {
            case START -> ", shape=point, width=0.12, height=0.12, fillcolor=black";
            case STATE -> "";
            case GUARD -> ", shape=diamond, style=filled, fillcolor=\"#fef7e0\", fontsize=9, margin=0.03";
            case FINISH -> ", peripheries=2, fillcolor=\"#e6f4ea\"";
            case FAIL -> ", peripheries=2, fillcolor=\"#fce8e6\"";
        };
    }

    private static String look(Stroke stroke) {
        return switch (stroke) {
            case PLAIN -> "";
            case UNREAD -> ", style=dashed";
            case FAILURE -> ", style=dashed, color=\"#c5221f\", fontcolor=\"#c5221f\"";
        };
    }

    /** Graphviz reads HTML's entities even in a plain label. */
    private static String escaped(String text) {
        return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }
}
