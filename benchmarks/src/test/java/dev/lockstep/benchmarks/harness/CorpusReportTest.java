package dev.lockstep.benchmarks.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.benchmarks.xml.XmlWorkload;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CorpusReportTest {
    @Test
    void theMeanAndTheWorstLeaveOutWhatStandsApart() {
        List<Outcome> outcomes = List.of(
                outcome("`a`", 800),
                outcome("`b`", 300),
                outcome("generated novelties", 10),
                outcome("generated book", 50));

        assertThat(CorpusReport.of(new XmlWorkload(), outcomes))
                .startsWith("""
                        | Input of xml | Bytes | lockstep ÷ aalto |
                        | --- | --- | --- |
                        | `a` | 12,000 | 8.00 |
                        | `b` | 12,000 | 3.00 |
                        | generated book | 12,000 | 0.50 |
                        | **Geometric mean** | | 2.28 |
                        | Geometric mean of the real files | | 4.89 |
                        | **Worst** | | 0.50 |
                        | generated novelties, not counted | 12,000 | 0.10 |
                        """)
                .contains("| xml, `b` | lockstep | 300 | 1 | 1 | 7 | |");
    }

    private static Outcome outcome(String origin, double speed) {
        return new Outcome(
                "xml",
                new Sample(Path.of("unused"), origin, 12_000, 0),
                List.of(),
                List.of(
                        new Figure("lockstep", "", 12_000, speed, 1, 1, 7),
                        new Figure("aalto", "", 12_000, 100, 1, 1, 0)),
                Map.of());
    }
}
