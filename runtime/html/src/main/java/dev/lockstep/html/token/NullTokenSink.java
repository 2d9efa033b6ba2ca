package dev.lockstep.html.token;

import dev.lockstep.html.HtmlErrorCode;

/** Ignores all. It takes the sink's place once a tokenizer is stopped, since the grammar runs on to the next tag. */
class NullTokenSink implements TokenSink {
    @Override
    public void text(byte[] utf8, int from, int to, long start, long end, boolean verbatim) {}

    @Override
    public void nullCharacter(long offset) {}

    @Override
    public void startTag(TagToken tag) {}

    @Override
    public void endTag(TagToken tag) {}

    @Override
    public void comment(TokenText data, long start, long end) {}

    @Override
    public void processingInstruction(TokenText target, TokenText data, long start, long end) {}

    @Override
    public void doctype(DoctypeToken doctype) {}

    @Override
    public void endOfFile(long offset) {}

    @Override
    public void error(HtmlErrorCode code, long offset) {}

    @Override
    public boolean allowsCdata() {
        return false;
    }
}
