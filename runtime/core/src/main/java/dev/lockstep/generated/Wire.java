package dev.lockstep.generated;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** All that is known of one layout at run time. */
record Wire<T>(
        String name,
        Class<T> type,
        UnaryOperator<T> copier,
        Supplier<Routines> routines,
        boolean writesWithScratch,
        Sizes sizes,
        Idle idle,
        List<Input> inputs,
        List<SlotTree.StructShape> structs,
        Sites sites) {
    record Sizes(int message, int window, int memo, int trail) {
        /** The last position that routines may be given, since they compute others up to four windows beyond it. */
        int lastPosition() {
            return (int) Math.max(0, Integer.MAX_VALUE - 4L * window);
        }
    }

    /** The boundary is the byte after which alone a message can begin, or -1. */
    @SuppressWarnings("ArrayRecordComponent")
    record Idle(byte[] bytes, boolean isWritten, int boundary) {
        boolean has(byte value) {
            for (byte each : bytes) {
                if (each == value) {
                    return true;
                }
            }
            return false;
        }
    }

    record Input(String name, boolean isBoolean) {}

    /** Routines that record their failures. */
    Routines newRoutines() {
        Routines made = routines.get();
        made.allocate(sizes.memo(), sizes.trail());
        return made;
    }

    /** The value of what has been read. Throws whatever the constructor of a record throws. */
    Object valueOf(Slots root) {
        Object shown = root.view();
        return shown instanceof Record ? shown : copier.apply(type.cast(shown));
    }

    /** The index of an input that can take a value. */
    int input(String name, int value) {
        for (int i = 0; i < inputs.size(); i++) {
            if (inputs.get(i).name().equals(name)) {
                if (inputs.get(i).isBoolean() && (value & ~1) != 0) {
                    throw new IllegalArgumentException(
                            "The input " + name + " is a bool, and cannot be " + value + ".");
                }
                return i;
            }
        }
        List<String> names = inputs.stream().map(Input::name).toList();
        throw new IllegalArgumentException(name() + " has no input called " + name + ". It has "
                + (names.isEmpty() ? "none" : String.join(", ", names)) + ".");
    }
}
