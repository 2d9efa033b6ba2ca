package dev.lockstep.benchmarks.work;

/** What one of Lockstep's contestants is meant to reach. */
public sealed interface Goal {
    String contestant();

    /** At least so many times as fast as the peer. */
    record Times(String contestant, double factor, String peer) implements Goal {}

    /** Faster than the peer. */
    record Ahead(String contestant, String peer) implements Goal {}

    /** Level with a peer that does less: worth watching, but not required. */
    record Aim(String contestant, String peer) implements Goal {}

    /** Less than a byte allocated for each thousand read, which leaves room for the harness's own few. */
    record NoAllocation(String contestant) implements Goal {}
}
