package dev.lockstep.fuzz;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Cuts an input at places that depend only on its length, so that a saved input is a plain document and fails again. */
final class Chunks {
    private Chunks() {}

    static List<byte[]> of(byte[] input) {
        var random = new Random(input.length);
        int longest = 1 << (input.length % 7);
        List<byte[]> chunks = new ArrayList<>();
        for (int at = 0; at < input.length; ) {
            int end = Math.min(input.length, at + 1 + random.nextInt(longest));
            chunks.add(Arrays.copyOfRange(input, at, end));
            at = end;
        }
        return chunks;
    }

    /** A stream that gives a few bytes to each read. */
    static InputStream trickle(byte[] input) {
        return new ByteArrayInputStream(input) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1 + (pos + input.length) % 5));
            }
        };
    }
}
