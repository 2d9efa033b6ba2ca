package dev.lockstep.benchmarks.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.benchmarks.work.Goal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final Outcome OUTCOME = new Outcome(
            "w",
            new Sample(Path.of("unused"), "`a|b`", 12_000, 0),
            List.of(
                    new Goal.Times("ours", 2, "slow"),
                    new Goal.Times("ours", 1.5, "close"),
                    new Goal.Ahead("ours", "level"),
                    new Goal.Aim("slow", "ours"),
                    new Goal.Times("ours", 20, "absent"),
                    new Goal.NoAllocation("ours"),
                    new Goal.NoAllocation("slow")),
            List.of(
                    new Figure("ours", "chunks of 1", 12_000, 300, 290, 280, 0),
                    Figure.of(
                            "ours",
                            "",
                            12_000,
                            List.of(new Figure.Turn(8_000, 9), new Figure.Turn(4_000, 0.2), new Figure.Turn(6_000, 9))),
                    new Figure("slow", "", 12_000, 1500, 1400, 1300, 16),
                    new Figure("close", "", 12_000, 2001, 2001, 2001, -1),
                    new Figure("level", "", 12_000, 3000, 3000, 3000, -1)),
            Map.of());

    @Test
    void eachGoalIsJudged() {
        assertThat(Report.goals(List.of(OUTCOME))).isEqualTo("""
                | Work | Contestant | MB/s | Against | MB/s | Ratio | Goal | Result |
                | --- | --- | --- | --- | --- | --- | --- | --- |
                | w | ours | 3,000 | slow | 1,500 | 2.00 | at least 2 | met |
                | w | ours | 3,000 | close | 2,001 | 1.49 | at least 1.5 | **missed** |
                | w | ours | 3,000 | level | 3,000 | 1.00 | above 1 | **missed** |
                | w | slow | 1,500 | ours | 3,000 | 0.50 | aim at 1 | short |
                | w | ours | 3,000 | absent | | | at least 20 | not run |
                | w | ours | | | | | no allocation | met: 0 B/op |
                | w | slow | | | | | no allocation | **missed**: 16 B/op |
                """);
    }

    @Test
    void figuresShowTheirSpread() {
        assertThat(Report.figures(List.of(OUTCOME)).lines())
                .contains(
                        "| w | ours, chunks of 1 | 300 | 290 | 280 | 0 | 0.10 |",
                        "| w | ours | 3,000 | 2,000 | 1,500 | 0 | |",
                        "| w | close | 2,001 | 2,001 | 2,001 | | |");
    }

    @Test
    void aFileNameStaysInItsCell() {
        assertThat(Report.inputs(List.of(OUTCOME))).endsWith("| w | `a\\|b` | 12,000 |\n");
    }
}
