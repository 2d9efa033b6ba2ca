package dev.lockstep.dynamic;

import dev.lockstep.StreamParser;
import org.jspecify.annotations.Nullable;

/** A parser of a {@link DynamicGrammar}. Read its outputs with that grammar's {@link OutputHandle}s. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public interface DynamicParser extends StreamParser {
    DynamicGrammar grammar();

    /** The code that the parser finished with, or null if it has not finished with one. */
    @Nullable
    String finishCode();

    /** The code that the parser has just yielded, or null if it has not just yielded one, as after a pause. */
    @Nullable
    String yieldCode();

    /**
     * Sets an integer that the grammar declares with {@code in}. It keeps the value through every {@link #reset}. One of
     * eight unsigned bytes is given as its bits.
     *
     * @throws IllegalArgumentException if there is no such input, or it cannot hold the value
     */
    void setInput(String name, long value);

    /** The same for a {@code bool}. */
    void setInput(String name, boolean value);

    /** The same for any input, from text: an enum's value, {@code true}, {@code false}, or a decimal or 0x number. */
    void setInput(String name, String value);

    /**
     * This parser as the interface that its grammar was compiled for: always the same object, which hooks also receive.
     *
     * @throws IllegalArgumentException if the grammar was not compiled for that interface, or for one that extends it
     */
    <T> T as(Class<T> type);
}
