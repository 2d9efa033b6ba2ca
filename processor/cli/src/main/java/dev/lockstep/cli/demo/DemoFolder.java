package dev.lockstep.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.spi.ToolProvider;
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

    private final String classPath;
    private final Path folder;

    public DemoFolder(String classPath) throws IOException {
        this.classPath = classPath;
        this.folder = Files.createTempDirectory("lockstep-demo").toAbsolutePath();
    }

    public static boolean canRun(String compiler) throws InterruptedException {
        try {
            return new ProcessBuilder(compiler, "--version")
                            .redirectOutput(Redirect.DISCARD)
                            .redirectError(Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException notInstalled) {
            return false;
        }
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    /** Runs javac with Lockstep's processor, which writes both parsers. */
    public void compile(Sources sources) throws IOException {
        ToolProvider javac = ToolProvider.findFirst("javac")
                .orElseThrow(() -> new IOException("this Java has no compiler: run the demo with a JDK"));
        StringWriter messages = new StringWriter();
        PrintWriter writer = new PrintWriter(messages, true);
        List<String> arguments = new ArrayList<>(
                List.of("--class-path=" + classPath, "--processor-path=" + classPath, "-d", folder.toString()));
        for (String name : sources.java()) {
            arguments.add(unpack(name).toString());
        }
        int status = javac.run(writer, writer, arguments.toArray(String[]::new));
        if (status != 0) {
            throw new IOException("javac failed:\n" + messages);
        }
    }

    /** Returns the file of the events that the Java parser read. */
    public Path runJava(Sources sources, Path input) throws IOException, InterruptedException {
        return run(new ProcessBuilder(javaCommand(sources)).redirectInput(input.toFile()), file("java.out"));
    }

    /** Runs the Java with the C program as its argument, and returns what the two said of their conversation. */
    public String converse(String compiler, Sources sources) throws IOException, InterruptedException {
        List<String> command = javaCommand(sources);
        command.add(buildC(compiler, sources));
        run(new ProcessBuilder(command), file("java.out"));
        return Files.readString(file("errors"));
    }

    private List<String> javaCommand(Sources sources) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String path = folder + File.pathSeparator + classPath;
        List<String> command = new ArrayList<>(List.of(java, "-cp", path));
        command.addAll(sources.javaCommand());
        return command;
    }

    /** Returns the file of the events that the C parser read. */
    public Path runC(String compiler, Sources sources, Path input) throws IOException, InterruptedException {
        return run(new ProcessBuilder(buildC(compiler, sources)).redirectInput(input.toFile()), file("c.out"));
    }

    private String buildC(String compiler, Sources sources) throws IOException, InterruptedException {
        String program = file("dump").toString();
        List<String> command = new ArrayList<>(List.of(compiler, "-std=c99", "-O1", "-I" + file("c"), "-o", program));
        command.addAll(sources.cOptions());
        List<Path> files = new ArrayList<>();
        for (String name : sources.c()) {
            files.add(unpack(name));
        }
        try (Stream<Path> generated = Files.list(file("c"))) {
            generated.sorted().forEach(files::add);
        }
        files.stream().map(Path::toString).filter(name -> name.endsWith(".c")).forEach(command::add);
        run(new ProcessBuilder(command), file("cc.out"));
        return program;
    }

    private Path run(ProcessBuilder command, Path output) throws IOException, InterruptedException {
        Path errors = file("errors");
        int status = command.redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start()
                .waitFor();
        if (status != 0) {
            String messages = new String(Files.readAllBytes(errors), UTF_8);
            throw new IOException(command.command().get(0) + " exited with status " + status + ":\n" + messages);
        }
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
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
