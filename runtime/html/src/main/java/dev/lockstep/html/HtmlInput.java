package dev.lockstep.html;

import dev.lockstep.html.encoding.PageInput;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A page to read. Immutable: each {@code with} method returns a changed copy.
 *
 * <p>The encoding of bytes is the first of these: a byte-order mark, the one given here, a {@code <meta>}, UTF-8 if the
 * bytes look like it, and windows-1252. A parser closes the files that it opens, and never a stream or a reader.
 *
 * <p>Get one from the methods here. It is not sealed only because that would fail on the class path: do not implement it.
 */
public interface HtmlInput {
    /** Read in place, so the array must not change during the parse. */
    static HtmlInput of(byte[] bytes) {
        return of(bytes, 0, bytes.length);
    }

    /** Read in place, so the array must not change during the parse. */
    static HtmlInput of(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        return new PageInput(decoder -> decoder.feed(bytes, offset, offset + length), length, null);
    }

    /** The bytes that remain, in place if the buffer gives access to an array. Its position does not move. */
    static HtmlInput of(ByteBuffer buffer) {
        if (buffer.hasArray()) {
            return of(buffer.array(), buffer.arrayOffset() + buffer.position(), buffer.remaining());
        }
        ByteBuffer rest = buffer.slice();
        return new PageInput(decoder -> PageInput.feed(rest.duplicate(), decoder), rest.remaining(), null);
    }

    /** The parser does its own buffering. */
    static HtmlInput of(InputStream stream) {
        Objects.requireNonNull(stream);
        return new PageInput(decoder -> PageInput.feed(stream, decoder), 0, null);
    }

    /** Characters are decoded already, so any encoding is ignored, and offsets count {@code char}s. */
    static HtmlInput of(Reader reader) {
        Objects.requireNonNull(reader);
        return new PageInput(decoder -> PageInput.feed(reader, decoder), 0, null);
    }

    /** The parser opens and closes the file. */
    static HtmlInput of(Path file) {
        Objects.requireNonNull(file);
        PageInput.Content content = decoder -> {
            try (InputStream stream = Files.newInputStream(file)) {
                PageInput.feed(stream, decoder);
            }
        };
        return new PageInput(content, 0, null);
    }

    /** The HTML itself, read as from a {@link Reader}. */
    static HtmlInput ofText(String html) {
        return new PageInput(decoder -> decoder.feed(html), html.length(), null);
    }

    /**
     * Outranks all but a byte-order mark. As in browsers, ISO-8859-1 and US-ASCII mean windows-1252.
     *
     * @throws IllegalArgumentException if the Encoding Standard has no such encoding
     */
    HtmlInput withEncoding(Charset charset);

    /**
     * The same, by one of the Encoding Standard's labels.
     *
     * @throws IllegalArgumentException if it has no such label
     */
    HtmlInput withEncoding(String label);

    /** The same, from the value of a {@code Content-Type} header. One that names no known encoding changes nothing. */
    @SuppressWarnings("exports")
    HtmlInput withContentType(@Nullable String contentType);
}
