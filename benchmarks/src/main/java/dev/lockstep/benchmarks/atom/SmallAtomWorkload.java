package dev.lockstep.benchmarks.atom;

import dev.lockstep.benchmarks.work.Batch;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Workload;
import dev.lockstep.xml.XmlInput;
import java.io.IOException;
import java.util.List;

/** Binds small feeds, each by a call of its own to one binder, as a server does for each request. */
public final class SmallAtomWorkload implements Workload {
    @Override
    public String name() {
        return "bind-small";
    }

    @Override
    public byte[] generate(int size) throws IOException {
        return GeneratedFeed.notices(size);
    }

    @Override
    public boolean recognises(String fileName, String start) {
        return new AtomWorkload().recognises(fileName, start);
    }

    @Override
    public boolean takes(long size) {
        return size < Batch.SMALL;
    }

    @Override
    public long expected(byte[] input) throws Exception {
        return Batch.reading(input, Tally::expectedOf).read();
    }

    @Override
    public List<Contestant> contestants() {
        return List.of(
                new Contestant.InJava(
                        "lockstep-forEach",
                        input -> Batch.reading(input.bytes(), feed -> LockstepEntries.forEach(XmlInput.of(feed)))),
                new Contestant.InJava("jackson", input -> Batch.reading(input.bytes(), new JacksonEntries()::read)));
    }

    @Override
    public List<Goal> goals() {
        return List.of(new Goal.Times("lockstep-forEach", 3, "jackson"));
    }

    @Override
    public List<String> streaming() {
        return List.of();
    }
}
