package dev.lockstep.benchmarks.work;

/** A contestant in Java that is ready to be timed: all that can be made once has been made. */
@FunctionalInterface
public interface Reading {
    /** Reads the whole input afresh, and gives the answer. */
    long read() throws Exception;

    /** The same, untimed. Where the answer costs too much to be timed, only this gives it. */
    default long answer() throws Exception {
        return read();
    }
}
