package dev.lockstep.xml.tools.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Gives characters one by one, each packed in an int with its width in the source. No byte makes it fail. */
abstract class LenientDecoder {
    static final int END = -1;

    private static final int STRAY = 1 << 21;
    private static final int WIDTH_SHIFT = 22;
    private static final int MAX_WIDTH = 511;

    /** The next packed character, or {@link #END}. */
    abstract int next() throws IOException;

    static int character(int packed) {
        return packed & (STRAY - 1);
    }

    static int width(int packed) {
        return packed >>> WIDTH_SHIFT;
    }

    static boolean isStray(int packed) {
        return (packed & STRAY) != 0;
    }

    private static int pack(int character, int width) {
        return character | Math.min(width, MAX_WIDTH) << WIDTH_SHIFT;
    }

    static LenientDecoder of(Reader reader) {
        return new OfReader(reader);
    }

    /** What does not decode is stray: in UTF-8 it is read as windows-1252, and otherwise as U+FFFD. */
    static LenientDecoder of(InputStream stream, Charset charset) {
        return new OfBytes(stream, charset);
    }

    private static final class OfReader extends LenientDecoder {
        private final PushbackReader reader;

        OfReader(Reader given) {
            this.reader = new PushbackReader(new BufferedReader(given));
        }

        @Override
        int next() throws IOException {
            int first = reader.read();
            if (first >= 0 && Character.isHighSurrogate((char) first)) {
                int second = reader.read();
                if (second >= 0 && Character.isLowSurrogate((char) second)) {
                    return pack(Character.toCodePoint((char) first, (char) second), 2);
                } else if (second >= 0) {
                    reader.unread(second);
                }
            }
            return first < 0 ? END : pack(first, 1);
        }
    }

    private static final class OfBytes extends LenientDecoder {
        private static final Charset LEGACY = Charset.forName("windows-1252");

        private final InputStream stream;
        private final CharsetDecoder decoder;
        private final boolean utf8;
        private final ByteBuffer bytes = ByteBuffer.allocate(1 << 13).flip();
        private final CharBuffer decoded = CharBuffer.allocate(2).flip();
        private boolean ended;

        OfBytes(InputStream stream, Charset charset) {
            this.stream = stream;
            this.decoder = charset.newDecoder();
            this.utf8 = charset.equals(StandardCharsets.UTF_8);
        }

        @Override
        int next() throws IOException {
            if (decoded.hasRemaining()) {
                return pack(decoded.get(), 0);
            } else if (utf8 && bytes.hasRemaining() && bytes.get(bytes.position()) >= 0) {
                return pack(bytes.get(), 1);
            }
            int width = 0;
            while (true) {
                int start = bytes.position();
                CoderResult result = decodeOne();
                width += bytes.position() - start;
                if (decoded.hasRemaining()) {
                    int character = Character.codePointAt(decoded, 0);
                    decoded.position(Character.charCount(character));
                    return pack(character, width);
                } else if (result.isError()) {
                    return stray(result.length(), width);
                } else if (ended) {
                    return bytes.hasRemaining() ? replacement(bytes.remaining(), width) : END;
                }
                fill();
            }
        }

        private CoderResult decodeOne() {
            CoderResult result = decoder.decode(bytes, decoded.clear().limit(1), false);
            if (result.isOverflow() && decoded.position() == 0) {
                result = decoder.decode(bytes, decoded.limit(2), false);
            }
            decoded.flip();
            return result;
        }

        private int stray(int length, int shifts) {
            return utf8
                    ? STRAY | pack(new String(new byte[] {bytes.get()}, LEGACY).charAt(0), 1)
                    : replacement(length, shifts);
        }

        private int replacement(int length, int shifts) {
            bytes.position(bytes.position() + length);
            return STRAY | pack(0xfffd, length + shifts);
        }

        private void fill() throws IOException {
            bytes.compact();
            int count = stream.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(0, count)).flip();
        }
    }
}
