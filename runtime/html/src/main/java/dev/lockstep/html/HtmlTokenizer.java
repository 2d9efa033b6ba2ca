package dev.lockstep.html;

import dev.lockstep.html.encoding.Encoding;
import dev.lockstep.html.encoding.PageDecoder;
import dev.lockstep.html.encoding.PageInput;
import dev.lockstep.html.stream.TokenStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a page as tokens, in bounded memory and without a tree. The content of {@code script}, {@code style},
 * {@code title} and their kin is text, as in a browser. It is for one page, and for one thread at a time.
 */
public final class HtmlTokenizer {
    private final TokenStream stream;
    private final PageDecoder decoder;
    private boolean busy;
    private boolean ended;

    /** For a page that is pushed in chunks. */
    public HtmlTokenizer(HtmlTokenHandler handler) {
        this(null, HtmlOptions.defaults(), handler);
    }

    /**
     * For a page that is pushed in chunks.
     *
     * @param encoding the label of an encoding that outranks all but a byte-order mark, or null
     * @throws IllegalArgumentException if the Encoding Standard has no such label
     */
    @SuppressWarnings("exports")
    public HtmlTokenizer(@Nullable String encoding, HtmlOptions options, HtmlTokenHandler handler) {
        stream = new TokenStream(encoding == null ? null : Encoding.named(encoding), options, handler);
        decoder = stream.decoder();
    }

    /** Reads to the end of the input, or until the handler has had enough. */
    public static void read(HtmlInput input, HtmlTokenHandler handler) throws IOException {
        read(input, HtmlOptions.defaults(), handler);
    }

    /**
     * Reads to the end of the input, or until the handler has had enough.
     *
     * @throws HtmlLimitException if a token is too large
     * @throws HtmlEncodingException if the page declares another encoding than earlier tokens were read in
     */
    public static void read(HtmlInput input, HtmlOptions options, HtmlTokenHandler handler) throws IOException {
        PageInput source = (PageInput) input;
        TokenStream stream = new TokenStream(source.hint(), options, handler);
        source.readInto(stream.decoder());
        stream.end();
    }

    /**
     * Reads a chunk, whose array may then be reused.
     *
     * @return whether the handler wants more
     * @throws HtmlLimitException if a token is too large
     * @throws HtmlEncodingException if the page declares another encoding than earlier tokens were read in
     */
    public boolean feed(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        enter();
        decoder.feed(bytes, offset, offset + length);
        return leave();
    }

    public boolean feed(byte[] bytes) {
        return feed(bytes, 0, bytes.length);
    }

    /** Reads the bytes that remain, and moves the position past those that it took. */
    public boolean feed(ByteBuffer buffer) {
        enter();
        PageInput.feed(buffer, decoder);
        return leave();
    }

    /** Says that the page is over, which may complete a token. */
    public void end() {
        enter();
        decoder.end();
        stream.end();
        ended = true;
        leave();
    }

    /** The Encoding Standard's name for the encoding chosen so far. */
    public String encoding() {
        return decoder.encoding().label();
    }

    private void enter() {
        if (busy || ended) {
            throw new IllegalStateException(
                    ended ? "The page has ended." : "The tokenizer has failed, or its own handler has called it.");
        }
        busy = true;
    }

    private boolean leave() {
        busy = false;
        return !decoder.isStopped();
    }
}
