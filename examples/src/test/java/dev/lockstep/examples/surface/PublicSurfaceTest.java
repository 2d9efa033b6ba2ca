package dev.lockstep.examples.surface;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each library to the signatures in its {@code api.txt}. */
class PublicSurfaceTest {
    private static final Pattern OUR_PACKAGE = Pattern.compile("dev\\.lockstep(\\.[a-z]\\w*)*(?=\\.[A-Z])");

    static List<String> libraries() throws IOException {
        try (Stream<Path> runtime = Files.list(Outside.root().resolve("runtime"))) {
            Stream<String> modules = runtime.filter(
                            folder -> Files.exists(folder.resolve("src/main/java/module-info.java")))
                    .map(folder -> "runtime/" + folder.getFileName());
            return Stream.concat(Stream.of("annotations"), modules).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("libraries")
    void theSignaturesAreThoseListed(String library) throws Exception {
        Path listing = Outside.root().resolve(library).resolve("api.txt");
        List<String> actual = signatures(library).stream()
                .map(line -> line.replaceAll("\\bjava\\.lang\\.(?=[A-Z])", ""))
                .toList();
        if (Boolean.getBoolean("lockstep.update")) {
            Files.writeString(listing, String.join("\n", actual) + "\n");
        }

        assertThat(actual)
                .as("a line of %s that is gone breaks users; to record a change, pass -Dlockstep.update=true", listing)
                .containsExactlyElementsOf(Files.readAllLines(listing));
    }

    @ParameterizedTest
    @MethodSource("libraries")
    void noSignatureNamesAHiddenPackage(String library) throws Exception {
        List<String> exported = new ArrayList<>();
        for (String each : libraries()) {
            exported.addAll(exports(each));
        }

        assertThat(OUR_PACKAGE
                        .matcher(String.join("\n", signatures(library)))
                        .results()
                        .map(MatchResult::group)
                        .distinct())
                .isNotEmpty()
                .isSubsetOf(exported);
    }

    /** The packages named {@code generated} are exported for generated code alone, and are no promise. */
    private static List<String> signatures(String library) throws IOException, ReflectiveOperationException {
        List<String> lines = new ArrayList<>();
        for (String name : exports(library)) {
            if (!name.endsWith(".generated")) {
                for (String type : typesIn(library, name)) {
                    lines.addAll(Signatures.of(Class.forName(type, false, PublicSurfaceTest.class.getClassLoader())));
                }
            }
        }
        return lines;
    }

    private static List<String> exports(String library) throws IOException {
        try (InputStream in = Files.newInputStream(classes(library).resolve("module-info.class"))) {
            return ModuleDescriptor.read(in).exports().stream()
                    .filter(export -> !export.isQualified())
                    .map(ModuleDescriptor.Exports::source)
                    .sorted()
                    .toList();
        }
    }

    private static List<String> typesIn(String library, String name) throws IOException {
        try (Stream<Path> files = Files.list(classes(library).resolve(name.replace('.', '/')))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.matches("[\\w$]+\\.class"))
                    .map(file -> name + "." + file.replace(".class", ""))
                    .sorted()
                    .toList();
        }
    }

    private static Path classes(String library) {
        return Outside.root().resolve(library).resolve("target/classes");
    }
}
