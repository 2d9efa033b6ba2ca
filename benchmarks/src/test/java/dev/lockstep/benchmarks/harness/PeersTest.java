package dev.lockstep.benchmarks.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.benchmarks.Workloads;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Reading;
import dev.lockstep.benchmarks.work.Toolchain;
import dev.lockstep.benchmarks.work.Workload;
import dev.lockstep.testing.Outside;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The contestants that are built at run time. */
class PeersTest {

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"frame", "frame-write", "head", "nmea", "lexer", "bind-osm"})
    void theContestantsInCGiveTheRightAnswer(String work) throws Exception {
        Workload workload = Workloads.named(work);
        Toolchain tools = new Toolchain(scratch, Map.of("PATH", System.getenv("PATH"), "CFLAGS", "-O0"));
        Set<String> inC = workload.contestants().stream()
                .filter(Contestant.InC.class::isInstance)
                .map(Contestant::name)
                .collect(Collectors.toSet());

        Outcome outcome = new Contest(tools, only(inC, false)).run(workload, Sample.generated(workload, 30_000, tools));

        Outside.require(outcome.skipped().isEmpty(), outcome.skipped().toString());
        assertThat(outcome.figures()).extracting(Figure::contestant).containsExactlyInAnyOrderElementsOf(inC);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fixed", "fixed-write", "nested", "nested-write", "head", "nmea", "lexer"})
    void soDoThoseInGeneratedJava(String work) throws Exception {
        Workload workload = Workloads.named(work);
        Outside.tool("ragel");
        Toolchain tools = new Toolchain(scratch, System.getenv());
        byte[] bytes = workload.generate(100_000);
        for (Contestant contestant : workload.contestants()) {
            if (contestant instanceof Contestant.GeneratedJava peer) {
                String name = tools.compileJava(peer.source().make(tools));
                try (var loader = new URLClassLoader(
                        new URL[] {scratch.toUri().toURL()}, getClass().getClassLoader())) {
                    Reading reading = (Reading)
                            loader.loadClass(name).getConstructor(byte[].class).newInstance((Object) bytes);
                    assertThat(List.of(reading.answer(), reading.answer())).containsOnly(workload.expected(bytes));
                }
            }
        }
    }

    @Test
    void aMissingPeerIsSkippedByName() throws Exception {
        Toolchain bare = new Toolchain(scratch, Map.of("PATH", scratch.toString(), "LLHTTP_HOME", scratch.toString()));
        Workload head = Workloads.named("head");

        Outcome outcome = new Contest(bare, only(Set.of("ragel-java", "llhttp", "lockstep-c"), false))
                .run(head, Sample.generated(head, 0, bare));

        assertThat(outcome.figures()).isEmpty();
        assertThat(Report.inputs(List.of(outcome))).endsWith("""
                - Skipped ragel-java in head: ragel was not found (Debian package ragel).
                - Skipped lockstep-c in head: cc was not found (Debian package gcc).
                - Skipped llhttp in head: llhttp.c was not found (Debian package node-llhttp).
                """);
    }

    @Test
    void extrasVaryTheChunksAndAddThePlainScan() throws Exception {
        Outside.tool("cc");
        Toolchain tools = new Toolchain(scratch, Map.of("PATH", System.getenv("PATH"), "CFLAGS", "-O0"));
        Workload head = Workloads.named("head");

        Outcome outcome =
                new Contest(tools, only(Set.of("lockstep-c"), true)).run(head, Sample.generated(head, 0, tools));

        assertThat(outcome.figures())
                .map(figure -> figure.contestant() + "/" + figure.variation())
                .containsExactly("lockstep-c/", "lockstep-c/chunks of 1", "lockstep-c/chunks of 64", "plain-scan-c/");
    }

    private static Contest.Settings only(Set<String> contestants, boolean extras) {
        return new Contest.Settings(1, Duration.ofMillis(1), Duration.ZERO, contestants, extras, List.of());
    }
}
