package dev.lockstep.html.token;

/** HTML folds the case of ASCII letters only, and has its own idea of white space. */
public final class AsciiText {
    private AsciiText() {}

    public static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\f' || c == '\r';
    }

    /** The index of the first byte that is not white space, or {@code to}. */
    public static int skipSpace(byte[] bytes, int from, int to) {
        int i = from;
        while (i < to && isSpace(bytes[i])) {
            i++;
        }
        return i;
    }

    public static boolean equalsIgnoreCase(String text, String other) {
        return text.length() == other.length() && startsWithIgnoreCase(text, other);
    }

    public static boolean startsWithIgnoreCase(String text, String prefix) {
        if (text.length() < prefix.length()) {
            return false;
        }
        for (int i = 0; i < prefix.length(); i++) {
            if (lower(text.charAt(i)) != lower(prefix.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the word is one of those that white space separates. */
    public static boolean hasWord(String words, String word) {
        int from = 0;
        for (int i = 0; i <= words.length(); i++) {
            if (i == words.length() || isSpace(words.charAt(i))) {
                if (i > from && i - from == word.length() && words.startsWith(word, from)) {
                    return true;
                }
                from = i + 1;
            }
        }
        return false;
    }

    public static String toLowerCase(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = lower(chars[i]);
        }
        return new String(chars);
    }

    private static char lower(char c) {
        return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
    }
}
