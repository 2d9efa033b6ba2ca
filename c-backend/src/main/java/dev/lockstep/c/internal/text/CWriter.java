package dev.lockstep.c.internal.text;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Indented lines of C. It remembers the words of its code, so that a caller declares only what is used. */
public final class CWriter {
    private static final String INDENT = "    ";
    private static final int WIDTH = 100;
    private static final int MAX_WIDTH = 120;
    private static final String QUOTED = "\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])'";

    /** Literals and comments, which stay whole; parentheses; and the spaces before an operator or after a separator. */
    private static final Pattern BREAK =
            Pattern.compile(QUOTED + "|//.*|/\\*.*?\\*/|[()]|(?<=[,;={]) | (?=[-+|&^?:<>]+ |goto )");

    private static final Pattern TOKEN = Pattern.compile(QUOTED + "|(->|\\.)?\\w+");

    private final StringBuilder text = new StringBuilder();
    private final Set<String> words = new HashSet<>();
    private int depth;

    public CWriter(int depth) {
        this.depth = depth;
    }

    public CWriter line(String code) {
        TOKEN.matcher(code).results().forEach(token -> words.add(token.group()));
        String rest = code;
        for (int at = breakIn(rest); at > 0; at = breakIn(rest)) {
            put(rest.substring(0, at));
            rest = INDENT.repeat(2) + rest.substring(at + 1);
        }
        return put(rest);
    }

    public CWriter line(String code, String comment) {
        line(code);
        text.setLength(text.length() - 1);
        text.append(' ').append(CLiterals.comment(comment)).append('\n');
        return this;
    }

    /** The space at which a line that is too long had best be broken: the last that fits, in the fewest parentheses. */
    private int breakIn(String code) {
        int room = MAX_WIDTH - depth * INDENT.length();
        if (code.length() <= room || code.contains("\n") || code.stripLeading().startsWith("#")) {
            return -1;
        }
        int best = -1;
        int bestNesting = Integer.MAX_VALUE;
        int nesting = 0;
        for (Matcher part = BREAK.matcher(code); part.find() && part.start() <= room; ) {
            nesting += part.group().equals("(") ? 1 : part.group().equals(")") ? -1 : 0;
            if (part.group().equals(" ")
                    && part.start() > room / 3
                    && part.start() > 2 * INDENT.length()
                    && nesting <= bestNesting) {
                best = part.start();
                bestNesting = nesting;
            }
        }
        return best;
    }

    public CWriter comment(String comment) {
        return put(CLiterals.comment(comment));
    }

    public CWriter blank() {
        text.append('\n');
        return this;
    }

    public CWriter open(String head) {
        line(head.isEmpty() ? "{" : head + " {");
        return indent();
    }

    public CWriter close() {
        return close("}");
    }

    public CWriter close(String tail) {
        return outdent().line(tail);
    }

    public CWriter indent() {
        depth++;
        return this;
    }

    public CWriter outdent() {
        depth--;
        return this;
    }

    public CWriter label(String name) {
        text.append(name).append(":\n");
        return this;
    }

    /** A line for the preprocessor. */
    public CWriter directive(String line) {
        return verbatim(line + "\n");
    }

    /** Writes the items with a space between, on as few lines as they fit. */
    public CWriter filled(List<String> items) {
        StringBuilder row = new StringBuilder();
        for (String item : items) {
            if (!row.isEmpty() && depth * INDENT.length() + row.length() + item.length() >= WIDTH) {
                line(row.toString());
                row.setLength(0);
            }
            row.append(row.isEmpty() ? "" : " ").append(item);
        }
        return line(row.toString());
    }

    /** Adds finished lines as they are. */
    public CWriter verbatim(String lines) {
        text.append(lines);
        return this;
    }

    public CWriter append(CWriter other) {
        words.addAll(other.words);
        return verbatim(other.toString());
    }

    /** Whether the code has this name, other than as a member or in a literal. */
    public boolean mentions(String word) {
        return words.contains(word);
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private CWriter put(String content) {
        text.append(INDENT.repeat(depth)).append(content).append('\n');
        return this;
    }
}
