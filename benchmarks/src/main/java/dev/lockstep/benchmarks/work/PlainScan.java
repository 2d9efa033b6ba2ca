package dev.lockstep.benchmarks.work;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;

/** The limit for any parser: it looks at every byte, eight at a time, and only counts the line feeds. */
public final class PlainScan {
    public static final Contestant IN_JAVA = new Contestant.InJava("plain-scan", input -> () -> scan(input.bytes()));
    public static final Contestant IN_C = new Contestant.InC("plain-scan-c", tools -> List.of(tools.source("scan.c")));

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LINE_FEEDS = 0x0a0a0a0a0a0a0a0aL;
    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

    private PlainScan() {}

    public static long expected(byte[] bytes) {
        return IntStream.range(0, bytes.length).filter(at -> bytes[at] == '\n').count();
    }

    private static long scan(byte[] bytes) {
        long count = 0;
        int at = 0;
        for (; at <= bytes.length - Long.BYTES; at += Long.BYTES) {
            long word = (long) WORDS.get(bytes, at) ^ LINE_FEEDS;
            count += Long.bitCount(~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS));
        }
        for (; at < bytes.length; at++) {
            count += bytes[at] == '\n' ? 1 : 0;
        }
        return count;
    }
}
