package dev.lockstep.html.encoding;

/** Writes UTF-8 to a sink, and keeps the map of offsets. Input that is UTF-8 already is handed on in place. */
final class Transcoder implements Scheme.Output {
    /** A shorter stretch is copied, to spare the sink a call. */
    private static final int WORTH_PASSING = 64;

    private static final int BUFFER = 8192;

    final OffsetMap offsets = new OffsetMap();

    private final Utf8Sink sink;
    private Scheme scheme = UnicodeSchemes::utf8;
    private boolean utf8 = true;
    private byte[] buffer = {};
    private int buffered;
    private long written;
    private long read;

    /** The start of a character that a chunk cut short. */
    private final byte[] carry = new byte[4];

    private int carried;
    private char highSurrogate;
    private boolean stopped;

    Transcoder(Utf8Sink sink) {
        this.sink = sink;
    }

    void use(Encoding encoding) {
        scheme = encoding.newScheme();
        utf8 = encoding.equals(Encoding.UTF8);
    }

    void stop() {
        stopped = true;
    }

    /** Counts input that makes no character. */
    void skip(int count) {
        read += count;
        offsets.add(written, read, 1, 1);
    }

    /** Hands on bytes that are their own UTF-8. */
    void pass(byte[] in, int from, int to) {
        flush();
        if (from < to && !stopped) {
            offsets.add(written, read, 1, 1);
            written += to - from;
            read += to - from;
            sink.accept(in, from, to);
        }
    }

    void feed(byte[] in, int from, int to) {
        int at = from;
        while (carried > 0 && at < to) {
            carry[carried++] = in[at++];
            drainCarry(false);
        }
        while (at < to && !stopped) {
            int sound = utf8 ? UnicodeSchemes.wellFormedEnd(in, at, to) : at;
            if (sound - at >= WORTH_PASSING || (sound == to && buffered == 0)) {
                pass(in, at, sound);
                at = sound;
            } else {
                at = convert(in, at, utf8 ? Math.min(to, sound + 1) : to, to);
            }
        }
        flush();
    }

    /** A lone surrogate is kept, as the standard keeps those that a script writes. */
    void feed(CharSequence text, int from) {
        for (int i = from; i < text.length() && !stopped; i++) {
            char next = text.charAt(i);
            if (highSurrogate != 0 && Character.isLowSurrogate(next)) {
                read += put(Character.toCodePoint(highSurrogate, next), 2);
                highSurrogate = 0;
                continue;
            }
            endSurrogate();
            if (Character.isHighSurrogate(next)) {
                highSurrogate = next;
            } else {
                read += put(next, 1);
            }
        }
        flush();
    }

    void end() {
        endSurrogate();
        drainCarry(true);
        flush();
    }

    @Override
    public int put(int code, int length) {
        if (buffer.length - buffered < 4) {
            flush();
            buffer = buffer.length == 0 ? new byte[BUFFER] : buffer;
        }
        int width = Wtf8.encode(code, buffer, buffered) - buffered;
        offsets.add(written, read, width, length);
        buffered += width;
        written += width;
        return length;
    }

    /** Converts the characters that start before {@code until}, and returns the index after them. */
    private int convert(byte[] in, int from, int until, int to) {
        int at = from;
        while (at < until && !stopped) {
            int length = scheme.read(in, at, to, this);
            if (length == Scheme.INCOMPLETE) {
                carried = to - at;
                System.arraycopy(in, at, carry, 0, carried);
                return to;
            }
            read += length;
            at += length;
        }
        return at;
    }

    private void drainCarry(boolean last) {
        while (carried > 0) {
            int length = scheme.read(carry, 0, carried, this);
            if (length == Scheme.INCOMPLETE) {
                if (!last) {
                    return;
                }
                length = malformed(scheme.malformedAtEnd(carried));
            }
            read += length;
            carried -= length;
            System.arraycopy(carry, length, carry, 0, carried);
        }
    }

    private void endSurrogate() {
        if (highSurrogate != 0) {
            read += put(highSurrogate, 1);
            highSurrogate = 0;
        }
    }

    private void flush() {
        int count = buffered;
        buffered = 0;
        if (count > 0 && !stopped) {
            sink.accept(buffer, 0, count);
        }
    }
}
