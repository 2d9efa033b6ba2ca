package dev.lockstep.xml.jaxp;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The limits as properties, each named like its constant: {@code dev.lockstep.xml.XmlLimit.DEPTH}.
 *
 * @param secure whether a limit that was not set has its default, rather than no bound
 */
public record LimitProperties(Map<XmlLimit, Integer> set, boolean secure) {
    public static final LimitProperties DEFAULTS = new LimitProperties(Map.of(), true);

    /** The JDK's limits that count what one of ours does. */
    private static final Map<String, XmlLimit> OF_THE_JDK = Map.of(
            "entityExpansionLimit", XmlLimit.ENTITY_EXPANSIONS,
            "maxElementDepth", XmlLimit.DEPTH,
            "elementAttributeLimit", XmlLimit.ATTRIBUTES);

    private static final List<String> JDK_PREFIXES = List.of("jdk.xml.", "http://www.oracle.com/xml/jaxp/properties/");

    public static Optional<XmlLimit> named(String property) {
        return Arrays.stream(XmlLimit.values())
                .filter(limit -> property.equals(XmlLimit.class.getName() + "." + limit))
                .findFirst()
                .or(() -> ofTheJdk(property));
    }

    /** Under one of the JDK's names, zero or less means no limit. */
    public static @Nullable Object translated(String property, @Nullable Object value) {
        boolean lifts =
                ofTheJdk(property).isPresent() && String.valueOf(value).strip().matches("0+|-[0-9]+");
        return lifts ? Integer.valueOf(Integer.MAX_VALUE) : value;
    }

    private static Optional<XmlLimit> ofTheJdk(String property) {
        return JDK_PREFIXES.stream()
                .filter(property::startsWith)
                .findFirst()
                .map(prefix -> OF_THE_JDK.get(property.substring(prefix.length())));
    }

    public int get(XmlLimit limit) {
        // Nested entities use the stack, so their depth is bounded even then.
        boolean bounded = secure || limit == XmlLimit.ENTITY_DEPTH;
        return set.getOrDefault(limit, bounded ? limit.defaultValue() : Integer.MAX_VALUE);
    }

    /** Takes a number or its digits, and throws IllegalArgumentException for anything else. */
    public LimitProperties with(XmlLimit limit, @Nullable Object value) {
        String digits = String.valueOf(value).strip();
        if (!digits.matches("[0-9]{1,10}") || Long.parseLong(digits) > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "The limit " + limit + " must be a whole number from 0 to " + Integer.MAX_VALUE + ", not " + value);
        }
        Map<XmlLimit, Integer> changed = new HashMap<>(set);
        changed.put(limit, Integer.valueOf(digits));
        return new LimitProperties(Map.copyOf(changed), secure);
    }

    public LimitProperties withSecure(boolean on) {
        return new LimitProperties(set, on);
    }

    XmlOptions options() {
        XmlOptions options = XmlOptions.defaults();
        for (XmlLimit limit : XmlLimit.values()) {
            options = options.withLimit(limit, get(limit));
        }
        return options;
    }
}
