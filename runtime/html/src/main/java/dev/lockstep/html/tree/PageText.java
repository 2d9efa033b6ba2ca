package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlDocument.QuirksMode;
import dev.lockstep.html.HtmlLimit;
import dev.lockstep.html.HtmlLimitException;
import dev.lockstep.html.HtmlRange;
import dev.lockstep.html.encoding.OffsetMap;
import dev.lockstep.html.encoding.Wtf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The page in UTF-8. Nodes hold offsets into it, and make their strings and positions from it when asked. */
final class PageText {
    /** The position of every 128th byte is noted, so that a look-up costs little however long the lines are. */
    private static final int STRIDE_BITS = 7;

    private static final long FIRST = 1L << 32 | 1;

    /** It is kept here, where a selector can reach it from any node at once. */
    QuirksMode quirksMode = QuirksMode.NO_QUIRKS;

    byte[] bytes = {};
    int length;
    private volatile long @Nullable [] positions;
    private final OffsetMap offsets;

    PageText(OffsetMap offsets) {
        this.offsets = offsets;
    }

    void append(byte[] utf8, int from, int to) {
        reserve(to - from);
        System.arraycopy(utf8, from, bytes, length, to - from);
        length += to - from;
    }

    void reserve(int more) {
        if (more > bytes.length - length) {
            long doubled = Math.min(2L * bytes.length, Integer.MAX_VALUE - 8);
            bytes = Arrays.copyOf(bytes, Math.max(length + more, (int) doubled));
        }
    }

    String text(int from, int to) {
        return Wtf8.decode(bytes, from, to);
    }

    HtmlRange range(int from, int to) {
        return new Range(this, from, to);
    }

    HtmlLimitException beyond(HtmlLimit limit, int value, int offset) {
        return new HtmlLimitException(limit, value, line(offset), column(offset), inputOffset(offset));
    }

    long inputOffset(int offset) {
        return offsets.sourceOffset(offset);
    }

    /** Not to be asked until the source is complete. */
    int line(int offset) {
        return (int) (position(offset) >>> 32);
    }

    int column(int offset) {
        return (int) position(offset);
    }

    private long position(int offset) {
        long[] noted = positions;
        if (noted == null) {
            noted = new long[(length >> STRIDE_BITS) + 1];
            noted[0] = FIRST;
            for (int i = 1; i < noted.length; i++) {
                noted[i] = advance(noted[i - 1], (i - 1) << STRIDE_BITS, i << STRIDE_BITS);
            }
            positions = noted;
        }
        int stride = offset >> STRIDE_BITS;
        return advance(noted[stride], stride << STRIDE_BITS, offset);
    }

    /** A position has its line in the high half and its column in the low. */
    private long advance(long start, int from, int to) {
        long position = start;
        for (int i = from; i < to; i++) {
            byte b = bytes[i];
            if (b == '\r' || b == '\n') {
                if (b == '\r' || i == 0 || bytes[i - 1] != '\r') {
                    position = (position >>> 32 << 32) + FIRST;
                }
            } else if ((b & 0xC0) != 0x80) {
                position++;
            }
        }
        return position;
    }

    private record Range(PageText source, int from, int to) implements HtmlRange {
        @Override
        public long offset() {
            return source.inputOffset(from);
        }

        @Override
        public long endOffset() {
            return source.inputOffset(to);
        }

        @Override
        public long line() {
            return source.line(from);
        }

        @Override
        public long column() {
            return source.column(from);
        }

        @Override
        public long endLine() {
            return source.line(to);
        }

        @Override
        public long endColumn() {
            return source.column(to);
        }

        @Override
        public String text() {
            return source.text(from, to);
        }

        @Override
        public String toString() {
            return line() + ":" + column() + "-" + endLine() + ":" + endColumn();
        }
    }
}
