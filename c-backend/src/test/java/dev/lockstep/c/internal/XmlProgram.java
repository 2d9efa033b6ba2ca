package dev.lockstep.c.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.plan.Plan;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Bindings linked into a program for each shape, under the sanitizers. It prints each record, each bad one, and the last
 * code. Every reading checks that the shapes agree, down to each byte of a record, however the document is cut.
 */
record XmlProgram(Workbench bench) {
    /** @param print C statements that print the record {@code r} */
    record Reader(XmlBinding binding, String print) {}

    /** Flags that leave each shape its own capacities. */
    static final String DEFAULT_CAPACITIES = " ";

    private static final Map<String, String> SHARED = CBackend.xmlSupport(Plan.Shape.THREADED);
    private static final List<String> SMALL_CHUNKS = List.of("4194304", "1");
    private static final List<String> FAST_CHUNKS = List.of("4194304", "1", "7", "61", "300");

    /** Unless a test has its own, both shapes get the small one's, so that they agree on what is too much. */
    private static final String CAPACITIES = "-DLOCKSTEP_XML_DEPTH=32 -DLOCKSTEP_XML_NAME_BYTES=192"
            + " -DLOCKSTEP_XML_NAMESPACE_BYTES=192 -DLOCKSTEP_XML_ATTRIBUTE_BYTES=160";

    /** The shared files are compiled once for each set of flags. */
    private static final Map<String, List<Path>> OBJECTS = new ConcurrentHashMap<>();

    private static final String READER = """
            #include "%1$s.h"
            static bool %1$s_print(const %1$s_t *r) {
                (void)r;
                %2$s
                putchar(' ');
                return true;
            }
            READING(%1$s)
            """;

    static XmlProgram build(Path folder, Map<String, Reader> readers, String flags) {
        Workbench bench = new Workbench(folder);
        SHARED.forEach(bench::write);
        bench.write("main.c", main(readers));
        String objects = OBJECTS.computeIfAbsent(flags.strip(), XmlProgram::compileShared).stream()
                .map(object -> copy(object, folder))
                .collect(Collectors.joining(" "));
        for (Plan.Shape shape : List.of(Plan.Shape.LOOP, Plan.Shape.THREADED)) {
            String sources = readers.entrySet().stream()
                    .map(each -> bench.write(CBackend.generate(each.getValue().binding(), each.getKey(), shape)))
                    .collect(Collectors.joining(" "));
            String options = Workbench.sanitized() + (flags.isEmpty() ? CAPACITIES : flags);
            bench.tool("gcc", options + " -o " + shape + " main.c " + sources + " " + objects);
        }
        return new XmlProgram(bench);
    }

    /** Reads in the fast shape alone, for a program whose shapes have their own capacities. */
    String readFast(String reader, String document) {
        save(List.of(document.getBytes(UTF_8)));
        List<String> all = run(Plan.Shape.THREADED, reader + " in skip ", FAST_CHUNKS);
        assertThat(all).containsOnly(all.get(0));
        return all.get(0).substring(0, all.get(0).indexOf('\1'));
    }

    /** Skips bad records. */
    String read(String reader, String document) {
        return readAll(reader, List.of(document.getBytes(UTF_8)), true).get(0);
    }

    /** Stops at a bad record. */
    String read(String reader, byte[] document) {
        return readAll(reader, List.of(document), false).get(0);
    }

    List<String> readAll(String reader, List<byte[]> documents, boolean skips) {
        save(documents);
        String arguments = reader + " in " + (skips ? "skip " : "stop ");
        List<String> small = run(Plan.Shape.LOOP, arguments, SMALL_CHUNKS);
        List<String> fast = run(Plan.Shape.THREADED, arguments, FAST_CHUNKS);
        List<String> outputs = new ArrayList<>();
        for (int i = 0; i < documents.size(); i++) {
            List<String> all = new ArrayList<>(small.subList(i * SMALL_CHUNKS.size(), (i + 1) * SMALL_CHUNKS.size()));
            all.addAll(fast.subList(i * FAST_CHUNKS.size(), (i + 1) * FAST_CHUNKS.size()));
            byte[] document = documents.get(i);
            String first = all.get(0);
            assertThat(all).as(() -> new String(document, UTF_8)).containsOnly(first);
            outputs.add(new String(first.substring(0, first.indexOf('\1')).getBytes(ISO_8859_1), UTF_8));
        }
        return outputs;
    }

    private List<String> run(Plan.Shape shape, String arguments, List<String> chunks) {
        return List.of(
                bench.run(shape.name(), arguments + String.join(" ", chunks)).split("\2"));
    }

    private void save(List<byte[]> documents) {
        try (DataOutputStream out =
                new DataOutputStream(Files.newOutputStream(bench.folder().resolve("in")))) {
            for (byte[] document : documents) {
                out.writeInt(document.length);
                out.write(document);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String main(Map<String, Reader> readers) {
        String codes = Pattern.compile("(?m)^    LOCKSTEP_XML_(\\w+)")
                .matcher(SHARED.get("lockstep_xml.h"))
                .results()
                .map(code -> '"' + code.group(1) + '"')
                .collect(Collectors.joining(", "));
        StringBuilder main = new StringBuilder(driver() + "const char *const codes[] = {" + codes + "};\n");
        readers.forEach((name, reader) -> main.append(READER.formatted(name, reader.print())));
        main.append("int main(int n, char **v) {\n(void)n;\n");
        for (String name : readers.keySet()) {
            main.append("if (!strcmp(v[1], \"%1$s\")) return read_all(%1$s_read, v + 2);\n".formatted(name));
        }
        return main + "return 1;\n}\n";
    }

    private static String driver() {
        try (InputStream in = XmlProgram.class.getResourceAsStream("xml_reading.h")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> compileShared(String flags) {
        Workbench bench;
        try {
            bench = new Workbench(Files.createDirectories(Path.of("target", "xml-objects" + flags.hashCode())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        SHARED.forEach(bench::write);
        List<String> sources =
                SHARED.keySet().stream().filter(file -> file.endsWith(".c")).toList();
        bench.tool("gcc", Workbench.sanitized() + flags + " -c " + String.join(" ", sources));
        return sources.stream()
                .map(source -> bench.folder().resolve(source.replace(".c", ".o")))
                .toList();
    }

    private static String copy(Path file, Path folder) {
        try {
            return Files.copy(file, folder.resolve(file.getFileName()))
                    .getFileName()
                    .toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
