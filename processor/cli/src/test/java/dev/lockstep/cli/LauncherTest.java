package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The shell script, in a tiny checkout, with stand-ins for Maven and the JDK. CI also runs it with the real ones. */
@Timeout(60)
class LauncherTest {
    private static final String SOURCE = "processor/cli/src/main/Source";
    private static final String UTILITIES =
            "cat cksum cp dirname find ln mkdir mktemp mv readlink rm sed sleep sort tar touch tr";

    @TempDir
    Path folder;

    private Path checkout;
    private Path bin;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("a checkout");
        for (String top : List.of("annotations", "runtime", "c-backend", "examples", "benchmarks", ".")) {
            write(top + "/pom.xml", "");
        }
        write(".mvn/jvm.config", "");
        write(SOURCE, "first");
        Files.copy(Outside.root().resolve("lockstep"), checkout.resolve("lockstep"));

        bin = Files.createDirectory(folder.resolve("bin"));
        for (String name : UTILITIES.split(" ")) {
            program(name, "exec '" + Outside.tool(name) + "' \"$@\"");
        }
        program("javac", "echo javac 17.0.1");
        program("java", """
                while [ "$1" != -cp ]; do shift; done
                cat "${2%/*}/cli.jar" && shift 3 && printf ' [%s]' "$@"
                """);
        program("mvn", """
                echo Maven talks && echo >>"${0%/*}/builds" && cd processor/cli
                case $(cat src/main/Source) in wrong) exit 1 ;; slow) sleep 1 ;; esac
                mkdir -p target/lib && cp src/main/Source target/cli.jar && : >target/lib/library.jar
                """);
    }

    @Test
    void buildsOnlyWhenASourceHasChanged() throws Exception {
        assertThat(run("two words", "*").out()).isEqualTo("first [two words] [*]");
        assertThat(checkout.resolve("processor/cli/target")).doesNotExist();

        write("processor/cli/src/test/Test", "");
        write("processor/cli/target/classes/pom.xml", "");
        assertThat(run("x")).isEqualTo(new Outcome(0, "first [x]", ""));
        assertThat(builds()).isEqualTo(1);

        write(SOURCE, "later");
        assertThat(run("x").out()).isEqualTo("later [x]");
        Files.delete(checkout.resolve("runtime/pom.xml"));
        run("x");
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void keepsTheOptimisingCompilerForCommandsThatParseInput() throws Exception {
        program("java", "echo \"$@\"");

        assertThat(run("c").out()).contains("-XX:TieredStopAtLevel=1");
        assertThat(run("run").out()).contains("cli.Main run").doesNotContain("Tiered");
        assertThat(run("xml").out()).contains("cli.Main xml").doesNotContain("Tiered");
    }

    @Test
    void givesJavaUtf8UnlessALocaleSaysOtherwise() throws Exception {
        program("java", "echo \"${LC_ALL:-unchanged}\"");
        assertThat(run("xml").out()).isEqualTo("C.UTF-8\n");
        program("locale", "echo ANSI_X3.4-1968");
        assertThat(run("xml").out()).isEqualTo("C.UTF-8\n");
        program("locale", "echo ISO-8859-1");
        assertThat(run("xml").out()).isEqualTo("unchanged\n");
    }

    @Test
    void followsSymbolicLinks() throws Exception {
        Files.createSymbolicLink(bin.resolve("relative"), Path.of("../a checkout/lockstep"));
        Path link = Files.createSymbolicLink(folder.resolve("absolute"), bin.resolve("relative"));

        assertThat(finish(start(link, "x")).out()).isEqualTo("first [x]");
    }

    @Test
    void commandsThatStartTogetherShareOneBuild() throws Exception {
        write(SOURCE, "slow");
        Path script = checkout.resolve("lockstep");
        for (Process process : List.of(start(script, "x"), start(script, "x"), start(script, "x"))) {
            assertThat(finish(process).out()).isEqualTo("slow [x]");
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void takesOverTheLockOfADeadBuild() throws Exception {
        Process dead = new ProcessBuilder("sh", "-c", ":").start();
        dead.waitFor();
        Path cache = Files.createDirectory(checkout.resolve(".lockstep"));
        Files.createSymbolicLink(cache.resolve("lock"), Path.of(Long.toString(dead.pid())));

        assertThat(run("x").out()).isEqualTo("first [x]");
    }

    @Test
    void showsAFailedBuildAndLeavesNothingBehind() throws Exception {
        write(SOURCE, "wrong");
        Outcome outcome = run("x");

        assertThat(outcome.status()).isEqualTo(69);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("Maven talks", "the build failed");
        assertThat(checkout.resolve(".lockstep")).isEmptyDirectory();
    }

    @Test
    void namesTheMissingTool() throws Exception {
        Files.delete(bin.resolve("mvn"));
        assertThat(run().err()).contains("cannot find mvn");
        program("javac", "echo javac 1.8.0_452");
        assertThat(run().err()).contains("older than Java 17");
        Files.delete(bin.resolve("javac"));
        assertThat(run().err()).contains("cannot run javac");
        Files.delete(bin.resolve("java"));
        assertThat(run().err()).contains("cannot find java", "Install a JDK");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(checkout.resolve(name).getParent());
        Files.writeString(checkout.resolve(name), text);
    }

    private void program(String name, String script) throws IOException {
        Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private int builds() throws IOException {
        return Files.readAllLines(bin.resolve("builds")).size();
    }

    private Outcome run(String... arguments) throws IOException, InterruptedException {
        return finish(start(checkout.resolve("lockstep"), arguments));
    }

    private Process start(Path script, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("/bin/sh", script.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", bin.toString());
        return builder.start();
    }

    private static Outcome finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, err);
    }
}
