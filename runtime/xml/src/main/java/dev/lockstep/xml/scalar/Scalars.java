package dev.lockstep.xml.scalar;

import dev.lockstep.generated.AsciiText;
import dev.lockstep.generated.BadValue;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Base64;
import java.util.HexFormat;

/**
 * The values of XML Schema that have no class of their own here.
 *
 * <p>In this package, a reader takes a range of UTF-8, drops the blanks around it, and throws {@link BadValue} if the rest
 * spells no value. Those that return a primitive do not allocate. A writer gives a text that reads as an equal value, or
 * throws {@link IllegalArgumentException} if there is none. A fraction of a nanosecond is refused.
 */
public final class Scalars {
    private Scalars() {}

    public static boolean readBoolean(byte[] text, int from, int to) {
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        if (AsciiText.is(text, start, end, "true") || AsciiText.is(text, start, end, "1")) {
            return true;
        }
        if (AsciiText.is(text, start, end, "false") || AsciiText.is(text, start, end, "0")) {
            return false;
        }
        throw new BadValue("true, false, 1 or 0");
    }

    /** A blank that is the whole text is that character. */
    public static char readChar(byte[] text, int from, int to) {
        int start = to - from == 1 ? from : AsciiText.start(text, from, to);
        int length = to - from == 1 ? 1 : AsciiText.end(text, start, to) - start;
        if (length == 1 && text[start] >= 0) {
            return (char) text[start];
        }
        if (length == 2 && (text[start] & 0xe0) == 0xc0) {
            return (char) ((text[start] & 0x1f) << 6 | (text[start + 1] & 0x3f));
        }
        if (length == 3 && (text[start] & 0xf0) == 0xe0) {
            return (char) ((text[start] & 0x0f) << 12 | (text[start + 1] & 0x3f) << 6 | (text[start + 2] & 0x3f));
        }
        throw new BadValue("one character, up to U+FFFF");
    }

    public static String writeChar(char value) {
        if (Character.isSurrogate(value)) {
            throw new IllegalArgumentException("cannot write half of a surrogate pair");
        }
        return String.valueOf(value);
    }

    public static URI readUri(byte[] text, int from, int to) {
        try {
            return new URI(AsciiText.trimmed(text, from, to));
        } catch (URISyntaxException e) {
            String place = e.getIndex() < 0 ? "" : " at character " + (e.getIndex() + 1);
            throw new BadValue("a URI (" + e.getReason() + place + ")");
        }
    }

    public static String writeBase64(byte[] value) {
        return Base64.getEncoder().encodeToString(value);
    }

    public static String writeHex(byte[] value) {
        return HexFormat.of().withUpperCase().formatHex(value);
    }
}
