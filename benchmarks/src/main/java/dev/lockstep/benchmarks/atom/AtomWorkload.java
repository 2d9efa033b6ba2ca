package dev.lockstep.benchmarks.atom;

import dev.lockstep.benchmarks.work.Batch;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Workload;
import dev.lockstep.benchmarks.xml.XmlStart;
import java.io.IOException;
import java.util.List;

/** Binds each entry of a feed into a {@link Tally}. */
public final class AtomWorkload implements Workload {
    @Override
    public String name() {
        return "bind-atom";
    }

    @Override
    public byte[] generate(int size) throws IOException {
        return GeneratedFeed.of(size);
    }

    @Override
    public boolean recognises(String fileName, String start) {
        return XmlStart.hasRoot(start, "feed") && start.contains(Entry.ATOM);
    }

    @Override
    public boolean takes(long size) {
        return size >= Batch.SMALL;
    }

    @Override
    public long expected(byte[] input) throws Exception {
        return Tally.expectedOf(input);
    }

    @Override
    public List<Contestant> contestants() {
        return List.of(
                new Contestant.InJava("lockstep-forEachView", input -> () -> LockstepEntries.forEachView(input.xml())),
                new Contestant.InJava("lockstep-forEach", input -> () -> LockstepEntries.forEach(input.xml())),
                new Contestant.InJava("jackson", input -> {
                    JacksonEntries jackson = new JacksonEntries();
                    return () -> jackson.read(input.bytes());
                }));
    }

    @Override
    public List<Goal> goals() {
        return List.of(
                new Goal.Times("lockstep-forEachView", 4, "jackson"), new Goal.Times("lockstep-forEach", 3, "jackson"));
    }

    @Override
    public List<String> streaming() {
        return List.of("lockstep-forEachView");
    }
}
