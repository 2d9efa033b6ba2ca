package dev.lockstep.compiler.internal.diagram;

import dev.lockstep.compiler.internal.diagram.Packets.Box;
import dev.lockstep.compiler.internal.diagram.Packets.Packet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes packets as a Mermaid block diagram, one below another. Mermaid's own packet diagram holds only one. */
public final class PacketMermaid {
    private static final String BARE = "fill:none,stroke:none";

    private final StringBuilder out = new StringBuilder("block-beta\n  columns " + Packets.ROW + "\n");
    private final StringBuilder styles = new StringBuilder();
    private int blocks;

    private PacketMermaid() {}

    public static String print(List<Packet> packets) {
        PacketMermaid mermaid = new PacketMermaid();
        packets.forEach(mermaid::packet);
        return mermaid.out.append(mermaid.styles).toString();
    }

    private void packet(Packet packet) {
        block(List.of(packet.title()), Packets.ROW, BARE);
        for (List<Box> row : packet.rows()) {
            row.forEach(this::box);
            int spare = Packets.ROW - row.stream().mapToInt(Box::bits).sum();
            out.append(spare == 0 ? "" : "  space:" + spare + "\n");
        }
        if (!packet.notes().isEmpty()) {
            block(packet.notes(), Packets.ROW, BARE);
        }
    }

    private void box(Box box) {
        List<String> lines = new ArrayList<>(List.of(box.name()));
        lines.addAll(box.details());
        block(lines, box.bits(), "fill:" + box.role().colour + (box.isToScale() ? "" : ",stroke-dasharray:4"));
    }

    private void block(List<String> lines, int bits, String style) {
        String label = lines.stream().map(Mermaid::escaped).collect(Collectors.joining("<br>"));
        out.append("  b" + ++blocks + "[\"" + label + "\"]:" + bits + "\n");
        styles.append("  style b" + blocks + " " + style + "\n");
    }
}
