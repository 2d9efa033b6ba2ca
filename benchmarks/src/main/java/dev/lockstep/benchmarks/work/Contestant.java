package dev.lockstep.benchmarks.work;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Lockstep or a peer, and how to get it running. */
public sealed interface Contestant {
    String name();

    /** Java that is built with this module. */
    record InJava(String name, Factory factory) implements Contestant {}

    /** Java that a peer's generator writes: a public {@link Reading} in no package, made from a {@code byte[]}. */
    record GeneratedJava(String name, Recipe<Path> source) implements Contestant {}

    /** C that defines what {@code turns.h} declares. The recipe gives the compiler's sources, folders and libraries. */
    record InC(String name, Recipe<List<String>> arguments) implements Contestant {}

    @FunctionalInterface
    interface Factory {
        Reading prepare(Input input) throws Exception;
    }

    @FunctionalInterface
    interface Recipe<T> {
        T make(Toolchain tools) throws IOException, MissingPeerException;
    }
}
