package dev.lockstep.xml.bind;

import dev.lockstep.generated.Slots;
import java.util.function.Function;

/** Calls the constructor of a user's record. That is done at the record's end tag, so that a refusal has a position. */
public record RecordMaker(Function<Slots, ?> constructor) implements Function<Slots, Object> {
    @Override
    public Object apply(Slots slots) {
        return constructor.apply(slots);
    }

    /** For a frame of a record that has all its values. */
    static void make(Frame frame, RecordFaults faults) {
        if (frame.isDoomed()) {
            return;
        }
        try {
            frame.keepRecord();
        } catch (RuntimeException refusal) {
            faults.refused(frame, refusal);
        }
    }
}
