package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command in a JVM of its own, with no locale. The script is UTF-8, whatever this JVM's locale is. */
@EnabledOnOs(OS.LINUX)
class LocaleTest {
    @TempDir
    Path folder;

    private Outcome shell(String commands) throws IOException, InterruptedException {
        Path script = Files.writeString(folder.resolve("script"), """
                lockstep() { "$JAVA" -XX:TieredStopAtLevel=1 dev.lockstep.cli.Main "$@"; }
                echo '<a>café</a>' >a.xml
                """ + commands);
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", script.toString()).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("LANG") || name.startsWith("LC_"));
        builder.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, err);
    }

    @Test
    void refusesWhatJavaCouldNotDecode() throws Exception {
        Outcome outcome = shell("""
                lockstep xml --xpath 'count(/a[.="café"])' a.xml; echo $?
                lockstep c -DWORD='"é"' a.nmfu; echo $?
                (mkdir é && cd é && lockstep xml ../a.xml); echo $?; rmdir é
                """);

        assertThat(outcome.out()).isEqualTo("2\n1\n2\n");
        assertThat(outcome.err())
                .contains("argument 3, 'count(/a[.=\"caf??\"])', is not US-ASCII", "the current folder");
        assertThat(outcome.err().lines())
                .filteredOn(line -> line.endsWith("LC_ALL=C.UTF-8"))
                .hasSize(3);
    }

    @Test
    void keepsTheTextOfMessagesAndFindsAnIncludeByAnyName() throws Exception {
        Outcome outcome = shell("""
                echo '<é></a>' | lockstep xml
                cp a.xml é.xml
                echo '<include xmlns="http://www.w3.org/2001/XInclude" href="é.xml"><fallback><b/></fallback></include>' |
                    lockstep xml --xinclude --allow . --xpath 'string(/a)'
                rm é.xml
                """);

        assertThat(outcome.err()).contains("does not match <é>");
        assertThat(outcome.out()).isEqualTo("café\n");
    }
}
