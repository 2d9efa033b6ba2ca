package dev.lockstep.differential.bindings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Status;
import dev.lockstep.differential.targets.Javac;
import dev.lockstep.testing.Outside;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlRecordParser;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Every reader of some bindings: generated and made at run time, pulled and pushed, values and views, and C in both shapes.
 * A record shows itself through {@code Supplier.get()} in Java, and through a statement about {@code r} in C.
 */
public final class Readers implements AutoCloseable {
    /** The source has a {@code %s} for {@code @EmitC}, and calls its type {@code NAME}. With no C, it is for Java alone. */
    public record Subject(String source, String showInC) {}

    /**
     * What all readers agree on.
     *
     * @param transcript the records, with {@code ?} for each that was skipped and {@code !} for a fatal error
     * @param messages of Java's errors
     * @param codes of C's errors, in words
     */
    public record Outcome(String transcript, List<String> messages, List<String> codes) {}

    private static final List<String> SHAPES = List.of("Fast", "Small");

    private static final String HEAD = """
            import dev.lockstep.annotations.*;
            import java.util.*;
            import java.util.function.Supplier;
            """;

    private static final String DYNAMIC = """
            public final class %1$sDynamic {
                private %1$sDynamic() {}

                public static dev.lockstep.xml.XmlBinder<%1$s> binder() {
                    return dev.lockstep.dynamic.DynamicXmlBinding.of(%1$s.class, java.lang.invoke.MethodHandles.lookup());
                }
            }
            """;

    private static final String C_HEAD = """
            #include <stdio.h>
            #include <stdlib.h>
            #include <string.h>
            #include "lockstep_xml.h"
            static uint8_t text[1 << 16];
            static bool skip(const lockstep_xml_error_t *error, void *user) {
                (void)user;
                fprintf(stderr, "%s\\n", lockstep_xml_message(error->code));
                return printf("? ") > 0;
            }
            """;

    private static final String C_READER = """
            #include "NAME.h"
            static bool NAME_show(const NAME_t *r, void *user) {
                (void)user;
                SHOW
                return printf(" ") > 0;
            }
            static void NAME_run(size_t length, size_t chunk) {
                static NAME_state_t state;
                memset(&state, 0xa5, sizeof state);
                NAME_start(&state, NAME_show, skip, NULL);
                for (size_t at = 0; at < length; at += chunk) {
                    NAME_feed(text + at, text + (length - at < chunk ? length : at + chunk), &state);
                }
                if (NAME_end(&state) == LOCKSTEP_XML_OK) return;
                fprintf(stderr, "%s\\n", lockstep_xml_message(state.error.code));
                printf("!");
            }
            """;

    private final Path folder;
    private final Map<String, Subject> subjects;
    private final URLClassLoader classes;
    private boolean built;

    public Readers(Path folder, Map<String, Subject> subjects) throws IOException {
        this.folder = folder;
        this.subjects = subjects;
        Javac javac = new Javac(folder);
        for (Map.Entry<String, Subject> each : subjects.entrySet()) {
            boolean inC = !each.getValue().showInC().isEmpty();
            for (String shape : inC ? SHAPES : SHAPES.subList(0, 1)) {
                String name = each.getKey() + shape;
                String emit = "@EmitC(value = \"%s\", shape = EmitC.Shape.%s)"
                        .formatted(lower(name), shape.toUpperCase(Locale.ROOT));
                javac.add(
                        name,
                        HEAD + each.getValue().source().replace("NAME", name).replace("%s", inC ? emit : ""));
            }
            javac.add(each.getKey() + "FastDynamic", DYNAMIC.formatted(each.getKey() + "Fast"));
        }
        this.classes = javac.compile(true);
    }

    /** The generated binder, and the one made at run time. */
    @SuppressWarnings("unchecked") // Every subject is a supplier.
    public List<XmlBinder<Supplier<String>>> binders(String name) throws ReflectiveOperationException {
        List<XmlBinder<Supplier<String>>> both = new ArrayList<>();
        for (String suffix : List.of("FastXml", "FastDynamic")) {
            both.add((XmlBinder<Supplier<String>>) classes.loadClass("subjects." + name + suffix)
                    .getMethod("binder")
                    .invoke(null));
        }
        return both;
    }

