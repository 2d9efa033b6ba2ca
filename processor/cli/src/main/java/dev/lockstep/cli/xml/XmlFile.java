package dev.lockstep.cli.xml;

import dev.lockstep.cli.io.FileErrors;
import dev.lockstep.cli.io.InputFile;
import dev.lockstep.cli.io.StandardOutput;
import dev.lockstep.cli.io.Unpacking;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.tools.XmlIncludes;
import dev.lockstep.xml.tools.XmlRecovery;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One file of the command line: how to read it, and whether it has turned out bad. */
public final class XmlFile {
    /** Makes a schema or a stylesheet. */
    @FunctionalInterface
    interface Loader<T> {
        T load() throws IOException;
    }

    private final String name;
    private final InputStream standardInput;
    private final ReadOptions reading;
    private final FileMessages messages;
    private final FileResolver references;
    private final List<Closeable> opened = new ArrayList<>();
    private @Nullable FileChannel copy;
    private @Nullable XmlInput replacement;

    /** The one document of a sequence that is being worked on. */
    private @Nullable XmlInput part;

    private boolean wasRead;
    private boolean isBad;

    public XmlFile(String name, InputStream standardInput, ReadOptions reading, PrintWriter err) {
        this.name = name;
        this.standardInput = standardInput;
        this.reading = reading;
        this.messages = new FileMessages(name, err);
        this.references = new FileResolver(name, reading);
    }

    /** False if the job failed, which has then been explained. */
    public boolean undergo(Job job) {
        try {
            try {
                job.run(this);
                return !isBad;
            } finally {
                for (Closeable resource : opened) {
                    resource.close();
                }
            }
        } catch (XmlException fault) {
            reject(fault);
            if (reading.encoding() == null && replacement == null) {
                messages.quote(fault);
            }
            for (Throwable other : fault.getSuppressed()) {
                if (other instanceof XmlException further) {
                    reject(further);
                }
            }
        } catch (InvalidPathException unspellable) {
            messages.say("cannot read: " + FileErrors.of(unspellable));
        } catch (IOException problem) {
            messages.say(
                    "cannot read: " + (problem instanceof EOFException ? "it is cut short" : problem.getMessage()));
        } catch (OutOfMemoryError full) {
            messages.say(InputFile.TOO_LARGE);
        }
        return false;
    }

    /** Nothing if it failed, which has then been explained. */
    <T> Optional<T> load(Loader<T> loader) {
        List<T> loaded = new ArrayList<>();
        undergo(unused -> loaded.add(loader.load()));
        return loaded.stream().findFirst();
    }

    XmlReader open() throws IOException {
        return new XmlReader(options()).open(input());
    }

    XmlOptions options() {
        XmlOptions options =
                replacement == null ? sourceOptions() : reading.options().withBlanksDropped(false);
        return part == null ? options : options.withSequence(false);
    }

    /** Starts a reading. Only the first one reports its repairs. */
    XmlInput input() throws IOException {
        if (replacement != null) {
            return replacement;
        } else if (part != null) {
            return part.withSystemId(messages.systemId());
        }
        XmlInput input = XmlInput.of(bytes()).withSystemId(messages.systemId());
        if (reading.encoding() != null) {
            input = input.withEncoding(reading.encoding());
        }
        if (reading.recovers()) {
            input = XmlRecovery.reportingTo(wasRead ? repeated -> {} : messages::say)
                    .withOptions(sourceOptions())
                    .withHtmlForUnreadEntities(true)
                    .withLookAhead(Long.MAX_VALUE)
                    .repair(input);
        }
        wasRead = true;
        return reading.includes()
                ? XmlIncludes.through(references).withOptions(sourceOptions()).expand(input)
                : input;
    }

    private XmlOptions sourceOptions() {
        // Each job keeps such a reference, warns of it or refuses it.
        return reading.options().withResolver(references).withSkippedEntities(true);
    }

    /** Has a job read this in place of the file. */
    void undergoAsPart(XmlInput document, Job job) throws IOException {
        part = document;
        job.run(this);
        part = null;
        replacement = null;
    }

    /** Later jobs read this instead. */
    void replaceWith(XmlInput result) {
        replacement = result;
    }

    /** Lets the document be read again, by keeping what comes from a pipe in a private temporary file. */
    void allowRereading() throws IOException {
        if (copy == null && replacement == null && part == null && !messages.isRegularFile()) {
            InputStream in = bytes();
            Path file = Files.createTempFile("lockstep", ".xml");
            copy = FileChannel.open(
                    file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
            opened.add(copy);
            try {
                StandardOutput writing = new StandardOutput(Channels.newOutputStream(copy));
                in.transferTo(writing);
                writing.flush();
            } catch (StandardOutput.Failure full) {
                throw new IOException("its copy in " + file.getParent() + " failed: " + full.getMessage(), full);
            }
        }
    }

    /** Whether its first printable ASCII character, in any Unicode encoding, opens a tag. */
    boolean startsWithMarkup() throws IOException {
        InputStream in = bytes();
        int first = in.read();
        while (first >= 0 && (first <= ' ' || first > '~')) {
            first = in.read();
        }
        return first == '<';
    }

    FileResolver references() {
        return references;
    }

    FileMessages messages() {
        return messages;
    }

    boolean isBad() {
        return isBad;
    }

    /** Reports an error, after which the job may look for more. */
    void reject(XmlException fault) {
        isBad = true;
        messages.say(fault, references.reasonOf(fault));
    }

    String whySkipped(XmlNode reference) {
        return references.explained(
                "the text of &" + reference.name() + "; is unknown, as it or its declaration was not read");
    }

    /** At the DOCTYPE, if the caller has it. */
    void warnOfUnreadDtd(@Nullable XmlNode doctype) {
        references.takeUnreadDeclarations().ifPresent(dtd -> {
            String message = dtd.systemId() + " was not read, so any defaults in it are missing; " + dtd.why();
            if (doctype == null) {
                messages.say("warning: " + message);
            } else {
                warn(doctype, message);
            }
        });
    }

    void warn(XmlNode at, String message) {
        messages.say(Origin.of(at).error(message), "warning: " + message);
    }

    private InputStream bytes() throws IOException {
        if (copy != null) {
            return Channels.newInputStream(copy.position(0));
        } else if (name.equals(InputFile.STANDARD_INPUT)) {
            return Unpacking.butGzip(standardInput);
        }
        InputStream file = InputFile.open(name);
        opened.add(file);
        return Unpacking.butGzip(file);
    }
}
