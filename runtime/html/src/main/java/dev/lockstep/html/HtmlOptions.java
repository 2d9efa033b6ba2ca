package dev.lockstep.html;

import java.util.HashMap;
import java.util.Map;

/** How to parse. Immutable: each {@code with} method returns a changed copy. */
public final class HtmlOptions {
    private static final HtmlOptions DEFAULTS = new HtmlOptions(Map.of(), false);

    private final Map<HtmlLimit, Integer> limits;
    private final boolean scripting;

    private HtmlOptions(Map<HtmlLimit, Integer> limits, boolean scripting) {
        this.limits = limits;
        this.scripting = scripting;
    }

    /** Without scripting, and with the default limits. */
    public static HtmlOptions defaults() {
        return DEFAULTS;
    }

    /** Sets one limit, to a value that is not negative. */
    public HtmlOptions withLimit(HtmlLimit limit, int value) {
        if (value < 0) {
            throw new IllegalArgumentException("The limit " + limit + " cannot be negative: " + value);
        }
        Map<HtmlLimit, Integer> changed = new HashMap<>(limits);
        changed.put(limit, value);
        return new HtmlOptions(Map.copyOf(changed), scripting);
    }

    /** With scripting, the content of {@code noscript} is text, as in a browser that runs scripts. No script is run. */
    public HtmlOptions withScripting(boolean on) {
        return new HtmlOptions(limits, on);
    }

    /** The value that was set, or else the default. */
    public int limit(HtmlLimit limit) {
        return limits.getOrDefault(limit, limit.defaultValue());
    }

    public boolean scripting() {
        return scripting;
    }
}
