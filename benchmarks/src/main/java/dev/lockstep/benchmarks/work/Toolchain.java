package dev.lockstep.benchmarks.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Finds and runs the generators and compilers that build contestants. All that they write goes into one folder. */
public final class Toolchain {
    private final Path target = buildFolder();
    private final Path scratch;
    private final Map<String, String> environment;

    /** Heeds the environment's {@code PATH}, {@code CC}, {@code CFLAGS} and {@code LLHTTP_HOME}. */
    public Toolchain(Path scratch, Map<String, String> environment) {
        this.scratch = scratch;
        this.environment = environment;
    }

    /** A path in the folder for things made in this run. */
    public Path scratch(String name) {
        return scratch.resolve(name);
    }

    public String setting(String name, String otherwise) {
        String value = environment.getOrDefault(name, "").strip();
        return value.isEmpty() ? otherwise : value;
    }

    /** A file under {@code src/main/peers}. */
    public String source(String name) {
        return target.resolveSibling("src/main/peers").resolve(name).toString();
    }

    /** The folder of the C that Lockstep wrote when this module was built. */
    public Path lockstepOutput() {
        return target.resolve("generated-sources/annotations/c");
    }

    /** A driver that includes Lockstep's C, so that its hooks can be inlined as the peers' actions are. */
    public List<String> lockstep(String driver) {
        return List.of("-I" + lockstepOutput(), source(driver));
    }

    public Path jflex(String name) throws IOException {
        runJava("jflex.Main", "-q", "--nobak", "-d", scratch.toString(), source(name));
        return output(name, ".java");
    }

    /** Generates a schema's classes where javac will find them, and gives the source of the peer that uses them. */
    public Path sbe(String schema, String peer) throws IOException {
        runJava("-Dsbe.output.dir=" + scratch, "uk.co.real_logic.sbe.SbeTool", source(schema));
        return Path.of(source(peer));
    }

    /** Likewise. Classes that can also write are other classes, so each kind has a package of its own. */
    public Path kaitai(String format, boolean writes, String peer) throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("io.kaitai.struct.JavaMain", "-t", "java", "-d", scratch.toString()));
        arguments.addAll(
                writes
                        ? List.of("--java-package", "kaitai.writing", "--read-write")
                        : List.of("--java-package", "kaitai.reading"));
        arguments.add(source(format));
        runJava(arguments.toArray(String[]::new));
        return Path.of(source(peer));
    }

    private void runJava(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(jdkTool("java"), "-XX:TieredStopAtLevel=1", "-cp", classPath()));
        command.addAll(List.of(arguments));
        run(command);
    }

    public Path ragelJava(String name) throws IOException, MissingPeerException {
        Path java = output(name, ".java");
        run(List.of(find("ragel", "ragel"), "-J", "-o", java.toString(), source(name)));
        return java;
    }

    public List<String> ragelC(String name) throws IOException, MissingPeerException {
        return generateC(name, find("ragel", "ragel"), "-G2");
    }

    /** With {@code -b}, re2c tests classes through bitmaps and branches by nested comparisons. */
    public List<String> re2c(String name) throws IOException, MissingPeerException {
        return generateC(name, find("re2c", "re2c"), "-b");
    }

    /** The linker's flag for a library, once a program that calls the function has been seen to link with it. */
    public String library(String name, String function, String debianPackage) throws IOException, MissingPeerException {
        Path probe = Files.writeString(
                scratch("probe-" + name + ".c"),
                "char %1$s(void);\nint main(void) { return %1$s(); }\n".formatted(function));
        try {
            compileC(scratch("probe-" + name), List.of(probe.toString(), "-l" + name));
        } catch (IOException e) {
            throw new MissingPeerException("lib" + name, debianPackage);
        }
        return "-l" + name;
    }

    /** The first of the folders that holds the file. */
    public Path folderOf(String file, String debianPackage, Path... folders) throws MissingPeerException {
        return Stream.of(folders)
                .filter(folder -> Files.isRegularFile(folder.resolve(file)))
                .findFirst()
                .orElseThrow(() -> new MissingPeerException(file, debianPackage));
    }

    public String cFlags() {
        return setting("CFLAGS", "-O2");
    }

    public String cCompiler() throws MissingPeerException {
        return find(setting("CC", "cc"), "gcc");
    }

    public void compileC(Path program, List<String> arguments) throws IOException, MissingPeerException {
        List<String> command = new ArrayList<>(List.of(cCompiler(), "-I" + source(""), "-o", program.toString()));
        command.addAll(List.of(cFlags().split("\\s+")));
        command.addAll(arguments);
        run(command);
    }

    /** Compiles a peer's class into the scratch folder, and gives its name. */
    public String compileJava(Path source) throws IOException {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String[] arguments = {
            "-proc:none", "--release", "17", "-cp", classPath(), "-d", scratch.toString(), source.toString()
        };
        if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments) != 0) {
            throw new IOException("javac failed:\n" + messages.toString(UTF_8));
        }
        return stem(source);
    }

    /** This JVM's, and the peers' classes. */
    public String classPath() {
        return System.getProperty("java.class.path") + File.pathSeparator + scratch;
    }

    public static String jdkTool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** Gives all that the command printed, and throws if it failed. */
    public static String run(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command.get(0) + " failed:\n" + output.strip());
        }
        return output;
    }

    private List<String> generateC(String name, String generator, String style) throws IOException {
        String c = output(name, ".c").toString();
        run(List.of(generator, style, "-o", c, source(name)));
        return List.of(c);
    }

    private String find(String program, String debianPackage) throws MissingPeerException {
        return Stream.of(setting("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder).resolve(program))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(() -> new MissingPeerException(program, debianPackage))
                .toString();
    }

    private Path output(String source, String extension) {
        return scratch(stem(Path.of(source)) + extension);
    }

    private static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
    }

    /** Maven's {@code target}, which holds both the jar and the folder of classes. */
    private static Path buildFolder() {
        try {
            URL classes = Toolchain.class.getProtectionDomain().getCodeSource().getLocation();
            return Objects.requireNonNull(Path.of(classes.toURI()).getParent());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
