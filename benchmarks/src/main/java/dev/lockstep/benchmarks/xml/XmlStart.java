package dev.lockstep.benchmarks.xml;

import java.util.regex.Pattern;

/** What the first bytes of a file, taken as Latin-1, say of it. */
public final class XmlStart {
    private static final String BEFORE_MARKUP = "\\A(?:\\xef\\xbb\\xbf)?\\s*";
    private static final Pattern MARKUP = Pattern.compile(BEFORE_MARKUP + "<(?!(?i:!doctype html>))[^\\x00]");
    private static final Pattern OTHER_ENCODING =
            Pattern.compile(BEFORE_MARKUP + "<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i:utf-8)[\"'])");

    private XmlStart() {}

    /** Whether it may be XML in UTF-8. */
    public static boolean isUtf8(String start) {
        return MARKUP.matcher(start).find() && !OTHER_ENCODING.matcher(start).find();
    }

    /** Whether it is that, and its root element has this name. */
    public static boolean hasRoot(String start, String name) {
        return isUtf8(start)
                && Pattern.compile(BEFORE_MARKUP + "(?:<[?!][^>]*>\\s*)*<" + name + "[\\s>]")
                        .matcher(start)
                        .find();
    }
}
