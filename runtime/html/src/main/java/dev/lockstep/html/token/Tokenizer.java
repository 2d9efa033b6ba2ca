package dev.lockstep.html.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.Status;
import dev.lockstep.Verdict;
import dev.lockstep.html.HtmlErrorCode;
import dev.lockstep.html.encoding.Wtf8;

/** Turns UTF-8 into tokens. It holds only the token that it is in, and hands text on in pieces. */
public final class Tokenizer {
    public static final int DEFAULT_MAX_TOKEN_BYTES = 64 << 20;
    public static final int DEFAULT_MAX_ATTRIBUTES = 10_000;

    /** Two grammars read each slice, so it should stay in the cache. The limit on length is checked after each. */
    private static final int SLICE = 32 << 10;

    private final TokenAssembler assembler;
    private final UnwantedParser unwanted = new UnwantedParser(() -> Verdict.PAUSE);

    public Tokenizer(TokenSink sink, int maxTokenBytes, int maxAttributes) {
        assembler = new TokenAssembler(sink, maxTokenBytes, maxAttributes);
        begin(TextState.DATA, "");
    }

    /** Sets the first state, before any input. The last start tag is empty if there was none. */
    public void begin(TextState state, String lastStartTag) {
        byte[] name = lastStartTag.getBytes(UTF_8);
        assembler.restart(state, name, 0, name.length);
    }

    /** Sets the state that follows the start tag which the sink is being given. */
    public void switchTo(TextState state) {
        assembler.next = state;
    }

    /** Gives the sink nothing more. */
    public void stop() {
        assembler.stop();
    }

    /** The offset before which all input has been given to the sink. */
    public long pendingFrom() {
        return assembler.mark;
    }

    /**
     * Reads whole, well-formed characters.
     *
     * @throws TokenLimitException if a token is too large
     */
    public void feed(byte[] utf8, int from, int to) {
        int at = from;
        while (at < to && !assembler.stopped) {
            int limit = Wtf8.sliceEnd(utf8, at, to, SLICE);
            feedSlice(utf8, at, limit);
            at = limit;
        }
        assembler.detach();
    }

    public void end() {
        assembler.end();
    }

    /** The tokenizer is kept level with the search, so that errors come in the order of the input. */
    private void feedSlice(byte[] utf8, int from, int to) {
        long origin = unwanted.offset() - from;
        int scanned = from;
        int tokenized = from;
        while (!assembler.stopped && unwanted.feed(utf8, scanned, to - scanned) == Status.YIELDED) {
            scanned = (int) (unwanted.offset() - origin);
            int character = Math.max(tokenized, scanned - unwanted.length());
            assembler.feed(utf8, tokenized, character);
            assembler.feedUnwanted(codeOf(unwanted.kind()), utf8, character, scanned);
            tokenized = scanned;
        }
        assembler.feed(utf8, tokenized, to);
    }

    private static HtmlErrorCode codeOf(Unwanted.Kind kind) {
        return switch (kind) {
            case CONTROL -> HtmlErrorCode.CONTROL_CHARACTER_IN_INPUT_STREAM;
            case NONCHARACTER -> HtmlErrorCode.NONCHARACTER_IN_INPUT_STREAM;
            case SURROGATE -> HtmlErrorCode.SURROGATE_IN_INPUT_STREAM;
        };
    }
}
