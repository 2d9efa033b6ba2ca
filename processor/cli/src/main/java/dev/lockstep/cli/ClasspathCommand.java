package dev.lockstep.cli;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "classpath",
        description = {
            "Prints the class path of the processor and the libraries, for javac and java.",
            "From JDK 23, javac also needs -proc:full."
        })
final class ClasspathCommand implements Runnable {
    /** An application has no use for these, and may have a picocli or a Jackson of its own. The "all" jar holds everything. */
    private static final Pattern COMMAND_ONLY =
            Pattern.compile("(lockstep-(cli|workbench)|picocli|jackson-core|commons|xz)-.*(?<!-all)\\.jar");

    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine().getOut().println(classPath());
    }

    static String classPath() {
        List<String> entries = List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
        boolean selfContained = entries.size() == 1; // Under whatever name its user gave it.
        return entries.stream()
                .map(entry -> Path.of(entry).toAbsolutePath())
                .filter(path -> selfContained
                        || !COMMAND_ONLY
                                .matcher(String.valueOf(path.getFileName()))
                                .matches())
                .map(Path::toString)
                .sorted()
                .collect(joining(File.pathSeparator));
    }
}
