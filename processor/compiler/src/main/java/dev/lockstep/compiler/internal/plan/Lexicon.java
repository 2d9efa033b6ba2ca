package dev.lockstep.compiler.internal.plan;

import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A perfect hash table of short words. A word's key is its bytes, or'ed with {@code mask} and padded with zeros, as two
 * little-endian halves. Its slot is {@code (low * lowFactor + high * highFactor) >>> shift}.
 *
 * @param slots for each, the index of the only entry that a word there can be
 * @param entries the first matches no word, and has the value of all those that are not listed
 */
public record Lexicon(int mask, long lowFactor, long highFactor, int shift, List<Integer> slots, List<Entry> entries) {
    /** Stands for the value of the word that was looked up. */
    public static final Variable VALUE = Variable.hidden("keyword", new Storage.Int(2, false));

    /** A word is shorter than this. */
    public static final int WIDTH = WordList.MAX_LENGTH + 1;

    private static final int MAX_BITS = 14;
    private static final int ATTEMPTS = 5000;

    public record Entry(long low, long high, int value) {}

    /** Tries factors at random, from a fixed seed, and doubles the table until some fit. The words are masked already. */
    public static Optional<Lexicon> of(Map<String, Integer> words, int otherwise, int mask) {
        List<Entry> entries = new ArrayList<>(List.of(new Entry(0, 0, otherwise)));
        words.forEach((word, value) -> entries.add(new Entry(half(word, 0), half(word, Long.BYTES), value)));
        SplittableRandom random = new SplittableRandom(0);
        for (int bits = Integer.SIZE - Integer.numberOfLeadingZeros(words.size()); bits <= MAX_BITS; bits++) {
            int[] slots = new int[1 << bits];
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                long lowFactor = random.nextLong();
                long highFactor = random.nextLong();
                if (fill(slots, entries, lowFactor, highFactor, Long.SIZE - bits)) {
                    List<Integer> indices = Arrays.stream(slots).boxed().toList();
                    return Optional.of(new Lexicon(mask, lowFactor, highFactor, Long.SIZE - bits, indices, entries));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean fill(int[] slots, List<Entry> entries, long lowFactor, long highFactor, int shift) {
        Arrays.fill(slots, 0);
        for (int i = 1; i < entries.size(); i++) {
            int slot = (int) ((entries.get(i).low() * lowFactor + entries.get(i).high() * highFactor) >>> shift);
            if (slots[slot] != 0) {
                return false;
            }
            slots[slot] = i;
        }
        return true;
    }

    private static long half(String word, int from) {
        long half = 0;
        for (int i = Math.min(word.length(), from + Long.BYTES) - 1; i >= from; i--) {
            half = half << Byte.SIZE | word.charAt(i);
        }
        return half;
    }
}
