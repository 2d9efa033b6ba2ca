package dev.lockstep.examples.nmea;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.MessageException;
import dev.lockstep.examples.CProgram;
import dev.lockstep.examples.Echo;
import dev.lockstep.examples.nmea.Sentence.Gga;
import dev.lockstep.examples.nmea.Sentence.Other;
import dev.lockstep.examples.nmea.Sentence.Rmc;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SentenceTest {
    private static final CProgram C = new CProgram("sentence");

    @ParameterizedTest
    @CsvSource({"bandg-zeus2, 284", "garmin-48, 14", "hemisphere, 215", "saab-r4, 24"})
    void readsAndRewritesEveryGoodLineOfALog(String name, long typed) throws IOException {
        byte[] log = log(name);
        List<String> good =
                new String(log, ISO_8859_1).lines().filter(SentenceTest::isGood).toList();
        List<Sentence> sentences = echo(log, 4096).messages();

        assertThat(sentences.size()).isEqualTo(good.size());
        assertThat(sentences.stream()
                        .filter(sentence -> !(sentence.data() instanceof Other))
                        .count())
                .isEqualTo(typed);
        for (int i = 0; i < good.size(); i++) {
            Sentence sentence = sentences.get(i);
            String written = text(sentence);
            if (sentence.data() instanceof Other) {
                assertThat(written).isEqualTo(good.get(i) + "\r\n");
            } else {
                assertThat(written.strip()).matches(SentenceTest::isGood);
                assertThat(fields(written)).isEqualTo(fields(good.get(i)));
                assertThat(read(written)).isEqualTo(sentence);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bandg-zeus2", "garmin-48", "hemisphere", "saab-r4"})
    void theCReadsAndWritesTheSame(String name) throws IOException {
        byte[] log = log(name);
        List<String> lines = echo(log, 4096).lines();

        assertThat(echo(log, 1).lines()).isEqualTo(lines);
        assertThat(C.run(log, 1)).isEqualTo(lines);
        assertThat(C.run(log, 4096)).isEqualTo(lines);
    }

    @Test
    void eachFieldHasItsName() {
        Optional<Sentence.Time> time = Optional.of(new Sentence.Time(9, 5, new BigDecimal("7.50")));
        Sentence.Position position = new Sentence.Position(
                Optional.of(new Sentence.Latitude(4, new BigDecimal("7.038"))),
                Optional.of(Sentence.NorthSouth.SOUTH),
                Optional.of(new Sentence.Longitude(11, new BigDecimal("31.000"))),
                Optional.of(Sentence.EastWest.EAST));
        Gga gga = new Gga(
                time,
                position,
                Optional.of(2),
                Optional.of(12),
                decimal("0.9"),
                decimal("-5.4"),
                decimal("46.9"),
                decimal("3"),
                Optional.of("0120"));
        Rmc rmc = new Rmc(
                time,
                Optional.of(Sentence.Status.VALID),
                position,
                decimal("22.4"),
                Optional.empty(),
                Optional.of(new Sentence.Date(3, 12, 26)),
                decimal("3.1"),
                Optional.of("W"),
                Optional.of("D"),
                Optional.of("S"));
        String fix = line("GNGGA,090507.50,0407.038,S,01131.000,E,2,12,0.9,-5.4,M,46.9,M,3,0120");
        String minimum = line("GNRMC,090507.50,A,0407.038,S,01131.000,E,22.4,,031226,3.1,W,D,S");

        assertThat(text(Sentence.of("GN", gga))).isEqualTo(fix);
        assertThat(text(Sentence.of("GN", rmc))).isEqualTo(minimum);
        assertThat(read(fix).data()).isEqualTo(gga);
        assertThat(read(minimum).data()).isEqualTo(rmc);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GPRMC,,V,,,,,,,,,",
                "GPRMC,,V,,,,,,,,,,",
                "GPRMC,,V,,,,,,,,,,N",
                "GNRMC,,V,,,,,,,,,,,V",
                "GNRMC,,V,,,,,,,,,,N,"
            })
    void readsAReceiverWithNoFix(String body) {
        Sentence sentence = read(line(body));

        assertThat(((Rmc) sentence.data()).status()).contains(Sentence.Status.VOID);
        assertThat(read(text(sentence))).isEqualTo(sentence);
    }

    @Test
    void aMakersOwnSentenceIsNotTakenForAStandardOne() {
        assertThat(read(line("PGRMC,A,,100"))).isEqualTo(Sentence.of("P", new Other("GRMC", ",A,,100")));
    }

    @Test
    void refusesAWrongChecksumAndTextThatWouldEndTheSentence() {
        assertThatThrownBy(() -> read(line("GPHDT,1.5,T").replace("1.5", "1.6")))
                .isInstanceOfSatisfying(
                        MessageException.class,
                        bad -> assertThat(bad.kind()).isEqualTo(MessageException.Kind.CHECKSUM));
        assertThatThrownBy(() -> text(Sentence.of("GP", new Other("TXT", ",a*b"))))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("data.fields");
    }

    private static boolean isGood(String line) {
        return line.matches("[$!][^*]*\\*..")
                && line(line.substring(1, line.length() - 3)).substring(1).equals(line.substring(1) + "\r\n");
    }

    private static String line(String body) {
        return String.format(Locale.ROOT, "$%s*%02X\r\n", body, body.chars().reduce(0, (sum, next) -> sum ^ next));
    }

    /** Without leading zeros or the unit M, neither of which a value keeps. */
    private static List<String> fields(String line) {
        return Stream.of(line.substring(0, line.indexOf('*')).split(",", -1))
                .map(field -> field.replaceFirst("^0+(?=\\d)|^M$", ""))
                .toList();
    }

    private static Optional<BigDecimal> decimal(String digits) {
        return Optional.of(new BigDecimal(digits));
    }

    private static Sentence read(String line) {
        return SentenceWire.read(line.getBytes(ISO_8859_1));
    }

    private static String text(Sentence sentence) {
        return new String(SentenceWire.toBytes(sentence), ISO_8859_1);
    }

    private static byte[] log(String name) throws IOException {
        return Files.readAllBytes(Outside.data("samples/gnss/" + name + ".nmea"));
    }

    private static Echo<Sentence> echo(byte[] log, int chunkSize) {
        return Echo.of(SentenceWire.codec(), log, chunkSize, sentence -> {
            if (sentence.data() instanceof Gga gga) {
                return gga.altitude()
                        .map(metres -> " altitude " + metres.unscaledValue() + "e-" + metres.scale())
                        .orElse("");
            }
            return sentence.data() instanceof Rmc rmc
                    ? rmc.date().map(date -> " day " + date.day()).orElse("")
                    : "";
        });
    }
}
