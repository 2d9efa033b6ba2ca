package dev.lockstep.benchmarks.work;

import dev.lockstep.Bytes;

/** The arithmetic that contestants share. */
public final class Answers {
    private Answers() {}

    /** Adds a value to an answer so that order matters. {@code turns.h} has the same for C. */
    public static long mix(long answer, long value) {
        return answer * 31 + value;
    }

    /** The length in UTF-16: a continuation byte adds nothing, and the first of four adds a surrogate pair. */
    public static int utf16Length(Bytes utf8) {
        if (utf8.isAscii()) {
            return utf8.length();
        }
        int units = 0;
        for (int i = 0; i < utf8.length(); i++) {
            int b = utf8.byteAt(i) & 0xff;
            units += (b & 0xc0) == 0x80 ? 0 : b >= 0xf0 ? 2 : 1;
        }
        return units;
    }
}
