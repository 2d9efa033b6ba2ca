package dev.lockstep.workbench.tools;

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

/**
 * Classes that the real javac builds into a folder, with the real processor.
 *
 * @param classPath has Lockstep's processor and libraries
 */
public record JavaProgram(String classPath, Path folder) {
    /** Javac found errors in the sources. The message is what it said. */
    public static final class Refused extends IOException {
        private static final long serialVersionUID = 1;

        Refused(String messages) {
            super(messages);
        }
    }

    public void compile(List<Path> sources, List<String> options) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new IOException("this Java has no compiler: run Lockstep with a JDK");
        }
        Files.createDirectories(folder);
        List<String> all = new ArrayList<>(options);
        all.addAll(List.of("-processorpath", classPath, "-classpath", fullClassPath(), "-d", folder.toString()));
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            if (!javac.getTask(messages, files, null, all, null, files.getJavaFileObjectsFromPaths(sources))
                    .call()) {
                throw new Refused("javac failed:\n" + messages.toString().stripTrailing());
            }
        }
    }

    /** For running the classes in this JVM, where they share Lockstep's libraries with the caller. */
    public URLClassLoader load() throws IOException {
        Files.createDirectories(folder); // Or its URL would be that of a jar.
        List<URL> urls = new ArrayList<>();
        for (String entry : fullClassPath().split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), JavaProgram.class.getClassLoader());
    }

    /** The command that runs a main class, with its arguments, in another JVM. */
    public List<String> command(List<String> main) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", fullClassPath()));
        command.addAll(main);
        return command;
    }

    private String fullClassPath() {
        return folder + File.pathSeparator + classPath;
    }
}
