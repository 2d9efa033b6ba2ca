package dev.lockstep.benchmarks.work;

import java.io.IOException;
import java.util.List;

/** A workload that reads every sample of its kind, and generated inputs of other shapes, and is judged on them together. */
public interface Corpus extends Workload {
    /** The name of the folder that holds its samples, where they are sorted into folders. */
    String folder();

    List<Shape> shapes();

    @Override
    default byte[] generate(int size) throws IOException {
        return shapes().get(0).generator().of(size);
    }

    /** A kind of generated input. */
    record Shape(String name, Role role, Generator generator) {}

    enum Role {
        /** Read only when there is no real sample. */
        STAND_IN,
        /** Read beside the real samples. */
        ADDED,
        /** The same, but so unlike real input that it is left out of the mean and the worst. */
        APART
    }

    @FunctionalInterface
    interface Generator {
        /** About this many bytes, which are the same on every call. */
        byte[] of(int size) throws IOException;
    }
}
