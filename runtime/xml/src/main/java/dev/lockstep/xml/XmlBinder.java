package dev.lockstep.xml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads the records of one binding. It is immutable, and safe to share between threads and to call from its own callbacks.
 *
 * <p>Records come as <em>values</em>, which are immutable and serializable, and equal to others by content. Only {@code
 * forEachView} and {@link #viewParser} give a <em>view</em>, which is reused to save allocation, and shows a record only
 * until the callback returns. So do the lists, nested views and {@code Bytes} that it gives.
 *
 * <p>A document that is malformed gives an {@link XmlException}, and one that does not fit the binding an {@link
 * XmlBindingException}. A file is closed after it is read; a stream is left open.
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

    /** A push parser that gives each record to the action, as a value. */
    XmlRecordParser parser(Consumer<? super T> action);

    /** A push parser that shows each record as a view, which is valid only until the action returns. */
    XmlRecordParser viewParser(Consumer<? super T> action);

    /** A value with the content of a view, or of any other implementation of the interface. */
    T copyOf(T record);
}
