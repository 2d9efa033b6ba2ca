package dev.lockstep.compiler.internal.flow;

import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.pattern.Dfa;
import dev.lockstep.compiler.internal.source.Location;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Where in the grammar a state comes from. It has no bearing on behaviour.
 *
 * @param name a few words for generated code to call it by
 * @param likely the bytes that the author expects here, if the grammar says
 * @param favoured a hint at the commonest among them
 * @param wrong the bytes that raise an error here
 */
public record Origin(String name, Location at, Symbols likely, Symbols favoured, Symbols wrong) {
    private static final int MAX_NAME = 24;
    private static final String PUNCTUATION = "\r\n\t ,:;=\"'/\\*$.-<>()[]{}&#?!%+";
    private static final List<String> PUNCTUATION_NAMES = List.of(("CR LF TAB SPACE COMMA COLON SEMICOLON EQUALS QUOTE"
                    + " APOSTROPHE SLASH BACKSLASH STAR DOLLAR DOT DASH LESS GREATER LPAREN RPAREN LBRACKET RBRACKET"
                    + " LBRACE RBRACE AMPERSAND HASH QUESTION BANG PERCENT PLUS")
            .split(" ", -1));

    static Origin of(String kind, Location at) {
        return new Origin(kind + " " + at.line(), at, Symbols.NONE, Symbols.NONE, Symbols.NONE);
    }

    static Origin named(String name, Location at) {
        return new Origin(name, at, Symbols.NONE, Symbols.NONE, Symbols.NONE);
    }

    /** Named after the text that the pattern begins with, if it begins with a literal. */
    static Origin of(String kind, Dfa dfa, Location at) {
        StringBuilder literal = new StringBuilder();
        Dfa.State state = dfa.state(0);
        while (literal.length() < MAX_NAME && !state.accepts() && state.onward().size() <= 2) {
            literal.appendCodePoint(state.onward().first());
            state = dfa.state(state.edges().get(0).target());
        }
        String words = literal.toString().replaceAll("[^A-Za-z0-9]+", " ").trim();
        if (words.isEmpty() || !Character.isLetter(words.charAt(0))) {
            words = literal.chars()
                    .limit(3)
                    .map(PUNCTUATION::indexOf)
                    .takeWhile(index -> index >= 0)
                    .mapToObj(PUNCTUATION_NAMES::get)
                    .collect(Collectors.joining(" "));
        }
        return words.isEmpty() ? of(kind, at) : named(words, at);
    }

    Origin expecting(Symbols symbols) {
        return new Origin(name, at, symbols, favoured, wrong);
    }

    Origin favouring(Symbols symbols) {
        return new Origin(name, at, likely, symbols, wrong);
    }

    public Origin alsoRefusing(Symbols symbols) {
        return new Origin(name, at, likely, favoured, wrong.or(symbols));
    }
}
