package dev.lockstep.xml.internal.produce;

import java.io.Closeable;
import java.io.IOException;

/** Writes the XML of one reading, a piece at a time, as the parser asks for it. The parser closes it. */
public interface Producer extends Closeable {
    /** Starts a reading. */
    @FunctionalInterface
    interface Factory {
        Producer open() throws IOException;
    }

    /** Writes the next piece, which may end anywhere between characters. False if nothing follows it. */
    boolean produce(XmlSink piece) throws IOException;

    @Override
    default void close() throws IOException {}
}
