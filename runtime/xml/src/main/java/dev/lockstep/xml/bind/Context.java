package dev.lockstep.xml.bind;

import dev.lockstep.generated.Slot;
import org.jspecify.annotations.Nullable;

/** What one open element has for the bindings inside it whose paths go up. It is reused. */
final class Context {
    /** What an item counts as, in bytes, each time that a value is made with it. */
    private static final int ITEM = 8;

    final Ancestors.Plan plan;

    /** It is tentative: its faults count only for those who borrow. */
    final Frame frame;

    int depth;

    /** The record that holds its element and all who have borrowed, if one does. */
    @Nullable
    Frame record;

    /** The depth of the outermost open element that is being read as one of the values, or 0. */
    int reading;

    /** The name of the first element that borrowed. Nothing may be added after that. */
    @Nullable
    String borrower;

    /** Roughly the bytes of a copy. */
    long weight;

    private long itemsLent;

    Context(Ancestors.Plan plan) {
        this.plan = plan;
        this.frame = new Frame(plan.values());
        frame.context = this;
    }

    void begin(int newDepth, @Nullable Frame newRecord) {
        depth = newDepth;
        record = newRecord;
        reading = 0;
        borrower = null;
        frame.clear();
        frame.forgetFaults();
        frame.isTentative = true;
    }

    /** An element at this depth has begun to give its content to a value. */
    void read(int elementDepth) {
        if (reading == 0) {
            reading = elementDepth;
        }
    }

    /** The first required value that has not come. */
    @Nullable
    BoundField missing() {
        for (FieldSlot slot : frame.slots) {
            if (slot.size() == 0 && slot.isRequired && !slot.field.hasDefault()) {
                return slot.field;
            }
        }
        return null;
    }

    void freeze(String firstBorrower) {
        borrower = firstBorrower;
        itemsLent = items();
        weight = weightOf(frame);
    }

    boolean hasChangedSinceLent() {
        return borrower != null && (frame.fault != null || frame.drops != null || items() != itemsLent);
    }

    private long items() {
        long items = 0;
        for (FieldSlot slot : frame.slots) {
            items += slot.size();
        }
        return items;
    }

    /** Copies share their strings. */
    private static long weightOf(Frame frame) {
        long weight = 0;
        for (FieldSlot slot : frame.slots) {
            Conversion conversion = slot.field.conversion();
            weight += (long) ITEM * slot.size();
            if (conversion != null && conversion.kind() != Slot.Kind.STRING) {
                weight += slot.bytesUsed();
            }
            for (int i = 0; conversion == null && i < slot.size(); i++) {
                weight += weightOf((Frame) slot.struct(i));
            }
        }
        return weight;
    }
}
