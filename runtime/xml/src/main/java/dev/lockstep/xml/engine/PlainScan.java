package dev.lockstep.xml.engine;

import dev.lockstep.generated.Words;

/**
 * Passes over bytes that stand for themselves, a word at a time. A scan gives the first byte that needs a decision, or gives
 * up when it has passed {@code last}; it reads no word that begins after that.
 *
 * <p>The tests work on the low seven bits of each byte, so that no sum carries into the next. Each leaves its answer in the
 * byte's top bit.
 */
final class PlainScan {
    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long LOW = 0x7f * ONES;
    private static final long HIGH = ~LOW;

    private PlainScan() {}

    /** Stops at {@code <}, {@code >}, {@code &}, any control but a tab or a line feed, and beyond ASCII. */
    static int text(byte[] bytes, int from, int last) {
        int at = from;
        for (; at <= last; at += Long.BYTES) {
            long stops = stopsOfText(Words.get8(bytes, at));
            if (stops != 0) {
                return at + firstOf(stops);
            }
        }
        return at;
    }

    static long stopsOfText(long word) {
        long low = word & LOW;
        return (~(printable(low) & isNot(low | 2 * ONES, '>') & isNot(low, '&')) | word) & HIGH;
    }

    /** As {@link #text}, for a comment or a CDATA section, where the only markup is the first byte of its end. */
    static int section(byte[] bytes, int from, int last, int delimiter) {
        int at = from;
        for (; at <= last; at += Long.BYTES) {
            long word = Words.get8(bytes, at);
            long low = word & LOW;
            long stops = (~(printable(low) & isNot(low, delimiter)) | word) & HIGH;
            if (stops != 0) {
                return at + firstOf(stops);
            }
        }
        return at;
    }

    /** Stops at the quote, {@code <}, {@code &}, any control, and beyond ASCII. Either quote is one bit from {@code &}. */
    static int value(byte[] bytes, int from, int last, int quote) {
        long differing = (quote ^ '&') * ONES;
        long either = (quote | '&') * ONES;
        int at = from;
        for (; at <= last; at += Long.BYTES) {
            long word = Words.get8(bytes, at);
            long low = word & LOW;
            long stops = (~(atLeast(low, ' ') & (((low | differing) ^ either) + LOW) & isNot(low, '<')) | word) & HIGH;
            if (stops != 0) {
                return at + firstOf(stops);
            }
        }
        return at;
    }

    /** Where a name would end, at a blank, a slash or {@code >}; or -1 if that is not a whole word before {@code end}. */
    static int name(byte[] bytes, int from, int end) {
        for (int at = from; end - at >= Long.BYTES; at += Long.BYTES) {
            long word = Words.get8(bytes, at);
            long low = word & LOW;
            long stops = ~((atLeast(low, '!') & isNot(low, '/') & isNot(low, '>')) | word) & HIGH;
            if (stops != 0) {
                return at + firstOf(stops);
            }
        }
        return -1;
    }

    /** Just past the first {@code >}, or {@code end} if none comes in the whole words before that. */
    static int pastTag(byte[] bytes, int from, int end) {
        for (int at = from; end - at >= Long.BYTES; at += Long.BYTES) {
            long word = Words.get8(bytes, at);
            long stops = ~(isNot(word & LOW, '>') | word) & HIGH;
            if (stops != 0) {
                return at + firstOf(stops) + 1;
            }
        }
        return end;
    }

    /** Passes the characters beyond ASCII, and the spaces among them, for as long as they are UTF-8 that XML allows. */
    static int beyondAscii(byte[] bytes, int from, int last) {
        int at = from;
        while (at <= last) {
            int unit = Words.get4be(bytes, at);
            if ((unit & 0xe0c0_0000) == 0xc080_0000 && unit >>> 24 >= 0xc2) {
                at += 2;
            } else if ((unit & 0xf0c0_c000) == 0xe080_8000 && isAllowedInThree(unit >>> 8)) {
                at += 3;
            } else if (unit >>> 24 == ' ') {
                at++;
            } else if ((unit & 0xf8c0_c0c0) == 0xf080_8080 && unit >>> 16 >= 0xf090 && unit >>> 16 < 0xf490) {
                at += 4;
            } else {
                break;
            }
        }
        return at;
    }

    /** Neither overlong, nor a surrogate, nor U+FFFE or U+FFFF. */
    private static boolean isAllowedInThree(int encoded) {
        return encoded >= 0xe0a080 && encoded >>> 13 != 0xeda080 >>> 13 && encoded < 0xefbfbe;
    }

    private static long printable(long low) {
        return atLeast(low, ' ') | (atLeast(low, '\t') & ~atLeast(low, '\n' + 1));
    }

    private static long atLeast(long low, int least) {
        return low + (0x80 - least) * ONES;
    }

    private static long isNot(long low, int unwanted) {
        return (low ^ unwanted * ONES) + LOW;
    }

    static int firstOf(long stops) {
        return Long.numberOfTrailingZeros(stops) >>> 3;
    }
}
