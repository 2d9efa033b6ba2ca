package dev.lockstep.dynamic;

import java.io.Serializable;

/**
 * An error or a warning about a grammar.
 *
 * @param file the file, interface or named text that it is in
 * @param line counted from 1; 0 for a fault that is not in grammar text
 * @param column counted in characters from 1; 0 for a fault that is not in grammar text
 * @param tag the stable name of the kind of fault, such as {@code syntax}
 * @param reason the cause, on one line
 * @param rendered all of it for a person: the tag, the cause, the line with a caret, and the remedy
 */
public record GrammarMessage(String file, long line, long column, String tag, String reason, String rendered)
        implements Serializable {
    @Override
    public String toString() {
        return rendered;
    }
}
