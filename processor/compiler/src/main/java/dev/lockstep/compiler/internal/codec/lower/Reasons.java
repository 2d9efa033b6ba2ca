package dev.lockstep.compiler.internal.codec.lower;

import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.model.Spelling;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The wording that faults of readers and writers share. */
final class Reasons {
    /** The most bytes of a constant that a reason quotes. */
    private static final int MOST_QUOTED = 32;

    private Reasons() {}

    /** As text if it is that, and otherwise in hexadecimal. */
    static String spelt(String bytes) {
        String shown = bytes.substring(0, Math.min(bytes.length(), MOST_QUOTED));
        String more = shown.length() < bytes.length() ? " and more" : "";
        return shown.matches("[ -~\r\n\t]*")
                ? Spelling.READABLE.of(shown) + more
                : (shown.length() == 1 ? "the byte " : "the bytes ")
                        + HexFormat.ofDelimiter(" ").formatHex(shown.getBytes(StandardCharsets.ISO_8859_1))
                        + more;
    }

    static String tooMany(int room, String unit) {
        return "there are more than " + room + " " + unit;
    }

    static String outside(Interval allowed) {
        return "the number {}" + (allowed.isConstant() ? " is not " + allowed.least() : " is not from " + allowed);
    }
}
