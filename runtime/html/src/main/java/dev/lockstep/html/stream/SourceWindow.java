package dev.lockstep.html.stream;

import dev.lockstep.html.encoding.Wtf8;
import java.util.Arrays;

/** The source from the start of the token in progress, for its original text and its position. */
final class SourceWindow {
    private byte[] bytes = new byte[256];
    private int length;

    /** The offset of the first byte. */
    private long origin;

    /** Never past the token in progress. */
    private final Place token = new Place();

    /** Errors lie inside a token, and so ahead of its start. */
    private final Place error = new Place();

    /** An offset with its line and column. */
    static final class Place {
        long line = 1;
        long column = 1;
        private long offset;
        private boolean afterReturn;

        private void set(Place other) {
            line = other.line;
            column = other.column;
            offset = other.offset;
            afterReturn = other.afterReturn;
        }
    }

    void add(byte[] utf8, int from, int to) {
        int needed = length + (to - from);
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(needed, length + length / 2));
        }
        System.arraycopy(utf8, from, bytes, length, to - from);
        length = needed;
    }

    void forgetBefore(long offset) {
        int count = (int) (offset - origin);
        if (count > 0) {
            advance(token, offset);
            length -= count;
            System.arraycopy(bytes, count, bytes, 0, length);
            origin = offset;
        }
    }

    String text(long start, long end) {
        return Wtf8.decode(bytes, (int) (start - origin), (int) (end - origin));
    }

    Place ofToken(long start) {
        return advance(token, start);
    }

    Place ofError(long offset) {
        if (error.offset > offset || error.offset < token.offset) {
            error.set(token);
        }
        return advance(error, offset);
    }

    private Place advance(Place place, long offset) {
        for (int i = (int) (place.offset - origin); i < offset - origin; i++) {
            byte next = bytes[i];
            if (next == '\r' || next == '\n') {
                place.line += next == '\n' && place.afterReturn ? 0 : 1;
                place.column = 1;
            } else if ((next & 0xC0) != 0x80) {
                place.column++;
            }
            place.afterReturn = next == '\r';
        }
        place.offset = offset;
        return place;
    }
}
