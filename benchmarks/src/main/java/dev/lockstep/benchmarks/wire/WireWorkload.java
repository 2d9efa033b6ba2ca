package dev.lockstep.benchmarks.wire;

import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Workload;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;

/** Reading or writing one format. A file is a sample of it if its name ends in the workload's. */
public record WireWorkload(
        String name,
        IntFunction<byte[]> generator,
        ToLongFunction<byte[]> plainReading,
        List<Contestant> contestants,
        List<Goal> goals,
        List<String> streaming)
        implements Workload {
    public static final List<Workload> ALL = List.of(
            Frames.READ,
            Frames.WRITE,
            Trades.READ,
            Trades.WRITE,
            Tracks.READ,
            Tracks.WRITE,
            Flights.READ,
            Flights.WRITE);

    @Override
    public byte[] generate(int size) {
        return generator.apply(size);
    }

    @Override
    public boolean recognises(String fileName, String start) {
        return fileName.endsWith(name);
    }

    @Override
    public long expected(byte[] input) {
        return plainReading.applyAsLong(input);
    }
}
