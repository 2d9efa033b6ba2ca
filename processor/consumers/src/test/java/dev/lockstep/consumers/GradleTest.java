package dev.lockstep.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The page's build script, in Gradle itself. Starting Gradle is most of the time, so one project goes through every
 * kind of edit, with a daemon and a Gradle home of its own.
 */
@Tag("conda")
class GradleTest {
    private static final String SOURCES = "src/main/java/app/";
    private static final String GENERATED = "build/generated/sources/annotationProcessor/java/main";

    @TempDir
    Path folder;

    @TempDir
    Path home;

    @TempDir
    Path repository;

    private Workspace project;

    @BeforeEach
    void followThePage() throws Exception {
        Outside.tool("gradle");
        Workspace empty = new Workspace(folder, Jdk.CURRENT);
        String version = empty.attempt("gradle -g '" + home + "' --version").output();
        Outside.require(version.matches("(?s).*\nGradle (9|\\d\\d)\\..*"), "the gradle on the PATH is not 9 or later");
        // The script is Kotlin and Groovy alike, and a new Gradle home is ready for Groovy much sooner.
        project = empty.with("application").write("build.gradle", Page.SETUP.block("kotlin", "mavenLocal"));
        Packaged.repository(repository);
    }

    @AfterEach
    void stopTheDaemon() throws Exception {
        if (project != null) {
            List<ProcessHandle> daemons =
                    ProcessHandle.allProcesses().filter(this::isOurDaemon).toList();
            project.shell("gradle -g '" + home + "' --stop");
            // A daemon goes on writing to its home after it has agreed to stop.
            for (ProcessHandle daemon : daemons) {
                daemon.onExit().completeOnTimeout(daemon, 30, TimeUnit.SECONDS).join();
            }
            Packaged.unlink(repository);
            assertThat(daemons).as("the daemons that were waited for").isNotEmpty();
        }
    }

    private boolean isOurDaemon(ProcessHandle process) {
        String log = "daemon-" + process.pid() + ".out.log";
        File[] versions = home.resolve("daemon").toFile().listFiles();
        return versions != null && Stream.of(versions).anyMatch(version -> new File(version, log).exists());
    }

    @Test
    void buildingAfterEachEditGivesWhatACleanBuildWould() throws Exception {
        type(
                "Area",
                "@XmlBinding(\"/area\") @EmitC(value = \"area\", shape = EmitC.Shape.SMALL) interface Area { int size(); }");
        type("Heir", "@Grammar(\"value = read decimal{2,2};\") @EmitC(\"heir\") interface Heir extends Setting {}");
        type(
                "Waypoint",
                "@XmlBinding(\"/way\") @EmitC(value = \"way\", shape = EmitC.Shape.SMALL) interface Waypoint extends Point { int z(); int a(); }");
        type("Frame", "@Message(\"body: message;\") @EmitC(\"frame\") record Frame(Body body) {}");
        type("Body", "@Message(\"level: u8;\") record Body(int level) {}");
        assertThat(gradle("jar").succeeded()).doesNotContain("warning:");
        assertThat(run()).isEqualTo(Workspace.OUTPUT);

        followsAnInclude();
        compilesOnlyWhatAnEditTouches();
        dropsWhatCameOfADeletedType();
        Map<Path, String> stepByStep = generated();
        gradle("clean compileJava").succeeded();
        assertThat(stepByStep).isEqualTo(generated());

        keepsACNameForAsLongAsItsOwner();
    }

    private void followsAnInclude() throws Exception {
        edit("value.lockstep", "value =", "\"9\"; value =");
        gradle("compileJava").succeeded();
        assertThat(run()).startsWith("baud 600 ");
    }

    /** The heirs have their supertypes only as class files, and the frame's codec depends on another file's layout. */
    private void compilesOnlyWhatAnEditTouches() throws Exception {
        Path untouched = folder.resolve(GENERATED).resolve("app/AreaXml.java");
        var written = Files.getLastModifiedTime(untouched);
        Map<Path, String> before = generated();
        edit("Heir.java", "{2,2}", "{3,3}");
        edit("Waypoint.java", "int a();", "int a(); int m();");
        edit("Body.java", "u8", "u16be");
        buildsIncrementally();

        assertThat(Files.getLastModifiedTime(untouched)).isEqualTo(written);
        Map<Path, String> after = generated();
        assertThat(Stream.of("c/heir.c", "c/way.c", "c/frame.c", "app/FrameWire.java")
                        .map(Path::of))
                .allMatch(file -> !after.get(file).equals(before.get(file)));
    }

    /** This binding was the first to need the C that bindings share. */
    private void dropsWhatCameOfADeletedType() throws Exception {
        Files.delete(folder.resolve(SOURCES + "Area.java"));
        buildsIncrementally();

        assertThat(generated())
                .containsKey(Path.of("c/lockstep_xml.c"))
                .doesNotContainKeys(Path.of("c/area.c"), Path.of("app/AreaXml.java"));
    }

    private void keepsACNameForAsLongAsItsOwner() throws Exception {
        type("Rival", "@Grammar(\"/a/;\") @EmitC(\"heir\") interface Rival {}");
        assertThat(gradle("compileJava").output()).contains("'heir' is already taken by app.Heir");

        Files.delete(folder.resolve(SOURCES + "Heir.java"));
        gradle("compileJava").succeeded();
        assertThat(generated().get(Path.of("c/heir.h")))
                .as("the rival has no outputs")
                .doesNotContain("value;");
    }

    private void buildsIncrementally() throws Exception {
        assertThat(gradle("--info compileJava").succeeded())
                .containsAnyOf("Incremental compilation of", "None of the classes needs to be compiled")
                .doesNotContain("Full recompilation");
    }

    private Workspace.Result gradle(String arguments) throws Exception {
        return project.attempt("gradle -g '%s' -Dmaven.repo.local='%s' --offline --warning-mode=fail %s"
                .formatted(home, repository, arguments));
    }

    private String run() throws Exception {
        return project.shell("java -cp 'build/classes/java/main:%s:%s' app.Main"
                .formatted(Packaged.jar("core"), Packaged.jar("xml")));
    }

    private void type(String name, String text) throws IOException {
        project.write(SOURCES + name + ".java", "package app; import dev.lockstep.annotations.*; " + text);
    }

    /** Gradle compares contents, so no clock need have ticked. */
    private void edit(String name, String from, String to) throws IOException {
        project.write(
                SOURCES + name, Files.readString(folder.resolve(SOURCES + name)).replace(from, to));
    }

    private Map<Path, String> generated() throws IOException {
        Path top = folder.resolve(GENERATED);
        Map<Path, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(top)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.put(top.relativize(file), Files.readString(file));
            }
        }
        return texts;
    }
}
