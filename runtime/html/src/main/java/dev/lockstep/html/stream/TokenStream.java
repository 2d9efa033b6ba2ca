package dev.lockstep.html.stream;

import dev.lockstep.html.HtmlEncodingException;
import dev.lockstep.html.HtmlError;
import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.HtmlLimit;
import dev.lockstep.html.HtmlLimitException;
import dev.lockstep.html.HtmlOptions;
import dev.lockstep.html.HtmlToken;
import dev.lockstep.html.HtmlTokenHandler;
import dev.lockstep.html.encoding.Encoding;
import dev.lockstep.html.encoding.PageDecoder;
import dev.lockstep.html.encoding.Utf8Sink;
import dev.lockstep.html.encoding.Wtf8;
import dev.lockstep.html.token.DoctypeToken;
import dev.lockstep.html.token.TagToken;
import dev.lockstep.html.token.TextState;
import dev.lockstep.html.token.TokenLimitException;
import dev.lockstep.html.token.TokenSink;
import dev.lockstep.html.token.TokenText;
import dev.lockstep.html.token.Tokenizer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins a decoder, a tokenizer and a user's handler, and stands in for the tree builder. */
public final class TokenStream implements Utf8Sink, TokenSink {
    /** A whole page may come as one chunk, and the window should not have to hold it. */
    private static final int SLICE = 16 << 10;

    private final HtmlOptions options;
    private final HtmlTokenHandler handler;
    private final PageDecoder decoder;
    private final Tokenizer tokenizer;
    private final TreeFeedback surroundings;
    private final SourceWindow window = new SourceWindow();
    private final TokenView view;
    private boolean inRawText;

    public TokenStream(@Nullable Encoding hint, HtmlOptions options, HtmlTokenHandler handler) {
        this.options = options;
        this.handler = Objects.requireNonNull(handler);
        surroundings = new TreeFeedback(options.scripting());
        decoder = new PageDecoder(hint, false, this);
        view = new TokenView(window, decoder.offsets());
        tokenizer = new Tokenizer(this, options.limit(HtmlLimit.TOKEN_LENGTH), options.limit(HtmlLimit.ATTRIBUTES));
    }

    public PageDecoder decoder() {
        return decoder;
    }

    /** Follows the decoder's end. */
    public void end() {
        tokenizer.end();
    }

    @Override
    public void accept(byte[] utf8, int from, int to) {
        int at = from;
        while (at < to && !decoder.isStopped()) {
            int limit = Wtf8.sliceEnd(utf8, at, to, SLICE);
            window.add(utf8, at, limit);
            try {
                tokenizer.feed(utf8, at, limit);
            } catch (TokenLimitException e) {
                throw refusal(e);
            }
            window.forgetBefore(tokenizer.pendingFrom());
            decoder.offsets().forgetBefore(tokenizer.pendingFrom());
            at = limit;
        }
    }

    @Override
    public void restart() {
        throw new IllegalStateException("The decoder was told that tokens cannot be taken back.");
    }

    @Override
    public void text(byte[] utf8, int from, int to, long start, long end, boolean verbatim) {
        showData(utf8, from, to);
        emit(HtmlToken.Kind.TEXT, start, end);
    }

    @Override
    public void nullCharacter(long offset) {
        text(new byte[1], 0, 1, offset, offset + 1, true);
    }

    @Override
    public void startTag(TagToken tag) {
        if (tag.name().is("meta")) {
            adoptEncoding(tag);
        }
        TextState state = surroundings.start(tag);
        inRawText = state != TextState.DATA;
        if (inRawText) {
            tokenizer.switchTo(state);
        }
        view.tag = tag;
        emit(HtmlToken.Kind.START_TAG, tag.start(), tag.end());
    }

    private void adoptEncoding(TagToken meta) {
        String assumed = decoder.encoding().label();
        if (decoder.meta(meta.value("charset"), meta.value("http-equiv"), meta.value("content"))) {
            SourceWindow.Place place = window.ofToken(meta.start());
            throw new HtmlEncodingException(
                    decoder.encoding().label(),
                    assumed,
                    place.line,
                    place.column,
                    decoder.offsets().sourceOffset(meta.start()));
        }
    }

    @Override
    public void endTag(TagToken tag) {
        if (!inRawText) {
            surroundings.end(tag);
        }
        inRawText = false;
        view.tag = tag;
        emit(HtmlToken.Kind.END_TAG, tag.start(), tag.end());
    }

    @Override
    public void comment(TokenText data, long start, long end) {
        showData(data.array(), data.from(), data.to());
        emit(HtmlToken.Kind.COMMENT, start, end);
    }

    @Override
    public void processingInstruction(TokenText target, TokenText data, long start, long end) {
        view.target = target;
        showData(data.array(), data.from(), data.to());
        emit(HtmlToken.Kind.PROCESSING_INSTRUCTION, start, end);
    }

    @Override
    public void doctype(DoctypeToken doctype) {
        view.doctype = doctype;
        emit(HtmlToken.Kind.DOCTYPE, doctype.start(), doctype.end());
    }

    @Override
    public void endOfFile(long offset) {}

    @Override
    public void error(HtmlErrorCode code, long offset) {
        SourceWindow.Place place = window.ofError(offset);
        handler.error(
                new HtmlError(code, place.line, place.column, decoder.offsets().sourceOffset(offset)));
    }

    @Override
    public boolean allowsCdata() {
        return surroundings.isForeign();
    }

    private void showData(byte[] utf8, int from, int to) {
        view.data = utf8;
        view.from = from;
        view.to = to;
    }

    private void emit(HtmlToken.Kind kind, long start, long end) {
        view.kind = kind;
        view.start = start;
        view.end = end;
        if (!handler.token(view)) {
            tokenizer.stop();
            decoder.stop();
        }
    }

    private HtmlLimitException refusal(TokenLimitException e) {
        HtmlLimit limit = e.isAttributeCount() ? HtmlLimit.ATTRIBUTES : HtmlLimit.TOKEN_LENGTH;
        SourceWindow.Place place = window.ofToken(e.offset());
        return new HtmlLimitException(
                limit,
                options.limit(limit),
                place.line,
                place.column,
                decoder.offsets().sourceOffset(e.offset()));
    }
}
