package dev.lockstep.cli.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Opens the data that the command line names. */
public final class InputFile {
    public static final String STANDARD_INPUT = "-";

    /** What to say when a tree has filled the heap. */
    public static final String TOO_LARGE = "out of memory; give Java more, as with LOCKSTEP_OPTS=-Xmx8g";

    private InputFile() {}

    /** It may be a pipe or a device, whose {@code available()} only a {@link FileInputStream} gets right. */
    public static InputStream open(String name) throws IOException {
        try {
            Path file = Path.of(name);
            file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            }
            return new FileInputStream(file.toFile());
        } catch (IOException | InvalidPathException problem) {
            throw new IOException(FileErrors.of(problem), problem);
        }
    }
}
