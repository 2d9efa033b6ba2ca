package dev.lockstep.xml.bind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The items of one field of a frame. Each has a number and an object, which its {@link Conversion} uses as it likes. */
final class Slot {
    private static final byte[] NO_BYTES = {};

    final Model.Field field;
    final boolean isList;

    /** Null if the items are frames. */
    private final @Nullable Conversion conversion;

    int size;
    long[] numbers = new long[1];

    /** The rest of an instant. */
    int[] nanos = new int[1];

    /** They outlive {@link #clear}, to be reused. */
    @Nullable
    Object[] objects = new Object[1];

    /** The bytes of all items, one after another. */
    byte[] bytes = NO_BYTES;

    int bytesUsed;

    /** For each source, the frames that have been made for it; and how many of them this record has taken. */
    private final List<List<Frame>> frames = new ArrayList<>();

    private final int[] framesTaken;

    private Optional<Object> optional = Optional.empty();
    private @Nullable ListView list;

    Slot(Model.Field field) {
        Model.Source first = field.sources().get(0);
        this.field = field;
        this.isList = field.count() == Model.Count.LIST;
        this.conversion = first instanceof Model.Content content
                ? content.conversion()
                : first instanceof Model.Attribute attribute ? attribute.conversion() : null;
        this.framesTaken = new int[conversion == null ? field.sources().size() : 0];
        for (int i = 0; i < framesTaken.length; i++) {
            frames.add(new ArrayList<>());
        }
    }

    Conversion conversion() {
        return Objects.requireNonNull(conversion);
    }

    void clear() {
        size = 0;
        bytesUsed = 0;
        if (conversion == null) {
            Arrays.fill(framesTaken, 0);
        }
        if (list != null) {
            list.recycle();
        }
    }

    boolean isFull() {
        return size > 0 && !isList;
    }

    /** Makes room for an item, and gives its index. */
    int add() {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
            nanos = Arrays.copyOf(nanos, 2 * size);
            objects = Arrays.copyOf(objects, 2 * size);
        }
        return size++;
    }

    /** Adds an empty frame as an item. */
    Frame addFrame(Model.Nested source, Frame parent, Model model) {
        List<Frame> made = frames.get(source.index());
        int taken = framesTaken[source.index()]++;
        if (taken == made.size()) {
            made.add(new Frame(model.shapes().get(source.shape()), parent));
        }
        Frame frame = made.get(taken);
        frame.clear();
        int index = add();
        if (objects[index] != frame) {
            objects[index] = frame;
        }
        return frame;
    }

    /** Makes sure that so many more bytes fit. */
    void reserve(int more) {
        if (more > bytes.length - bytesUsed) {
            bytes = Arrays.copyOf(bytes, Math.max(bytesUsed + more, Math.max(32, bytes.length + bytes.length / 2)));
        }
    }

    /** Gives an item the bytes that have just been put at {@link #bytesUsed}. */
    void claimBytes(int index, int length) {
        numbers[index] = (long) bytesUsed << Integer.SIZE | length;
        bytesUsed += length;
    }

    int offsetOf(int index) {
        return (int) (numbers[index] >>> Integer.SIZE);
    }

    int lengthOf(int index) {
        return (int) numbers[index];
    }

    Object objectAt(int index) {
        return Objects.requireNonNull(objects[index]);
    }

    Object item(int index) {
        return conversion == null ? ((Frame) objectAt(index)).view() : conversion.item(this, index);
    }

    /** Allocates only for an item that is itself new. */
    Optional<Object> optional() {
        if (size == 0) {
            return Optional.empty();
        } else if (conversion instanceof EnumConversion constants) {
            return constants.optional(this);
        }
        Object item = item(0);
        if (optional.orElse(null) != item) {
            optional = Optional.of(item);
        }
        return optional;
    }

    List<Object> list() {
        if (list == null) {
            list = new ListView(this);
        }
        return list;
    }
}
