package dev.lockstep.benchmarks.head;

import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Reading;

/** Sums the lengths of a request's header values with one generated parser, reset between requests. */
final class LockstepHeadReader implements Reading {
    private final RequestHeadParser<LockstepHeadReader> parser = new RequestHeadParser<>(
            (head, reader) -> reader.total += head.value().length(), this);
    private final Input input;
    private int total;

    LockstepHeadReader(Input input) {
        this.input = input;
    }

    @Override
    public long read() {
        total = 0;
        input.feed(parser);
        return total;
    }
}
