package dev.lockstep.xml.dtd;

import dev.lockstep.xml.syntax.MalformedException;
import dev.lockstep.xml.syntax.XmlVersion;

/** The references that need no declaration. */
final class BuiltInReferences {
    static final int NONE = -1;

    static final String BARE_AMPERSAND =
            "'&' must begin a reference that ends in ';'; for an ampersand itself, write &amp;";
    static final String LESS_THAN = "'<' is not allowed in an attribute's value; write &lt;";

    private BuiltInReferences() {}

    /** The character that one of the five predefined entities stands for, or {@link #NONE}. */
    static int predefined(String name) {
        return switch (name) {
            case "lt" -> '<';
            case "gt" -> '>';
            case "amp" -> '&';
            case "quot" -> '"';
            case "apos" -> '\'';
            default -> NONE;
        };
    }

    /** Reads what stands between {@code &#} and {@code ;}. */
    static int character(String digits, XmlVersion version) {
        int radix = digits.startsWith("x") ? 16 : 10;
        int first = radix == 16 ? 1 : 0;
        int code = first < digits.length() ? 0 : NONE;
        for (int i = first; i < digits.length() && code != NONE; i++) {
            int digit = digits.charAt(i) < 0x80 ? Character.digit(digits.charAt(i), radix) : NONE;
            code = digit < 0 || code * radix + digit > Character.MAX_CODE_POINT ? NONE : code * radix + digit;
        }
        if (code == NONE) {
            throw new MalformedException("a character reference is written as &#233; or &#xE9;, up to &#x10FFFF;");
        } else if (!version.carries(code)) {
            throw new MalformedException(version.refusalOfReference(code));
        }
        return code;
    }
}
