package dev.lockstep.benchmarks.work;

import java.io.IOException;
import java.util.List;

/** One job that several contestants do on the same bytes. Each boils what it reads down to one number, its answer. */
public interface Workload {
    /** Names it on the command line and in the tables. */
    String name();

    /** A realistic input of about this many bytes, which is the same on every call. */
    byte[] generate(int size) throws IOException;

    /** Whether a sample is of this workload's kind, given its name and its first few thousand bytes. */
    boolean recognises(String fileName, String start);

    /** Whether a sample of this many bytes will do. */
    default boolean takes(long size) {
        return true;
    }

    /** The right answer, by a plain reading that shares no parser with a contestant. Throws if the input is unfit. */
    long expected(byte[] input) throws Exception;

    List<Contestant> contestants();

    List<Goal> goals();

    /** The contestants that feed {@link Input} as it asks, and so can be timed on chunks, buffers and more input. */
    List<String> streaming();

    /** Whether {@link #generate} heeds the size. */
    default boolean scales() {
        return true;
    }

    default Contestant contestant(String name) {
        return contestants().stream()
                .filter(contestant -> contestant.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name() + " has no contestant named " + name));
    }
}
