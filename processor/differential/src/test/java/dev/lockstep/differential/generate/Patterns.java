package dev.lockstep.differential.generate;

import static dev.lockstep.workbench.tools.Dice.rule;

import dev.lockstep.workbench.tools.Dice;
import java.util.List;

/** Random patterns. Most draw on a few letters, so that they overlap, and are closed by punctuation. */
final class Patterns {
    private static final String LETTERS = "abcdxy01";
    private static final String DELIMITERS = ";,:!=#";

    private final Dice dice;

    Patterns(Dice dice) {
        this.dice = dice;
    }

    /** A pattern that nothing after it can clash with. */
    String closed() {
        return dice.apply(
                rule(10, this::literal),
                rule(2, () -> dice.pick("/./", "/[a-d]/", "/\\d\\d/", "/[^;]/", "b/[80-ff]./", "/a|bc/")),
                rule(1, () -> dice.pick("u/./", "u/[^a;]/", "u/\u00e9|\\u{1F600}/", "/\\x00[\\x80-\\xfe]/")),
                rule(2, () -> "/" + byteClass() + "{" + dice.between(2, 70) + "}/"),
                rule(4, () -> "(" + open() + " " + delimiter() + ")"));
    }

    /** A pattern that may go on, though seldom with a delimiter. */
    String open() {
        return dice.apply(
                rule(6, this::run),
                rule(4, () -> Regexes.next(dice, 1, 4).grammar()),
                rule(1, () -> Regexes.overCodePoints(dice, 0).grammar()),
                rule(1, () -> "(" + literal() + " " + run() + ")"));
    }

    /** A pattern that can begin again inside itself, so that a search must follow several attempts. */
    String overlapping() {
        return dice.pick(
                "\"" + dice.repeat(2, 6, "", () -> "" + dice.character("aab")) + "\"",
                "\"aab\"i",
                "/abcd|bc/",
                "/a[ab]{3}c/",
                "/a.{5}/",
                "/ab(ab)?/",
                "/a+b/",
                "/a.{6}b/",
                "/a[^x]{33}b/",
                "/a.{3},[^;]{0,9};/",
                "/a(.b)*/",
                "(\"aa\" end)");
    }

    /** A pattern that begins with the given letter, in either case at most. */
    String beginningWith(char first) {
        return dice.apply(
                rule(8, () -> '"' + (first + word(0, 3)) + dice.pick("\"", "\"", "\"i")),
                rule(2, () -> '"' + (first + word(4, 18)) + dice.pick("\"", "\"i")),
                rule(2, () -> "/" + first + dice.pick("+", "b?", "[ab]*", "(bc)?", "\\d{1,3}", "[a-d]{0,40}") + "/"),
                rule(2, () -> "(\"" + first + "\" " + closed() + ")"));
    }

    String literal() {
        return dice.apply(
                rule(10, () -> '"' + word(1, 3) + '"'),
                rule(3, () -> '"' + word(4, 24) + '"'),
                rule(3, () -> '"' + dice.repeat(1, 20, "", () -> "" + dice.character("abXYzZ@[`{1-")) + "\"i"),
                rule(2, () -> '"' + escapes(1, 10) + dice.pick("\"", "\"i")),
                rule(1, () -> '"' + dice.repeat(1, 12, " ", () -> dice.pick("00", "7f", "80", "FF", "61")) + "\"b"));
    }

    String run() {
        int low = dice.between(0, 45);
        String bounded = dice.pick("{" + low + "," + (low + dice.between(1, 60)) + "}", "{" + low + ",}", "{1,40}");
        String suffix = dice.pick("*", "+", "+", bounded);
        return dice.percent(12)
                ? "b/" + dice.pick("[80-ff]", "[00-1f]", "[^00-3f]", "[^21-3d ff]", "[7f-81]", "00") + suffix + "/"
                : "/" + byteClass() + suffix + "/";
    }

    private String byteClass() {
        return dice.pick(
                "a", "[ab]", "[a-z]", "\\d", "\\w", "\\s", "[0-9a-fA-F]", "[acegikx02468]", "[^;,:!=#]", "[^!-@]");
    }

    /** A run over nearly every byte, and what stops it. */
    List<String> wideRun() {
        String stop = dice.pick(";", "\\n", ",");
        String others = dice.pick("", "", "\\r", "<&", "\\t\\r\\ ", "a-f");
        return List.of("/[^" + stop + others + "]" + dice.pick("*", "+", "{0,50}") + "/", '"' + stop + '"');
    }

    String delimiter() {
        return "\"" + dice.character(DELIMITERS) + "\"";
    }

    String word(int shortest, int longest) {
        return dice.repeat(shortest, longest, "", () -> "" + dice.character(LETTERS));
    }

    /** The contents of a string, with the bytes that Java and C source are most likely to garble. */
    String escapes(int shortest, int longest) {
        return dice.repeat(
                shortest,
                longest,
                "",
                () -> dice.pick(
                        "a", "u", "1", "?", "/", "*", "%", "$", "\\n", "\\r", "\\t", "\\b", "\\0", "\\\"", "\\\\",
                        "\\x80", "\\xff", "\\xc1"));
    }
}
