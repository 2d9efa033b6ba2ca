package dev.lockstep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemoCommandTest {
    @TempDir
    Path folder;

    @Test
    void readsItsOwnLogAsTheManualShows() {
        Outside.tool("cc");
        Outcome demo = Outcome.of("demo");

        assertThat(demo.status()).as(demo.err()).isZero();
        assertThat(demo.out()).contains("Java and C agree: 9 events");
        assertThat(Outside.root().resolve("docs/command-line.md")).content().contains(demo.out());
    }

    @Test
    void agreesOnEveryRealLogAndStaysBrief() throws IOException {
        Outside.tool("cc");
        Path log = Files.createFile(folder.resolve("all logs"));
        for (String name :
                List.of("bandg-zeus2.nmea", "garmin-48.nmea", "hemisphere.nmea", "saab-r4.nmea", "ublox-m8030.ubx")) {
            Files.write(log, Files.readAllBytes(Outside.data("samples/gnss/" + name)), StandardOpenOption.APPEND);
        }
        Outcome demo = Outcome.of("demo", log.toString());

        assertThat(demo.status()).as(demo.err()).isZero();
        assertThat(demo.out())
                .contains("Good: 5965 (372 GGA, 165 RMC)", "GPGSV broken: cut short", "--all", "Java and C agree")
                .satisfies(out -> assertThat(out.lines()).hasSizeLessThan(25));
    }

    @Test
    void noticesACParserThatIsWrong() throws IOException {
        Outside.tool("cc");
        Path compiler = Files.writeString(folder.resolve("faulty-cc"), """
                #!/bin/sh
                for argument; do
                    case $argument in *nmea_dump.c)
                        sed 's/c.separation/c.altitude/' "$argument" >"$argument.new" && mv "$argument.new" "$argument"
                    esac
                done
                exec cc "$@"
                """);
        assertThat(compiler.toFile().setExecutable(true)).isTrue();
        Outcome demo = Outcome.of("demo", "--cc", compiler.toString());

        assertThat(demo.status()).isEqualTo(Exit.BROKEN);
        assertThat(demo.out())
                .contains("DISAGREE at event 3", "separation=-1.5")
                .doesNotContain("C agree");
    }

    @Test
    void runsOnlyTheJavaWithoutACCompiler() {
        Outcome demo = Outcome.of("demo", "--cc", folder.resolve("cc").toString());

        assertThat(demo.status()).isZero();
        assertThat(demo.out()).contains("Sentences: 9.", "Only the Java ran").doesNotContain("agree");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
    void namesUtf16AsTheCause(String encoding) throws IOException {
        Path log = Files.writeString(folder.resolve("log"), "$HEHDT,74.5,T*19\r\n", Charset.forName(encoding));
        Outcome demo = Outcome.of("demo", log.toString());

        assertThat(demo.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(demo.err()).contains("saved as UTF-16").hasLineCount(1);
    }

    @Test
    void refusesWhatItCannotRead() {
        for (Path file : List.of(folder.resolve("absent"), folder)) {
            Outcome demo = Outcome.of("demo", file.toString());

            assertThat(demo.status()).isEqualTo(Exit.BAD_INPUT);
            assertThat(demo.out()).isEmpty();
            assertThat(demo.err())
                    .startsWith("lockstep demo: cannot read " + file)
                    .hasLineCount(1);
        }
    }

    @Test
    void badUsageExitsWithTwo() {
        assertThat(Outcome.of().status()).isEqualTo(2);
        assertThat(Outcome.of("demo", "one", "two").status()).isEqualTo(2);
    }
}
