package dev.lockstep.xml;

import dev.lockstep.xml.internal.io.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads and writes the records of one binding. It is immutable, and safe to share between threads and to call from its own callbacks.
 *
 * <p>Records come as <em>values</em>, which are immutable and serializable, and equal to others by content. Only {@code
 * forEachView} and {@link #viewParser} give a <em>view</em>, which is reused to save allocation, and shows a record only
 * until the callback returns. So do the lists, nested views and {@code Bytes} that it gives.
 *
 * <p>A document that is malformed gives an {@link XmlException}, and one that does not fit the binding an {@link
 * XmlBindingException}. A file is closed after it is read; a stream is left open.
 *
 * <p>Writing takes a value, a view or any other implementation. It throws {@link IllegalArgumentException} for a record that
 * would not read back equal, and {@link UnsupportedOperationException}, with the reason, if the binding cannot be written.
 *
 * <p>This interface is not for applications to implement: later releases may add methods.
 *
 * @param <T> the bound interface
 */
public interface XmlBinder<T> {
    /** A binder that parses with these limits and this resolver. Keep it: it holds buffers for the next document. */
    XmlBinder<T> withOptions(XmlOptions options);

    /** A binder that tells the handler of each bad record, where this one would throw. */
    XmlBinder<T> withBadRecordHandler(BadRecordHandler handler);

    /**
     * A binder that drops a bad value and keeps its record, if the value is optional or an item of a list. For one that is
     * required, it drops the nearest nested binding around it that is either. If there is none, the record is bad.
     */
    XmlBinder<T> withBadValueHandler(BadValueHandler handler);

    /** Gives each record to the action, as a value. */
    void forEach(XmlInput input, Consumer<? super T> action) throws IOException;

    default void forEach(InputStream in, Consumer<? super T> action) throws IOException {
        forEach(XmlInput.of(in), action);
    }

    default void forEach(Path file, Consumer<? super T> action) throws IOException {
        forEach(XmlInput.of(file), action);
    }

    default void forEach(byte[] bytes, Consumer<? super T> action) throws IOException {
        forEach(XmlInput.of(bytes), action);
    }

    /** Shows each record as a view, which is valid only until the action returns. */
    void forEachView(XmlInput input, Consumer<? super T> action) throws IOException;

    default void forEachView(InputStream in, Consumer<? super T> action) throws IOException {
        forEachView(XmlInput.of(in), action);
    }

    default void forEachView(Path file, Consumer<? super T> action) throws IOException {
        forEachView(XmlInput.of(file), action);
    }

    default void forEachView(byte[] bytes, Consumer<? super T> action) throws IOException {
        forEachView(XmlInput.of(bytes), action);
    }

    /** All the records as values, in an immutable list. */
    List<T> readAll(XmlInput input) throws IOException;

    default List<T> readAll(InputStream in) throws IOException {
        return readAll(XmlInput.of(in));
    }

    default List<T> readAll(Path file) throws IOException {
        return readAll(XmlInput.of(file));
    }

    default List<T> readAll(byte[] bytes) throws IOException {
        return readAll(XmlInput.of(bytes));
    }

    /** The document's record as a value. It is an error if there is none, or a second. */
    T read(XmlInput input) throws IOException;

    default T read(InputStream in) throws IOException {
        return read(XmlInput.of(in));
    }

    default T read(Path file) throws IOException {
        return read(XmlInput.of(file));
    }

    default T read(byte[] bytes) throws IOException {
        return read(XmlInput.of(bytes));
    }

    /**
     * The records as values, read as they are asked for. Close the stream unless it is read to its end. A later failure to
     * read is an {@link java.io.UncheckedIOException}.
     */
    Stream<T> stream(XmlInput input) throws IOException;

    default Stream<T> stream(InputStream in) throws IOException {
        return stream(XmlInput.of(in));
    }

    default Stream<T> stream(Path file) throws IOException {
        return stream(XmlInput.of(file));
    }

    default Stream<T> stream(byte[] bytes) throws IOException {
        return stream(XmlInput.of(bytes));
    }

    /**
     * Reads the element whose start tag a reader is at, as a value, and leaves the reader at its end tag. So does an {@link
     * XmlBindingException}, which no handler of bad records hears. The element must fit the last step of the binding's path.
     * A record that is only a start tag leaves the reader there. The reader's options apply, and not this binder's.
     *
     * @throws IllegalStateException if the reader is not at a start tag
     */
    default T readElement(XmlReader reader) throws IOException {
        return reader.bind(this);
    }

    /** A push parser that gives each record to the action, as a value. */
    XmlRecordParser parser(Consumer<? super T> action);

    /** A push parser that shows each record as a view, which is valid only until the action returns. */
    XmlRecordParser viewParser(Consumer<? super T> action);

    /** A value with the content of a view, or of any other implementation of the interface. */
    T copyOf(T record);

    /** Writes records, one at a time, inside the elements of the binding's path. The writer is not finished or flushed. */
    void write(Iterable<? extends T> records, XmlWriter xml) throws IOException;

    /** Writes a document in UTF-8. The stream is flushed, and left open. */
    default void write(Iterable<? extends T> records, OutputStream out) throws IOException {
        XmlWriter xml = XmlWriter.to(out).indent("  ").declaration();
        write(records, xml);
        xml.finish();
    }

    /** Writes a document in UTF-8. The file is replaced only on success. */
    default void write(Iterable<? extends T> records, Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A pipe or a device cannot be replaced.
            try (OutputStream out = Files.newOutputStream(file)) {
                write(records, out);
            }
        } else {
            AtomicFile.replace(file, out -> write(records, out));
        }
    }

    default void write(T record, XmlWriter xml) throws IOException {
        write(Collections.singleton(record), xml);
    }

    default void write(T record, OutputStream out) throws IOException {
        write(Collections.singleton(record), out);
    }

    default void write(T record, Path file) throws IOException {
        write(Collections.singleton(record), file);
    }

    /** Writes the record's own element, without those around it. */
    void writeElement(T record, XmlWriter xml) throws IOException;
}
