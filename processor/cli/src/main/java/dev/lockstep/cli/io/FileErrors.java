package dev.lockstep.cli.io;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;

/** Says why a file could not be used. Java's own message is often only the path. */
public final class FileErrors {
    private FileErrors() {}

    public static String of(Exception problem) {
        if (problem instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (problem instanceof AccessDeniedException) {
            return "permission denied";
        } else if (problem instanceof InvalidPathException) {
            return "the name is not valid in this locale; try LC_ALL=C.UTF-8";
        }
        String reason = problem instanceof FileSystemException known ? known.getReason() : problem.getMessage();
        return Objects.requireNonNullElse(reason, "input/output error").toLowerCase(Locale.ROOT);
    }
}
