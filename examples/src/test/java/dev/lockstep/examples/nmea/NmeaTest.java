package dev.lockstep.examples.nmea;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NmeaTest {
    private static final String HEADING = sentence("HEHDT,74.5,T");
    private static final String FIX = sentence("GPGGA,061500.25,3351.3120,S,15112.9045,E,1,09,0.9,-1.5,M,22.1,M,,");

    @ParameterizedTest
    @CsvSource({"bandg-zeus2.nmea, 4999, 0", "garmin-48.nmea, 92, 1", "hemisphere.nmea, 753, 0", "saab-r4.nmea, 122, 0"
    })
    void readsRealLogsAsASplitDoes(String name, int sentences, int broken) throws IOException {
        String log = sample(name);

        assertThat(events(log)).hasSize(sentences).isEqualTo(SplitReader.read(log));
        assertThat(dump(log, 1)).isEqualTo(dump(log, 8192));
        assertThat(dump(log, 8192).get(sentences))
                .startsWith("Sentences: " + sentences + ". Good: " + (sentences - broken) + " ")
                .endsWith("Broken: " + broken + ". Stretches of stray bytes: 0.");
    }

    @Test
    void findsNothingGoodInABinaryLogAndThenRecovers() throws IOException {
        List<String> events = events(sample("ublox-m8030.ubx") + HEADING);

        assertThat(events.subList(0, events.size() - 1))
                .isNotEmpty()
                .allMatch(e -> e.matches(".*(broken: .*|stray bytes)"));
        assertThat(events).last().asString().endsWith(": HEHDT");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GNGGA,,,,,,,,,,,,,, | time=- lat=- lon=- quality=- satellites=- hdop=- altitude=- separation=-",
                "GAGGA,000000,0000.0,N,00000.0,W,0,00,0,0.0,M,-0,M,, | time=00:00:00 lat=0 lon=0 quality=0 satellites=0 hdop=0 altitude=0 separation=0",
                "BDGGA,235960.5,9000,S,18000.00,W,4,120,+1.,-0.25,M,,,, | time=23:59:60.5 lat=-90 lon=-180 quality=4 satellites=120 hdop=1 altitude=-0.25",
                "GPGGA,,,N,,W,,,,999999999.99999999999999999999,M,,,, | altitude=999999999.999999999 ",
                "GLRMC,120000,V,0000.00000003,N,17959.99999999,E,0,,290224,, | lat=0.000000001 lon=180 valid=false knots=0 course=- date=24-02-29",
                "GPRMC,,,,,,,,,,, | valid=false knots=- course=- date=-",
                "GPGGA,,,,,,,,,1000000000,M,,,, | broken: malformed",
                "GPGGA,,,,,,,4294967297,,,,,,, | broken: malformed",
                "GPGGA,,,,,,,,,12,f,,,, | broken: malformed",
                "GPGGA,,,,,,,,,-,M,,,, | broken: malformed",
                "GPGGA,,5000.0,,,,,,,,,,,, | broken: malformed",
                "GPGGA,,5000.0,E,,,,,,,,,,, | broken: malformed",
                "GPGGA,101500,1030.2470,S,02015.8514,E,2,6,0.9,11.8,M,,M | satellites=6 hdop=0.9 altitude=11.8 separation=-",
                "GPGGA,101500,1030.2470,S | lat=-10.504116667 lon=- quality=-",
                "GPRMC,120000,A,,,,,1.5,,290224 | valid=true knots=1.5 course=- date=24-02-29",
                "GPGGA | time=- lat=-",
                "GPGGA,101500,1030.2470 | broken: malformed",
                "PXYZANTENNAREPORT,1 | : PXYZANTENNAREPORT",
                "GPGGA,,9000.000000001,N,,,,,,,,,,, | broken: out of range",
                "GPGGA,,,,00160.0,E,,,,,,,,, | broken: out of range",
                "GPGGA,240000,,,,,,,,,,,,, | broken: out of range",
                "GPGGA,126000,,,,,,,,,,,,, | broken: out of range",
                "GPGGA,120061,,,,,,,,,,,,, | broken: out of range",
                "GPRMC,,,,,,,,,011326,, | broken: out of range"
            })
    void readsFieldsAtTheirEdges(String body, String expected) throws IOException {
        assertThat(events(sentence(body))).singleElement().asString().contains(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"PGRMC,A,218.8,100,,,,,,A,3,1,2,4,30", "GPGGAX,1", "GPGG,1", "PSRF150", "PABCDEFGHIJKLMN,1"})
    void leavesOtherSentencesUntyped(String body) throws IOException {
        assertThat(events(sentence(body))).containsExactly("line 1: " + body.split(",")[0]);
    }

    @Test
    void acceptsLogsAsTheyAreSaved() throws IOException {
        String byteOrderMark = "\u00ef\u00bb\u00bf";

        assertThat(events(byteOrderMark + HEADING + "\r\n\n" + HEADING.replace('$', '!') + " \n" + FIX))
                .extracting(event -> event.substring(0, 13))
                .containsExactly("line 1: HEHDT", "line 3: HEHDT", "line 4: GPGGA");
        assertThat(events("$J*4a\n$J*4A\n$J*4B\n"))
                .containsExactly("line 1: J", "line 2: J", "line 3: J broken: bad checksum");
    }

    @Test
    void reportsBytesOutsideSentences() throws IOException {
        assertThat(events("4.5,T*1F\r\nnoise" + HEADING))
                .containsExactly("line 1: stray bytes", "line 2: stray bytes", "line 2: HEHDT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "\r\n"})
    void recoversFromACutAnywhere(String ending) throws IOException {
        for (int length = 1; length < FIX.length(); length++) {
            String cut = FIX.substring(0, length) + ending;
            assertThat(events(cut + HEADING + cut))
                    .as(cut)
                    .extracting(event -> event.replaceAll(".*: ", ""))
                    .containsExactly("cut short", "HEHDT", "cut short");
        }
    }

    @Test
    void neverTrustsASentenceWithAChangedByte() throws IOException {
        Random random = new Random(183);
        for (int i = 0; i < 2000; i++) {
            char[] damaged = FIX.toCharArray();
            damaged[1 + random.nextInt(damaged.length - 4)] ^= (char) (1 + random.nextInt(255));
            List<String> events = events(new String(damaged) + "\r\n" + HEADING);

            assertThat(events).as(new String(damaged)).noneMatch(event -> event.contains("lat="));
            assertThat(events.get(0)).contains("broken");
            assertThat(events).last().asString().endsWith(": HEHDT");
        }
    }

    private static String sentence(String body) {
        return "$" + body + "*" + SplitReader.checksum(body);
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Outside.data("samples/gnss/" + name), ISO_8859_1);
    }

    private static List<String> events(String log) throws IOException {
        List<String> lines = dump(log, 8192);
        return lines.subList(0, lines.size() - 1);
    }

    private static List<String> dump(String log, int chunk) throws IOException {
        StringWriter text = new StringWriter();
        NmeaDump.dump(
                new ByteArrayInputStream(log.getBytes(ISO_8859_1)) {
                    @Override
                    public synchronized int read(byte[] bytes, int offset, int length) {
                        return super.read(bytes, offset, Math.min(length, chunk));
                    }
                },
                new PrintWriter(text));
        return text.toString().lines().toList();
    }
}
