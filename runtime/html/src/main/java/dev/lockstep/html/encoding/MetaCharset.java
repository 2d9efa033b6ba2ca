package dev.lockstep.html.encoding;

import org.jspecify.annotations.Nullable;

/** What the attributes of a {@code <meta>} say about the encoding. */
final class MetaCharset {
    private MetaCharset() {}

    static @Nullable Encoding of(@Nullable String charset, @Nullable String httpEquiv, @Nullable String content) {
        Encoding declared = charset == null ? null : Encoding.forLabel(charset);
        if (declared == null
                && content != null
                && httpEquiv != null
                && lowerCase(httpEquiv).equals("content-type")) {
            declared = inContentType(content);
        }
        return declared == null ? null : declared.asDeclared();
    }

    /** The standard's algorithm for extracting a character encoding from a meta element. */
    static @Nullable Encoding inContentType(String content) {
        String text = lowerCase(content);
        int at = 0;
        do {
            at = text.indexOf("charset", at);
            if (at < 0) {
                return null;
            }
            at = afterSpace(text, at + "charset".length());
        } while (!text.startsWith("=", at));
        at = afterSpace(text, at + 1);
        if (text.startsWith("\"", at) || text.startsWith("'", at)) {
            int close = text.indexOf(text.charAt(at), at + 1);
            return close < 0 ? null : Encoding.forLabel(text.substring(at + 1, close));
        }
        int end = at;
        while (end < text.length() && !isSpace(text.charAt(end)) && text.charAt(end) != ';') {
            end++;
        }
        return Encoding.forLabel(text.substring(at, end));
    }

    static boolean isSpace(int c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\f' || c == '\r';
    }

    /** Changes ASCII letters only. */
    static String lowerCase(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= 'A' && chars[i] <= 'Z') {
                chars[i] = (char) (chars[i] | 0x20);
            }
        }
        return new String(chars);
    }

    private static int afterSpace(String text, int from) {
        int at = from;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
