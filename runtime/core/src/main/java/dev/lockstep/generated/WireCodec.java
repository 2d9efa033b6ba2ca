package dev.lockstep.generated;

import dev.lockstep.MessageCodec;
import dev.lockstep.MessageException;
import dev.lockstep.MessageParser;
import dev.lockstep.generated.Framer.Mode;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link MessageCodec}. Those that are made from it share its parsers and its writer. */
final class WireCodec<T> implements MessageCodec<T> {
    private static final Closeable LEFT_OPEN = () -> {};

    /** Gives a parser all of one kind of input, and its end. */
    private interface Feeder<I, X extends Exception> {
        void feed(PushedMessages parser, I input) throws X;
    }

    private static final Feeder<byte[], RuntimeException> ARRAY =
            (parser, bytes) -> parser.feedWhole(bytes, 0, bytes.length);
    private static final Feeder<InputStream, IOException> STREAM = PushedMessages::drain;
    private static final Feeder<ByteBuffer, RuntimeException> BUFFER = (parser, buffer) -> {
        parser.feed(buffer);
        parser.end();
    };

    private final Wire<T> wire;
    private final Pool<PushedMessages> parsers;
    private final MessageWriter writer;
    private final @Nullable Consumer<? super MessageException> handler;
    private final int[] inputs;

    WireCodec(Wire<T> wire) {
        this.wire = wire;
        this.parsers = new Pool<>(() -> new PushedMessages(wire));
        this.writer = new MessageWriter(wire);
        this.handler = null;
        this.inputs = new int[wire.inputs().size()];
    }

    private WireCodec(WireCodec<T> same, @Nullable Consumer<? super MessageException> handler, int[] inputs) {
        this.wire = same.wire;
        this.parsers = same.parsers;
        this.writer = same.writer;
        this.handler = handler;
        this.inputs = inputs;
    }

    @Override
    public Class<T> type() {
        return wire.type();
    }

    @Override
    public MessageCodec<T> withBadRecordHandler(Consumer<? super MessageException> handler) {
        return new WireCodec<>(this, Objects.requireNonNull(handler, "handler"), inputs);
    }

    @Override
    public MessageCodec<T> withInput(String name, int value) {
        int[] changed = inputs.clone();
        changed[wire.input(name, value)] = value;
        return new WireCodec<>(this, handler, changed);
    }

    @Override
    public MessageCodec<T> withInput(String name, boolean value) {
        return withInput(name, value ? 1 : 0);
    }

    @Override
    public T read(byte[] bytes) {
        return one(ARRAY, bytes);
    }

    @Override
    public T read(ByteBuffer buffer) {
        return one(BUFFER, buffer);
    }

    @Override
    public T read(InputStream in) throws IOException {
        return one(STREAM, in);
    }

    @Override
    public List<T> readAll(byte[] bytes) {
        return all(ARRAY, bytes);
    }

    @Override
    public List<T> readAll(ByteBuffer buffer) {
        return all(BUFFER, buffer);
    }

    @Override
    public List<T> readAll(InputStream in) throws IOException {
        return all(STREAM, in);
    }

    @Override
    public void forEach(byte[] bytes, Consumer<? super T> action) {
        parse(ARRAY, bytes, Mode.VALUES, action);
    }

    @Override
    public void forEach(ByteBuffer buffer, Consumer<? super T> action) {
        parse(BUFFER, buffer, Mode.VALUES, action);
    }

    @Override
    public void forEach(InputStream in, Consumer<? super T> action) throws IOException {
        parse(STREAM, in, Mode.VALUES, action);
    }

    @Override
    public void forEachView(byte[] bytes, Consumer<? super T> action) {
        parse(ARRAY, bytes, Mode.VIEWS, action);
    }

    @Override
    public void forEachView(ByteBuffer buffer, Consumer<? super T> action) {
        parse(BUFFER, buffer, Mode.VIEWS, action);
    }

