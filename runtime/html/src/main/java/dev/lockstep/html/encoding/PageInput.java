package dev.lockstep.html.encoding;

import dev.lockstep.html.HtmlInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link HtmlInput}.
 *
 * @param sizeHint about how many bytes there are, or 0 if that is not known
 */
public record PageInput(
        Content content, int sizeHint, @Nullable Encoding hint) implements HtmlInput {
    private static final int CHUNK = 16 << 10;

    /** Something that can be fed to a decoder. */
    public interface Content {
        void feedTo(PageDecoder decoder) throws IOException;
    }

    /** Feeds all, or until the decoder is stopped, and then ends it. */
    public void readInto(PageDecoder decoder) throws IOException {
        content.feedTo(decoder);
        decoder.end();
    }

    @Override
    public HtmlInput withEncoding(Charset charset) {
        return new PageInput(content, sizeHint, Encoding.of(charset));
    }

    @Override
    public HtmlInput withEncoding(String label) {
        return new PageInput(content, sizeHint, Encoding.named(label));
    }

    @Override
    public HtmlInput withContentType(@Nullable String contentType) {
        Encoding encoding = contentType == null ? null : MetaCharset.inContentType(contentType);
        return encoding == null ? this : new PageInput(content, sizeHint, encoding);
    }

    public static void feed(InputStream in, PageDecoder decoder) throws IOException {
        byte[] chunk = new byte[CHUNK];
        for (int count; !decoder.isStopped() && (count = in.read(chunk)) >= 0; ) {
            decoder.feed(chunk, 0, count);
        }
    }

    public static void feed(Reader in, PageDecoder decoder) throws IOException {
        char[] chunk = new char[CHUNK];
        for (int count; !decoder.isStopped() && (count = in.read(chunk)) >= 0; ) {
            decoder.feed(new String(chunk, 0, count));
        }
    }

    /** Takes all that remains in the buffer. */
    public static void feed(ByteBuffer in, PageDecoder decoder) {
        byte[] chunk = new byte[Math.min(CHUNK, in.remaining())];
        while (!decoder.isStopped() && in.hasRemaining()) {
            int count = Math.min(chunk.length, in.remaining());
            in.get(chunk, 0, count);
            decoder.feed(chunk, 0, count);
        }
    }
}
