package dev.lockstep.workbench.twins;

import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.workbench.tools.Dice;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The Java and the C of one grammar, message or binding.
 *
 * @param <T> a task, which every side can be given
 * @param <E> an event: one thing that comes of a task
 */
public interface Twins<T, E> {
    /**
     * A task, and how a report says what it was.
     *
     * @param isPlain whether it only feeds the input in some chunks, and so must end as the other plain ones do
     */
    record Way<T>(T task, String how, boolean isPlain) {}

    /** The first event at which two sides part, in the words of each. */
    record Mismatch(int index, String first, String second) {}

    /** What some inputs never came to, of so many things that are called by a word such as "lines". */
    record Reach(String things, int count, List<String> missed) {}

    /** The Java is the first. */
    List<Side<T, E>> sides();

    /** Good and damaged inputs. */
    List<Sample> invent(Dice dice);

    /** Those under which to read an input that has none of its own. The first sets nothing. */
    default List<Map<String, Long>> settings(Dice dice) {
        return List.of(Map.of());
    }

    List<Way<T>> ways(Sample sample, Dice dice);

    /** Tasks that have no input. */
    default List<Way<T>> writings(Dice dice) {
        return List.of();
    }

    /** Compares a C with the Java, and notes any limit of C that it met. */
    Optional<Mismatch> compare(T task, List<E> java, List<E> c, Tally tally);

    /** Compares one side's events in two plain ways. */
    Optional<Mismatch> compareChunkings(List<E> whole, List<E> cut);

    /** Notes what the Java made of an input. */
    void count(List<E> java, Tally tally);

    Reach reach(List<Sample> samples, Function<Location, Lines.Line> lines);

    /** Shorter inputs that cuts at random would seldom give: without an element, or with the checksum put right. */
    List<String> withoutParts(Sample sample);
}
