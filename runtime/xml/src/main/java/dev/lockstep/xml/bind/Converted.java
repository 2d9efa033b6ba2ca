package dev.lockstep.xml.bind;

import dev.lockstep.xml.XmlConverter;
import java.util.Objects;

/** By the user's converter. */
record Converted(XmlConverter<?> converter) implements Conversion {
    @Override
    public void store(Slot slot, int index, byte[] text, int from, int to) {
        Object value;
        try {
            value = Objects.requireNonNull(converter.read(RecordFaults.text(text, from, to)), "it returned null");
        } catch (RuntimeException refusal) {
            String why = Objects.requireNonNullElse(
                    refusal.getMessage(), refusal.getClass().getName());
            String name = converter.getClass().getSimpleName();
            throw new Refusal("expected a text that " + name + " reads (" + why + ")", refusal);
        }
        slot.objects[index] = value;
        // OptionalInt and its kin read the number.
        if (value instanceof Double real) {
            slot.numbers[index] = Double.doubleToRawLongBits(real);
        } else if (value instanceof Integer || value instanceof Long) {
            slot.numbers[index] = ((Number) value).longValue();
        }
    }

    @Override
    public Object item(Slot slot, int index) {
        return slot.objectAt(index);
    }

    @Override
    public boolean allowsChildren() {
        return true;
    }

    /** The converter threw, which is the cause. The message is the reason. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String reason, RuntimeException cause) {
            super(reason, cause, false, false);
        }
    }
}
