package dev.lockstep.benchmarks.lexer;

import dev.lockstep.Piece;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Reading;

final class LockstepLexer implements Reading, JavaTokens.Events {
    private final JavaTokensParser parser = new JavaTokensParser(this);
    private final Runnable onToken = this::addToken;
    private final Input input;
    private long answer;
    private int length;

    LockstepLexer(Input input) {
        this.input = input;
    }

    @Override
    public long read() {
        answer = 0;
        length = 0;
        input.feed(parser, onToken);
        return answer;
    }

    @Override
    public void token(Piece piece) {
        length += piece.length();
    }

    private void addToken() {
        answer = LexerWorkload.add(answer, parser.kind(), length);
        length = 0;
    }
}
