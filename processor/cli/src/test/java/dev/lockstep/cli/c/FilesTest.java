package dev.lockstep.cli.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.lockstep.cli.io.OutputFiles;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which files are read and written, and what is left after a failure. */
class FilesTest {
    private static final String GRAMMAR = "out str[4] s;\nparser { s += /[a-z]+/; \"é\"; }\n";

    private final Path folder;
    private final Desk desk;

    FilesTest(@TempDir Path folder) {
        this.folder = folder;
        desk = new Desk(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "dir/1st-try.v2.nmfu, '', _st_try_v2, _st_try_v2",
        "@args, '', _args, _args",
        "g.nmfu, -op, p, p",
        "g.nmfu, --output ./dir/p, dir/p, p"
    })
    void namesTheOutput(String file, String option, String stem, String prefix) throws IOException {
        Files.createDirectory(folder.resolve("dir"));
        desk.write(file, GRAMMAR);
        assertThat(desk.run(option + " " + file)).isEqualTo(new Desk.Result(0, "", ""));
        assertThat(desk.files()).containsExactlyInAnyOrder(file, stem + ".c", stem + ".h");
        assertThat(desk.read(stem + ".c")).contains("#include \"" + prefix + ".h\"", " " + prefix + "_feed(");
    }

    @Test
    void onlyWhatChangesIsRewritten() throws IOException {
        desk.compile(GRAMMAR, "g.nmfu");
        FileTime old = FileTime.fromMillis(1_000_000_000_000L);
        Files.setLastModifiedTime(folder.resolve("g.h"), old);
        Files.setLastModifiedTime(folder.resolve("g.c"), old);
        desk.compile(GRAMMAR.replace("a-z", "a-y"), "g.nmfu");
        assertThat(Files.getLastModifiedTime(folder.resolve("g.h"))).isEqualTo(old);
        assertThat(Files.getLastModifiedTime(folder.resolve("g.c"))).isNotEqualTo(old);
    }

    @Test
    void aSourceThatCannotBeWrittenKeepsTheOldHeader() throws IOException {
        desk.write("g.h", "old");
        Files.createDirectory(folder.resolve("g.c"));
        assertThat(desk.run(GRAMMAR, "g.nmfu")).isEqualTo(refusal("cannot write g.c: it is not a regular file"));
        assertThat(desk.read("g.h")).isEqualTo("old");
        assertThat(desk.files()).containsExactly("g.h", "g.nmfu");
    }

    @Test
    void aRenameThatFailsUndoesTheOnesBefore() throws IOException {
        desk.write("a", "old");
        OutputFiles files = new OutputFiles(folder, "a-grammar");
        desk.write("a-grammar", "");
        files.add("a", "new").add("b", "new").add("c".repeat(300), "new");
        assertThatIOException().isThrownBy(files::write);
        assertThat(desk.read("a")).isEqualTo("old");
        assertThat(desk.files()).containsExactly("a", "a-grammar");
    }

    @Test
    void aLinkIsWrittenThrough() throws IOException {
        desk.write("real.h", "old");
        Files.createSymbolicLink(folder.resolve("g.h"), Path.of("real.h"));
        desk.compile(GRAMMAR, "g.nmfu");
        assertThat(desk.read("real.h")).contains("g_feed");
    }

    @Test
    void unusableFilesAreNamed() throws IOException {
        desk.write("p.c", GRAMMAR);
        assertThat(desk.run("p.c")).isEqualTo(refusal("cannot write p.c: it is the grammar itself"));
        assertThat(desk.run("p.c -onowhere/p")).isEqualTo(refusal("cannot write nowhere/p.h: no such file or folder"));
        assertThat(desk.run("absent")).isEqualTo(refusal("cannot read absent: no such file or folder"));
        assertThat(desk.run("./").status()).isEqualTo(2);
        assertThat(desk.files()).containsExactly("p.c");
    }

    @Test
    void encodingsGiveTheSameCOrARefusal() throws IOException {
        desk.compile(GRAMMAR, "g.nmfu");
        String expected = desk.read("g.c");
        Files.writeString(folder.resolve("g.nmfu"), GRAMMAR.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(desk.run("g.nmfu").status()).isZero();
        assertThat(desk.read("g.c")).isEqualTo(expected);
        Files.writeString(folder.resolve("g.nmfu"), GRAMMAR, StandardCharsets.ISO_8859_1);
        assertThat(desk.run("g.nmfu").status()).isEqualTo(2);
    }

    @Test
    void aDryRunWritesNothing() throws IOException {
        assertThat(desk.run(GRAMMAR, "-t g.nmfu").out()).isEqualToNormalizingNewlines("g.nmfu: no errors\n");
        assertThat(desk.run("-t -dplan g.nmfu").out()).contains("s += [$last];");
        assertThat(desk.files()).containsExactly("g.nmfu");
    }

    @Test
    void eachStageHasItsDump() throws IOException {
        desk.compile(GRAMMAR, "g.nmfu -O2 -dparse,ast --dump dfa,dtree,traceback --dump-prefix d");
        assertThat(desk.read("d.tokens.txt")).startsWith("1:1 name out");
        assertThat(desk.read("d.tree.txt")).contains("/[a-z]+/");
        assertThat(desk.read("d.machine.dot")).contains("[a-z]", "fail");
        assertThat(desk.read("d.plan.txt")).contains("run over 'a'-'z'", "into s");
    }

    @Test
    void theMachinesDumpIsTuned() throws IOException {
        String dump = "g.nmfu -ddfa --debug-graph-dump-format ";
        desk.compile(GRAMMAR, dump + "mermaid -fdebug-dfa-hide-error-handling -fdebug-dfa-binary-labels");
        assertThat(desk.read("g.machine.mmd")).contains("[61-7a]").doesNotContain("fail");
        Outside.tool("dot");
        desk.compile(GRAMMAR, dump + "svg --debug-dfa-hide-threshold 0");
        assertThat(desk.read("g.machine.svg")).contains("<svg", "26 bytes");
        assertThat(desk.run(dump + "nonsense").err()).startsWith("lockstep c: cannot make g.machine.nonsense");
    }

    @Test
    void anErrorKeepsTheDumpsBeforeIt() throws IOException {
        assertThat(desk.run("/a+/; \"a\";", "g.nmfu -dtree,machine").status()).isEqualTo(5);
        assertThat(desk.files()).containsExactly("g.nmfu", "g.tree.txt");
    }

    private static Desk.Result refusal(String message) {
        return new Desk.Result(2, "", "lockstep c: " + message + System.lineSeparator());
    }
}
