package dev.lockstep.cli.demo;

import dev.lockstep.workbench.tools.CCompiler;
import dev.lockstep.workbench.tools.CProgram;
import dev.lockstep.workbench.tools.JavaProgram;
import dev.lockstep.workbench.tools.Processes;
import dev.lockstep.workbench.tools.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A temporary folder in which the example is built and run, with the commands that a user would type. */
public final class DemoFolder implements AutoCloseable {
    /**
     * The files of an example, and how to run it.
     *
     * @param javaCommand the main class and its arguments
     * @param c what is written by hand; all the generated C is added
     */
    public record Sources(List<String> java, List<String> javaCommand, List<String> c, List<String> cOptions) {
        public static final Sources NMEA = new Sources(
                List.of("Nmea.java", "NmeaDump.java"),
                List.of("dev.lockstep.examples.nmea.NmeaDump"),
                List.of("nmea_dump.c"),
                List.of());

        public static final Sources PACKET = new Sources(
                List.of("Packet.java", "FanServer.java"),
                List.of("dev.lockstep.examples.tutorial.FanServer"),
                List.of("thermometer.c"),
                List.of());
    }

    private final Scratch scratch;
    private final JavaProgram java;

    public DemoFolder(String classPath) throws IOException {
        this.scratch = Scratch.create("lockstep-demo");
        this.java = new JavaProgram(classPath, scratch.folder());
    }

    public Path file(String name) {
        return scratch.folder().resolve(name);
    }

    /** Runs javac with Lockstep's processor, which writes both parsers. */
    public void compile(Sources sources) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : sources.java()) {
            files.add(unpack(name));
        }
        java.compile(files, List.of());
    }

    /** Returns the file of the events that the Java parser read. */
    public Path runJava(Sources sources, Path input) throws IOException, InterruptedException {
        return run(
                new ProcessBuilder(java.command(sources.javaCommand())).redirectInput(input.toFile()),
                file("java.out"));
    }

    /** Runs the Java with the C program as its argument, and returns what the two said of their conversation. */
    public String converse(CCompiler compiler, Sources sources) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(java.command(sources.javaCommand()));
        command.add(buildC(compiler, sources));
        run(new ProcessBuilder(command), file("java.out"));
        return Files.readString(file("errors"));
    }

    /** Returns the file of the events that the C parser read. */
    public Path runC(CCompiler compiler, Sources sources, Path input) throws IOException, InterruptedException {
        return run(new ProcessBuilder(buildC(compiler, sources)).redirectInput(input.toFile()), file("c.out"));
    }

    private String buildC(CCompiler compiler, Sources sources) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("-O1", "-I" + file("c")));
        command.addAll(sources.cOptions());
        List<Path> files = new ArrayList<>();
        for (String name : sources.c()) {
            files.add(unpack(name));
        }
        try (Stream<Path> generated = Files.list(file("c"))) {
            generated.sorted().forEach(files::add);
        }
        files.stream().map(Path::toString).filter(name -> name.endsWith(".c")).forEach(command::add);
        CProgram program = new CProgram(compiler, scratch.folder());
        program.compile(command);
        return program.executable().toString();
    }

    private Path run(ProcessBuilder command, Path output) throws IOException, InterruptedException {
        Processes.run(command.redirectOutput(output.toFile()), file("errors"));
        return output;
    }

    /** Copies one of the examples' files into the folder. */
    public Path unpack(String name) throws IOException {
        try (InputStream in = DemoFolder.class.getResourceAsStream("example/" + name)) {
            Files.copy(Objects.requireNonNull(in, name), file(name));
        }
        return file(name);
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }
}
