package dev.lockstep.xml.internal;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.input.Source;
import java.io.Closeable;
import java.io.IOException;

/** Writes the XML of one reading, a piece at a time, as the parser asks for it. The parser closes it. */
public interface Producer extends Closeable {
    /** Starts a reading. */
    @FunctionalInterface
    interface Factory {
        Producer open() throws IOException;
    }

    /** Positions in the input, and in its errors, are the origins that the producer gives. No encoding applies to it. */
    static XmlInput input(Factory factory) {
        return new Source(new Source.Produced(factory), null, null);
    }

    /** Writes the next piece, which may end anywhere between characters. False if nothing follows it. */
    boolean produce(Piece piece) throws IOException;

    @Override
    default void close() throws IOException {}
}
