package dev.lockstep.compiler.internal.diagram;

import dev.lockstep.compiler.internal.message.Footprint;
import dev.lockstep.compiler.internal.message.Footprints;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Stuffing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays a message out as RFCs draw packets: each of its types is rows of 32 bits, with a box for each field. */
public final class Packets {
    static final int ROW = 32;

    /** A longer field, like one whose size varies, is drawn to the end of a row. */
    private static final int LONGEST = 2 * ROW;

    /** About so many letters fit in the width of a bit. */
    static final int LETTERS_PER_BIT = 3;

    /** The notes say how the whole is sent, and name the fields that are too narrow for their names. */
    public record Packet(String title, List<List<Box>> rows, List<String> notes) {}

    /**
     * A field, or the piece of one that lies in a row.
     *
     * @param details its form, and the conditions and blocks around it
     * @param isToScale whether the field is as wide as it is drawn
     * @param held the packets of the types that it holds
     */
    record Box(int bits, Role role, String name, List<String> details, boolean isToScale, List<Integer> held) {}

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

    /** How a choice comes to a struct. */
    private record Chosen(Form.Selector selector, String tags) {}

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
    private final List<String> names = new ArrayList<>();
    private int column;
    private int footnotes;

    private Packets(Layout layout, Footprints footprints) {
        this.layout = layout;
        this.footprints = footprints;
    }

    /** One for each struct, in the layout's order. */
    public static List<Packet> of(Layout layout) {
        Footprints footprints = new Footprints(layout.bodies());
        Map<Integer, Set<Chosen>> choices = new HashMap<>();
        layout.bodies().stream().flatMap(body -> Part.all(body.parts())).forEach(part -> {
            if (part instanceof Part.Field field && field.form().innermost() instanceof Form.Choice choice) {
                choice.alternatives()
                        .forEach(each -> choices.computeIfAbsent(each.nested().struct(), any -> new LinkedHashSet<>())
                                .add(new Chosen(choice.selector(), FormText.of(each.tags()))));
            }
        });
        return IntStream.range(0, layout.bodies().size())
                .mapToObj(struct ->
                        new Packets(layout, footprints).packet(struct, choices.getOrDefault(struct, Set.of())))
                .toList();
    }

    /** An alternative begins with its tag, so that its fields lie where they do in their bytes. */
    private Packet packet(int struct, Set<Chosen> choices) {
        if (choices.size() == 1 && choices.iterator().next().selector instanceof Form.Selector.Here tag) {
            List<String> details = List.of(FormText.of(tag.form(), layout));
            place(bitsOf(footprints.of(tag.form())), Role.FIXED, "tag", details, List.of());
        }
        parts(layout.body(struct).parts(), new Setting(List.of(), false));
        if (struct == 0 && !layout.idle().bytes().isEmpty()) {
            notes.add(FormText.bytes(layout.idle().bytes()) + " may stand between messages");
        }
        String tags = choices.stream().map(Chosen::tags).distinct().collect(Collectors.joining(", "));
        return new Packet(layout.body(struct).name() + (tags.isEmpty() ? "" : " (" + tags + ")"), rows, notes);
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
                block(part, setting, "within [" + ((Part.Within) part).size().text() + "]");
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
            case TRIMMED -> block(part, setting, "without the last zeros");
            case CHECK -> notes.add("check " + ((Part.Check) part).condition().text());
            case SALT -> notes.add(((Part.Salt) part).value() + " counts last in the checksum, and is not sent");
        }
    }

    private void block(Part block, Setting setting, String how) {
        int first = names.size();
        parts(block.parts(), setting);
        if (names.size() > first) {
            String last = names.size() == first + 1 ? "" : " to " + names.get(names.size() - 1);
            notes.add(names.get(first) + last + ": " + how);
        }
    }

    private void stuffed(Part.Stuffed block, Setting setting) {
        boolean isCobs = block.stuffing() instanceof Stuffing.Cobs;
        block(block, setting, isCobs ? "stuffed by COBS" : "stuffed with escapes");
        String mark = isCobs ? "\0" : ((Stuffing.Escaped) block.stuffing()).mark();
        place((long) mark.length() * Byte.SIZE, Role.FIXED, FormText.bytes(mark), setting.conditions, List.of());
    }

    private void field(Part.Field field, Setting setting) {
        List<String> details = new ArrayList<>(List.of(FormText.of(field.form(), layout)));
        details.addAll(setting.conditions);
        List<Integer> held = field.form().innermost().held().stream()
                .map(Form.Nested::struct)
                .toList();
        Role role = setting.isCovered ? Role.COVERED : Role.PLAIN;
        place(bitsOf(footprints.of(field)), role, field.name(), details, held);
    }

    private void place(Part filler, String name, Setting setting) {
        place(
                bitsOf(footprints.of(filler)),
                setting.isCovered ? Role.COVERED : Role.FIXED,
                name,
                setting.conditions,
                List.of());
    }

    private static long bitsOf(Footprint footprint) {
        return footprint.isFixed() ? footprint.least() : Long.MAX_VALUE;
    }

    private void place(long bits, Role role, String name, List<String> details, List<Integer> held) {
        if (bits > 0) {
            names.add(name);
        }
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
            Box box = width == widest && !isLabelled
                    ? fitted(new Box(width, role, name, details, isToScale, held))
                    : new Box(
                            width,
                            role,
                            fits(name + "()", width) ? "(" + name + ")" : "..",
                            List.of(),
                            isToScale,
                            List.of());
            rows.get(rows.size() - 1).add(box);
            isLabelled |= width == widest;
            column = (column + width) % ROW;
            left -= width;
        }
    }

    private static boolean fits(String text, int bits) {
        return text.length() < LETTERS_PER_BIT * bits;
    }

    /** A narrow box has only the number of a note, if its words do not fit. */
    private Box fitted(Box box) {
        List<String> words =
                Stream.concat(Stream.of(box.name), box.details.stream()).toList();
        if (box.bits >= Byte.SIZE || words.stream().allMatch(word -> fits(word, box.bits))) {
            return box;
        }
        notes.add(++footnotes + " is " + String.join(", ", words));
        return new Box(box.bits, box.role, String.valueOf(footnotes), List.of(), box.isToScale, box.held);
    }
}
