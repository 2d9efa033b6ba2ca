package dev.lockstep.benchmarks.wire;

import dev.lockstep.StreamParser;
import dev.lockstep.benchmarks.work.Input;

/** What an action adds to. */
final class Total {
    long sum;

    /** Runs a parser whose action adds to this, and gives the sum. */
    long after(Input input, StreamParser parser) {
        sum = 0;
        input.feed(parser);
        return sum;
    }
}
