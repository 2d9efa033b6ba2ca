package dev.lockstep.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gradle's contract for an isolating processor: building a part gives what building the whole would. */
class IncrementalTest {
    private static final String HEAD = "package app; import dev.lockstep.annotations.*; ";

    @TempDir
    Path folder;

    private Workspace project;
    private GradleStandIn build;

    @BeforeEach
    void buildEverything() throws IOException {
        project = new Workspace(folder, Jdk.CURRENT).with("application");
        type(
                "Waypoint",
                "@XmlBinding(\"/way\") @EmitC(value = \"way\", shape = EmitC.Shape.SMALL) interface Waypoint extends Point { int z(); int a(); }");
        type("Heir", "@Grammar(\"value = read decimal{2,2};\") @EmitC(\"heir\") interface Heir extends Setting {}");
        type(
                "Area",
                "@XmlBinding(\"/area\") @EmitC(value = \"area\", shape = EmitC.Shape.SMALL) interface Area { int size(); }");
        build = buildInto("out");
        assertThat(build.compile("Area", "Heir", "Point", "Setting", "Waypoint"))
                .isEmpty();
    }

    @Test
    void theJarDeclaresIt() throws IOException {
        try (ZipFile jar = new ZipFile(Packaged.jar("processor").toFile())) {
            String processor = text(jar, "META-INF/services/javax.annotation.processing.Processor");
            assertThat(text(jar, "META-INF/gradle/incremental.annotation.processors"))
                    .isEqualTo(processor + ",isolating");
        }
    }

    @Test
    void everyFileGoesThroughTheFiler() throws IOException {
        assertThat(files("out").keySet().stream().map(folder.resolve("out")::resolve))
                .containsExactlyInAnyOrderElementsOf(build.generated());
    }

    @Test
    void aTypeCompiledAloneGivesTheSameFiles() throws IOException {
        Map<Path, String> whole = files("out");
        for (String type : new String[] {"Heir", "Waypoint", "Area"}) {
            assertThat(build.compile(type)).isEmpty();
            assertThat(files("out")).as(type).isEqualTo(whole);
        }
    }

    @Test
    void aParserIsWrittenAgainFromAClassFile() throws IOException {
        Map<Path, String> whole = files("out");

        assertThat(build.reprocess("Setting")).isEmpty();
        assertThat(files("out")).isEqualTo(whole);
    }

    @Test
    void theSharedCOutlivesTheBindingThatFirstNeededIt() throws IOException {
        build.forget("Area");

        assertThat(buildInto("clean").compile("Heir", "Point", "Setting", "Waypoint"))
                .isEmpty();
        assertThat(files("out")).containsKey(Path.of("c/lockstep_xml.c")).isEqualTo(files("clean"));
    }

    @Test
    void aCNameIsTakenWhileItsOwnerAsksForIt() throws IOException {
        type("Rival", "@Grammar(\"/a/;\") @EmitC(\"Setting\") interface Rival {}");
        assertThat(build.compile("Rival")).contains("'Setting' is already taken by app.Setting");

        Files.delete(folder.resolve("out/app/Setting.class"));
        assertThat(build.compile("Rival")).isEmpty();
    }

    private GradleStandIn buildInto(String name) throws IOException {
        return new GradleStandIn(folder.resolve("src/main/java/app"), folder.resolve(name));
    }

    private void type(String name, String text) throws IOException {
        project.write("src/main/java/app/" + name + ".java", HEAD + text);
    }

    private Map<Path, String> files(String name) throws IOException {
        Map<Path, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve(name))) {
            for (Path file : files.filter(path ->
                            Files.isRegularFile(path) && !path.toString().endsWith(".class"))
                    .toList()) {
                texts.put(folder.resolve(name).relativize(file), Files.readString(file));
            }
        }
        return texts;
    }

    private static String text(ZipFile jar, String name) throws IOException {
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8).strip();
    }
}
