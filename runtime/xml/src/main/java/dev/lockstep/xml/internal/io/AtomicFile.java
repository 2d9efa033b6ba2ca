package dev.lockstep.xml.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Replaces a file so that a reader, or a crash, finds all of the old content or all of the new. */
public final class AtomicFile {
    private static final int MAX_LINKS = 40;

    /** Writes the new content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void replace(Path file, Content content) throws IOException {
        Path target = followLinks(file.toAbsolutePath());
        PosixFileAttributes old = check(target);
        if (!Files.isWritable(target.resolveSibling("."))) {
            throw new AccessDeniedException(target.toString(), null, "its folder cannot be written");
        }
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        // The draft of a private file must never be open to others.
        FileAttribute<?>[] mode = old == null
                ? new FileAttribute<?>[0]
                : new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
                };
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), mode)) {
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            if (old != null) {
                copyAccess(old, Files.getFileAttributeView(draft, PosixFileAttributeView.class));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Unlike {@code toRealPath}, this follows a link to a file that is yet to be made. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Refuses what must not be replaced, and returns the access to keep. */
    private static @Nullable PosixFileAttributes check(Path target) throws IOException {
        if (!Files.exists(target)) {
            if (!Files.isDirectory(target.resolveSibling("."))) {
                throw new NoSuchFileException(target.toString(), null, "its folder does not exist");
            }
            return null;
        } else if (!Files.isRegularFile(target)) {
            throw new FileSystemException(target.toString(), null, "not a regular file");
        } else if (!Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString(), null, "the file is read-only");
        }
        PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        return view == null ? null : view.readAttributes();
    }

    private static void copyAccess(PosixFileAttributes old, PosixFileAttributeView draft) throws IOException {
        try {
            draft.setGroup(old.group());
            draft.setOwner(old.owner());
        } catch (FileSystemException ignored) {
            // Only a privileged process may give a file away.
        }
        draft.setPermissions(old.permissions());
    }
}
