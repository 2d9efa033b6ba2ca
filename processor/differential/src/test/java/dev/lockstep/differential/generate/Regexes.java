package dev.lockstep.differential.generate;

import dev.lockstep.workbench.tools.Dice;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Random regexes, each written both in the grammar language and for {@link java.util.regex.Pattern}. */
public final class Regexes {
    /** The Java form is for DOTALL, on text with one byte to a character. */
    public record Spelt(String grammar, String java) {
        private static Spelt alike(String text) {
            return new Spelt(text, text);
        }

        private Spelt between(String before, String after) {
            return new Spelt(before + grammar + after, before + java + after);
        }
    }

    private static final List<Spelt> NARROW = Stream.concat(
                    Stream.of(
                                    "a",
                                    "b",
                                    "c",
                                    "d",
                                    "a",
                                    "b",
                                    "0",
                                    "[ab]",
                                    "[a-d]",
                                    "[b-dx-z]",
                                    "[0-9a-fA-F]",
                                    "\\d",
                                    "\\w",
                                    "\\s",
                                    "\\n",
                                    "\\t",
                                    "\\.",
                                    "\\*",
                                    "\\(",
                                    "\\\\",
                                    "[?]",
                                    "[.]",
                                    "[\\-\\]]",
                                    "[\\d_]",
                                    "-",
                                    "\\x00",
                                    "\\x2a",
                                    "\\xFF",
                                    "[\\x7f-\\x81]")
                            .map(Spelt::alike),
                    Stream.of(
                            new Spelt("\\/", "/"),
                            new Spelt("\\ ", " "),
                            new Spelt("^", "\\^"),
                            new Spelt("$", "\\$"),
                            new Spelt("[[:digit:]]", "\\p{Digit}"),
                            new Spelt("[[:upper:]_]", "[\\p{Upper}_]")))
            .toList();
    private static final List<String> WIDE = List.of(".", "\\D", "\\W", "\\S", "[^a]", "[^a-c0]", "[^\\s\\d]");
    private static final List<Integer> EDGES =
            List.of(0, 1, 0x1f, 0x61, 0x62, 0x7e, 0x7f, 0x80, 0x81, 0xc0, 0xfe, 0xff);

    /** Each side of every change in the length or the lead byte's rules of UTF-8. */
    private static final List<Integer> CODE_POINTS = List.of(
            0x61, 0x7f, 0x80, 0xe9, 0x7ff, 0x800, 0xfff, 0x1000, 0xd7ff, 0xe000, 0xffff, 0x10000, 0x1f600, 0x3ffff,
            0x40000, 0x10ffff);

    private enum Alphabet {
        TEXT,
        BINARY,
        CODE_POINTS
    }

    private final Dice dice;
    private final Alphabet alphabet;
    private final int widePercent;

    private Regexes(Dice dice, Alphabet alphabet, int widePercent) {
        this.dice = dice;
        this.alphabet = alphabet;
        this.widePercent = widePercent;
    }

    /** A text or binary regex, with its slashes. Wildcards and negated sets make the given share of its atoms. */
    public static Spelt next(Dice dice, int depth, int widePercent) {
        boolean binary = dice.percent(20);
        Spelt body = new Regexes(dice, binary ? Alphabet.BINARY : Alphabet.TEXT, widePercent).alternatives(depth);
        return new Spelt((binary ? "b/" : "/") + body.grammar() + "/", body.java());
    }

    /** A {@code u/.../} regex. Its Java form is for decoded text. */
    public static Spelt overCodePoints(Dice dice, int depth) {
        Spelt body = new Regexes(dice, Alphabet.CODE_POINTS, 20).alternatives(depth);
        return new Spelt("u/" + body.grammar() + "/", body.java());
    }

    private Spelt alternatives(int depth) {
        return join(
                dice.percent(25) ? dice.between(2, 3) : 1, "|", () -> join(dice.between(1, 3), "", () -> item(depth)));
    }

    private Spelt item(int depth) {
        boolean group = depth > 0 && dice.percent(25);
        Spelt atom = group ? alternatives(depth - 1).between("(", ")") : atom();
        if (dice.percent(60)) {
            return atom;
        }
        int low = !group && depth > 0 && dice.percent(8) ? dice.between(30, 40) : dice.between(0, 3);
        int high = low + dice.between(1, 3);
        return atom.between(
                "", dice.pick("*", "+", "?", "+", "{" + high + "}", "{" + low + ",}", "{" + low + "," + high + "}"));
    }

    private Spelt atom() {
        return switch (alphabet) {
            case TEXT -> textAtom();
            case BINARY -> binaryAtom();
            case CODE_POINTS -> codePointAtom();
        };
    }

    private Spelt codePointAtom() {
        int one = dice.pick(CODE_POINTS);
        int other = dice.pick(CODE_POINTS);
        String form =
                dice.percent(widePercent) ? dice.pick(".", "[^%s]", "[^%s-%s]") : dice.pick("%s", "[%s-%s]", "[%s%s]");
        Spelt low = codePoint(Math.min(one, other));
        Spelt high = codePoint(Math.max(one, other));
        return new Spelt(form.formatted(low.grammar(), high.grammar()), form.formatted(low.java(), high.java()));
    }

    private Spelt codePoint(int value) {
        String digits = "{" + Integer.toHexString(value) + "}";
        boolean legible = Character.isLetter(value) || value == 0x1f600;
        return new Spelt(
                legible && dice.percent(50) ? Character.toString(value) : "\\" + dice.pick("u", "x") + digits,
                "\\x" + digits);
    }

    private Spelt textAtom() {
        return dice.percent(widePercent) ? Spelt.alike(dice.pick(WIDE)) : dice.pick(NARROW);
    }

    private Spelt binaryAtom() {
        int one = dice.pick(EDGES);
        int other = dice.pick(EDGES);
        String form = dice.percent(widePercent) ? dice.pick(".", "[^%s]") : dice.pick("%s", "%s", "[%s-%s]", "[%s%s]");
        String low = HexFormat.of().toHexDigits((byte) Math.min(one, other));
        String high = HexFormat.of().toHexDigits((byte) Math.max(one, other));
        return new Spelt(form.formatted(low, high), form.formatted("\\x" + low, "\\x" + high));
    }

    private static Spelt join(int count, String separator, Supplier<Spelt> item) {
        return Stream.generate(item)
                .limit(count)
                .reduce((a, b) -> new Spelt(a.grammar() + separator + b.grammar(), a.java() + separator + b.java()))
                .orElseThrow();
    }
}
