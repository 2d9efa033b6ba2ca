package dev.lockstep.xml.scalar;

import dev.lockstep.generated.AsciiText;
import dev.lockstep.generated.BadValue;
import java.util.HexFormat;
import java.util.UUID;

/** Bytes spelt as Base64, as hex or as a UUID. */
public final class Binary {
    private Binary() {}

    /**
     * Decodes into an array, and returns the count of bytes. Room for {@code to - from} is enough, and the array may be
     * the text itself if the offset is not past {@code from}. Blanks inside are allowed; padding is required.
     */
    public static int readBase64(byte[] text, int from, int to, byte[] into, int offset) {
        int out = offset;
        int bits = 0;
        int held = 0;
        int padding = 0;
        for (int at = from; at < to; at++) {
            byte b = text[at];
            if (b == '=') {
                padding++;
            } else if (!AsciiText.isBlank(b)) {
                int sextet = sextet(b);
                if (sextet < 0 || padding > 0) {
                    throw new BadValue("Base64: letters, digits, + and /, with = only at the end");
                }
                bits = bits << 6 | sextet;
                held += 6;
                if (held >= 8) {
                    held -= 8;
                    into[out++] = (byte) (bits >> held);
                    bits &= (1 << held) - 1;
                }
            }
        }
        if (held == 6 || padding != held / 2) {
            throw new BadValue("Base64 in groups of four characters, the last filled up with =");
        }
        if (bits != 0) {
            throw new BadValue("Base64 with no bits left over in the character before =");
        }
        return out - offset;
    }

    private static int sextet(byte b) {
        if (b >= 'a' && b <= 'z') {
            return b - 'a' + 26;
        }
        if (b >= 'A' && b <= 'Z') {
            return b - 'A';
        }
        if (AsciiText.isDigit(b)) {
            return b - '0' + 52;
        }
        return b == '+' ? 62 : b == '/' ? 63 : -1;
    }

    /** Decodes into an array as {@link #readBase64} does. */
    public static int readHex(byte[] text, int from, int to, byte[] into, int offset) {
        int start = AsciiText.start(text, from, to);
        int end = AsciiText.end(text, start, to);
        int out = offset;
        for (int at = start; at < end; at += 2) {
            if (at + 1 == end || !HexFormat.isHexDigit(text[at]) || !HexFormat.isHexDigit(text[at + 1])) {
                throw new BadValue("pairs of hexadecimal digits, such as 0FB7");
            }
            into[out++] = (byte) (HexFormat.fromHexDigit(text[at]) << 4 | HexFormat.fromHexDigit(text[at + 1]));
        }
        return out - offset;
    }

    /** {@link UUID#fromString} alone would take groups of any length. */
    public static UUID readUuid(byte[] bytes, int from, int to) {
        String text = AsciiText.trimmed(bytes, from, to);
        boolean valid = text.length() == 36;
        for (int i = 0; valid && i < 36; i++) {
            char c = text.charAt(i);
            valid = (i == 8 || i == 13 || i == 18 || i == 23) ? c == '-' : HexFormat.isHexDigit(c);
        }
        if (!valid) {
            throw new BadValue("a UUID such as 123e4567-e89b-12d3-a456-426614174000");
        }
        return UUID.fromString(text);
    }
}
