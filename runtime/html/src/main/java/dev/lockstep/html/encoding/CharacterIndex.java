package dev.lockstep.html.encoding;

import java.nio.charset.Charset;

/** The characters of a large encoding, asked of the JDK one at a time and remembered. */
final class CharacterIndex {
    static final int NONE = -1;

    private final String charset;
    private final boolean privateUse;

    /** Threads may race to store the same value. */
    private final int[] known = new int[1 << 15];

    /** Where the Encoding Standard has no private-use characters, those of the JDK count as none. */
    CharacterIndex(String charset, boolean privateUse) {
        this.charset = charset;
        this.privateUse = privateUse;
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
        String text = new String(bytes, Charset.forName(charset));
        int code = text.codePointAt(0);
        boolean absent = code == 0xFFFD
                || Character.charCount(code) != text.length()
                || (!privateUse && Character.getType(code) == Character.PRIVATE_USE);
        return absent ? NONE : code;
    }
}
