package dev.lockstep.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page's recipes for Make and CMake. */
class CBuildsTest {
    @TempDir
    Path folder;

    @Test
    void makeCompilesAGrammarFile() throws Exception {
        Outside.tool("make");
        followsEdits(
                project("device").write("Makefile", Page.SETUP.block("make", "setting.lockstep")), "make", "./device");
    }

    @Test
    void cmakeCompilesAGrammarFile() throws Exception {
        Outside.tool("cmake");
        Workspace project = project("device").write("CMakeLists.txt", Page.SETUP.block("cmake", "setting.lockstep"));
        project.shell("cmake -B build");
        followsEdits(project, "cmake --build build", "build/device");
    }

    @Test
    void bothTakeTheCOfAJavaBuild() throws Exception {
        Outside.tool("make");
        Outside.tool("cmake");
        Workspace project = project("application")
                .write("Makefile", Page.SETUP.block("make", "generated-sources"))
                .write("CMakeLists.txt", Page.SETUP.block("cmake", "generated-sources"));
        project.shell(
                "javac -cp lockstep.jar -processorpath lockstep.jar -d target/generated-sources/annotations src/main/java/app/*.java");
        project.shell("make; cmake -B build; cmake --build build");

        assertThat(project.shell("./device")).isEqualTo(Workspace.OUTPUT);
        assertThat(project.shell("build/device")).isEqualTo(Workspace.OUTPUT);
    }

    private static void followsEdits(Workspace project, String build, String program) throws Exception {
        project.shell(build);
        assertThat(project.shell(program)).isEqualTo("baud 9600");

        project.edit("value.lockstep", "value =", "\"9\"; value =");
        project.shell(build);
        assertThat(project.shell(program)).isEqualTo("baud 600");
    }

    private Workspace project(String sample) throws Exception {
        Outside.tool("cc");
        return new Workspace(folder, Jdk.CURRENT).with(sample).withCommand();
    }
}
