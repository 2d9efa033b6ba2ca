package dev.lockstep.examples.rtcm;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.examples.CProgram;
import dev.lockstep.examples.Echo;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RtcmTest {
    private static final CProgram C = new CProgram("rtcm");

    @Test
    void readsAReferenceStation() throws IOException {
        Echo<Rtcm> echo = echo(log(), 4096);

        assertThat(echo.messages().stream().collect(groupingBy(RtcmTest::number, counting())))
                .isEqualTo(Map.of(1004, 33L, 1012, 33L, 1006, 8L, 1013, 7L, 1008, 6L, 1033, 6L, 1230, 6L, 1029, 1L));
        assertThat(echo.damagedBytes()).isEqualTo(34);
        Rtcm.Position position = all(echo, Rtcm.Position.class).get(0);
        assertThat(List.of((long) position.station(), position.x(), position.y(), position.z()))
                .containsExactly(278L, -23847647077L, -39210891738L, 44159760690L);
        assertThat(all(echo, Rtcm.AntennaDescription.class).get(0).antenna()).hasToString("GPPNULLANTENNA");
        assertThat(all(echo, Rtcm.Equipment.class).get(0).receiver()).hasToString("LEICA GRX1200+GNSS");
        assertThat(all(echo, Rtcm.Observations.class))
                .flatExtracting(Rtcm.Observations::satellites)
                .hasSizeGreaterThan(250)
                .allSatisfy(satellite -> {
                    // A GPS satellite is between 20,000 and 26,000 km from anyone who can see it.
                    assertThat(satellite.lightMilliseconds() * 299_792.458 + satellite.l1Range())
                            .isBetween(20e6, 26e6);
                    assertThat(satellite.l1CarrierToNoise()).isBetween(25.0, 60.0);
                });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 100_000})
    void bothLanguagesWriteEveryFrameBack(int chunkSize) throws IOException {
        byte[] log = log();
        Echo<Rtcm> echo = echo(log, chunkSize);

        assertThat(echo.rewritten()).isEqualTo(log);
        assertThat(C.run(log, chunkSize)).isEqualTo(echo.lines());
    }

    @Test
    void aFalseLengthCostsOnlyItsOwnFrame() throws IOException {
        byte[] log = log();
        List<Rtcm> expected = new ArrayList<>(echo(log, log.length).messages());
        expected.remove(1);
        log[46] ^= 0x03; // The second frame now claims the next 777 bytes.
        Echo<Rtcm> echo = echo(log, 16);

        assertThat(echo.messages()).isEqualTo(expected);
        assertThat(C.run(log, 16)).isEqualTo(echo.lines());
    }

    private static byte[] log() throws IOException {
        return Files.readAllBytes(Outside.data("samples/wire/rtcm3-orgn.bin"));
    }

    private static Echo<Rtcm> echo(byte[] log, int chunkSize) {
        return Echo.of(RtcmWire.codec(), log, chunkSize, frame -> describe(frame.body()));
    }

    private static <T> List<T> all(Echo<Rtcm> echo, Class<T> type) {
        return echo.messages().stream()
                .map(Rtcm::body)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static int number(Rtcm frame) {
        return frame.body() instanceof Rtcm.Other other
                ? other.number()
                : Map.of(
                                Rtcm.Observations.class,
                                1004,
                                Rtcm.Position.class,
                                1006,
                                Rtcm.AntennaDescription.class,
                                1008,
                                Rtcm.Equipment.class,
                                1033)
                        .get(frame.body().getClass().getInterfaces()[0]);
    }

    private static String describe(Rtcm.Body body) {
        if (body instanceof Rtcm.Position at) {
            return " " + at.station() + " at " + at.x() + " " + at.y() + " " + at.z();
        } else if (body instanceof Rtcm.Observations seen) {
            return seen.satellites().stream()
                    .map(satellite -> String.format(Locale.ROOT, " %d:%.2f", satellite.id(), satellite.l1Range()))
                    .collect(joining());
        }
        return body instanceof Rtcm.Equipment equipment ? " " + equipment.receiver() : "";
    }
}
