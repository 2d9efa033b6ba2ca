package dev.lockstep.benchmarks.wire;

/** The fields of a frame. */
public interface Position {
    long time();

    int lat();

    int lon();

    int alt();

    int rel();

    int vx();

    int vy();

    int vz();

    int hdg();
}
