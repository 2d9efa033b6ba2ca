package dev.lockstep.cli.bind.translate;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The most bytes of UTF-8 that a pattern of XML Schema matches. It may err only upwards. */
final class PatternLength {
    static final long UNBOUNDED = Integer.MAX_VALUE;
    static final int WIDEST = 4;

    private static final int MAX_DEPTH = 100;
    private static final Pattern QUANTIFIER = Pattern.compile("[?*+]|\\{(?:\\d*,)?(\\d*)}");

    /** What may match a character beyond ASCII. XML Schema's {@code \d} takes the digits of every script. */
    private static final Pattern WIDE = Pattern.compile("^\\.$|^\\[\\^|\\\\[dDwWSiIcCpP]|\\P{ASCII}");

    private final String pattern;
    private int at;

    private PatternLength(String pattern) {
        this.pattern = pattern;
    }

    static long of(String pattern) {
        PatternLength reader = new PatternLength(pattern);
        long most = reader.branches(0);
        return reader.at == pattern.length() ? most : UNBOUNDED;
    }

    private long branches(int depth) {
        long longest = 0;
        long branch = 0;
        while (at < pattern.length() && pattern.charAt(at) != ')') {
            if (pattern.charAt(at) == '|') {
                at++;
                branch = 0;
            } else {
                branch = Math.min(branch + atom(depth) * repeats(), UNBOUNDED);
                longest = Math.max(longest, branch);
            }
        }
        return longest;
    }

    private long atom(int depth) {
        int start = at;
        if (pattern.charAt(at) == '(') {
            at++;
            long inside = depth < MAX_DEPTH ? branches(depth + 1) : UNBOUNDED;
            at++;
            return inside;
        }
        int classes = 0;
        do {
            char next = pattern.charAt(at++);
            if (next == '\\') {
                boolean property = pattern.regionMatches(true, at, "p{", 0, 2);
                at = Math.min(Math.max(at, property ? pattern.indexOf('}', at) : at) + 1, pattern.length());
            }
            classes += next == '[' ? 1 : next == ']' ? -1 : 0;
        } while (at < pattern.length() && (classes > 0 || Character.isLowSurrogate(pattern.charAt(at))));
        return WIDE.matcher(pattern.substring(start, at)).find() ? WIDEST : 1;
    }

    private long repeats() {
        Matcher quantifier = QUANTIFIER.matcher(pattern).region(Math.min(at, pattern.length()), pattern.length());
        if (!quantifier.lookingAt()) {
            return 1;
        }
        at = quantifier.end();
        String most = quantifier.group().equals("?") ? "1" : quantifier.group(1);
        return most == null || most.isEmpty() || most.length() > 9 ? UNBOUNDED : Long.parseLong(most);
    }
}
