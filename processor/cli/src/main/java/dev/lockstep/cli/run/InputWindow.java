package dev.lockstep.cli.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lockstep.Status;
import dev.lockstep.StreamParser;
import dev.lockstep.compiler.internal.model.Spelling;
import java.io.IOException;
import java.io.InputStream;

/** A window on a stream, which also keeps the few bytes before it, for showing where a parser stopped. */
final class InputWindow {
    private static final int CONTEXT = 24;

    private final InputStream in;
    private final int chunk;
    private final int readSize;
    private final byte[] window;

    /** The offset in the stream of the window's first byte. */
    private long origin;

    private int length;
    private boolean ended;

    /** Reads are whole numbers of chunks, so that a file is cut evenly. */
    InputWindow(InputStream in, int chunk) {
        this.in = in;
        this.chunk = chunk;
        this.readSize = Math.max(1, StreamRun.DEFAULT_CHUNK / chunk) * chunk;
        this.window = new byte[CONTEXT + readSize + CONTEXT + 1];
    }

    boolean holds(long offset) {
        return offset < origin + length;
    }

    boolean hasEnded() {
        return ended;
    }

    /** Waits for whatever comes next, and forgets what came before. */
    void read() throws IOException {
        int kept = Math.min(length, CONTEXT);
        System.arraycopy(window, length - kept, window, 0, kept);
        origin += length - kept;
        int count = in.read(window, kept, readSize);
        ended = count < 0;
        length = kept + Math.max(0, count);
    }

    /** Feeds at most a chunk, from where the parser is. There may be nothing to feed. */
    Status feed(StreamParser parser) {
        int from = (int) (parser.offset() - origin);
        return parser.feed(window, from, Math.min(chunk, length - from));
    }

    /** Takes in enough for an excerpt, if it has arrived. It never waits, since a live source may say no more. */
    void lookAhead() throws IOException {
        int count = ended ? 0 : Math.min(in.available(), window.length - length);
        if (count > 0) {
            length += Math.max(0, in.read(window, length, count));
        }
    }

    String describe(long offset) {
        return holds(offset) ? Spelling.READABLE.of(window[(int) (offset - origin)] & 0xff) : "end of input";
    }

    /** Two lines: the bytes around an offset, and a caret under it. */
    String excerpt(long offset) {
        int at = (int) (offset - origin);
        int from = Math.max(0, at - CONTEXT);
        int to = Math.min(length, at + CONTEXT);
        String lead = origin + from > 0 ? "  ..." : "  ";
        int column = lead.length() + quoted(from, at).length() - 1;
        return lead + quoted(from, to) + (to < length ? "..." : "") + System.lineSeparator() + " ".repeat(column) + "^";
    }

    private String quoted(int from, int to) {
        return Spelling.READABLE.of(new String(window, from, to - from, ISO_8859_1));
    }
}
