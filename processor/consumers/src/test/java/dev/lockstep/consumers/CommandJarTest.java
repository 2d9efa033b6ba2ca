package dev.lockstep.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each command of the self-contained jar. {@link CBuildsTest} has {@code c}. */
class CommandJarTest {
    private static final String LOCKSTEP = "java -jar lockstep.jar ";

    @TempDir
    Path folder;

    private Workspace workspace;

    @BeforeEach
    void copyTheJar() throws IOException {
        workspace = new Workspace(folder, Jdk.newest()).with("device").withCommand();
    }

    @Test
    void knowsItsVersionAndItsPlace() throws Exception {
        assertThat(workspace.shell(LOCKSTEP + "--version")).contains("Lockstep " + Packaged.VERSION);
        assertThat(workspace.shell("cp lockstep.jar lockstep-cli-1.jar; java -jar lockstep-cli-1.jar classpath"))
                .isEqualToIgnoringNewLines(
                        folder.toRealPath().resolve("lockstep-cli-1.jar").toString());
    }

    @Test
    void runsTheDemo() throws Exception {
        assertThat(workspace.shell(LOCKSTEP + "demo")).contains("Sentences: 9.", "Records: 4.");
    }

    @Test
    void runsAndDrawsAGrammar() throws Exception {
        assertThat(workspace.shell("printf 'baud=9600;' | " + LOCKSTEP + "run setting.lockstep"))
                .contains("\"baud\"", "9600")
                .doesNotContain("WARNING");
        assertThat(workspace.shell(LOCKSTEP + "draw setting.lockstep")).contains("digraph");
    }

    @Test
    void readsMarkup() throws Exception {
        workspace.write("a.xml", "<a>x</a>").write("a.rnc", "element a { xsd:int }");

        assertThat(workspace.attempt(LOCKSTEP + "xml --relaxng a.rnc a.xml").output())
                .contains("a.xml:1:", "integer");
        assertThat(workspace.shell("printf '<p>&#x1F600;<b>x' | " + LOCKSTEP + "html --xpath 'string-length(//p)'"))
                .isEqualToIgnoringNewLines("2");

        workspace.write("a.xsl", """
                <x:transform version='3.0' xmlns:x='http://www.w3.org/1999/XSL/Transform' expand-text='yes'>
                <x:template match='a'>{upper-case(.)}{matches(., '\\p{Ll}')}</x:template></x:transform>""");
        assertThat(workspace.shell(LOCKSTEP + "xml --xslt a.xsl a.xml")).endsWith("Xtrue");
    }
}
