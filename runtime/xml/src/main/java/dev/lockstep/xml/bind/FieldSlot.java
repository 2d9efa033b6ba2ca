package dev.lockstep.xml.bind;

import dev.lockstep.generated.Slot;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The items of one field of a frame. */
final class FieldSlot extends Slot {
    final BoundField field;
    final boolean isList;
    final boolean isSpaced;
    final boolean isRequired;
    final boolean ignoresBlanks;
    private final boolean isVerbatim;
    /** Null if the items are frames. */
    private final @Nullable Conversion conversion;

    FieldSlot(BoundField field) {
        this(field, field.conversion());
    }

    private FieldSlot(BoundField field, @Nullable Conversion conversion) {
        super(
                conversion == null ? Kind.STRUCT : conversion.kind(),
                conversion == null ? List.of() : conversion.constants(),
                conversion == null ? field.sources().size() : 0);
        this.field = field;
        this.isList = field.count() == Model.Count.LIST;
        this.isSpaced = field.isSpaced();
        this.isRequired = field.count() == Model.Count.ONE;
        this.ignoresBlanks = conversion != null && field.ignoresBlanks();
        this.isVerbatim = conversion != null && conversion.form() == Conversion.Form.VERBATIM;
        this.conversion = conversion;
    }

    /** Throws {@link dev.lockstep.generated.BadValue} or {@link Conversion.Refusal}. */
    void read(int index, byte[] text, int from, int to) {
        // Text is the commonest type, and is spared a call that the JIT compiler cannot inline.
        if (isVerbatim) {
            putBytes(index, text, from, to);
        } else {
            Objects.requireNonNull(conversion).reader().read(this, index, text, from, to);
        }
    }

    boolean allowsChildren() {
        return !isSpaced && Objects.requireNonNull(conversion).allowsChildren();
    }

    boolean isFull() {
        return size() > 0 && !isList;
    }

    /** Adds an empty frame as an item. */
    Frame addFrame(Model.Nested source, Frame parent, Model model) {
        if (!hasSpare(source.index())) {
            addSpare(source.index(), new Frame(model.shapes().get(source.shape()), parent, this, source.index()));
        }
        return addSpareFrame(source.index());
    }

    /** Adds an empty frame of the same alternative as an item of another slot of this field. */
    Frame addFrameLike(Frame other, Frame parent) {
        if (!hasSpare(other.alternative)) {
            addSpare(other.alternative, new Frame(other.shape, parent, this, other.alternative));
        }
        return addSpareFrame(other.alternative);
    }

    private Frame addSpareFrame(int alternative) {
        Frame frame = (Frame) addStruct(alternative);
        frame.isDropped = false;
        return frame;
    }
}
