package dev.lockstep.xml.internal.io;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.input.InputSpec;
import dev.lockstep.xml.internal.produce.Producer;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** An {@link XmlInput} before anything is decoded. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class RawInput {
    private final InputSpec source;

    public RawInput(XmlInput input) {
        this.source = (InputSpec) input;
    }

    /** Positions in the input, and in its errors, are the origins that the producer gives. No encoding applies to it. */
    public static XmlInput producedBy(Producer.Factory factory) {
        return new InputSpec(new InputSpec.Produced(factory), null, null);
    }

    public @Nullable String systemId() {
        return source.systemId();
    }

    /** The input, under this name unless it has one of its own. */
    public XmlInput namedByDefault(String uri) {
        return source.systemId() == null ? source.withSystemId(uri) : source;
    }

    /** The charset that overrides what the bytes declare. */
    public @Nullable Charset encoding() {
        return source.encoding();
    }

    public boolean isProduced() {
        return source.content() instanceof InputSpec.Produced;
    }

    /** The stream or reader that the input was made from, which can be read only once. */
    public @Nullable Closeable given() {
        if (source.content() instanceof InputSpec.InStream in) {
            return in.stream();
        }
        return source.content() instanceof InputSpec.InReader in ? in.reader() : null;
    }

    /** For an input that a resolver gave, which nobody else will close. */
    public void closeGiven() throws IOException {
        Closeable given = given();
        if (given != null) {
            given.close();
        }
    }

    /** Null unless the input is decoded already. */
    public @Nullable Reader characters() {
        if (source.content() instanceof InputSpec.InText in) {
            return new StringReader(in.text());
        }
        return source.content() instanceof InputSpec.InReader in ? in.reader() : null;
    }

    /** Opens an input that has no {@link #characters}. Close the result unless it is the one {@link #given}. */
    public InputStream bytes() throws IOException {
        InputSpec.Content content = source.content();
        if (content instanceof InputSpec.InArray in) {
            return new ByteArrayInputStream(in.bytes(), in.from(), in.to() - in.from());
        } else if (content instanceof InputSpec.InBuffer in) {
            return new BufferStream(in.buffer().duplicate());
        } else if (content instanceof InputSpec.InStream in) {
            return in.stream();
        } else if (content instanceof InputSpec.InFile in) {
            if (Files.isDirectory(in.file())) {
                throw new IOException(in.file() + " is a folder, not a file");
            }
            return Files.newInputStream(in.file());
        }
        throw new IOException("the input is XML that is made on demand, and has no bytes of its own");
    }

    private static final class BufferStream extends InputStream {
        private final ByteBuffer buffer;

        BufferStream(ByteBuffer buffer) {
            this.buffer = buffer;
        }

        @Override
        public int read() {
            return buffer.hasRemaining() ? buffer.get() & 0xff : -1;
        }

        @Override
        public int read(byte[] into, int offset, int room) {
            int count = Math.min(room, buffer.remaining());
            buffer.get(into, offset, count);
            return count == 0 && room > 0 ? -1 : count;
        }
    }
}
