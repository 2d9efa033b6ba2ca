package dev.lockstep.benchmarks.harness;

import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.MissingPeerException;
import dev.lockstep.benchmarks.work.Toolchain;
import dev.lockstep.benchmarks.work.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openjdk.jmh.runner.CompilerHints;

/** Builds each contestant of a workload once, and gives the command that starts it. */
final class Launcher {
    /** The first touch of a page can cost a virtual machine more than parsing it, which would punish all who allocate. */
    private static final List<String> JVM_OPTIONS = List.of(
            "-Xms512m",
            "-Xmn128m",
            "-XX:+AlwaysPreTouch",
            "-Djmh.ignoreLock=true",
            "-Dio.netty.leakDetection.level=disabled");

    private final Workload workload;
    private final Toolchain tools;
    private final Set<Path> built = new HashSet<>();

    Launcher(Workload workload, Toolchain tools) {
        this.workload = workload;
        this.tools = tools;
    }

    List<String> command(Entry entry) throws IOException, MissingPeerException {
        List<String> files =
                entry.samples().stream().map(sample -> sample.file().toString()).toList();
        String chunk = Integer.toString(entry.chunk());
        if (entry.contestant() instanceof Contestant.InC c) {
            return List.of(program(c).toString(), files.get(0), chunk);
        }
        List<String> command = new ArrayList<>(List.of(entry.java()));
        command.addAll(JVM_OPTIONS);
        CompilerHints.addCompilerHints(command); // What JMH gives to a fork of its own.
        command.addAll(List.of("-cp", tools.classPath(), TurnTaker.class.getName()));
        command.addAll(
                entry.contestant() instanceof Contestant.GeneratedJava peer
                        ? List.of(
                                TurnTaker.BY_CLASS,
                                tools.compileJava(peer.source().make(tools)))
                        : List.of(workload.name(), entry.contestant().name()));
        command.addAll(List.of(chunk, Boolean.toString(entry.direct())));
        command.addAll(files);
        return command;
    }

    private Path program(Contestant.InC contestant) throws IOException, MissingPeerException {
        Path program = tools.scratch(workload.name() + "-" + contestant.name());
        if (!built.contains(program)) {
            List<String> arguments = new ArrayList<>(List.of(tools.source("turns.c")));
            arguments.addAll(contestant.arguments().make(tools));
            tools.compileC(program, arguments);
            built.add(program);
        }
        return program;
    }
}