    @Override
    public void forEachView(InputStream in, Consumer<? super T> action) throws IOException {
        parse(STREAM, in, Mode.VIEWS, action);
    }

    private <I, X extends Exception> T one(Feeder<I, X> feeder, I input) throws X {
        List<T> found = new ArrayList<>(1);
        long length = parse(feeder, input, Mode.ONE_VALUE, found::add);
        if (found.isEmpty()) {
            throw new MessageException(
                    MessageException.Kind.TRUNCATED, length, "", "the input has no message", length, 0);
        }
        return found.get(0);
    }

    private <I, X extends Exception> List<T> all(Feeder<I, X> feeder, I input) throws X {
        List<T> found = new ArrayList<>();
        parse(feeder, input, Mode.VALUES, found::add);
        return Collections.unmodifiableList(found);
    }

    /** Gives the length of the input. */
    private <I, X extends Exception> long parse(Feeder<I, X> feeder, I input, Mode mode, Consumer<? super T> action)
            throws X {
        PushedMessages parser = serve(parsers.take(), mode, action);
        try {
            feeder.feed(parser, input);
            parser.framer().tryEmpty();
            MessageException error = parser.framer().error();
            if (error != null) {
                throw error;
            }
            return parser.offset();
        } finally {
            parsers.give(parser, parser.retire());
        }
    }

    @SuppressWarnings("unchecked") // The parser makes only messages of the wire's type.
    private PushedMessages serve(PushedMessages parser, Mode mode, Consumer<? super T> action) {
        parser.framer().serve(mode, (Consumer<Object>) Objects.requireNonNull(action, "action"), handler, inputs);
        return parser;
    }

    @Override
    public Stream<T> stream(byte[] bytes) {
        return stream(ByteBuffer.wrap(bytes));
    }

    @Override
    public Stream<T> stream(ByteBuffer buffer) {
        Objects.requireNonNull(buffer, "buffer");
        return stream(
                parser -> {
                    int count = Math.min(LazyMessages.CHUNK, buffer.remaining());
                    parser.feed(buffer.slice(buffer.position(), count));
                    if (!buffer.position(buffer.position() + count).hasRemaining()) {
                        parser.end();
                    }
                },
                LEFT_OPEN);
    }

    @Override
    public Stream<T> stream(InputStream in) {
        return stream(chunksOf(Objects.requireNonNull(in, "in")), LEFT_OPEN);
    }

    @Override
    public Stream<T> stream(Path file) throws IOException {
        InputStream in = Files.newInputStream(file);
        return stream(chunksOf(in), in);
    }

    private static LazyMessages.Chunks chunksOf(InputStream in) {
        byte[] chunk = new byte[LazyMessages.CHUNK];
        return parser -> {
            int count = in.read(chunk);
            if (count < 0) {
                parser.end();
            } else {
                parser.feed(chunk, 0, count);
            }
        };
    }

    private Stream<T> stream(LazyMessages.Chunks chunks, Closeable input) {
        return new LazyMessages<>(wire, handler, inputs, chunks, input).stream();
    }

    @Override
    public MessageParser parser(Consumer<? super T> action) {
        return serve(new PushedMessages(wire), Mode.VALUES, action);
    }

    @Override
    public MessageParser viewParser(Consumer<? super T> action) {
        return serve(new PushedMessages(wire), Mode.VIEWS, action);
    }

    @Override
    public T copyOf(T message) {
        return wire.copier().apply(message);
    }

    @Override
    public int maxSize() {
        return writer.maxSize();
    }

    @Override
    public int sizeOf(T message) {
        return writer.sizeOf(message, inputs);
    }

    @Override
    public byte[] toBytes(T message) {
        return writer.toBytes(message, inputs);
    }

    @Override
    public void write(T message, ByteBuffer buffer) {
        writer.write(message, inputs, buffer);
    }

    @Override
    public void write(T message, OutputStream out) throws IOException {
        writer.write(message, inputs, out);
    }
}
