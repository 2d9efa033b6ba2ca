package dev.lockstep.differential.targets;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** One run of the real compiler, which finds the real processor on the class path. Any warning is a failure. */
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
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StringWriter messages = new StringWriter();
        List<String> options = List.of(
                "-Xlint:all",
                "-Werror",
                option,
                "-processorpath",
                System.getProperty("java.class.path"),
                "-classpath",
                folder + File.pathSeparator + System.getProperty("java.class.path"),
                "-sourcepath",
                folder.toString(),
                "-d",
                folder.toString());
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            if (!compiler.getTask(messages, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
                    .call()) {
                throw new AssertionError("javac refused the sources in " + folder + ":\n" + messages);
            }
        }
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Javac.class.getClassLoader());
    }
}
