package dev.lockstep.xml.input;

import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.MalformedException;

/** Picks the encoding's name out of an XML declaration, a character at a time. The engine checks the declaration later. */
final class DeclaredEncoding {
    static final int MAX_LENGTH = 1 << 16;

    private static final String OPENING = "<?xml";
    private static final String KEY = "encoding";

    private final StringBuilder word = new StringBuilder();
    private int length;
    private int quote;
    private boolean wanted;
    private boolean found;

    void reset() {
        word.setLength(0);
        length = 0;
        quote = 0;
        wanted = false;
        found = false;
    }

    /** How many characters have been taken. */
    int length() {
        return length;
    }

    /** Empty if there is none, or it is not of a form that XML allows. */
    CharSequence name() {
        return found ? word : "";
    }

    /** Says whether another character is needed. */
    boolean take(int c) {
        int at = length++;
        if (at <= OPENING.length()) {
            return at < OPENING.length() ? c == OPENING.charAt(at) : Characters.isBlank(c);
        } else if (at >= MAX_LENGTH) {
            throw new MalformedException("the XML declaration runs to more than 65,536 characters");
        } else if (c == quote && quote != 0) {
            found = wanted;
            quote = 0;
            if (!found) {
                word.setLength(0);
            }
            return !found;
        } else if (quote == 0 && (c == '"' || c == '\'')) {
            wanted = KEY.contentEquals(word);
            word.setLength(0);
            quote = c;
            return true;
        } else if (quote == 0 && (c == '=' || Characters.isBlank(c))) {
            return true;
        }
        boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
        boolean other = (c >= '0' && c <= '9') || c == '.' || c == '_' || c == '-';
        boolean fits = letter || (other && !(wanted && word.length() == 0));
        word.append((char) c);
        return fits;
    }
}
