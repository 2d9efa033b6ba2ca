package dev.lockstep.benchmarks.head;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import org.junit.jupiter.api.Test;

class LoadBenchmarkTest {
    private static final int HEADERS = 11;

    private final LoadBenchmark benchmark = new LoadBenchmark();

    @Test
    void theBuiltInGrammarHearsEveryHeader() {
        assertThat(benchmark.load()).isEqualTo(HEADERS);
    }

    @Test
    void soDoesTheOutsideOne() {
        benchmark.grammar = Outside.data("bench/http-head.nmfu").toString();

        assertThat(benchmark.load()).isEqualTo(HEADERS);
    }
}
