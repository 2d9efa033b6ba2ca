package dev.lockstep.html.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** The Encoding Standard's decoder for ISO-2022-JP, in which escape sequences choose what the bytes mean. */
final class Iso2022Jp implements Scheme {
    static final int ESCAPE = 0x1B;

    private enum Mode {
        ASCII,
        ROMAN,
        KATAKANA,
        KANJI
    }

    private Mode mode = Mode.ASCII;
    private boolean justEscaped;

    @Override
    public int read(byte[] in, int at, int to, Output out) {
        int first = in[at] & 0xFF;
        if (first == ESCAPE) {
            return escape(in, at, to, out);
        }
        justEscaped = false;
        if (mode == Mode.KANJI) {
            return MultiByteSchemes.within(first, 0x21, 0x7E) ? kanji(in, at, to, out) : out.malformed(1);
        }
        if (mode == Mode.KATAKANA) {
            return MultiByteSchemes.within(first, 0x21, 0x5F)
                    ? out.put(MultiByteSchemes.HALF_WIDTH_KATAKANA + first - 0x21, 1)
                    : out.malformed(1);
        }
        if (mode == Mode.ROMAN && (first == '\\' || first == '~')) {
            return out.put(first == '~' ? '‾' : '¥', 1);
        }
        return first > 0x7F || first == 0x0E || first == 0x0F ? out.malformed(1) : out.put(first, 1);
    }

    @Override
    public int malformedAtEnd(int left) {
        return 1;
    }

    private static int kanji(byte[] in, int at, int to, Output out) {
        if (at + 1 == to) {
            return INCOMPLETE;
        }
        int trail = in[at + 1];
        int code = MultiByteSchemes.within(trail, 0x21, 0x7E)
                ? MultiByteSchemes.jis0208(in[at] - 0x21, trail - 0x21)
                : CharacterIndex.NONE;
        return code != CharacterIndex.NONE ? out.put(code, 2) : out.malformed(trail == ESCAPE ? 1 : 2);
    }

    private int escape(byte[] in, int at, int to, Output out) {
        if (at + 1 == to || (at + 2 == to && (in[at + 1] == '$' || in[at + 1] == '('))) {
            return INCOMPLETE;
        }
        Mode chosen =
                switch (new String(in, at + 1, Math.min(2, to - at - 1), ISO_8859_1)) {
                    case "(B" -> Mode.ASCII;
                    case "(J" -> Mode.ROMAN;
                    case "(I" -> Mode.KATAKANA;
                    case "$@", "$B" -> Mode.KANJI;
                    default -> null;
                };
        boolean twice = justEscaped;
        justEscaped = chosen != null;
        if (chosen == null) {
            return out.malformed(1);
        }
        mode = chosen;
        return twice ? out.malformed(3) : 3;
    }
}
