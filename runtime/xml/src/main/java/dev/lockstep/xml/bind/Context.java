package dev.lockstep.xml.bind;

import dev.lockstep.generated.Slot;
import dev.lockstep.xml.XmlBindingException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one open element has for the bindings inside it whose paths go up. It is reused. */
final class Context {
    /** What an item counts as, in bytes, each time that a value is made with it. */
    private static final int ITEM = 8;

    final Ancestors.Plan plan;

    /** It is tentative: its faults count only for those who borrow. */
    final Frame frame;

    int depth;

    /** The record or holder that its element lies in, if there is one. */
    @Nullable
    Frame home;

    /** Whether a record other than that has borrowed, so that a late value cannot be put down to one. */
    boolean isShared;

    /** Whether an element has borrowed that no test can discard without it. */
    boolean isReliedOn;

    /** How many loans wait for a test. */
    int undecided;

    /** The fault of a value that came too late, which counts for each of those loans whose test passes. */
    @Nullable
    XmlBindingException late;

    /** The depth of the outermost open element that is being read as one of the values, or 0. */
    int reading;

    /** The name of the first element that borrowed. Nothing may be added after that. */
    @Nullable
    String borrower;

    /** Roughly the bytes of a copy. */
    long weight;

    private long itemsLent;

    /** By value, whether it had not come when the first element borrowed, and so may now hold its default. */
    private final boolean[] wasAbsent;

    /** What was dropped before then. The handler hears of it when some element relies on the values. */
    private @Nullable List<XmlBindingException> drops;

    Context(Ancestors.Plan plan) {
        this.plan = plan;
        this.frame = new Frame(plan.values());
        this.wasAbsent = new boolean[frame.slots.length];
        frame.context = this;
    }

    void begin(int newDepth, @Nullable Frame newHome) {
        depth = newDepth;
        home = newHome;
        isShared = false;
        isReliedOn = false;
        undecided = 0;
        late = null;
        drops = null;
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

    /** Applies the defaults, and says whether the values are good. */
    boolean freeze(String firstBorrower, SlotFiller filler) {
        for (int value = 0; value < wasAbsent.length; value++) {
            wasAbsent[value] = frame.slots[value].size() == 0;
        }
        filler.complete(frame);
        if (frame.fault != null) {
            return false;
        }
        borrower = firstBorrower;
        itemsLent = items();
        weight = weightOf(frame);
        drops = frame.drops;
        frame.drops = null;
        return true;
    }

    /** Undoes {@link #freeze}, since all who borrowed have been discarded. */
    void thaw() {
        for (int value = 0; value < wasAbsent.length; value++) {
            if (wasAbsent[value]) {
                frame.slots[value].clear();
            }
        }
        borrower = null;
        isShared = false;
        frame.drops = takeDrops();
    }

    @Nullable
    List<XmlBindingException> takeDrops() {
        List<XmlBindingException> taken = drops;
        drops = null;
        return taken;
    }

    boolean isLent() {
        return isReliedOn || undecided > 0;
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
