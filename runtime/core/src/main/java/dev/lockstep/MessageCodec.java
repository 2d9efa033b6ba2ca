package dev.lockstep;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads and writes the messages of one layout. It is immutable, and safe to share between threads and to call from its own
 * callbacks.
 *
 * <p>Messages come as <em>values</em>, which are immutable. Only {@code forEachView} and {@link #viewParser} give a
 * <em>view</em>, which is reused to save allocation, and shows a message only until the callback returns. So do the lists,
 * nested views and {@code Bytes} that it gives. A record has no view, and always comes as a value.
 *
 * <p>Bad input is a {@link MessageException}. A buffer is read from its position, which moves to its limit. A file is closed
 * after it is read; a stream is read to its end, and left open.
 *
 * <p>Writing takes a value, a view or any other implementation, whose getters it calls more than once. A message that would
 * not read back equal is an {@link IllegalArgumentException} that names the field, and nothing of it is written.
 *
 * <p>This interface is not for applications to implement: later releases may add methods.
 *
 * @param <T> the interface or record that has the layout
 */
public interface MessageCodec<T> {
    /** The interface or record that has the layout. */
    Class<T> type();

    /** A codec that tells the handler of each stretch of damage and goes on, where this one would fail. */
    MessageCodec<T> withBadRecordHandler(Consumer<? super MessageException> handler);

    /**
     * A codec that reads and writes with another value of an {@code in int}.
     *
     * @throws IllegalArgumentException if the layout has no such input
     */
    MessageCodec<T> withInput(String name, int value);

    /** The same for an {@code in bool}. */
    MessageCodec<T> withInput(String name, boolean value);

    /** The input's one message, as a value. It is an error if there is none, or more follows. */
    T read(ByteBuffer buffer);

    T read(byte[] bytes);

    T read(InputStream in) throws IOException;

    default T read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    /** All the messages as values, in an immutable list. */
    List<T> readAll(ByteBuffer buffer);

    List<T> readAll(byte[] bytes);

    List<T> readAll(InputStream in) throws IOException;

    default List<T> readAll(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return readAll(in);
        }
    }

    /** Gives each message to the action, as a value. */
    void forEach(ByteBuffer buffer, Consumer<? super T> action);

    void forEach(byte[] bytes, Consumer<? super T> action);

    void forEach(InputStream in, Consumer<? super T> action) throws IOException;

    default void forEach(Path file, Consumer<? super T> action) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            forEach(in, action);
        }
    }

    /** Shows each message as a view, which is valid only until the action returns. */
    void forEachView(ByteBuffer buffer, Consumer<? super T> action);

    void forEachView(byte[] bytes, Consumer<? super T> action);

    void forEachView(InputStream in, Consumer<? super T> action) throws IOException;

    default void forEachView(Path file, Consumer<? super T> action) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            forEachView(in, action);
        }
    }

    /** The messages as values, read as they are asked for. */
    Stream<T> stream(ByteBuffer buffer);

    Stream<T> stream(byte[] bytes);

    /** A failure to read is an {@link java.io.UncheckedIOException}. */
    Stream<T> stream(InputStream in);

    /** Close the stream unless it is read to its end. */
    Stream<T> stream(Path file) throws IOException;

    /** A push parser that gives each message to the action, as a value. */
    MessageParser parser(Consumer<? super T> action);

    /** A push parser that shows each message as a view, which is valid only until the action returns. */
    MessageParser viewParser(Consumer<? super T> action);

    /** A value with the content of a view, or of any other implementation. */
    T copyOf(T message);

    /** The most bytes that writing one message gives. */
    int maxSize();

    /** The bytes that writing a message gives. It refuses what writing would refuse. */
    int sizeOf(T message);

    byte[] toBytes(T message);

    /**
     * Writes at the buffer's position, and moves that. The buffer's byte order does not matter.
     *
     * @throws java.nio.BufferOverflowException if the message does not fit; the buffer is unchanged
     */
    void write(T message, ByteBuffer buffer);

    /** Writes the message in one call. It neither flushes nor closes the stream. */
    void write(T message, OutputStream out) throws IOException;
}
