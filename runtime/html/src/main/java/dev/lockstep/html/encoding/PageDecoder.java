package dev.lockstep.html.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a page's encoding as browsers do, and hands the page on as UTF-8, wherever its chunks are cut.
 *
 * <p>While the choice is tentative and the page is plain ASCII, nothing depends on it, so a late {@code <meta>} usually
 * costs nothing. Only one that follows other characters makes the page start again.
 */
public final class PageDecoder {
    /** The standard's advice on how far to look for a declaration. */
    private static final int PRESCAN = 1024;

    /** How much of an undeclared page, from its first byte beyond ASCII, must be UTF-8 for it to be taken as that. */
    private static final int SAMPLE = 1024;

    private static final int LONGEST_MARK = 3;

    private enum Phase {
        START,
        ASCII,
        SAMPLING,
        DECODING,
        TEXT,
        STOPPED
    }

    private final @Nullable Encoding hint;
    private final boolean canRestart;
    private final Utf8Sink sink;
    private Transcoder transcoder;
    private Phase phase = Phase.START;
    private @Nullable Encoding chosen;
    private boolean certain;
    private boolean restartDue;

    /** Bytes that wait for a decision. */
    private byte[] waiting = {};

    /** The earlier chunks, for as long as the page may have to start again. */
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream(0);

    /** Without {@code canRestart}, memory is bounded, and the sink must give up at a declaration that comes too late. */
    public PageDecoder(@Nullable Encoding hint, boolean canRestart, Utf8Sink sink) {
        this.hint = hint;
        this.canRestart = canRestart;
        this.sink = sink;
        this.transcoder = new Transcoder(sink);
    }

    /** The choice so far. Text counts as UTF-8, and undeclared ASCII as windows-1252. */
    public Encoding encoding() {
        return chosen != null ? chosen : Encoding.WINDOWS_1252;
    }

    /** The map for what has come since the last restart. */
    public OffsetMap offsets() {
        return transcoder.offsets;
    }

    public boolean isStopped() {
        return phase == Phase.STOPPED;
    }

    /** Gives the sink nothing more. */
    public void stop() {
        phase = Phase.STOPPED;
        restartDue = false;
        transcoder.stop();
    }

    public void feed(byte[] bytes, int from, int to) {
        if (phase == Phase.TEXT) {
            throw mixed();
        }
        route(bytes, from, to);
        if (canRestart && (!certain || restartDue)) {
            kept.write(bytes, from, to - from);
        }
        restartIfDue();
    }

    /** Takes characters that are decoded already, in place of bytes. A byte-order mark is dropped. */
    public void feed(CharSequence text) {
        int from = 0;
        if (phase == Phase.START && waiting.length == 0) {
            if (text.length() == 0) {
                return;
            }
            phase = Phase.TEXT;
            chosen = Encoding.UTF8;
            certain = true;
            from = text.charAt(0) == 0xFEFF ? 1 : 0;
            transcoder.skip(from);
        } else if (phase != Phase.TEXT && phase != Phase.STOPPED) {
            throw mixed();
        }
        transcoder.feed(text, from);
    }

    public void end() {
        while (phase == Phase.START || phase == Phase.SAMPLING) {
            decide(true);
        }
        transcoder.end();
        if (restartIfDue()) {
            transcoder.end();
        }
    }

    /**
     * Takes the attributes of a {@code <meta>} that the sink has come to.
     *
     * @return whether the sink should drop the rest of what it was given, since it was in the wrong encoding. If the page
     *     can start again, {@link Utf8Sink#restart} follows
     */
    public boolean meta(@Nullable String charset, @Nullable String httpEquiv, @Nullable String content) {
        Encoding declared = certain ? null : MetaCharset.of(charset, httpEquiv, content);
        if (declared == null) {
            return false;
        }
        certain = true;
        boolean refused = declared.label().equals("replacement");
        if (phase == Phase.ASCII && !refused) {
            chosen = declared;
        } else if (!declared.equals(chosen)) {
            chosen = declared;
            restartDue = canRestart;
            transcoder.stop();
            return true;
        }
        return false;
    }

