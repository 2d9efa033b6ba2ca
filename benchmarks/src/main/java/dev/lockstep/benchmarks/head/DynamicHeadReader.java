package dev.lockstep.benchmarks.head;

import dev.lockstep.Bytes;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Reading;
import dev.lockstep.dynamic.DynamicParser;
import dev.lockstep.dynamic.FromOutput;
import dev.lockstep.dynamic.GrammarCompiler;
import java.lang.invoke.MethodHandles;

/** The work of {@link LockstepHeadReader}, with the same grammar compiled at run time and its hook bound by name. */
final class DynamicHeadReader implements Reading {
    static final class Total {
        int bytes;

        void header(@FromOutput("value") Bytes value) {
            bytes += value.length();
        }
    }

    private final Total total = new Total();
    private final DynamicParser parser = GrammarCompiler.create()
            .compile(RequestHead.class, MethodHandles.lookup())
            .bind(Total.class, MethodHandles.lookup())
            .newParser(total);

    private final Input input;

    DynamicHeadReader(Input input) {
        this.input = input;
    }

    @Override
    public long read() {
        total.bytes = 0;
        input.feed(parser);
        return total.bytes;
    }
}
