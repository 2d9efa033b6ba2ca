package dev.lockstep.benchmarks.work;

import java.io.Reader;

/** The cheapest way to give bytes to a JFlex scanner, which takes only a {@link Reader}: each is widened, none decoded. */
public final class Latin1Reader extends Reader {
    private final byte[] bytes;
    private int at;

    public Latin1Reader(byte[] bytes) {
        this.bytes = bytes;
    }

    public Latin1Reader rewind() {
        at = 0;
        return this;
    }

    @Override
    public int read(char[] into, int offset, int length) {
        int from = at;
        int count = Math.min(length, bytes.length - from);
        for (int i = 0; i < count; i++) {
            into[offset + i] = (char) (bytes[from + i] & 0xff);
        }
        at += count;
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() {}
}
