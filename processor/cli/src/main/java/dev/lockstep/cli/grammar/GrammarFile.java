package dev.lockstep.cli.grammar;

import dev.lockstep.cli.io.FileErrors;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Reads a grammar that the command line names. */
public final class GrammarFile {
    /** The longest text, in the widest encoding and with a byte order mark. */
    private static final int MAX_BYTES = 4 * (Limit.TEXT.most() + 1);

    private GrammarFile() {}

    /** Messages call the file by the name given, which is relative to the folder. It may be a pipe. */
    public static Source read(Path folder, String name) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(folder.resolve(name))) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (IOException | InvalidPathException problem) {
            throw new IOException("cannot read " + name + ": " + FileErrors.of(problem), problem);
        }
        if (bytes.length > MAX_BYTES) {
            throw new IOException("cannot read " + name + ": it is over 64 MiB, which no grammar can be");
        }
        return Source.decode(name, bytes);
    }
}
