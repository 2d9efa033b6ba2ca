package dev.lockstep.xml.tools.tree;

import dev.lockstep.xml.internal.wellformed.Escaping;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.IntPredicate;

/** Spells strings so that a parser reads them back, and refuses those that have no such spelling. */
final class Escaper {
    private final Charset charset;
    private final String version;
    private final IntPredicate encodable;

    Escaper(Charset charset, String version) {
        this.charset = charset;
        this.version = version;
        this.encodable = XmlRules.repertoire(charset, version);
    }

    String text(String text) {
        return escape(text, Escaping.TEXT::isSpecial, "", "");
    }

    String attribute(String name, String value) {
        return name(name) + "=\"" + escape(value, Escaping.ATTRIBUTE::isSpecial, "", "") + '"';
    }

    String cdata(String text) {
        return "<![CDATA[" + escape(text.replace("]]>", "]]]]><![CDATA[>"), c -> c == '\r', "]]>", "<![CDATA[") + "]]>";
    }

    String comment(String text) {
        if (text.contains("--") || text.endsWith("-")) {
            throw new IllegalArgumentException("a comment cannot hold '--' or end with '-'");
        }
        return "<!--" + literal(text) + "-->";
    }

    String instruction(String target, String data) {
        if (target.equalsIgnoreCase("xml") || data.contains("?>")) {
            throw new IllegalArgumentException("an instruction cannot be named 'xml' or hold '?>'");
        }
        return "<?" + name(target) + (data.isEmpty() ? "" : " " + literal(data)) + "?>";
    }

    String name(String name) {
        if (!XmlRules.isName(name)) {
            throw new IllegalArgumentException("'" + name + "' is not a name");
        }
        return literal(name);
    }

    /** For places where references mean nothing. */
    String literal(String text) {
        text.codePoints().forEach(c -> {
            if (!isEncodable(c) || c == '\r') {
                throw new IllegalArgumentException(describe(c) + " needs a character reference in " + charset
                        + ", and only text and attribute values can have one");
            }
        });
        return text;
    }

    private String escape(String text, IntPredicate special, String before, String after) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (isEncodable(c) && !special.test(c)) {
                out.appendCodePoint(c);
            } else {
                out.append(before).append(Escaping.TEXT.reference(c)).append(after);
            }
        });
        return out.toString();
    }

    private boolean isEncodable(int c) {
        if (!XmlRules.carries(version, c)) {
            throw new IllegalArgumentException("XML does not allow " + describe(c));
        }
        return encodable.test(c);
    }

    private static String describe(int c) {
        return String.format(Locale.ROOT, "U+%04X", c);
    }
}
