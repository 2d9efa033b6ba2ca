package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Reads the atoms of a regex that stand for one byte or character out of several: sets, classes and escapes. */
final class SetParser {
    private static final String ESCAPED_OUTSIDE = ".*+()[]{}|\\/ ";
    private static final String ESCAPED_INSIDE = "-]\\/ ";

    private final RegexCursor in;

    SetParser(RegexCursor in) {
        this.in = in;
    }

    CodeSet everything() {
        return in.isUnicode() ? CodeSet.SCALARS : CodeSet.BYTES;
    }

    CodeSet set() {
        int start = in.mark();
        Optional<String> bare = in.className("[").filter(NamedClasses.names()::contains);
        if (bare.isPresent()) {
            throw in.error(start, "a named class belongs inside a set", "Write [[:" + bare.get() + ":]].");
        }
        in.take();
        boolean negated = in.accept("^");
        List<CodeSet> members = new ArrayList<>();
        while (!in.accept("]")) {
            if (in.peek() == RegexCursor.END) {
                throw in.error(start, "this set is never closed", "Add ']'. Inside a set, a slash is written \\/.");
            }
            members.add(range());
        }
        CodeSet listed = CodeSet.union(members.stream());
        String unit = in.isUnicode() ? "character" : "byte";
        CodeSet set = negated ? everything().minus(listed) : listed;
        if (listed.isEmpty() || set.isEmpty()) {
            throw new GrammarException(
                    Problem.VALUE,
                    in.since(start),
                    listed.isEmpty() ? "this set lists nothing" : "this set leaves out every " + unit,
                    "A set must match some " + unit + ". Inside it, a closing bracket is written \\].");
        }
        return set;
    }

    private CodeSet range() {
        int start = in.mark();
        CodeSet first = member();
        if (!in.accept("-")) {
            return first;
        } else if (in.peek() == ']' || in.peek() == RegexCursor.END) {
            throw in.error(start, "this range has no end", "Write \\- to match a hyphen.");
        }
        CodeSet last = member();
        if (!first.isSingle() || !last.isSingle()) {
            throw in.error(start, "a class cannot bound a range", "Write \\- to match a hyphen.");
        } else if (first.first() > last.first()) {
            throw new GrammarException(
                    Problem.VALUE, in.since(start), "this range runs backwards", "Put the lower end first.");
        }
        return CodeSet.range(first.first(), last.first()).minus(CodeSet.SURROGATES);
    }

    private CodeSet member() {
        int start = in.mark();
        Optional<String> name = in.className("[");
        if (in.isBinary()) {
            return CodeSet.of(in.hexByte());
        } else if (name.isPresent()) {
            in.accept("[:" + name.get() + ":]");
            return NamedClasses.named(name.get()).map(CodeSet::of).orElseThrow(() -> unknownClass(start, name.get()));
        } else if (in.peek() == '\\') {
            return escape(true);
        }
        int c = in.take();
        if (c == '-') {
            throw in.error(start, "this '-' is not between the two ends of a range", "Write \\- to match a hyphen.");
        } else if (in.isUnicode()) {
            return scalar(start, c);
        } else if (c > 0x7f) {
            throw new GrammarException(
                    Problem.VALUE,
                    in.since(start),
                    "a set holds single bytes, and this character takes several in UTF-8",
                    "Write it as a branch, as in ([a-z]|" + Character.toString(c) + "), or use a Unicode regex: u/[a-z"
                            + Character.toString(c) + "]/.");
        }
        return CodeSet.of(c);
    }

    CodeSet escape(boolean inSet) {
        int start = in.mark();
        in.take();
        int c = in.take();
        int control = "nrtfva".indexOf(c);
        if (control >= 0) {
            return CodeSet.of("\n\r\t\f\013\007".charAt(control));
        } else if ((inSet ? ESCAPED_INSIDE : ESCAPED_OUTSIDE).indexOf(c) >= 0) {
            return CodeSet.of(c);
        } else if (c == 'u' || (c == 'x' && in.peek() == '{')) {
            return codePoint(start);
        } else if (c == 'x') {
            return CodeSet.of(in.hexByte());
        }
        CodeSet named = NamedClasses.escaped(Character.toLowerCase(c))
                .map(CodeSet::of)
                .orElseThrow(() -> unknownEscape(start, c, inSet));
        return Character.isUpperCase(c) ? everything().minus(named) : named;
    }

    private CodeSet codePoint(int start) {
        if (!in.isUnicode()) {
            throw in.error(
                    start,
                    "this regex matches bytes, not code points",
                    "Write u/.../ for code points, or \\xHH for a byte.");
        }
        boolean opens = in.accept("{") && HexFormat.isHexDigit(in.peek());
        int code = 0;
        while (opens && HexFormat.isHexDigit(in.peek())) {
            code = Math.min(code * 16 + HexFormat.fromHexDigit(in.take()), Character.MAX_CODE_POINT + 1);
        }
        if (!opens || !in.accept("}")) {
            throw in.error(start, "expected a code point as hex digits in braces", "Write it as in \\x{1F600}.");
        }
        return scalar(start, code);
    }

    private CodeSet scalar(int start, int code) {
        if (code > Character.MAX_CODE_POINT) {
            throw new GrammarException(
                    Problem.VALUE, in.since(start), "there is no such code point", "The last is 10FFFF.");
        } else if (Character.getType(code) == Character.SURROGATE) {
            throw new GrammarException(
                    Problem.VALUE,
                    in.since(start),
                    "a surrogate is not a character, and has no UTF-8",
                    "Write the whole character as one code point, as in \\x{1F600}.");
        }
        return CodeSet.of(code);
    }

    private GrammarException unknownEscape(int start, int c, boolean inSet) {
        String remedy;
        if (c == '0') {
            remedy = "Write a byte by its number in hex, as in \\x00.";
        } else if (Character.isLetterOrDigit(c)) {
            remedy = "The escapes with a letter are \\d \\w \\s \\D \\W \\S \\n \\r \\t \\f \\v \\a and \\xHH.";
        } else {
            remedy = c == '?' && !inSet ? "Write [?] to match a question mark." : "Leave the backslash out.";
        }
        return in.error(
                start, "unknown escape \\" + Character.toString(c) + (inSet ? " in a set" : " in a regex"), remedy);
    }

    private GrammarException unknownClass(int start, String name) {
        List<String> names = NamedClasses.names();
        return new GrammarException(
                Problem.UNDEFINED,
                in.since(start),
                "there is no class named '" + name + "'",
                Suggestions.remedy(name, names, "The classes are " + String.join(", ", names) + "."));
    }
}
