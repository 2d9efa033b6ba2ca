package dev.lockstep.compiler.internal.plan;

import dev.lockstep.compiler.internal.model.Symbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How to test a whole vector of bytes for a set. At least one of the two ways is present.
 *
 * @param comparisons for any processor with vectors, unless it would take too many
 * @param nibbles for a processor that can shuffle bytes, where that is the quicker way
 */
public record VectorScan(Optional<Comparisons> comparisons, Optional<Nibbles> nibbles) {
    /** A run over a smaller set, such as blanks, is usually over within a byte or two. */
    public static final int MIN_MEMBERS = 8;

    private static final int MAX_TERMS = 10;

    /** Up to here, comparisons are no slower than two shuffles. */
    private static final int FEW_TERMS = 2;

    /** The bytes that some term matches are either the members of the set, or all the others. */
    public record Comparisons(List<Term> terms, boolean matchMembers) {}

    /** Matches a byte that, or'ed with {@code mask}, is from {@code first} to {@code last}, which may wrap past 255. */
    public record Term(int mask, int first, int last) {}

    /** Two tables of 16. A byte is a member if the entries for its low and its high four bits have a bit in common. */
    public record Nibbles(List<Integer> low, List<Integer> high) {}

    /** Nothing where vectors would not pay. */
    public static Optional<VectorScan> of(Symbols members) {
        if (members.size() < MIN_MEMBERS || members.otherBytes().isEmpty()) {
            return Optional.empty();
        }
        List<Term> inside = terms(members);
        List<Term> outside = terms(members.otherBytes());
        // gcc spends an instruction more on a range of over 128 bytes.
        boolean byMembers = inside.size() == outside.size() ? members.size() <= 128 : inside.size() < outside.size();
        Comparisons fewest = byMembers ? new Comparisons(inside, true) : new Comparisons(outside, false);
        int count = fewest.terms().size();
        Optional<Nibbles> nibbles = count > FEW_TERMS ? nibbles(members) : Optional.empty();
        return count > MAX_TERMS && nibbles.isEmpty()
                ? Optional.empty()
                : Optional.of(new VectorScan(count > MAX_TERMS ? Optional.empty() : Optional.of(fewest), nibbles));
    }

    private static List<Term> terms(Symbols set) {
        List<Symbols.Range> ranges = new ArrayList<>(set.ranges());
        List<Term> terms = new ArrayList<>();
        if (set.contains(0) && set.contains(0xff)) {
            terms.add(new Term(
                    0,
                    ranges.remove(ranges.size() - 1).first(),
                    ranges.remove(0).last()));
        }
        while (!ranges.isEmpty()) {
            Symbols.Range range = ranges.remove(0);
            Optional<Symbols.Range> twin =
                    ranges.stream().filter(other -> areTwins(range, other)).findFirst();
            twin.ifPresent(ranges::remove);
            Symbols.Range upper = twin.orElse(range);
            terms.add(new Term(upper.first() - range.first(), upper.first(), upper.last()));
        }
        return terms;
    }

    /** Whether setting one bit turns a range into the other, as it does the capitals into the small letters. */
    private static boolean areTwins(Symbols.Range lower, Symbols.Range upper) {
        int bit = upper.first() - lower.first();
        return lower.size() == upper.size()
                && Integer.bitCount(bit) == 1
                && IntStream.rangeClosed(lower.first(), lower.last()).allMatch(b -> (b & bit) == 0);
    }

    /** Each pattern that a row of 16 bytes has takes one of the eight bits, so any set of ASCII fits. */
    private static Optional<Nibbles> nibbles(Symbols members) {
        List<Integer> patterns = new ArrayList<>();
        List<Integer> low = new ArrayList<>(Collections.nCopies(16, 0));
        List<Integer> high = new ArrayList<>(Collections.nCopies(16, 0));
        for (int row = 0; row < 16; row++) {
            int[] columns = members.and(Symbols.range(16 * row, 16 * row + 15)).stream()
                    .map(b -> b % 16)
                    .toArray();
            int pattern = IntStream.of(columns).map(column -> 1 << column).sum();
            if (pattern != 0 && !patterns.contains(pattern)) {
                patterns.add(pattern);
            }
            for (int column : columns) {
                high.set(row, 1 << patterns.indexOf(pattern));
                low.set(column, low.get(column) | high.get(row));
            }
        }
        return patterns.size() <= Byte.SIZE ? Optional.of(new Nibbles(low, high)) : Optional.empty();
    }
}
