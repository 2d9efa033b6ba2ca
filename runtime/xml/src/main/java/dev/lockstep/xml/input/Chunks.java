package dev.lockstep.xml.input;

import dev.lockstep.xml.syntax.XmlVersion;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A document or an external entity as chunks of UTF-8, without its byte-order mark. A chunk may end inside a character. */
public interface Chunks {
    enum Outcome {
        /** There is a chunk, and it is not empty. */
        CHUNK,
        /** Nothing has been pushed yet. */
        STARVED,
        ENDED
    }

    /**
     * Moves on, after which the last chunk may be overwritten. For bytes that cannot be decoded it throws {@code MalformedException},
     * but only once everything before them has been given out.
     */
    Outcome next() throws IOException;

    byte[] array();

    int from();

    int to();

    /** Whether the chunk is known to be the last, and stays as it is. Then nothing need be saved from it. */
    boolean isLast() throws IOException;

    /** Whether a later document may have this encoding in its declaration, or none. */
    default boolean admits(@Nullable String declared) {
        return true;
    }

    /** Whether it is decoded by the rules of this version. The input's first declaration settles that. */
    default boolean admits(XmlVersion version) {
        return true;
    }

    /** The bytes of the source that the current chunk's last character stands for, beyond its own width. */
    default int surplus() {
        return 0;
    }

    /** The encoding of the source, once there has been a chunk. */
    String encoding();

    /** The bytes of the source before the first character. */
    int markLength();

    /** Whether a character can take a different number of bytes in the source than in UTF-8. */
    boolean isTranscoded();

    /** The bytes that a character takes in a transcoded source. */
    int width(int codePoint);

    @Nullable
    String systemId();

    /** Whether the XML is made from another source, to which its positions refer. */
    default boolean isProduced() {
        return false;
    }

    /** If the XML is produced: the last mark before an index in the current chunk, or at its edge. */
    default @Nullable OriginMark markBefore(long index) {
        return null;
    }

    /** Closes what was opened for this input. */
    void close() throws IOException;
}
