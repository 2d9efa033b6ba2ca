package dev.lockstep.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The page's POM, on the class path and as a module. */
class MavenTest {
    private static Path repository;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path empty) throws IOException {
        repository = Packaged.repository(empty);
    }

    @AfterAll
    static void unlink() throws IOException {
        Packaged.unlink(repository);
    }

    @ParameterizedTest
    @MethodSource("dev.lockstep.consumers.Jdk#all")
    void buildsAnApplicationThatNeedsOnlyTheRuntime(Jdk jdk) throws Exception {
        Workspace project = new Workspace(folder, jdk).with("application").write("pom.xml", pom());

        assertThat(project.maven(repository, "compile")).doesNotContain("[WARNING]");
        assertThat(run(project)).isEqualTo(Workspace.OUTPUT);
        assertThat(folder.resolve("target/generated-sources/annotations/c/point.h"))
                .exists();
    }

    @ParameterizedTest
    @MethodSource("dev.lockstep.consumers.Jdk#all")
    void buildsAModule(Jdk jdk) throws Exception {
        Workspace project = new Workspace(folder, jdk)
                .with("application")
                .write("pom.xml", pom())
                .write("src/main/java/module-info.java", Page.SETUP.block("text", "module app"));

        assertThat(project.maven(repository, "compile")).doesNotContain("[WARNING]");
        assertThat(project.shell("java -p " + runtime() + " -m app/app.Main")).isEqualTo(Workspace.OUTPUT);
    }

    @Test
    void rebuildsWhenOnlyAGrammarFileOrAnIncludeHasChanged() throws Exception {
        String pom = pom().replace("</plugins>", Page.SETUP.block("xml", "dependset") + "</plugins>");
        Workspace project =
                new Workspace(folder, Jdk.CURRENT).with("application").write("pom.xml", pom);
        Files.createDirectories(folder.resolve("src/main/resources/app"));
        Files.move(
                folder.resolve("src/main/java/app/value.lockstep"),
                folder.resolve("src/main/resources/app/value.lockstep"));
        project.maven(repository, "compile");
        assertThat(project.maven(repository, "compile")).contains("Nothing to compile");

        project.edit("src/main/java/app/setting.lockstep", "name += /[a-z]+/", "\"b\"; name += /[a-z]+/");
        project.maven(repository, "compile");
        assertThat(run(project)).startsWith("aud 9600 ");

        project.edit("src/main/resources/app/value.lockstep", "value =", "\"9\"; value =");
        project.maven(repository, "compile");
        assertThat(run(project)).startsWith("aud 600 ");
    }

    @Test
    void theBillOfMaterialsManagesNothingButLockstep() throws IOException {
        String bom = Files.readString(Packaged.installed(repository, "bom", ".pom"));

        assertThat(bom).contains("lockstep-core").doesNotContain("<parent>");
        assertThat(bom.lines().filter(line -> line.contains("<groupId>")))
                .allMatch(line -> line.contains(">dev.lockstep<"));
    }

    private static String pom() throws IOException {
        return Page.SETUP.block("xml", "<project");
    }

    private static String run(Workspace project) throws Exception {
        return project.shell("java -cp " + runtime() + " app.Main");
    }

    private static String runtime() {
        return "'target/classes:" + Packaged.jar("core") + ":" + Packaged.jar("xml") + "'";
    }
}
