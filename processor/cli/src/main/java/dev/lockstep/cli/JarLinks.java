package dev.lockstep.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * Takes {@code Class-Path} out of the manifests of the launcher's own copies of its jars. Some libraries name jars there
 * that only their own distribution has, and javac warns of each. The launcher lists every jar itself.
 */
final class JarLinks {
    private JarLinks() {}

    public static void main(String[] jars) throws IOException {
        for (String jar : jars) {
            try (FileSystem contents = FileSystems.newFileSystem(Path.of(jar))) {
                Path manifest = contents.getPath(JarFile.MANIFEST_NAME);
                if (Files.exists(manifest)) {
                    unlink(manifest);
                }
            }
        }
    }

    private static void unlink(Path file) throws IOException {
        Manifest manifest;
        try (InputStream in = Files.newInputStream(file)) {
            manifest = new Manifest(in);
        }
        if (manifest.getMainAttributes().remove(Attributes.Name.CLASS_PATH) != null) {
            try (OutputStream out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
        }
    }
}
