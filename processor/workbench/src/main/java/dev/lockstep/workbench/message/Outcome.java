package dev.lockstep.workbench.message;

import dev.lockstep.workbench.value.Octets;
import dev.lockstep.workbench.value.Value;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One thing that came of a job.
 *
 * @param text what the oracle and every target know of it
 * @param details what only some of them know
 */
public record Outcome(String text, Map<Detail, Object> details) {
    public enum Detail {
        /** The field at fault. */
        PATH,
        /** The words of a fault. Those of a writer's begin with the path. */
        REASON,
        /** Which feed, idle or end delivered a message, counted from 0. */
        CALL,
        /** The offset after a message, or after damage. */
        END
    }

    private static final String DELIVERED = "delivered ";
    private static final String DAMAGE = "damage: ";

    public Outcome(String text) {
        this(text, Map.of());
    }

    public static Outcome written(String bytes) {
        return new Outcome("written as " + Octets.hex(bytes));
    }

    public static Outcome refused() {
        return new Outcome("refused");
    }

    public static Outcome delivered(Value message) {
        return new Outcome(DELIVERED + message);
    }

    public static Outcome damage(String kind, long offset, long start, long length) {
        return new Outcome(DAMAGE + kind + " at " + offset + ", in " + length + " bytes from " + start);
    }

    public Outcome with(Detail detail, Object value) {
        return and(new Outcome(text, Map.of(detail, value)));
    }

    Outcome without(Detail detail) {
        Map<Detail, Object> rest = new TreeMap<>(details);
        rest.remove(detail);
        return new Outcome(text, rest);
    }

    boolean isDelivery() {
        return text.startsWith(DELIVERED);
    }

    boolean isDamage() {
        return text.startsWith(DAMAGE);
    }

    /** With the other's details too. */
    public Outcome and(Outcome other) {
        Map<Detail, Object> both = new TreeMap<>(details);
        both.putAll(other.details);
        return new Outcome(text, both);
    }

    /** Whether all that both know is the same. */
    public boolean agreesWith(Outcome other) {
        return and(other).equals(other.and(this));
    }

    @Override
    public String toString() {
        return text
                + details.entrySet().stream()
                        .map(detail ->
                                "; " + detail.getKey().name().toLowerCase(Locale.ROOT) + ": " + detail.getValue())
                        .collect(Collectors.joining());
    }
}
