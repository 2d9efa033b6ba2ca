package dev.lockstep.cli.bind.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Keeps a schema's text as text in Java source.
 *
 * @param ascii whether to escape all other characters too, so that the source compiles under any default encoding
 */
record Escapes(boolean ascii) {
    String literal(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c < ' ') {
                out.append(String.format(Locale.ROOT, "\\%03o", (int) c));
            } else if (isShown(c)) {
                out.append(c);
            } else {
                out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            }
        }
        return out.append('"').toString();
    }

    /** As Javadoc's HTML, in which it can end no comment, start no tag and hold no Unicode escape. */
    String javadoc(String text) {
        StringBuilder out = new StringBuilder();
        int[] all = text.codePoints().toArray();
        for (int at = 0; at < all.length; at++) {
            int c = all[at];
            int before = at == 0 ? ' ' : all[at - 1];
            boolean special = (c == '/' && before == '*')
                    || (c == '*' && before == ' ')
                    || (c == '\\' && at + 1 < all.length && all[at + 1] == 'u')
                    || (c == '@' && (before == ' ' || before == '{'));
            switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                default -> out.append(special || !isShown(c) ? "&#" + c + ";" : Character.toString(c));
            }
        }
        return out.toString();
    }

    /** Breaks a text at its spaces. */
    static List<String> wrapped(String text, int width, String indent) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
                lines.add(line.toString());
                line = new StringBuilder(indent);
            } else if (!line.isEmpty()) {
                line.append(' ');
            }
            line.append(word);
        }
        lines.add(line.toString());
        return lines;
    }

    /** Controls and marks of direction would make the source look other than it is. */
    private boolean isShown(int c) {
        return c <= '~' ? c >= ' ' : !ascii && !Character.isISOControl(c) && Character.getType(c) != Character.FORMAT;
    }
}
