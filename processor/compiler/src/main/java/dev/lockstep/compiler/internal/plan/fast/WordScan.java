package dev.lockstep.compiler.internal.plan.fast;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.plan.Scanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Derives the arithmetic that tests eight bytes for a set at once.
 *
 * <p>Each range of stop bytes becomes a term that sets the top bit of every byte in the range. A term may also carry or
 * borrow into the bytes above a stop, and spoil them; that does no harm, since only the lowest stop is used.
 *
 * <p>For a run up to a comma, let {@code x} be the word xor'ed with {@code 2c} in each byte, so that a comma is 0. Then
 * {@code (x - 0101...01) & ~x & 8080...80} has the top bit set in that byte, and in none below it.
 */
public final class WordScan {
    private static final Symbols ASCII = Symbols.range(0, 0x7f);
    private static final Symbols HIGH = Symbols.range(0x80, 0xff);
    private static final Expr WORD = new Expr.Load(Scanner.WORD);

    /** Runs over a smaller set, such as digits or blanks, tend to be over before a word would pay. */
    private static final int MIN_MEMBERS = 32;

    private static final int MAX_TERMS = 5;

    private WordScan() {}

    /** See {@link Scanner#stops}. */
    public static Optional<Expr> stops(Symbols members) {
        Symbols stops = members.otherBytes();
        boolean highStops = members.and(HIGH).isEmpty();
        List<Stop> low = paired(stops.and(ASCII).ranges());
        List<Stop> high = highStops ? List.of() : paired(stops.and(HIGH).ranges());
        if (members.size() < MIN_MEMBERS || stops.isEmpty() || low.size() + high.size() > MAX_TERMS) {
            return Optional.empty();
        }
        // If every high byte is a stop, their carries are harmless and the low seven bits need not be isolated.
        Expr bits = highStops ? WORD : Exprs.binary(Operator.AND, WORD, each(0x7f));
        List<Expr> halves = new ArrayList<>();
        if (highStops) {
            halves.add(WORD);
            anyOf(low, bits).ifPresent(halves::add);
        } else {
            anyOf(low, bits).ifPresent(terms -> halves.add(Exprs.binary(Operator.AND, terms, not(WORD))));
            anyOf(high, bits).ifPresent(terms -> halves.add(Exprs.binary(Operator.AND, terms, WORD)));
        }
        return halves.stream().reduce(WordScan::or).map(flags -> Exprs.binary(Operator.AND, flags, each(0x80)));
    }

    /** A range, and the bytes that differ from it only in the {@code loose} bit. Only a single byte has such a bit. */
    private record Stop(Symbols.Range range, int loose) {}

    /** Two bytes that differ in one bit, such as the angle brackets, share a term. */
    private static List<Stop> paired(List<Symbols.Range> ranges) {
        List<Stop> stops = new ArrayList<>();
        List<Symbols.Range> left = new ArrayList<>(ranges);
        while (!left.isEmpty()) {
            Symbols.Range range = left.remove(0);
            Optional<Symbols.Range> twin =
                    left.stream().filter(other -> areTwins(range, other)).findFirst();
            twin.ifPresent(left::remove);
            stops.add(new Stop(
                    range, twin.map(other -> other.first() ^ range.first()).orElse(0)));
        }
        return stops;
    }

    private static boolean areTwins(Symbols.Range one, Symbols.Range other) {
        return one.first() == one.last()
                && other.first() == other.last()
                && Integer.bitCount(one.first() ^ other.first()) == 1;
    }

    private static Optional<Expr> anyOf(List<Stop> stops, Expr bits) {
        return stops.stream()
                .map(stop -> stop.loose() == 0
                        ? term(stop.range(), bits)
                        : equal(
                                Exprs.binary(Operator.OR, WORD, each(stop.loose())),
                                stop.range().first() | stop.loose()))
                .reduce(WordScan::or);
    }

    private static Expr equal(Expr word, int b) {
        return Exprs.binary(Operator.SUBTRACT, Exprs.binary(Operator.XOR, word, each(b)), each(1));
    }

    /** Right for the bytes in the same half, low or high, as the range. */
    private static Expr term(Symbols.Range range, Expr bits) {
        int first = range.first() & 0x7f;
        int last = range.last() & 0x7f;
        if (range.first() == 0) {
            return Exprs.binary(Operator.SUBTRACT, WORD, each(last + 1));
        }
        Expr atLeastFirst = Exprs.binary(Operator.ADD, bits, each(0x80 - first));
        if (last == 0x7f) {
            return atLeastFirst;
        } else if (first == last) {
            return equal(WORD, range.first());
        }
        return Exprs.binary(Operator.AND, atLeastFirst, not(Exprs.binary(Operator.ADD, bits, each(0x7f - last))));
    }

    private static Expr or(Expr left, Expr right) {
        return Exprs.binary(Operator.OR, left, right);
    }

    private static Expr not(Expr bits) {
        return Exprs.binary(Operator.XOR, bits, -1);
    }

    private static long each(int b) {
        return 0x0101_0101_0101_0101L * b;
    }
}
