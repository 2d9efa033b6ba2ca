package dev.lockstep.examples.tsip;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.lockstep.MessageException;
import dev.lockstep.examples.CProgram;
import dev.lockstep.examples.Echo;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TsipTest {
    private static final CProgram C = new CProgram("tsip");

    @Test
    void readsAReceiver() throws IOException {
        byte[] log = log();
        Echo<Tsip> echo = echo(log, 4096);

        assertThat(echo.messages().stream()
                        .collect(groupingBy(packet -> packet.report().getClass().getSimpleName(), counting())))
                .isEqualTo(Map.of(
                        "Velocity",
                        41L,
                        "Selection",
                        41L,
                        "Differential",
                        41L,
                        "Position",
                        40L,
                        "Time",
                        8L,
                        "Health",
                        8L,
                        "Machine",
                        8L));
        assertThat(echo.damage())
                .extracting(MessageException::start, MessageException::length, MessageException::kind)
                .containsExactly(
                        tuple(0L, 2L, MessageException.Kind.STUFFING),
                        tuple(log.length - 30L, 30L, MessageException.Kind.TRUNCATED));
        // The receiver stood in Playacar, in Mexico.
        Tsip.Position position = (Tsip.Position) echo.messages().get(3).report();
        assertThat(Math.toDegrees(position.latitude())).isCloseTo(20.63, within(0.01));
        assertThat(Math.toDegrees(position.longitude())).isCloseTo(-87.07, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 100_000})
    void bothLanguagesWriteEveryPacketBack(int chunkSize) throws IOException {
        byte[] log = log();
        Echo<Tsip> echo = echo(log, chunkSize);

        assertThat(echo.rewritten()).isEqualTo(log);
        assertThat(C.run(log, chunkSize)).isEqualTo(echo.lines());
    }

    @Test
    void sendsADleTwice() {
        Tsip packet = new Tsip(new Tsip.Health(0x10, 0x03));

        assertThat(HexFormat.of().formatHex(TsipWire.toBytes(packet))).isEqualTo("1046" + "101003" + "1003");
        assertThat(TsipWire.read(TsipWire.toBytes(packet))).isEqualTo(packet);
    }

    private static byte[] log() throws IOException {
        return Files.readAllBytes(Outside.data("samples/wire/tsip-lassen.bin"));
    }

    private static Echo<Tsip> echo(byte[] log, int chunkSize) {
        return Echo.of(TsipWire.codec(), log, chunkSize, packet -> {
            if (packet.report() instanceof Tsip.Position at) {
                return String.format(Locale.ROOT, " %.9f %.9f", at.latitude(), at.longitude());
            }
            return packet.report() instanceof Tsip.Time time ? " week " + time.week() : "";
        });
    }
}
