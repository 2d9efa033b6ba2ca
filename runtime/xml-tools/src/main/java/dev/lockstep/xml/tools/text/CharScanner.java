package dev.lockstep.xml.tools.text;

import dev.lockstep.xml.internal.produce.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A cursor over characters that knows its position, and keeps only those that have been looked ahead at. */
public final class CharScanner {
    public static final int END = LenientDecoder.END;

    private final LenientDecoder decoder;
    private final @Nullable String systemId;
    private int[] ring = new int[256];
    private int head;
    private int size;
    private boolean ended;
    private long line = 1;
    private long column = 1;
    private long offset;
    private boolean afterReturn;

    private CharScanner(LenientDecoder decoder, @Nullable String systemId) {
        this.decoder = decoder;
        this.systemId = systemId;
    }

    /** Offsets count {@code char}s. */
    public static CharScanner of(Reader reader, @Nullable String systemId) throws IOException {
        CharScanner scanner = new CharScanner(LenientDecoder.of(reader), systemId);
        if (scanner.peek(0) == 0xfeff) {
            scanner.next();
            scanner.column = 1;
        }
        return scanner;
    }

    /** Reads the bytes that were sniffed, less a byte-order mark of this charset, and then the rest. It closes nothing. */
    public static CharScanner of(byte[] head, InputStream rest, Charset charset, @Nullable String systemId)
            throws IOException {
        int mark = Charsets.marked(head).equals(Optional.of(charset)) ? "\ufeff".getBytes(charset).length : 0;
        PushbackInputStream bytes = new PushbackInputStream(rest, head.length + 1);
        bytes.unread(head, mark, head.length - mark);
        CharScanner scanner = new CharScanner(LenientDecoder.of(bytes, charset), systemId);
        scanner.offset = mark;
        return scanner;
    }

    /** The character so far ahead, or {@link #END}. */
    public int peek(int distance) throws IOException {
        while (distance >= size) {
            if (!load()) {
                return END;
            }
        }
        return LenientDecoder.character(ring[(head + distance) & (ring.length - 1)]);
    }

    public boolean isAt(int distance, String ascii) throws IOException {
        for (int i = 0; i < ascii.length(); i++) {
            if (peek(distance + i) != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the next character stands for bytes that did not decode. */
    public boolean isStray() throws IOException {
        return peek(0) != END && LenientDecoder.isStray(ring[head]);
    }

    public int next() throws IOException {
        int c = peek(0);
        if (c == END) {
            return END;
        }
        offset += LenientDecoder.width(ring[head]);
        head = (head + 1) & (ring.length - 1);
        size--;
        if (c == '\r' || (c == '\n' && !afterReturn)) {
            line++;
        }
        column = c == '\r' || c == '\n' ? 1 : column + 1;
        afterReturn = c == '\r';
        return c;
    }

    public Origin here() {
        return new Origin.At(line, column, offset, systemId);
    }

    private boolean load() throws IOException {
        int packed = ended ? END : decoder.next();
        ended = packed == END;
        if (ended) {
            return false;
        } else if (size == ring.length) {
            int[] larger = new int[2 * size];
            System.arraycopy(ring, head, larger, 0, size - head);
            System.arraycopy(ring, 0, larger, size - head, head);
            ring = larger;
            head = 0;
        }
        ring[(head + size++) & (ring.length - 1)] = packed;
        return true;
    }
}
