package dev.lockstep.xml.internal.wellformed;

import dev.lockstep.xml.syntax.Characters;
import java.util.Locale;

/** Which characters are written as references, so that a parser reads them back. */
public enum Escaping {
    TEXT("&<>\r", false),
    /** This and the other two for attributes are for a value in double quotes. */
    ATTRIBUTE("&<>\"\t\n\r", false),
    LEAST_IN_ATTRIBUTE("&<\"\t\n\r", false),
    CANONICAL_TEXT("&<>\r", true),
    CANONICAL_ATTRIBUTE("&<\"\t\n\r", true);

    private final String special;
    private final boolean hexadecimal;

    Escaping(String special, boolean hexadecimal) {
        this.special = special;
        this.hexadecimal = hexadecimal;
    }

    public String apply(String text) {
        StringBuilder out = new StringBuilder(text.length());
        int copied = 0;
        for (int at = 0; at < text.length(); at++) {
            if (isSpecial(text.charAt(at))) {
                out.append(text, copied, at).append(reference(text.charAt(at)));
                copied = at + 1;
            }
        }
        return out.append(text, copied, text.length()).toString();
    }

    public boolean isSpecial(int c) {
        // Only XML 1.1 has controls, and only as references.
        return special.indexOf(c) >= 0 || (c < ' ' && !Characters.isBlank(c));
    }

    public String reference(int c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            default -> "&#" + (hexadecimal ? "x" + Integer.toHexString(c).toUpperCase(Locale.ROOT) : c) + ";";
        };
    }
}
