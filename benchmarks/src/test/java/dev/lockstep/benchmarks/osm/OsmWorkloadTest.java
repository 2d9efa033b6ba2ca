package dev.lockstep.benchmarks.osm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Reading;
import dev.lockstep.xml.XmlInput;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class OsmWorkloadTest {
    @Test
    void everyContestantFindsTheNodesAmongOtherElements() throws Exception {
        byte[] mixed = """
                <osm><node id='1' lat='-1.5' lon='2'><tag k='潮' v='🌊&amp;'/><note/><tag k='a' v=''/></node>
                <way id='2'><tag k='b' v='c'/></way><node id='3' lat='0' lon='1e1'/></osm>
                """.getBytes(UTF_8);
        Tally expected = new Tally();
        expected.node(1, -1.5, 2);
        expected.tag(1, 3);
        expected.tag(1, 0);
        expected.node(3, 0, 10);

        assertThat(Tally.expectedOf(mixed)).isEqualTo(expected.answer());
        for (Contestant contestant : new OsmWorkload().contestants()) {
            if (contestant instanceof Contestant.InJava java) {
                assertThat(java.factory().prepare(Input.whole(mixed)).read())
                        .as(java.name())
                        .isEqualTo(expected.answer());
            }
        }
    }

    @Test
    void forEachViewAllocatesNoMoreForMoreNodes() throws Exception {
        XmlInput few = XmlInput.of(GeneratedMap.of(40_000));
        XmlInput many = XmlInput.of(GeneratedMap.of(2_000_000));

        // That is 10,000 more nodes. The smallest object has 16 bytes, so even one for each tagged node would be
        // 16,000.
        assertThat(allocated(() -> LockstepNodes.forEachView(many)))
                .isLessThan(allocated(() -> LockstepNodes.forEachView(few)) + 1_000);
        assertThat(allocated(() -> LockstepNodes.readAll(many))).isGreaterThan(10_000 * 16);
    }

    /** The least of a few rounds, since the first also loads classes. */
    private static long allocated(Reading reading) throws Exception {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 3; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            reading.read();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
