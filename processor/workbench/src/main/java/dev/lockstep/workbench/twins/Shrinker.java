package dev.lockstep.workbench.twins;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Leaves out stretches of an input for as long as a difference remains. */
public final class Shrinker {
    /** Up to this length, every stretch is tried. */
    private static final int SHORT = 80;

    /** Of all the candidates of one step. */
    private static final int MOST_BYTES = 1 << 20;

    /** A candidate that hangs or crashes takes long, and so does a long one. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** Gives the first of some inputs that shows a difference. */
    @FunctionalInterface
    public interface Judge {
        Optional<Difference> first(List<Sample> samples) throws IOException, InterruptedException;
    }

    private final Judge judge;
    private final long start = System.nanoTime();
    private Difference shortest;

    private Shrinker(Difference found, Judge judge) {
        this.shortest = found;
        this.judge = judge;
    }

    /** The last argument is as {@link Twins#withoutParts}. */
    public static Difference shrink(Difference found, Judge judge, Function<Sample, List<String>> withoutParts)
            throws IOException, InterruptedException {
        if (found.sample().isEmpty()) {
            return found;
        }
        Shrinker shrinker = new Shrinker(found, judge);
        int before;
        do {
            before = shrinker.length();
            shrinker.repeat(withoutParts);
            for (int size = Integer.highestOneBit(before); size > 0; size /= 2) {
                int block = size;
                shrinker.repeat(sample -> withoutBlocks(sample.bytes(), block));
            }
            shrinker.repeat(sample -> withoutStretches(sample.bytes()));
        } while (shrinker.length() < before);
        return shrinker.shortest;
    }

    private int length() {
        return shortest.sample().orElseThrow().bytes().length();
    }

    private void repeat(Function<Sample, List<String>> candidates) throws IOException, InterruptedException {
        while (System.nanoTime() - start < PATIENCE.toNanos()) {
            Sample sample = shortest.sample().orElseThrow();
            Optional<Difference> shorter = judge.first(candidates.apply(sample).stream()
                    .filter(bytes -> bytes.length() < sample.bytes().length())
                    .distinct()
                    .sorted(Comparator.comparingInt(String::length))
                    .map(sample::with)
                    .toList());
            if (shorter.isEmpty()) {
                return;
            }
            shortest = shorter.get();
        }
    }

    private static List<String> withoutBlocks(String bytes, int size) {
        return IntStream.iterate(0, at -> at < bytes.length(), at -> at + size)
                .limit(MOST_BYTES / (bytes.length() + 1) + 2)
                .mapToObj(at -> without(bytes, at, Math.min(at + size, bytes.length())))
                .toList();
    }

    /** Of a longer input only the ends are cut, which is what parts one frame from the next. */
    private static List<String> withoutStretches(String bytes) {
        List<String> candidates = new ArrayList<>();
        int length = bytes.length();
        for (int from = 0; from < length && (long) length * length <= MOST_BYTES; from++) {
            for (int to = from == 0 || length <= SHORT ? from + 1 : length; to <= length; to++) {
                candidates.add(without(bytes, from, to));
            }
        }
        return candidates;
    }

    private static String without(String bytes, int from, int to) {
        return bytes.substring(0, from) + bytes.substring(to);
    }
}
