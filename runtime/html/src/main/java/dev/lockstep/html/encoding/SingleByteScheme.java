package dev.lockstep.html.encoding;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An encoding that is ASCII and a table of 128 characters. */
final class SingleByteScheme implements Scheme {
    private static final Map<String, SingleByteScheme> LOADED = new ConcurrentHashMap<>();

    private final int[] upperHalf;

    private SingleByteScheme(String name) {
        upperHalf = Encoding.rows("single-byte.txt")
                .filter(row -> row.startsWith(name + " "))
                .flatMap(row -> Arrays.stream(row.split(" ")).skip(1))
                .mapToInt(hex -> Integer.parseInt(hex, 16))
                .toArray();
    }

    static SingleByteScheme named(String name) {
        return LOADED.computeIfAbsent(name, SingleByteScheme::new);
    }

    @Override
    public int read(byte[] in, int at, int to, Output out) {
        return out.put(in[at] >= 0 ? in[at] : upperHalf[in[at] & 0x7F], 1);
    }
}
