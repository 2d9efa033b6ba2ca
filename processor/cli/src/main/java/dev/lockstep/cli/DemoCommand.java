package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.lockstep.cli.demo.BindingExample;
import dev.lockstep.cli.demo.Comparison;
import dev.lockstep.cli.demo.DemoFolder;
import dev.lockstep.cli.demo.DemoFolder.Sources;
import dev.lockstep.cli.demo.EventExcerpt;
import dev.lockstep.cli.demo.RecordListing;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.cli.io.Unpacking;
import dev.lockstep.workbench.tools.CCompiler;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description = "Compiles a message, a grammar and an XML binding to Java and to C, and runs each in both.")
final class DemoCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "An NMEA 0183 log, a GPX, RSS, Atom, OpenStreetMap, UPnP or JUnit document, or - for standard"
                    + " input. Without it, a small built-in log and track.")
    private @Nullable Path file;

    @Option(names = "--all", description = "Print every event or record in full, however long the input.")
    private boolean all;

    @Option(names = "--cc", paramLabel = "PROGRAM", description = "The C compiler (default: ${DEFAULT-VALUE}).")
    private String cc = "cc";

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException, BadInputException {
        PrintWriter out = spec.commandLine().getOut();
        if (file == null) {
            showMessage(out);
        }
        try (DemoFolder workshop = new DemoFolder(ClasspathCommand.classPath())) {
            if (file != null) {
                String name = file.toString();
                Path input = snapshot(file, workshop.file("input"));
                return BindingExample.isXml(input)
                        ? showBinding(workshop, BindingExample.fitting(input, name), input, name, out)
                        : showGrammar(workshop, input, name, out);
            }
            int status = showGrammar(workshop, workshop.unpack("harbour.nmea"), "the built-in log", out);
            if (status != Exit.OK) {
                return status;
            }
        }
        out.println();
        try (DemoFolder workshop = new DemoFolder(ClasspathCommand.classPath())) {
            Path track = workshop.unpack("sample.gpx");
            return showBinding(workshop, BindingExample.TRACK_POINT, track, "the built-in track", out);
        }
    }

    private void showMessage(PrintWriter out) throws IOException, InterruptedException {
        try (DemoFolder workshop = new DemoFolder(ClasspathCommand.classPath())) {
            workshop.compile(Sources.PACKET);
            out.println("Compiled the message Packet.java to PacketWire.java, packet.c and packet.h.");
            Optional<CCompiler> compiler = CCompiler.find(cc);
            if (compiler.isPresent()) {
                out.printf(
                        "A thermometer in C talks to a server in Java:%n%n%s%n",
                        workshop.converse(compiler.get(), Sources.PACKET));
            } else {
                out.printf("Its device is in C, and did not run: the C compiler \"%s\" was not found.%n%n", cc);
            }
        }
    }

    private int showGrammar(DemoFolder workshop, Path log, String name, PrintWriter out)
            throws IOException, InterruptedException, BadInputException {
        if (isUtf16(log)) {
            throw new BadInputException(name + " is saved as UTF-16, but NMEA is ASCII: save it as ASCII or UTF-8");
        }
        workshop.compile(Sources.NMEA);
        out.println("Compiled the interface Nmea.java to NmeaParser.java, nmea.c and nmea.h.");
        announce(log, name, out);
        Path events = workshop.runJava(Sources.NMEA, log);
        EventExcerpt.print(events, all, out);
        Optional<CCompiler> compiler = compiler(out);
        return compiler.isPresent()
                ? report(Comparison.of(events, workshop.runC(compiler.get(), Sources.NMEA, log)), out)
                : Exit.OK;
    }

    private int showBinding(DemoFolder workshop, BindingExample binding, Path document, String name, PrintWriter out)
            throws IOException, InterruptedException {
        Sources sources = binding.sources();
        workshop.compile(sources);
        out.printf(
                "Compiled the XML binding %1$s.java to %1$sXml.java, %2$s.c and %2$s.h.%n",
                binding.name(), binding.cName());
        announce(document, name, out);
        Path records = workshop.runJava(sources, document);
        boolean whole = RecordListing.print(records, all, out);
        Optional<CCompiler> compiler = compiler(out);
        int status = compiler.isPresent()
                ? report(RecordListing.compare(records, workshop.runC(compiler.get(), sources, document)), out)
                : Exit.OK;
        return status == Exit.OK && !whole ? Exit.BAD_INPUT : status;
    }

    private static void announce(Path input, String name, PrintWriter out) throws IOException {
        out.println("Reading " + name + " (" + Files.size(input) + " bytes):");
        out.println();
    }

    private Optional<CCompiler> compiler(PrintWriter out) throws InterruptedException {
        out.println();
        Optional<CCompiler> found = CCompiler.find(cc);
        if (found.isEmpty()) {
            out.println("Only the Java ran: the C compiler \"" + cc + "\" was not found, so nothing was compared.");
        }
        return found;
    }

    private static int report(Comparison comparison, PrintWriter out) {
        out.println(comparison.verdict());
        return comparison instanceof Comparison.Different ? Exit.BROKEN : Exit.OK;
    }

    /** Both programs must see the same bytes, even from a pipe or a log that is still growing. */
    private static Path snapshot(Path file, Path copy) throws IOException, BadInputException {
        try (InputStream in = file.toString().equals("-") ? System.in : Files.newInputStream(file)) {
            Files.copy(Unpacking.of(in), copy);
        } catch (NoSuchFileException e) {
            throw new BadInputException("cannot read " + file + ": no such file");
        } catch (AccessDeniedException e) {
            throw new BadInputException("cannot read " + file + ": permission denied");
        } catch (EOFException e) {
            throw new BadInputException("cannot read " + file + ": it is cut short");
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file + ": " + e.getMessage());
        }
        return copy;
    }

    private static boolean isUtf16(Path log) throws IOException {
        try (InputStream in = Files.newInputStream(log)) {
            byte[] head = in.readNBytes(16);
            return Stream.of(UTF_16LE, UTF_16BE)
                    .anyMatch(charset -> new String(head, charset).matches("\\uFEFF?[\\s!-~]{7,}"));
        }
    }
}
