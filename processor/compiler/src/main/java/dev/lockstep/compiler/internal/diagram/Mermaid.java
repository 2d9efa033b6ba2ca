package dev.lockstep.compiler.internal.diagram;

import dev.lockstep.compiler.internal.diagram.Diagram.Arrow;
import dev.lockstep.compiler.internal.diagram.Diagram.Kind;
import dev.lockstep.compiler.internal.diagram.Diagram.Stroke;
import dev.lockstep.compiler.internal.diagram.Diagram.Vertex;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a diagram as a Mermaid flowchart. */
public final class Mermaid {
    /** A label is read as Markdown and then as HTML, so all but the plainest text is written as entity codes. */
    private static final Pattern SPECIAL =
            Pattern.compile("[^\\w \\[\\]=,+./;'-]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|(?<=www)\\.|(?<= ) ");

    private Mermaid() {}

    public static String print(Diagram diagram) {
        StringBuilder out = new StringBuilder("flowchart TD\n");
        for (Vertex vertex : diagram.vertices()) {
            out.append("  n" + vertex.id() + shape(vertex.kind(), '"' + escaped(vertex.label()) + '"') + "\n");
        }
        for (Arrow arrow : diagram.arrows()) {
            String label = arrow.label().stream().map(Mermaid::escaped).collect(Collectors.joining("<br>"));
            out.append("  n" + arrow.from() + (arrow.stroke() == Stroke.PLAIN ? " -->" : " -.->"))
                    .append(label.isEmpty() ? "" : "|\"" + label + "\"|")
                    .append(" n" + arrow.to() + "\n");
        }
        return out.toString();
    }

    private static String shape(Kind kind, String label) {
        return switch (kind) {
            case START -> "((" + label + "))";
            case STATE -> "(" + label + ")";
            case GUARD -> "{" + label + "}";
            case FINISH, FAIL -> "(((" + label + ")))";
        };
    }

    static String escaped(String text) {
        return SPECIAL.matcher(text).replaceAll(match -> switch (match.group()) {
            case "\"" -> "#quot;";
            case " " -> "#nbsp;";
            default -> "#" + match.group().codePointAt(0) + ";";
        });
    }
}
