package dev.lockstep.xml.tools.schema;

import dev.lockstep.xml.internal.wellformed.XmlRules;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Reads the text of a well-formed pattern, and knows its sets of characters: XML Schema Part 2, appendix F. */
final class RegexText {
    /** In the order of {@link Character#getType}, which leaves 17 unused. */
    private static final List<String> CATEGORIES = List.of(
            "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf".split(" "));

    private static final String SETS = "sdwicpSDWICP";

    private final String pattern;
    private int at;

    RegexText(String pattern) {
        this.pattern = pattern;
    }

    boolean take(String text) {
        boolean found = pattern.startsWith(text, at);
        at += found ? text.length() : 0;
        return found;
    }

    String until(char end) {
        String text = pattern.substring(at, pattern.indexOf(end, at));
        at += text.length() + 1;
        return text;
    }

    boolean endsBranch() {
        return at == pattern.length() || pattern.charAt(at) == '|' || pattern.charAt(at) == ')';
    }

    /** An atom that stands for one character. */
    IntPredicate characters() {
        if (take("[")) {
            return group();
        } else if (take(".")) {
            return c -> c != '\n' && c != '\r';
        } else if (isAtSet()) {
            return set();
        }
        int only = character();
        return c -> c == only;
    }

    private IntPredicate group() {
        boolean negated = take("^");
        List<IntPredicate> members = new ArrayList<>();
        while (!pattern.startsWith("]", at) && !pattern.startsWith("-[", at)) {
            members.add(isAtSet() ? set() : range());
        }
        IntPredicate excluded = take("-[") ? group() : c -> false;
        take("]");
        return c -> isInAny(members, c) != negated && !excluded.test(c);
    }

    private static boolean isInAny(List<IntPredicate> sets, int c) {
        for (IntPredicate set : sets) {
            if (set.test(c)) {
                return true;
            }
        }
        return false;
    }

    private IntPredicate range() {
        int first = character();
        boolean single = Stream.of("-]", "-[", "--[").anyMatch(end -> pattern.startsWith(end, at));
        int last = !single && take("-") ? character() : first;
        return c -> c >= first && c <= last;
    }

    private int character() {
        boolean escaped = take("\\");
        int c = pattern.codePointAt(at);
        at += Character.charCount(c);
        int control = escaped ? "nrt".indexOf(c) : -1;
        return control < 0 ? c : "\n\r\t".charAt(control);
    }

    private boolean isAtSet() {
        return pattern.startsWith("\\", at) && SETS.indexOf(pattern.charAt(at + 1)) >= 0;
    }

    private IntPredicate set() {
        char letter = pattern.charAt(at + 1);
        at += 2;
        IntPredicate set =
                switch (Character.toLowerCase(letter)) {
                    case 's' -> XmlRules::isBlank;
                    case 'd' -> category("Nd");
                    case 'w' ->
                        category("P").or(category("Z")).or(category("C")).negate();
                    case 'i' -> XmlRules::isNameStart;
                    case 'c' -> XmlRules::isNamePart;
                    default -> property(until('}').substring(1));
                };
        return Character.isUpperCase(letter) ? set.negate() : set;
    }

    private static IntPredicate property(String name) {
        if (!name.startsWith("Is")) {
            return category(name);
        } else if (name.equals("IsPrivateUse")) {
            return category("Co");
        }
        Character.UnicodeBlock block = Character.UnicodeBlock.forName(name.substring(2));
        return c -> block.equals(Character.UnicodeBlock.of(c));
    }

    private static IntPredicate category(String name) {
        BitSet types = new BitSet();
        for (int type = 0; type < CATEGORIES.size(); type++) {
            types.set(type, CATEGORIES.get(type).startsWith(name));
        }
        return c -> types.get(Character.getType(c));
    }
}
