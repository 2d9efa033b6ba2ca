package dev.lockstep.workbench.value;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Bytes are held in strings, one to a character, as a layout holds its own. */
public final class Octets {
    private Octets() {}

    public static String of(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    public static byte[] array(String bytes) {
        return bytes.getBytes(ISO_8859_1);
    }

    public static String hex(String bytes) {
        return HexFormat.of().formatHex(array(bytes));
    }

    public static String ofHex(String digits) {
        return of(HexFormat.of().parseHex(digits));
    }

    public static boolean isUtf8(String bytes) {
        return of(new String(array(bytes), UTF_8).getBytes(UTF_8)).equals(bytes);
    }

    public static String zeros(int count) {
        return "\0".repeat(count);
    }

    public static String withoutLast(int filler, String bytes) {
        int end = bytes.length();
        while (end > 0 && bytes.charAt(end - 1) == filler) {
            end--;
        }
        return bytes.substring(0, end);
    }
}
