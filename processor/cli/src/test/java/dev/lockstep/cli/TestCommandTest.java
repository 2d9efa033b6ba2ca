package dev.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestCommandTest {
    /** No input at random gets past its checksum, or hits the number of its kind. */
    private static final String FRAMES = """
            import dev.lockstep.Bytes;
            import dev.lockstep.annotations.*;

            @Grammar(\"""
                    local int sum;
                    local int stated;
                    checksum sum = xor { kind = read u16be; name += /[a-z]+/; "\\\\n"; }
                    stated = read hex{2};
                    if stated == sum && kind == 31337 {
                        register = 12345;
                        if kind == 7 {
                            register = 1;
                        }
                        frame();
                    }
                    \""")
            %s
            interface Frames {
                int kind();
                int register();
                @Capacity(8) Bytes name();

                @Hooks
                interface Events {
                    void frame(StringBuilder log);
                }
            }
            """;

    private static final String STOCK = """
            import dev.lockstep.annotations.*;
            import java.time.*;
            import java.util.*;

            @XmlBinding(value = "/stock/item", namespace = "urn:stock")
            @EmitC(value = "item", shape = EmitC.Shape.SMALL)
            record Item(
                    @At("@id") UUID id,
                    @Capacity(6) String name,
                    Optional<OffsetDateTime> due,
                    @At("part") @MaxItems(2) List<Part> parts) {
                record Part(@At("@count") int count, Optional<java.math.BigDecimal> price) {}
            }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void needsACompiler() {
        Outside.tool("cc");
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    /** A compiler that first edits a generated file. It has no sanitizers, which makes it quick. */
    private String faulty(String file, String edit) throws IOException {
        return compiler("case $* in *-fsanitize*) exit 1; esac\n", file, edit);
    }

    private String compiler(String opening, String file, String edit) throws IOException {
        String script = write("faulty-cc", """
                #!/bin/sh
                %1$s
                if [ -f c/%2$s ]; then sed '%3$s' c/%2$s >edited && mv edited c/%2$s; fi
                exec cc "$@"
                """.formatted(opening, file, edit));
        assertThat(Path.of(script).toFile().setExecutable(true)).isTrue();
        return script;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    @Test
    void agreesOnTheTutorialsMessageAsTheManualShows() {
        Outside.sanitizers("cc");
        Path packet = Outside.root().resolve("examples/src/main/java/dev/lockstep/examples/tutorial/Packet.java");
        Outcome test = Outcome.of("test", packet.toString());

        assertThat(test.status()).as(test.out() + test.err()).isZero();
        assertThat(test.out()).endsWith("Java and C agree.\n");
        assertThat(Outside.root().resolve("docs/testing.md")).content().contains(test.out());
    }

    @Test
    void getsPastAChecksumAndNamesTheLineThatNothingCanReach() throws IOException {
        String file = write("Frames.java", FRAMES.formatted("""
                @EmitC(value = "driver", strictDone = true, explainFailures = true, hooks = EmitC.HookBinding.PER_STATE,
                        strings = EmitC.Strings.ON_DEMAND, allocator = "lend", deallocator = "take_back")"""));
        Outcome test = Outcome.of("test", file);

        assertThat(test.status()).as(test.out() + test.err()).isZero();
        assertThat(test.out())
                .contains("Reached 6 of 7 lines. No input reached:\n  " + file + ":12: register = 1;\nCompared")
                .endsWith("Java and C agree.\n");
    }

    @Test
    void shrinksTheInputOnWhichAParserIsWrong() throws IOException {
        Path saved = folder.resolve("saved");
        Outcome test = Outcome.of(
                "test",
                write("Frames.java", FRAMES.formatted("")),
                "--cc=" + faulty("twin.c", "s/12345/12346/"),
                "--save=" + saved);

        assertThat(test.status()).as(test.err()).isEqualTo(Exit.BROKEN);
        assertThat(test.out())
                .contains("with no sanitizers", "Java and C DISAGREE", "has 6 bytes:\n  \"zi")
                .contains("Java:   hook frame, with register=12345", "fast C: hook frame, with register=12346")
                .doesNotContain("C agree");
        assertThat(filesIn(saved))
                .filteredOn(file -> file.getFileName().toString().startsWith("difference-"))
                .singleElement()
                .satisfies(file -> assertThat(file).hasSize(6));
    }

    @Test
    void savesTheInputsOfASeedAndReadsThemAgain() throws IOException {
        String grammar = write("words.lockstep", """
                in bool loud;
                span word;
                pausable hook done;
                parser { loop { span word { /[a-z]+/; } " "; if loud { done(); } } }
                """);
        String cc = "--cc=" + faulty("none", "");
        for (String run : List.of("1", "01", "2")) {
            Outcome test = Outcome.of("test", grammar, cc, "--seed", run, "--save=" + folder.resolve(run));
            assertThat(test.out()).as(test.err()).contains("the fast C and the small C", "Reached 1 of 1", "C agree");
        }
        List<Path> first =
                filesIn(folder.resolve("1")).stream().map(Path::getFileName).toList();
        Outcome again = Outcome.of("test", grammar, cc, folder.resolve("1").toString());

        assertThat(filesIn(folder.resolve("01"))).map(Path::getFileName).isEqualTo(first);
        assertThat(filesIn(folder.resolve("2"))).map(Path::getFileName).isNotEqualTo(first);
        assertThat(again.out()).contains("Read " + first.size() + " inputs.", "Java and C agree");
    }

    @Test
    void findsTheInputOnWhichTheSanitizerSeesALeak() throws IOException {
        Outside.sanitizers("cc");
        Outside.require(System.getProperty("os.name").equals("Linux"), "leaks are sought by default only on Linux");
        String grammar = write("leak.lockstep", "out int n; parser { wait \"leak\"; n = 12345; }");
        String cc = compiler("", "twin.c", "s/12345/(__builtin_malloc(9) ? 12345 : 0)/");
        String input = write("input", "a leak here");
        Outcome test = Outcome.of("test", grammar, "--cc=" + cc, write("other", "none"), input);

        assertThat(test.status()).as(test.out() + test.err()).isEqualTo(Exit.BROKEN);
        assertThat(test.out()).contains("DISAGREE on " + input, "has 4 bytes:\n  \"leak\"", "LeakSanitizer");
    }

    @Test
    void noticesAMessageThatIsWrong() throws IOException {
        String layout = write("reading.lockstep", """
                message Reading {
                    "R";
                    level: u16be;
                    check level != 12345;
                }
                """);
        Outcome test = Outcome.of(
                "test",
                layout,
                write("input", "RaaR09Rbb"),
                "--cc=" + faulty("twin.c", "s/!= 12345/!= 12346/;s/== 12345/== 12346/"));

        assertThat(test.status()).as(test.out() + test.err()).isEqualTo(Exit.BROKEN);
        assertThat(test.out())
                .contains("has 3 bytes:\n  \"R09\"", "Java:   damage: RANGE", "fast C: delivered #0{level=12345}");
    }

    @Test
    void takesALimitOfCForWhatItIs() throws IOException {
        Outcome test = Outcome.of("test", write("Item.java", STOCK), "--cc=" + faulty("none", ""));

        assertThat(test.status()).as(test.out() + test.err()).isZero();
        assertThat(test.out())
                .contains("Reached 6 of 6 getters.")
                .contains("C skipped a record: Item.name: the value is longer than its @Capacity")
                .contains("C skipped a record: Item.parts: the list is longer than its @MaxItems")
                .endsWith("Java and C agree.\n");
    }

    @Test
    void noticesABindingThatPleadsALimitFalsely() throws IOException {
        String cc = faulty("lockstep_xml_records.c", "s/more <= field->size/more < field->size/");
        String document = """
                <stock xmlns="urn:stock">
                  <item id="00000000-0000-0000-0000-000000000001"><name>bolt</name></item>
                  <item id="00000000-0000-0000-0000-000000000002"><name>washer</name><part count="1"/></item>
                </stock>
                """;
        Outcome test = Outcome.of("test", write("Item.java", STOCK), write("stock.xml", document), "--cc=" + cc);

        assertThat(test.status()).as(test.out() + test.err()).isEqualTo(Exit.BROKEN);
        assertThat(test.out())
                .contains("Java: record #0{", "C:    bad record", "@Capacity", "<name>washer</name>")
                .doesNotContain("bolt", "<part");
    }

    @Test
    void runsOnlyTheJavaOfATypeThatCanHaveNoC() throws IOException {
        String file = write("Note.java", """
                @dev.lockstep.annotations.XmlBinding("/note")
                record Note(String to, java.util.Optional<String> from) {}
                """);
        Outcome test = Outcome.of("test", file, write("note.xml", "<note><to>you</to></note>"));

        assertThat(test.status()).as(test.err()).isZero();
        assertThat(test.out())
                .contains("can have no C", "@Capacity", "No input reached:\n  Note.from()", "Only the Java ran")
                .doesNotContain("agree");
    }

    @Test
    void saysWhyItCannotCompare() throws IOException {
        String grammar = write("a.lockstep", "parser { \"a\"; }");
        Outcome noCompiler = Outcome.of("test", grammar, "--cc=" + folder.resolve("cc"));
        Outcome noInput = Outcome.of("test", grammar, folder.resolve("absent").toString());
        Outcome ambiguous = Outcome.of("test", write("b.lockstep", "parser { /a+/; \"a\"; }"));
        Outcome badJava =
                Outcome.of("test", write("Frames.java", FRAMES.formatted("") + "class Other { int n = \"\"; }"));

        assertThat(noCompiler.status()).isEqualTo(Exit.BROKEN);
        assertThat(noCompiler.err()).contains("cannot run the C compiler").hasLineCount(1);
        assertThat(List.of(noInput, ambiguous, badJava)).allSatisfy(refused -> {
            assertThat(refused.status()).isEqualTo(Exit.BAD_INPUT);
            assertThat(refused.out()).isEmpty();
        });
        assertThat(noInput.err()).contains("absent: no such file");
        assertThat(ambiguous.err()).contains("b.lockstep:1:");
        assertThat(badJava.err()).contains("Frames.java:28: error");
    }
}
