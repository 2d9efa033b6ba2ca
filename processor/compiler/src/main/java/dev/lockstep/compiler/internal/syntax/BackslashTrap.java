package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Javac reads a Java string's backslashes before the grammar does. Most single ones are errors there, and {@code \n},
 * {@code \r} and {@code \t} keep their meaning; but {@code \s} and {@code \b} quietly become a space and a backspace.
 * Where the Java source is at hand, it tells which spaces those are. Elsewhere that is a guess.
 */
public final class BackslashTrap {
    private static final String OPERATORS = ".*+?()[]{}|\\/";

    private final Location regex;
    private final String text;

    private BackslashTrap(Location regex) {
        this.regex = regex;
        this.text = regex.text();
    }

    /** A warning for the first character of a regex that was probably meant as an escape. */
    public static Optional<Diagnostic> inspect(Term.Slashed regex) {
        return new BackslashTrap(regex.at()).find();
    }

    /** Adds to a syntax error in a Java string what a backslash, there or lost, may have to do with it. */
    public static Diagnostic explain(Diagnostic error) {
        String line = error.at().source().line(error.at().line());
        boolean suspect = error.remedy().contains("\\") || line.contains("\\") || line.contains("\"\"\"");
        if (error.problem() != Problem.SYNTAX
                || !suspect
                || !error.at().source().isJavaString()) {
            return error;
        }
        String remedy =
                error.remedy() + "\nIn a Java string or text block, write each of the grammar's backslashes twice.";
        return new Diagnostic(error.problem(), error.at(), error.message(), error.notes(), remedy);
    }

    private Optional<Diagnostic> find() {
        int at = text.startsWith("b") ? text.length() : text.indexOf('/') + 1;
        while (at < text.length()) {
            char c = text.charAt(at);
            int end = c == '[' ? endOfSet(at) : c == '\\' ? at + 2 : at + 1;
            if (c == '\b') {
                return warning(at, "a backspace", "\\b", "There are no word boundaries. Match a backspace with b/08/.");
            }
            OptionalInt space = c == ' ' || c == '[' ? suspectSpace(at, end) : OptionalInt.empty();
            if (space.isPresent()) {
                return space(space.getAsInt());
            }
            at = end;
        }
        return Optional.empty();
    }

    /** The stretch is one space, or a set. */
    private OptionalInt suspectSpace(int start, int end) {
        IntStream spaces = IntStream.range(start, end).filter(at -> text.charAt(at) == ' ');
        Optional<Set<Integer>> escapes = regex.source().spaceEscapes();
        if (escapes.isPresent()) {
            return spaces.filter(at -> escapes.get().contains(regex.start() + at))
                    .findFirst();
        }
        boolean suspect =
                text.charAt(start) == ' ' ? !isProse(start) : isSuspectSet(text.substring(start + 1, end - 1));
        return suspect ? spaces.findFirst() : OptionalInt.empty();
    }

    private int endOfSet(int open) {
        int at = open + 1;
        while (text.charAt(at) != ']') {
            at = text.charAt(at) == '\\' ? at + 2 : endOfMember(at);
        }
        return at + 1;
    }

    private int endOfMember(int start) {
        return NamedClasses.names().stream()
                .map(name -> "[:" + name + ":]")
                .filter(named -> text.startsWith(named, start))
                .mapToInt(named -> start + named.length())
                .findFirst()
                .orElse(start + 1);
    }

    /** A space that is not repeated, beside other literal text, is most likely just a space. */
    private boolean isProse(int space) {
        return "*+?{".indexOf(text.charAt(space + 1)) < 0
                && ((isLiteral(space - 1) && isLiteral(space - 2)) || (isLiteral(space + 1) && isLiteral(space + 2)));
    }

    private boolean isLiteral(int at) {
        return at > 0 && at < text.length() && OPERATORS.indexOf(text.charAt(at)) < 0 && text.charAt(at - 1) != '\\';
    }

    /**
     * A space is taken at its word when it is alone or beside a range, and when the set lists other white space or a
     * named class: whoever wrote those had no use for {@code \s}. Whoever got a backslash into the set knows to double it.
     */
    private static boolean isSuspectSet(String members) {
        String plain = members.substring(members.startsWith("^") ? 1 : 0);
        return plain.length() > 1
                && plain.contains(" ")
                && Stream.of("\\", "-", "[:", "\t", "\r", "\n").noneMatch(plain::contains);
    }

    private Optional<Diagnostic> space(int at) {
        return warning(
                at,
                "a bare space",
                "\\s",
                "For any white space write [[:space:]] or \\\\s. For just a space, put \\\\ before it.");
    }

    private Optional<Diagnostic> warning(int at, String found, String escape, String remedy) {
        return Optional.of(new Diagnostic(
                Problem.BACKSLASH,
                regex.part(at, at + 1),
                "this regex has " + found + ", which is what Java makes of " + escape,
                remedy));
    }
}
