package dev.lockstep.cli.test;

import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.cli.io.FileErrors;
import dev.lockstep.cli.io.InputFile;
import dev.lockstep.workbench.value.Octets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** The files of inputs. Their bytes are held in strings, one to a character. */
public final class Samples {
    /** All the events of an input are held at once, for every side. */
    private static final int MOST_BYTES = 8 << 20;

    private Samples() {}

    /** The name of each distinct input, by its bytes. A folder stands for the files directly in it. */
    public static Map<String, String> read(List<String> names) throws BadInputException {
        Map<String, String> inputs = new LinkedHashMap<>();
        for (String name : names) {
            for (String file : filesOf(name)) {
                inputs.putIfAbsent(read(file), file);
            }
        }
        return inputs;
    }

    private static List<String> filesOf(String name) throws BadInputException {
        try {
            if (name.equals(InputFile.STANDARD_INPUT) || !Files.isDirectory(Path.of(name))) {
                return List.of(name);
            }
            try (Stream<Path> all = Files.list(Path.of(name))) {
                List<String> files = all.filter(Files::isRegularFile)
                        .map(Path::toString)
                        .sorted()
                        .toList();
                if (files.isEmpty()) {
                    throw new BadInputException(name + " is a folder with no files in it");
                }
                return files;
            }
        } catch (IOException | InvalidPathException problem) {
            throw new BadInputException("cannot read " + name + ": " + FileErrors.of(problem));
        }
    }

    private static String read(String name) throws BadInputException {
        try (InputStream in = name.equals(InputFile.STANDARD_INPUT) ? System.in : InputFile.open(name)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new BadInputException(
                        name + " is over " + (MOST_BYTES >> 20) + " MiB: cut it into shorter inputs");
            }
            return Octets.of(bytes);
        } catch (IOException problem) {
            throw new BadInputException("cannot read " + name + ": " + problem.getMessage());
        }
    }

    /** Each file is named for its contents, so runs can share a folder and none overwrites what it did not write. */
    public static List<Path> save(Collection<String> inputs, Path folder, String prefix, String extension)
            throws BadInputException {
        List<Path> files = new ArrayList<>();
        try {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new BadInputException("cannot save in " + folder + ": it is not a folder");
            }
            Files.createDirectories(folder);
            for (String input : inputs) {
                byte[] bytes = Octets.array(input);
                String hash =
                        HexFormat.of().toHexDigits(UUID.nameUUIDFromBytes(bytes).getMostSignificantBits());
                files.add(Files.write(folder.resolve(prefix + hash + extension), bytes));
            }
        } catch (IOException problem) {
            throw new BadInputException("cannot save in " + folder + ": " + FileErrors.of(problem));
        }
        return files;
    }
}
