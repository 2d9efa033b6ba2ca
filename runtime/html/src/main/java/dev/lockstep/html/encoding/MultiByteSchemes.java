package dev.lockstep.html.encoding;

import java.util.Arrays;

/** The Encoding Standard's decoders for Chinese, Japanese and Korean. No malformed character swallows an ASCII one. */
final class MultiByteSchemes {
    private static final CharacterIndex GB18030 = new CharacterIndex("GB18030", true);
    private static final CharacterIndex BIG5 = new CharacterIndex("x-MS950-HKSCS", false);
    private static final CharacterIndex JIS0208 = new CharacterIndex("windows-31j", true);
    private static final CharacterIndex JIS0212 = new CharacterIndex("EUC-JP", false);
    private static final CharacterIndex EUC_KR = new CharacterIndex("x-windows-949", false);

    static final int HALF_WIDTH_KATAKANA = 0xFF61;

    private MultiByteSchemes() {}

    static int eucKr(byte[] in, int at, int to, Scheme.Output out) {
        return pair(EUC_KR, in, at, to, out);
    }

    static int big5(byte[] in, int at, int to, Scheme.Output out) {
        int trail = in[at] == (byte) 0x88 && at + 1 < to ? in[at + 1] & 0xFF : 0;
        if (trail == 0x62 || trail == 0x64 || trail == 0xA3 || trail == 0xA5) {
            // These four are a letter and an accent.
            return out.put(trail < 0x80 ? 0xCA : 0xEA, 1) + out.put(trail == 0x62 || trail == 0xA3 ? 0x304 : 0x30C, 1);
        }
        return pair(BIG5, in, at, to, out);
    }

    static int shiftJis(byte[] in, int at, int to, Scheme.Output out) {
        int lead = in[at] & 0xFF;
        if (lead == 0x80) {
            return out.put(lead, 1);
        }
        if (within(lead, 0xA1, 0xDF)) {
            return out.put(HALF_WIDTH_KATAKANA + lead - 0xA1, 1);
        }
        return lead == 0xA0 || lead > 0xFC ? out.malformed(1) : pair(JIS0208, in, at, to, out);
    }

    static int gb18030(byte[] in, int at, int to, Scheme.Output out) {
        int lead = in[at] & 0xFF;
        if (lead == 0x80) {
            return out.put('€', 1);
        }
        if (!within(lead, 0x81, 0xFE) || at + 1 == to || !within(in[at + 1], '0', '9')) {
            return pair(GB18030, in, at, to, out);
        }
        if ((at + 2 < to && !within(in[at + 2] & 0xFF, 0x81, 0xFE)) || (at + 3 < to && !within(in[at + 3], '0', '9'))) {
            return out.malformed(1);
        }
        if (to - at < 4) {
            return Scheme.INCOMPLETE;
        }
        int code = GB18030.of(Arrays.copyOfRange(in, at, at + 4));
        return code == CharacterIndex.NONE ? out.malformed(4) : out.put(code, 4);
    }

    static int eucJp(byte[] in, int at, int to, Scheme.Output out) {
        int lead = in[at] & 0xFF;
        if (lead != 0x8E && lead != 0x8F && !within(lead, 0xA1, 0xFE)) {
            return lead < 0x80 ? out.put(lead, 1) : out.malformed(1);
        }
        int length = lead == 0x8F && at + 1 < to && within(in[at + 1] & 0xFF, 0xA1, 0xFE) ? 3 : 2;
        if (to - at < length) {
            return Scheme.INCOMPLETE;
        }
        int last = in[at + length - 1] & 0xFF;
        int code = CharacterIndex.NONE;
        if (lead == 0x8E && within(last, 0xA1, 0xDF)) {
            code = HALF_WIDTH_KATAKANA + last - 0xA1;
        } else if (length == 3 && within(last, 0xA1, 0xFE)) {
            code = JIS0212.of(Arrays.copyOfRange(in, at, at + 3));
        } else if (lead >= 0xA1 && within(last, 0xA1, 0xFE)) {
            code = jis0208(lead - 0xA1, last - 0xA1);
        }
        return conclude(code, length, last, out);
    }

    /** The three Japanese encodings share one index, which the JDK has in the order of Shift_JIS. */
    static int jis0208(int row, int cell) {
        int pointer = row * 94 + cell;
        int lead = pointer / 188;
        int trail = pointer % 188;
        return JIS0208.of(lead + (lead < 0x1F ? 0x81 : 0xC1), trail + (trail < 0x3F ? 0x40 : 0x41));
    }

    static boolean within(int value, int lowest, int highest) {
        return value >= lowest && value <= highest;
    }

    private static int pair(CharacterIndex index, byte[] in, int at, int to, Scheme.Output out) {
        int lead = in[at] & 0xFF;
        if (!within(lead, 0x81, 0xFE)) {
            return lead < 0x80 ? out.put(lead, 1) : out.malformed(1);
        }
        if (at + 1 == to) {
            return Scheme.INCOMPLETE;
        }
        int trail = in[at + 1] & 0xFF;
        return conclude(index.of(lead, trail), 2, trail, out);
    }

    private static int conclude(int code, int length, int last, Scheme.Output out) {
        return code != CharacterIndex.NONE ? out.put(code, length) : out.malformed(last < 0x80 ? length - 1 : length);
    }
}