    public Outcome read(String name, String document) throws Exception {
        byte[] bytes = document.getBytes(UTF_8);
        List<Outcome> outcomes = new ArrayList<>();
        for (XmlBinder<Supplier<String>> binder : binders(name)) {
            outcomes.add(inJava(binder, (each, action) -> each.forEach(bytes, action)));
            outcomes.add(inJava(binder, (each, action) -> each.forEachView(bytes, action)));
            outcomes.add(inJava(binder, (each, action) -> push(each.parser(action), bytes, 1)));
            outcomes.add(inJava(binder, (each, action) -> push(each.viewParser(action), bytes, 7)));
        }
        Outcome first = outcomes.get(0);
        assertThat(outcomes).containsOnly(first);
        if (subjects.get(name).showInC().isEmpty()) {
            return first;
        }
        List<List<String>> codes = new ArrayList<>();
        for (String shape : SHAPES) {
            for (int chunk : List.of(1, bytes.length)) {
                assertThat(runC(lower(name + shape), bytes, chunk))
                        .as(
                                "%s%s, in chunks of %d%n%s%s",
                                name, shape, chunk, subjects.get(name).source(), document)
                        .isEqualTo(first.transcript());
                codes.add(Files.readAllLines(folder.resolve("errors")));
            }
        }
        assertThat(codes).containsOnly(codes.get(0));
        return new Outcome(first.transcript(), first.messages(), codes.get(0));
    }

    private interface Way {
        void read(XmlBinder<Supplier<String>> binder, Consumer<Supplier<String>> action) throws IOException;
    }

    private static Outcome inJava(XmlBinder<Supplier<String>> binder, Way way) throws IOException {
        List<String> shown = new ArrayList<>();
        List<String> messages = new ArrayList<>();
        try {
            way.read(
                    binder.withBadRecordHandler(bad -> {
                        shown.add("?");
                        messages.add(bad.getMessage());
                    }),
                    record -> shown.add(record.get()));
        } catch (XmlException fatal) {
            shown.add("!");
            messages.add(fatal.getMessage());
        }
        return new Outcome(String.join(" ", shown), messages, List.of());
    }

    private static void push(XmlRecordParser parser, byte[] bytes, int chunk) {
        for (int at = 0; at < bytes.length; at += chunk) {
            parser.feed(bytes, at, Math.min(chunk, bytes.length - at));
        }
        if (parser.end() == Status.FAILED) {
            throw parser.error().orElseThrow();
        }
    }

    private String runC(String name, byte[] document, int chunk) throws Exception {
        if (!built) {
            build();
            built = true;
        }
        Process process = new ProcessBuilder(folder.resolve("c/main").toString(), name, "" + chunk)
                .redirectError(folder.resolve("errors").toFile())
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(document);
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).isZero();
        return output.strip();
    }

    private void build() throws Exception {
        StringBuilder readers = new StringBuilder(C_HEAD);
        StringBuilder calls = new StringBuilder();
        subjects.forEach((stem, subject) -> {
            for (String shape : subject.showInC().isEmpty() ? List.<String>of() : SHAPES) {
                String name = lower(stem + shape);
                readers.append(C_READER.replace("SHOW", subject.showInC())
                        .replace("NAME", name)
                        .replace("UPPER", name.toUpperCase(Locale.ROOT)));
                calls.append("if (strcmp(words[1], \"%1$s\") == 0) %1$s_run(length, chunk);\n".formatted(name));
            }
        });
        Path sources = folder.resolve("c");
        Files.writeString(sources.resolve("main.c"), readers + """
                int main(int count, char **words) {
                    size_t length = fread(text, 1, sizeof text, stdin), chunk = (size_t)atoi(words[count - 1]);
                """ + calls + "}\n");
        List<String> command = new ArrayList<>(List.of(Outside.tool("cc").toString(), "-o", "main", "-std=c99"));
        command.addAll(List.of("-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Werror"));
        try (Stream<Path> files = Files.list(sources)) {
            files.map(Path::toString).filter(name -> name.endsWith(".c")).forEach(command::add);
        }
        Process cc = new ProcessBuilder(command)
                .directory(sources.toFile())
                .redirectErrorStream(true)
                .start();
        String complaints = new String(cc.getInputStream().readAllBytes(), UTF_8);
        assertThat(cc.waitFor()).as(complaints).isZero();
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    @Override
    public void close() throws IOException {
        classes.close();
    }
}
