package dev.lockstep.compiler.internal.diagram;

import dev.lockstep.compiler.internal.message.Footprint;
import dev.lockstep.compiler.internal.message.Footprints;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Stuffing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a message out as RFCs draw packets: each of its types is rows of 32 bits, with a box for each field. */
public final class Packets {
    static final int ROW = 32;

    /** A longer field, like one whose size varies, is drawn to the end of a row. */
    private static final int LONGEST = 2 * ROW;

    /** @param notes on how the whole is sent */
    public record Packet(String title, List<List<Box>> rows, List<String> notes) {}

    /**
     * A field, or the piece of one that lies in a row.
     *
     * @param details its form, and the conditions and blocks around it
     * @param isToScale whether the field is as wide as it is drawn
     */
    record Box(int bits, Role role, String name, List<String> details, boolean isToScale, List<Link> links) {}

    enum Role {
        PLAIN("#ffffff"),
        /** A checksum covers it. */
        COVERED("#e8f0fe"),
        /** A constant or padding. */
        FIXED("#eeeeee");

        final String colour;

        Role(String colour) {
            this.colour = colour;
        }
    }

    /** To the packet of a type that a field holds. */
    record Link(int packet, String label) {}

    /** What stands around a part. */
    private record Setting(List<String> conditions, boolean isCovered) {
        Setting under(String condition) {
            return new Setting(
                    Stream.concat(conditions.stream(), Stream.of(condition)).toList(), isCovered);
        }
    }

    private final Layout layout;
    private final Footprints footprints;
    private final List<List<Box>> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int column;

    private Packets(Layout layout, Footprints footprints) {
        this.layout = layout;
        this.footprints = footprints;
    }

    /** One for each struct, in the layout's order. */
    public static List<Packet> of(Layout layout) {
        Footprints footprints = new Footprints(layout.bodies());
        return IntStream.range(0, layout.bodies().size())
                .mapToObj(struct -> new Packets(layout, footprints).packet(struct))
                .toList();
    }

    private Packet packet(int struct) {
        parts(layout.body(struct).parts(), new Setting(List.of(), false));
        if (struct == 0 && !layout.idle().bytes().isEmpty()) {
            notes.add(FormText.bytes(layout.idle().bytes()) + " may stand between messages");
        }
        return new Packet(layout.body(struct).name(), rows, notes);
    }

    private void parts(List<Part> parts, Setting setting) {
        parts.forEach(part -> part(part, setting));
    }

    private void part(Part part, Setting setting) {
        switch (part.kind()) {
            case CONSTANT -> place(part, FormText.bytes(((Part.Constant) part).bytes()), setting);
            case FIELD -> field((Part.Field) part, setting);
            case PAD -> place(part, "pad", setting);
            case PAD_REST -> place(part, "pad to the end", setting);
            case ALIGN -> place(-column & (Byte.SIZE - 1), Role.FIXED, "pad", List.of(), List.of());
            case WITHIN ->
                parts(
                        part.parts(),
                        setting.under("within [" + ((Part.Within) part).size().text() + "]"));
            case RESERVE -> parts(part.parts(), setting);
            case IF -> {
                Part.If branch = (Part.If) part;
                parts(branch.then(), setting.under("if " + branch.condition().text()));
                parts(
                        branch.otherwise(),
                        setting.under("unless " + branch.condition().text()));
            }
            case OPTIONAL -> parts(part.parts(), setting.under("optional"));
            case CHECKED -> {
                Part.Checked checked = (Part.Checked) part;
                parts(checked.covered(), new Setting(setting.conditions, true));
                parts(checked.trailer(), setting);
            }
            case STUFFED -> stuffed((Part.Stuffed) part, setting);
            case TRIMMED -> parts(part.parts(), setting.under("last zeros dropped"));
            case CHECK -> notes.add("check " + ((Part.Check) part).condition().text());
            case SALT -> notes.add(((Part.Salt) part).value() + " counts last in the checksum, and is not sent");
        }
    }

    private void stuffed(Part.Stuffed block, Setting setting) {
        boolean isCobs = block.stuffing() instanceof Stuffing.Cobs;
        parts(block.parts(), setting.under(isCobs ? "COBS" : "stuffed"));
        String mark = isCobs ? "\0" : ((Stuffing.Escaped) block.stuffing()).mark();
        place(mark.length() * Byte.SIZE, Role.FIXED, FormText.bytes(mark), setting.conditions, List.of());
    }

    private void field(Part.Field field, Setting setting) {
        List<String> details = new ArrayList<>(List.of(FormText.of(field.form(), layout)));
        details.addAll(setting.conditions);
        Form item = field.form().innermost();
        List<Link> links = item instanceof Form.Choice choice
                ? choice.alternatives().stream()
                        .map(each -> new Link(each.nested().struct(), FormText.of(each.tags())))
                        .toList()
                : item.held().stream().map(held -> new Link(held.struct(), "")).toList();
        place(bitsOf(field), setting.isCovered ? Role.COVERED : Role.PLAIN, field.name(), details, links);
    }

    private void place(Part filler, String name, Setting setting) {
        place(bitsOf(filler), setting.isCovered ? Role.COVERED : Role.FIXED, name, setting.conditions, List.of());
    }

    private long bitsOf(Part part) {
        Footprint footprint = footprints.of(part);
        return footprint.isFixed() ? footprint.least() : Long.MAX_VALUE;
    }

    private void place(long bits, Role role, String name, List<String> details, List<Link> links) {
        boolean isToScale = bits <= LONGEST;
        int room = ROW - column;
        int left = isToScale ? (int) bits : room < Byte.SIZE ? room + ROW : room;
        // The widest piece has the label, as a narrow one may have no room for it.
        int widest = Math.max(Math.min(left, room), Math.min(left - room, ROW));
        boolean isLabelled = false;
        while (left > 0) {
            if (column == 0) {
                rows.add(new ArrayList<>());
            }
            int width = Math.min(left, ROW - column);
            rows.get(rows.size() - 1)
                    .add(
                            width == widest && !isLabelled
                                    ? new Box(width, role, name, details, isToScale, links)
                                    : new Box(width, role, "(" + name + ")", List.of(), isToScale, List.of()));
            isLabelled |= width == widest;
            column = (column + width) % ROW;
            left -= width;
        }
    }
}
