package dev.lockstep.cli.xml;

import dev.lockstep.cli.io.InputFile;
import dev.lockstep.cli.io.LimitNames;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.tools.XmlRepair;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells the user about one file of the command line, and about the files that it leads to. */
final class FileMessages {
    private final String name;
    private final PrintWriter err;

    FileMessages(String name, PrintWriter err) {
        this.name = name;
        this.err = err;
    }

    /** Standard input counts as a file in the current folder. */
    String systemId() {
        return Path.of(name).toUri().toString();
    }

    boolean isRegularFile() {
        return !name.equals(InputFile.STANDARD_INPUT) && Files.isRegularFile(Path.of(name));
    }

    void say(String message) {
        err.println(FaultExcerpt.printable(name + ": " + message));
    }

    void say(XmlException at, String message) {
        String file = isHere(at) ? name : pathOf(at.systemId().orElseThrow());
        err.println(FaultExcerpt.printable(file + ":" + at.line() + ":" + at.column() + ": " + reworded(message)));
    }

    void say(XmlRepair repair) {
        String file = repair.systemId().orElse(null);
        say(
                new XmlException("", file, repair.line(), repair.column(), repair.offset()),
                "repaired: " + repair.reason());
    }

    void quote(XmlException at) {
        if (isHere(at) && isRegularFile()) {
            FaultExcerpt.of(Path.of(name), at.offset(), at.column()).forEach(err::println);
        }
    }

    private boolean isHere(XmlException fault) {
        return fault.systemId()
                .map(uri -> pathOf(uri).equals(pathOf(systemId())))
                .orElse(true);
    }

    /** As an editor can open it: from the current folder, if it lies there. */
    private static String pathOf(String uri) {
        try {
            Path file = Path.of(URI.create(uri)).normalize();
            Path here = Path.of("").toAbsolutePath();
            return (file.startsWith(here) ? here.relativize(file) : file).toString();
        } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
            return uri;
        }
    }

    /** Turns advice to programmers into the option that does the same. */
    private static String reworded(String reason) {
        String reworded = reason.replace("override the encoding", "give --encoding")
                .replace("use XmlOptions.withSequence", "give --sequence");
        for (XmlLimit limit : XmlLimit.values()) {
            reworded = reworded.replace("XmlLimit." + limit, "with --limit " + LimitNames.of(limit) + "=N");
        }
        return reworded;
    }
}
