package dev.lockstep.benchmarks.wire;

import dev.lockstep.benchmarks.work.Reading;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** A contestant that has read the input once, off the clock, and is timed writing its messages into an array. */
public abstract class Writing implements Reading {
    protected final byte[] output;
    protected final ByteBuffer buffer;

    protected Writing(byte[] input) {
        output = new byte[input.length];
        buffer = ByteBuffer.wrap(output);
    }

    /** The answer, which is right if the bytes written are those of the input. */
    static long answerFor(byte[] bytes) {
        return Arrays.hashCode(bytes);
    }

    @Override
    public final long answer() throws Exception {
        Arrays.fill(output, (byte) 0);
        read();
        return answerFor(output);
    }
}
