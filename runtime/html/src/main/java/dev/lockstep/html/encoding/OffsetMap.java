package dev.lockstep.html.encoding;

import java.util.Arrays;

/**
 * Leads from an offset in the UTF-8 back to the input. It has an entry wherever the widths of characters change.
 *
 * <p>In windows-1252, "ab&eacute;c" has three entries: from (0, 0) the widths are 1 to 1, from (2, 2) they are 2 to 1, and from
 * (4, 3) they are 1 to 1 again. So the UTF-8 offset 4, of "c", is the offset 3 in the input.
 */
public final class OffsetMap {
    private long[] utf8Starts = new long[4];
    private long[] sourceStarts = new long[4];
    private byte[] utf8Widths = {1, 0, 0, 0};
    private byte[] sourceWidths = {1, 0, 0, 0};
    private int size = 1;

    OffsetMap() {}

    /** The offset in the input, in bytes or {@code char}s, of the character that starts here. */
    public long sourceOffset(long utf8Offset) {
        return project(runOf(utf8Offset), utf8Offset);
    }

    /** Gives up the offsets before this one, so that a stream needs bounded memory. */
    public void forgetBefore(long utf8Offset) {
        int first = runOf(utf8Offset);
        if (first > 0) {
            size -= first;
            System.arraycopy(utf8Starts, first, utf8Starts, 0, size);
            System.arraycopy(sourceStarts, first, sourceStarts, 0, size);
            System.arraycopy(utf8Widths, first, utf8Widths, 0, size);
            System.arraycopy(sourceWidths, first, sourceWidths, 0, size);
        }
    }

    /** Notes that characters of these widths start at these offsets. */
    void add(long utf8Offset, long sourceOffset, int utf8Width, int sourceWidth) {
        int last = size - 1;
        boolean alike = utf8Widths[last] * sourceWidth == sourceWidths[last] * utf8Width;
        if (alike && (sourceOffset - sourceStarts[last]) * utf8Width == (utf8Offset - utf8Starts[last]) * sourceWidth) {
            return;
        }
        if (utf8Starts[last] == utf8Offset) {
            size--;
        } else if (size == utf8Starts.length) {
            utf8Starts = Arrays.copyOf(utf8Starts, 2 * size);
            sourceStarts = Arrays.copyOf(sourceStarts, 2 * size);
            utf8Widths = Arrays.copyOf(utf8Widths, 2 * size);
            sourceWidths = Arrays.copyOf(sourceWidths, 2 * size);
        }
        utf8Starts[size] = utf8Offset;
        sourceStarts[size] = sourceOffset;
        utf8Widths[size] = (byte) utf8Width;
        sourceWidths[size] = (byte) sourceWidth;
        size++;
    }

    private int runOf(long utf8Offset) {
        int found = Arrays.binarySearch(utf8Starts, 0, size, utf8Offset);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    private long project(int run, long utf8Offset) {
        return sourceStarts[run] + (utf8Offset - utf8Starts[run]) * sourceWidths[run] / utf8Widths[run];
    }
}