    private void route(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && phase != Phase.STOPPED && !restartDue) {
            if (phase == Phase.DECODING) {
                transcoder.feed(bytes, at, to);
                return;
            }
            at = phase == Phase.ASCII ? passAscii(bytes, at, to) : await(bytes, at, to);
        }
    }

    private int passAscii(byte[] bytes, int from, int to) {
        // Once the choice is certain, the rest need not be searched.
        int limit = from + Math.min(to - from, 4 * PRESCAN);
        int end = from;
        while (end < limit && bytes[end] >= 0 && bytes[end] != Iso2022Jp.ESCAPE) {
            end++;
        }
        transcoder.pass(bytes, from, end);
        if (phase == Phase.ASCII && (certain || end < limit)) {
            if (chosen == null) {
                phase = Phase.SAMPLING;
            } else {
                decodeAs(chosen);
            }
        }
        return end;
    }

    private int await(byte[] bytes, int from, int to) {
        int wanted = phase == Phase.SAMPLING ? SAMPLE : hint == null ? PRESCAN : LONGEST_MARK;
        int count = Math.min(to - from, wanted - waiting.length);
        waiting = Arrays.copyOf(waiting, waiting.length + count);
        System.arraycopy(bytes, from, waiting, waiting.length - count, count);
        if (waiting.length == wanted) {
            decide(false);
        }
        return from + count;
    }

    private void decide(boolean last) {
        byte[] bytes = waiting;
        waiting = new byte[0];
        int mark = 0;
        if (phase == Phase.START) {
            mark = begin(bytes);
        } else {
            decodeAs(guess(bytes, last));
        }
        route(bytes, mark, bytes.length);
    }

    /** Returns the length of the byte-order mark. */
    private int begin(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, LONGEST_MARK), ISO_8859_1);
        int mark = 2;
        if (start.equals("\u00EF\u00BB\u00BF")) {
            chosen = Encoding.UTF8;
            mark = 3;
        } else if (start.startsWith("\u00FE\u00FF")) {
            chosen = Encoding.UTF16_BE;
        } else if (start.startsWith("\u00FF\u00FE")) {
            chosen = Encoding.UTF16_LE;
        } else {
            chosen = hint != null ? hint : Prescan.of(bytes, 0, bytes.length);
            mark = 0;
        }
        transcoder.skip(mark);
        certain = mark > 0 || hint != null || encoding().isUtf16();
        if (certain || encoding().label().equals("replacement")) {
            decodeAs(encoding());
        } else {
            phase = Phase.ASCII;
        }
        return mark;
    }

    /** Legacy text is hardly ever well-formed UTF-8 by chance. A title is often just before the declaration. */
    private Encoding guess(byte[] sample, boolean last) {
        Encoding declared = canRestart ? null : Prescan.of(sample, 0, sample.length);
        if (declared != null) {
            return declared;
        }
        int sound = UnicodeSchemes.wellFormedEnd(sample, 0, sample.length);
        boolean cutShort =
                sound < sample.length && UnicodeSchemes.measure(sample, sound, sample.length) == Scheme.INCOMPLETE;
        boolean utf8 = sound == sample.length || (cutShort && (!last || sound > 0));
        return utf8 ? Encoding.UTF8 : Encoding.WINDOWS_1252;
    }

    private void decodeAs(Encoding encoding) {
        chosen = encoding;
        phase = Phase.DECODING;
        transcoder.use(encoding);
    }

    private boolean restartIfDue() {
        if (!restartDue) {
            return false;
        }
        restartDue = false;
        waiting = new byte[0];
        transcoder = new Transcoder(sink);
        decodeAs(encoding());
        sink.restart();
        transcoder.feed(kept.toByteArray(), 0, kept.size());
        return true;
    }

    private static IllegalStateException mixed() {
        return new IllegalStateException("A page is either bytes or text. Do not feed both.");
    }
}
