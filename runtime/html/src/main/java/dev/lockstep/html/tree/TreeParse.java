package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlDocument;
import dev.lockstep.html.HtmlLimit;
import dev.lockstep.html.HtmlNode.Kind;
import dev.lockstep.html.HtmlOptions;
import dev.lockstep.html.encoding.Encoding;
import dev.lockstep.html.encoding.PageDecoder;
import dev.lockstep.html.encoding.Utf8Sink;
import dev.lockstep.html.token.TagToken;
import dev.lockstep.html.token.TextState;
import dev.lockstep.html.token.TokenLimitException;
import dev.lockstep.html.token.Tokenizer;
import org.jspecify.annotations.Nullable;

/** One parse: a decoder, which the caller feeds and ends, then the tokenizer, then tree construction. */
public final class TreeParse implements Utf8Sink {
    private final HtmlOptions options;
    private final @Nullable FragmentContext context;
    private final int sizeHint;
    private final PageDecoder decoder;
    private Attempt attempt;

    public TreeParse(HtmlOptions options, @Nullable FragmentContext context, @Nullable Encoding hint, int sizeHint) {
        this.options = options;
        this.context = context;
        this.sizeHint = sizeHint;
        this.decoder = new PageDecoder(hint, true, this);
        this.attempt = new Attempt();
    }

    public PageDecoder decoder() {
        return decoder;
    }

    @Override
    public void accept(byte[] utf8, int from, int to) {
        attempt.read(utf8, from, to);
    }

    @Override
    public void restart() {
        attempt = new Attempt();
    }

    /** To be called once the decoder has been ended. */
    public HtmlDocument finish() {
        return attempt.finish();
    }

    /** The reading of the page in one encoding. A late declaration leads to a second. */
    private final class Attempt implements TreeState.Reader {
        private final PageText source = new PageText(decoder.offsets());
        private final Document document =
                new Document(source, options, context == null ? Kind.DOCUMENT : Kind.FRAGMENT);
        private final int maxLength = options.limit(HtmlLimit.SOURCE_LENGTH);
        private final Tokenizer tokenizer;

        Attempt() {
            source.reserve(Math.min(sizeHint, maxLength));
            TreeState tree = new TreeState(document, this);
            tokenizer = new Tokenizer(
                    new TreeBuilder(tree), options.limit(HtmlLimit.TOKEN_LENGTH), options.limit(HtmlLimit.ATTRIBUTES));
            if (context != null) {
                tokenizer.begin(context.prepare(tree), "");
            }
        }

        void read(byte[] utf8, int from, int to) {
            int start = source.length;
            if (to - from > maxLength - start) {
                source.append(utf8, from, from + maxLength - start);
                throw source.beyond(HtmlLimit.SOURCE_LENGTH, maxLength, maxLength);
            }
            source.append(utf8, from, to);
            try {
                tokenizer.feed(source.bytes, start, source.length);
            } catch (TokenLimitException large) {
                throw beyond(large);
            }
        }

        HtmlDocument finish() {
            try {
                tokenizer.end();
            } catch (TokenLimitException large) {
                throw beyond(large);
            }
            document.encoding = decoder.encoding();
            return document;
        }

        @Override
        public void switchTo(TextState state) {
            tokenizer.switchTo(state);
        }

        @Override
        public void sawMeta(TagToken meta) {
            if (decoder.meta(meta.value("charset"), meta.value("http-equiv"), meta.value("content"))) {
                tokenizer.stop();
            }
        }

        private RuntimeException beyond(TokenLimitException large) {
            HtmlLimit limit = large.isAttributeCount() ? HtmlLimit.ATTRIBUTES : HtmlLimit.TOKEN_LENGTH;
            return source.beyond(limit, options.limit(limit), (int) large.offset());
        }
    }
}
