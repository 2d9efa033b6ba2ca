package dev.lockstep.html.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The standard's look at the first bytes of a page for a declared encoding. */
final class Prescan {
    private static final String SPACE = "\t\n\f\r ";

    /** Here, unlike in a {@code meta}, any control character is a blank, and a label may have none. */
    private static final Pattern XML_LABEL = Pattern.compile("[\\x00- ]*=[\\x00- ]*([\"'])([^\\x00- ]*?)\\1");

    private final String text;
    private int at;

    private Prescan(String text) {
        this.text = text;
    }

    static @Nullable Encoding of(byte[] bytes, int from, int to) {
        String start = new String(bytes, from, to - from, ISO_8859_1);
        if (start.startsWith("<\0?\0x\0")) {
            return Encoding.UTF16_LE;
        }
        if (start.startsWith("\0<\0?\0x")) {
            return Encoding.UTF16_BE;
        }
        Encoding declared = new Prescan(MetaCharset.lowerCase(start)).firstMeta();
        return declared != null ? declared : new Prescan(start).xmlDeclaration();
    }

    private @Nullable Encoding firstMeta() {
        for (; at < text.length(); at++) {
            if (text.startsWith("<!--", at)) {
                int close = text.indexOf("-->", at + 2);
                at = close < 0 ? text.length() : close + 2;
            } else if (text.startsWith("<meta", at) && isAt(at + 5, SPACE + "/")) {
                at += 5;
                Encoding declared = declaredBy(attributes());
                if (declared != null && at < text.length()) {
                    return declared;
                }
            } else if (isAt(at, "<") && isAt(at + (isAt(at + 1, "/") ? 2 : 1), "abcdefghijklmnopqrstuvwxyz")) {
                until(SPACE + ">");
                attributes();
            } else if (isAt(at, "<") && isAt(at + 1, "!/?")) {
                until(">");
            }
        }
        return null;
    }

    /** Unlike the tree builder, the prescan lets an unknown {@code charset} hide {@code content}. */
    private static @Nullable Encoding declaredBy(Map<String, String> meta) {
        return meta.containsKey("charset")
                ? MetaCharset.of(meta.get("charset"), null, null)
                : MetaCharset.of(null, meta.get("http-equiv"), meta.get("content"));
    }

    /** Stops at the tag's {@code >}, or at the end. */
    private Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        for (skip(SPACE + "/"); at < text.length() && !isAt(at, ">"); skip(SPACE + "/")) {
            String name = text.charAt(at++) + until(SPACE + "/>=");
            skip(SPACE);
            attributes.putIfAbsent(name, isAt(at, "=") ? value() : "");
        }
        return attributes;
    }

    private String value() {
        at++;
        skip(SPACE);
        if (!isAt(at, "\"'")) {
            return until(SPACE + ">");
        }
        String value = until(String.valueOf(text.charAt(at++)));
        at = Math.min(at + 1, text.length());
        return value;
    }

    private @Nullable Encoding xmlDeclaration() {
        int close = text.indexOf('>');
        int keyword = text.indexOf("encoding");
        if (!text.startsWith("<?xml") || keyword < 0 || keyword > close) {
            return null;
        }
        Matcher label = XML_LABEL.matcher(text).region(keyword + "encoding".length(), close);
        Encoding declared = label.lookingAt() ? Encoding.forLabel(label.group(2)) : null;
        return declared == null ? null : declared.asDeclared();
    }

    private boolean isAt(int index, String anyOf) {
        return index < text.length() && anyOf.indexOf(text.charAt(index)) >= 0;
    }

    private void skip(String anyOf) {
        while (isAt(at, anyOf)) {
            at++;
        }
    }

    private String until(String anyOf) {
        int from = at;
        while (at < text.length() && !isAt(at, anyOf)) {
            at++;
        }
        return text.substring(from, at);
    }
}
