package dev.lockstep.compiler.internal.diagram;

import dev.lockstep.compiler.internal.diagram.Packets.Box;
import dev.lockstep.compiler.internal.diagram.Packets.Packet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes packets for Graphviz, each as a table with a column for each bit. */
public final class PacketDot {
    private static final String PREAMBLE = """
            digraph message {
              graph [rankdir=LR, nodesep=0.3, ranksep=0.6];
              node [fontname="Helvetica", fontsize=11, shape=plain];
              edge [arrowsize=0.7, color="#555555"];
            """;

    private static final int POINTS_PER_BIT = 17;

    private final StringBuilder tables = new StringBuilder(PREAMBLE);
    private final StringBuilder arrows = new StringBuilder();
    private int ports;

    private PacketDot() {}

    public static String print(List<Packet> packets) {
        PacketDot dot = new PacketDot();
        for (int i = 0; i < packets.size(); i++) {
            dot.table(i, packets.get(i));
        }
        return dot.tables.append(dot.arrows).append("}\n").toString();
    }

    private void table(int index, Packet packet) {
        tables.append("  p" + index + " [label=<<table border=\"0\" cellborder=\"1\" cellspacing=\"0\">\n");
        line("title", "<b>" + escaped(packet.title()) + "</b>" + (packet.rows().isEmpty() ? " has no bytes" : ""));
        if (!packet.rows().isEmpty()) {
            ruler();
        }
        for (List<Box> row : packet.rows()) {
            tables.append("    <tr>\n");
            row.forEach(box -> cell(index, box));
            tables.append("    </tr>\n");
        }
        if (packet.rows().stream().flatMap(List::stream).anyMatch(box -> box.role() == Packets.Role.COVERED)) {
            line("", small("The checksum covers what is blue."));
        }
        packet.notes().forEach(note -> line("", small(escaped(note))));
        tables.append("  </table>>];\n");
    }

    private void line(String port, String content) {
        tables.append("    <tr><td colspan=\"" + Packets.ROW + "\" border=\"0\" align=\"left\""
                + (port.isEmpty() ? "" : " port=\"" + port + "\"") + ">" + content + "</td></tr>\n");
    }

    private void ruler() {
        tables.append("    <tr>");
        for (int bit = 0; bit < Packets.ROW; bit++) {
            tables.append("<td width=\"" + POINTS_PER_BIT + "\" border=\"0\" align=\"left\">")
                    .append(bit % Byte.SIZE == 0 ? small(String.valueOf(bit)) : "")
                    .append("</td>");
        }
        tables.append("</tr>\n");
    }

    private void cell(int packet, Box box) {
        tables.append("      <td colspan=\"" + box.bits() + "\" height=\"34\" bgcolor=\"" + box.role().colour + "\"")
                .append(box.isToScale() ? "" : " style=\"dashed\"")
                .append(box.held().isEmpty() ? "" : " port=\"f" + ++ports + "\"")
                .append(">" + folded(box.name(), box));
        box.details().forEach(detail -> tables.append("<br/>" + small(folded(detail, box))));
        tables.append("</td>\n");
        box.held().forEach(held -> arrows.append("  p" + packet + ":f" + ports + " -> p" + held + ":title:w;\n"));
    }

    /** In lines that fit the box, since a longer one would widen its bits. */
    private static String folded(String text, Box box) {
        int letters = Packets.LETTERS_PER_BIT * box.bits() - 1;
        return Stream.of(text.split("(?<=\\G.{" + letters + "})"))
                .map(PacketDot::escaped)
                .collect(Collectors.joining("<br/>"));
    }

    private static String small(String content) {
        return "<font point-size=\"9\" color=\"#555555\">" + content + "</font>";
    }

    /** A backslash would begin one of Graphviz's own escapes, and it refuses a bracket that stands alone. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("]", "&#93;")
                .replace("\\", "\\\\")
                .replaceAll("\\p{Cntrl}", " ");
    }
}
