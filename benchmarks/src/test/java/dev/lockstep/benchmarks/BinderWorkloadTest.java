package dev.lockstep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.benchmarks.binder.BinderWorkload;
import dev.lockstep.benchmarks.harness.Contest;
import dev.lockstep.benchmarks.harness.Figure;
import dev.lockstep.benchmarks.harness.Outcome;
import dev.lockstep.benchmarks.harness.Sample;
import dev.lockstep.benchmarks.work.Toolchain;
import dev.lockstep.testing.Outside;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinderWorkloadTest {
    private static final List<String> DOCUMENTS = List.of(
            "<rss><channel><item><title>a</title></item><item><link>a</link><link>b</link></item></channel></rss>",
            "<gpx><trk><trkseg><trkpt lat='1' lon='2'><time>2026-03-05T04:10:09+01:00</time></trkpt>"
                    + "<trkpt lat='1' lon='x'/></trkseg></trk></gpx>",
            "<gpx><rte><rtept lat='1' lon='2'><name>a</name></rtept><rtept lat='1'/></rte></gpx>",
            "<testsuite><testcase name='a'><failure message='m'>t</failure></testcase></testsuite>",
            "<root><serviceList><service><serviceType>a</serviceType><serviceId>b</serviceId>"
                    + "<controlURL>c</controlURL></service></serviceList></root>",
            "<methodResponse><params><param><value><array><data><value><struct><member><name>a</name>"
                    + "<value><int>7</int></value></member></struct></value></data></array></value></param></params>"
                    + "</methodResponse>",
            "<any><a id='1'>b <c>d</c></a><a>" + "long".repeat(20_000) + "</a></any>");

    @Test
    void lockstepAndExpatTakeTheSameFromEveryFormatAndFindTheSameBadRecords(@TempDir Path scratch) throws Exception {
        BinderWorkload workload = new BinderWorkload();
        Toolchain tools = new Toolchain(scratch, Map.of("PATH", System.getenv("PATH"), "CFLAGS", "-O0"));
        List<Sample> samples = new ArrayList<>(Sample.of(workload, List.of(), 30_000, tools));
        for (String document : DOCUMENTS) {
            byte[] bytes = document.getBytes(UTF_8);
            Path file = Files.write(scratch.resolve(samples.size() + ".xml"), bytes);
            samples.add(new Sample(file, file.toString(), bytes.length, workload.expected(bytes)));
        }
        Set<String> both = Set.of("lockstep-c", "expat");
        Contest.Settings once = new Contest.Settings(1, Duration.ofMillis(3), Duration.ZERO, both, false, List.of());

        List<Outcome> outcomes = new Contest(tools, once).run(workload, samples);

        Outside.require(
                outcomes.get(0).skipped().isEmpty(), outcomes.get(0).skipped().toString());
        assertThat(samples).extracting(Sample::expected).doesNotHaveDuplicates().doesNotContain(1L);
        assertThat(outcomes)
                .allSatisfy(outcome -> assertThat(outcome.figures())
                        .extracting(Figure::contestant)
                        .containsExactlyInAnyOrderElementsOf(both));
    }
}
