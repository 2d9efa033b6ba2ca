package dev.lockstep.benchmarks.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Reading;
import org.junit.jupiter.api.Test;

class XmlTallyTest {
    @Test
    void everyContestantCountsInUtf16Units() throws Exception {
        byte[] document = "<a xmlns='u:1' bb='é&amp;'>潮🌊<c/><![CDATA[<]]></a>\n".getBytes(UTF_8);
        XmlTally expected = new XmlTally(2, 1, 10, 2, 4);

        assertThat(XmlTally.expectedOf(document)).isEqualTo(expected);
        for (Contestant contestant : new XmlWorkload().contestants()) {
            Reading reading = ((Contestant.InJava) contestant).factory().prepare(Input.whole(document));
            assertThat(reading.read()).as(contestant.name()).isEqualTo(expected.answer());
        }
    }
}
