package dev.lockstep.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Corpus;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Reading;
import dev.lockstep.benchmarks.work.Workload;
import dev.lockstep.testing.Outside;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkloadsTest {
    static Stream<Named<Workload>> workloads() {
        return Workloads.ALL.stream().map(workload -> Named.of(workload.name(), workload));
    }

    @ParameterizedTest
    @MethodSource("workloads")
    void theContestantsInJavaGiveTheRightAnswerTwice(Workload workload) throws Exception {
        if (workload instanceof Corpus corpus) {
            for (Corpus.Shape shape : corpus.shapes()) {
                checkContestants(workload, shape.generator().of(30_000));
            }
        } else {
            checkContestants(workload, workload.generate(30_000));
        }
    }

    private static void checkContestants(Workload workload, byte[] bytes) throws Exception {
        long expected = workload.expected(bytes);

        assertThat(expected).isNotZero();
        for (Contestant contestant : workload.contestants()) {
            if (contestant instanceof Contestant.InJava java) {
                List<Input> inputs = workload.streaming().contains(java.name())
                        ? List.of(Input.whole(bytes), new Input(bytes, 1, false), new Input(bytes, 64, true))
                        : List.of(Input.whole(bytes));
                for (Input input : inputs) {
                    Reading reading = java.factory().prepare(input);
                    assertThat(List.of(reading.answer(), reading.answer()))
                            .as(java.name())
                            .containsOnly(expected);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("workloads")
    void aGeneratedInputIsRepeatableAndOfItsKindAndSize(Workload workload) throws Exception {
        byte[] bytes = workload.generate(200_000);

        assertThat(workload.generate(200_000)).isEqualTo(bytes);
        assertThat(workload.recognises(workload.name().replace("lexer", "a.java"), new String(bytes, ISO_8859_1)))
                .isTrue();
        if (workload.scales()) {
            assertThat(bytes.length).isBetween(180_000, 260_000);
        }
    }

    @ParameterizedTest
    @MethodSource("workloads")
    void goalsNameContestants(Workload workload) {
        List<String> named = new ArrayList<>(workload.streaming());
        for (Goal goal : workload.goals()) {
            named.add(goal.contestant());
            named.add(
                    goal instanceof Goal.Times times
                            ? times.peer()
                            : goal instanceof Goal.Ahead ahead
                                    ? ahead.peer()
                                    : goal instanceof Goal.Aim aim ? aim.peer() : goal.contestant());
        }

        assertThat(workload.contestants())
                .extracting(Contestant::name)
                .doesNotHaveDuplicates()
                .containsAll(named);
    }

    @Test
    void theOutsideRequestSumsToWhatItsSourceSays() throws Exception {
        assertThat(Workloads.named("head").expected(Files.readAllBytes(Outside.data("bench/http-request.bin"))))
                .isEqualTo(403);
    }

    @Test
    void onlyAGoodChecksumCountsASentence() throws Exception {
        Workload nmea = Workloads.named("nmea");

        assertThat(nmea.expected("$J,7,*7D\r\n".getBytes(UTF_8))).isEqualTo((1 + '7') * 31 * 31 + 1);
        assertThat(nmea.expected("$J,7,*7E\r\n".getBytes(UTF_8))).isEqualTo((1 + '7') * 31);
    }
}
