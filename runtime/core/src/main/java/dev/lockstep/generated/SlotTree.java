package dev.lockstep.generated;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The storage that one parser reads its messages into. It grows as they need, and is reused.
 *
 * <p>Messages of ever new shapes, such as lists of lists with the long one in a new place each time, would grow it without
 * end. So it starts afresh when it is several times as large as any one chunk has needed.
 */
final class SlotTree {
    private static final long ALWAYS_KEPT = 1 << 22;
    private static final int SLACK = 4;

    // Rough sizes in bytes.
    private static final int STRUCT = 96;
    private static final int SLOT = 192;
    private static final int ALTERNATIVE = 8;

    /** A field that is a required primitive has no shape. */
    record StructShape(Function<Slots, ?> newView, List<Optional<SlotShape>> fields) {}

    /**
     * What the items of a slot are.
     *
     * @param structs the struct of each alternative
     * @param inner that of the items' own slots, if they are lists
     */
    record SlotShape(
            Slot.Kind kind, List<Optional<Object>> constants, List<Integer> structs, Optional<SlotShape> inner) {}

    private final List<StructShape> shapes;
    private MessageSlots root;
    private long size;
    private long sizeAtLastTrim;
    private long allowed = ALWAYS_KEPT;

    SlotTree(List<StructShape> shapes) {
        this.shapes = shapes;
        this.root = newStruct(0);
    }

    MessageSlots root() {
        return root;
    }

    /** Roughly, in bytes. */
    long size() {
        return size;
    }

    void grew(long more) {
        size += more;
    }

    /** Is called between chunks, when no view is in use. */
    void trim() {
        allowed = Math.max(allowed, SLACK * (size - sizeAtLastTrim));
        if (size > allowed) {
            size = 0;
            root = newStruct(0);
        }
        sizeAtLastTrim = size;
    }

    MessageSlots newStruct(int struct) {
        StructShape shape = shapes.get(struct);
        @Nullable Slot[] slots = new Slot[shape.fields().size()];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = shape.fields().get(i).map(this::newSlot).orElse(null);
        }
        grew(STRUCT + (long) Long.BYTES * slots.length);
        return new MessageSlots(slots, shape.newView());
    }

    MessageSlot newSlot(SlotShape shape) {
        grew(SLOT + (long) ALTERNATIVE * shape.structs().size());
        return new MessageSlot(this, shape);
    }
}
