package dev.lockstep.xml;

import dev.lockstep.xml.input.InputSpec;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A document or an external entity to read. Immutable: each {@code with} method returns a changed copy.
 *
 * <p>Bytes may be gzip, and in any encoding that the JDK knows; both are found out from the bytes themselves. A parser
 * closes the files that it opens and whatever a resolver gives it. It never closes the stream or reader of the document.
 *
 * <p>Get one from the methods here. It is not sealed only because that would fail on the class path: do not implement it.
 */
public interface XmlInput {
    /** Read in place, so the array must not change during the parse. */
    static XmlInput of(byte[] bytes) {
        return of(bytes, 0, bytes.length);
    }

    /** Read in place, so the array must not change during the parse. */
    static XmlInput of(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        return new InputSpec(new InputSpec.InArray(bytes, offset, offset + length), null, null);
    }

    /** The bytes that remain, in place if the buffer gives access to an array. Its position does not move. */
    static XmlInput of(ByteBuffer buffer) {
        return buffer.hasArray()
                ? of(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining())
                : new InputSpec(new InputSpec.InBuffer(buffer.slice()), null, null);
    }

    /** The parser does its own buffering. */
    static XmlInput of(InputStream stream) {
        return new InputSpec(new InputSpec.InStream(Objects.requireNonNull(stream)), null, null);
    }

    /** Characters are decoded already, so a declared encoding is ignored, and offsets count {@code char}s. */
    static XmlInput of(Reader reader) {
        return new InputSpec(new InputSpec.InReader(Objects.requireNonNull(reader)), null, null);
    }

    /** The file's URI is the system identifier. */
    static XmlInput of(Path file) {
        return new InputSpec(new InputSpec.InFile(file), file.toUri().toString(), null);
    }

    /** The XML itself, read as from a {@link Reader}. */
    static XmlInput ofText(String xml) {
        return new InputSpec(new InputSpec.InText(Objects.requireNonNull(xml)), null, null);
    }

    /** Names the input in errors, and is the base of its relative references. */
    XmlInput withSystemId(String uri);

    /** Decodes bytes with this, whatever they declare. A byte-order mark of another encoding is an error. */
    XmlInput withEncoding(Charset charset);

    /**
     * The same, by name.
     *
     * @throws IllegalArgumentException if the JDK has no such charset
     */
    XmlInput withEncoding(String name);
}
