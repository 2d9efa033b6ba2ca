package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.model.Symbols;

/**
 * What some parts can look like from outside. Two that follow each other are ambiguous if the first is greedy for a byte
 * with which the second can begin: {@code /[a-z]+/} is greedy for the letters, so {@code "x"} cannot follow it.
 *
 * @param least bits, or {@link Lengths#ENDLESS}
 * @param first the bytes with which they can begin
 * @param greedy the bytes that a reader might take for more of them, where they could also have ended
 */
public record Footprint(long least, long most, Symbols first, Symbols greedy) {
    public static final Footprint EMPTY = new Footprint(0, 0, Symbols.NONE, Symbols.NONE);

    /** Of the bytes of a block up to its end. */
    public static final Footprint REST = new Footprint(0, Lengths.ENDLESS, Symbols.BYTES, Symbols.BYTES);

    public static Footprint ofBytes(long least, long most, Symbols first, Symbols greedy) {
        return new Footprint(Lengths.times(least, Byte.SIZE), Lengths.times(most, Byte.SIZE), first, greedy);
    }

    public static Footprint ofConstant(String bytes) {
        return ofBytes(bytes.length(), bytes.length(), Symbols.of(bytes.charAt(0)), Symbols.NONE);
    }

    public boolean isFixed() {
        return least == most && most < Lengths.ENDLESS;
    }

    /** Whether no byte at all could follow. */
    public boolean takesRest() {
        return greedy.equals(Symbols.BYTES);
    }

    /** What takes the rest of a block still does once a trailer of fixed size has been kept from it. */
    public Footprint then(Footprint next) {
        return new Footprint(
                Lengths.plus(least, next.least),
                Lengths.plus(most, next.most),
                least == 0 ? first.or(next.first) : first,
                next.least == 0 || takesRest() ? greedy.or(next.greedy) : next.greedy);
    }

    public Footprint or(Footprint other) {
        return new Footprint(
                Math.min(least, other.least),
                Math.max(most, other.most),
                first.or(other.first),
                greedy.or(other.greedy));
    }

    public Footprint repeated(long leastTimes, long mostTimes) {
        return new Footprint(Lengths.times(least, leastTimes), Lengths.times(most, mostTimes), first, greedy);
    }

    public Footprint greedyFor(Symbols more) {
        return new Footprint(least, most, first, greedy.or(more));
    }
}
