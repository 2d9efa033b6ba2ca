package dev.lockstep.differential.targets;

import dev.lockstep.workbench.tools.JavaProgram;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Gathers sources for one run of javac. Any warning is a failure. */
public final class Javac {
    private final Path folder;
    private final List<Path> sources = new ArrayList<>();

    public Javac(Path folder) {
        this.folder = folder;
    }

    /** Adds an interface in the package {@code subjects}, with the grammar in a file beside it. */
    public void add(String name, Subject subject) throws IOException {
        write(name + ".nmfu", subject.text());
        add(name, Interfaces.declare(name, subject));
    }

    /** Adds a type in the package {@code subjects}. */
    public void add(String name, String body) throws IOException {
        sources.add(write(name + ".java", "package subjects;\n\n" + body));
    }

    private Path write(String file, String text) throws IOException {
        return Files.writeString(
                Files.createDirectories(folder.resolve("subjects")).resolve(file), text);
    }

    public URLClassLoader compile(boolean optimise) throws IOException {
        return compile("-Alockstep.optimise=" + optimise);
    }

    /** Generates nothing, so it takes types that the processor would refuse. */
    public URLClassLoader compileWithoutProcessor() throws IOException {
        return compile("-proc:none");
    }

    private URLClassLoader compile(String option) throws IOException {
        JavaProgram program = new JavaProgram(System.getProperty("java.class.path"), folder);
        program.compile(sources, List.of("-Xlint:all", "-Werror", option, "-sourcepath", folder.toString()));
        return program.load();
    }
}
