package dev.lockstep.differential.messages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.differential.Seeds;
import dev.lockstep.differential.messages.targets.MessageTarget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

class RandomMessagesTest {
    private static final int COUNT = 48;
    private static final int BATCH = 60;

    @Test
    void everyTargetDoesWhatTheOracleDoes(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws Exception {
        List<Long> seeds = Seeds.stream(COUNT).boxed().toList();
        MessageCoverage coverage = new MessageCoverage();
        List<String> refusals = new ArrayList<>();
        for (int from = 0; from < seeds.size(); from += BATCH) {
            Path batch = folder.resolve("from-" + seeds.get(from));
            Subjects subjects =
                    new Subjects(seeds.subList(from, Math.min(from + BATCH, seeds.size())), batch.resolve("types"));
            MessageComparison comparison = new MessageComparison(subjects.accepted());
            MessageTarget.all().parallelStream()
                    .forEach(target -> comparison.run(target, batch.resolve(target.label())));

            List<String> differences = comparison.differences();
            assertThat(differences)
                    .withFailMessage(() -> differences.size() + " layouts differ. The first has " + differences.get(0))
                    .isEmpty();
            subjects.accepted().forEach(subject -> coverage.add(subject.layout()));
            comparison.outcomes().forEach(coverage::add);
            refusals.addAll(subjects.refusals());
        }

        if (Seeds.areEnough(COUNT)) {
            assertThat(refusals).as("layouts refused").hasSizeLessThan(seeds.size() / 3);
            assertThat(coverage.missing()).as("never generated").isEmpty();
        }
    }
}
