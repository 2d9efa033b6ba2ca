package dev.lockstep.workbench.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/** Ways to cut an input. Each is the sizes of its chunks, some of which may be 0. */
public final class Chunkings {
    /** A span reports every chunk, so the rest of a long input comes in large ones. */
    private static final int MOST_SMALL_CHUNKS = 1 << 16;

    private static final int LARGE = 4096;

    private Chunkings() {}

    /** Whole, a byte at a time, and at random in two ways. */
    public static List<List<Integer>> of(int length, Dice dice) {
        return List.of(
                List.of(length),
                cut(length, () -> 1, dice),
                cut(length, () -> dice.between(0, 9), dice),
                cut(length, () -> dice.between(0, 70), dice));
    }

    private static List<Integer> cut(int length, IntSupplier small, Dice dice) {
        List<Integer> chunks = new ArrayList<>();
        int left = length;
        while (left > 0) {
            int size = Math.min(left, chunks.size() < MOST_SMALL_CHUNKS ? small.getAsInt() : dice.between(0, LARGE));
            chunks.add(size);
            left -= size;
        }
        return chunks;
    }

    /** The chunks of some bytes, which are held one to a character. */
    public static List<String> apply(List<Integer> sizes, String bytes) {
        List<String> chunks = new ArrayList<>();
        int at = 0;
        for (int size : sizes) {
            chunks.add(bytes.substring(at, at + size));
            at += size;
        }
        return chunks;
    }

    public static String describe(List<Integer> sizes) {
        if (sizes.size() <= 1) {
            return "in one chunk";
        } else if (sizes.stream().allMatch(size -> size == 1)) {
            return "a byte at a time";
        }
        String first = sizes.subList(0, Math.min(sizes.size(), 30)).toString();
        return "in chunks of " + first.substring(1, first.length() - 1) + (sizes.size() > 30 ? ", ..." : "") + " bytes";
    }
}
