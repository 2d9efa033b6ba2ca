package dev.lockstep.xml.input;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.internal.produce.Producer;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The inside of an {@link XmlInput}. */
public record InputSpec(
        Content content,
        @Nullable String systemId,
        @Nullable Charset encoding) implements XmlInput {
    /** Where the document is. */
    public sealed interface Content {}

    @SuppressWarnings("ArrayRecordComponent") // Reading in place is the point.
    public record InArray(byte[] bytes, int from, int to) implements Content {}

    public record InBuffer(ByteBuffer buffer) implements Content {}

    public record InStream(InputStream stream) implements Content {}

    public record InFile(Path file) implements Content {}

    public record InReader(Reader reader) implements Content {}

    public record InText(String text) implements Content {}

    public record Produced(Producer.Factory factory) implements Content {}

    @Override
    public InputSpec withSystemId(String uri) {
        return new InputSpec(content, Objects.requireNonNull(uri), encoding);
    }

    @Override
    public InputSpec withEncoding(Charset charset) {
        return new InputSpec(content, systemId, Objects.requireNonNull(charset));
    }

    @Override
    public InputSpec withEncoding(String name) {
        return withEncoding(Sniffer.named(name)
                .orElseThrow(() -> new IllegalArgumentException("This Java runtime has no encoding '" + name + "'")));
    }
}
