package dev.lockstep.html.encoding;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;

/** The characters of a large encoding, asked of the JDK one at a time, corrected and remembered. */
final class CharacterIndex {
    static final int NONE = -1;

    private final String charset;
    private final boolean privateUse;
    private final Map<Integer, Integer> corrections;

    /** Threads may race to store the same value. */
    private final int[] known = new int[1 << 15];

    /** Where the Encoding Standard has no private-use characters, those of the JDK count as none. */
    CharacterIndex(String charset, boolean privateUse) {
        this.charset = charset;
        this.privateUse = privateUse;
        this.corrections = Encoding.rows("corrections.txt")
                .map(row -> row.split(" ", -1))
                .filter(words -> words[0].equals(charset))
                .collect(Collectors.toUnmodifiableMap(
                        words -> HexFormat.fromHexDigits(words[1]), words -> HexFormat.fromHexDigits(words[2])));
    }

    /** The code point of two bytes, of which the first is not ASCII, or {@link #NONE}. */
    int of(int lead, int trail) {
        int slot = (lead & 0x7F) << 8 | trail;
        int code = known[slot];
        if (code == 0) {
            code = of(new byte[] {(byte) lead, (byte) trail});
            known[slot] = code;
        }
        return code;
    }

    int of(byte[] bytes) {
        int sequence = 0;
        for (byte b : bytes) {
            sequence = sequence << Byte.SIZE | (b & 0xFF);
        }
        Integer corrected = corrections.get(sequence);
        if (corrected != null) {
            return corrected;
        }
        String text = new String(bytes, Charset.forName(charset));
        int code = text.codePointAt(0);
        boolean absent = code == 0xFFFD
                || Character.charCount(code) != text.length()
                || (!privateUse && Character.getType(code) == Character.PRIVATE_USE);
        return absent ? NONE : code;
    }
}
