package dev.lockstep.xml.tools.schema;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gets a schema past the JDK when one of its own values, such as a default, has a character beyond U+FFFF, which the JDK
 * counts as two. Each method takes the text of a {@link MarkupFile}, and keeps its lines.
 */
final class WideValues {
    private static final Pattern DECLARED = Pattern.compile(" (?:value|default|fixed)=\"[^\"]*+\"");
    private static final Pattern WIDE = Pattern.compile("[\\x{10000}-\\x{10FFFF}]");
    private static final Pattern PATTERNS = facets("pattern");
    private static final Pattern LENGTHS = facets("length|minLength|maxLength");

    private WideValues() {}

    private static Pattern facets(String names) {
        return Pattern.compile("(?s)<((?:[^\\s:]++:)?(?:" + names + "))\\s.*?</\\1\n>");
    }

    static boolean occurIn(String text) {
        return DECLARED.matcher(text)
                .results()
                .anyMatch(value -> WIDE.matcher(value.group()).find());
    }

    /** For checking the values' lengths: each character is one unit, and no pattern can object to that. */
    static String narrowed(String text) {
        return DECLARED.matcher(without(PATTERNS, text))
                .replaceAll(value ->
                        Matcher.quoteReplacement(WIDE.matcher(value.group()).replaceAll("\uFFFD")));
    }

    /** For checking all else. */
    static String withoutLengths(String text) {
        return without(LENGTHS, text);
    }

    private static String without(Pattern facets, String text) {
        return facets.matcher(text).replaceAll(facet -> facet.group().replaceAll("[^\n]+", ""));
    }
}
