package dev.lockstep.examples.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.MessageException;
import dev.lockstep.examples.CProgram;
import dev.lockstep.examples.Echo;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlPacketTest {
    private static final CProgram C = new CProgram("control_packet");

    @ParameterizedTest
    @ValueSource(ints = {1, 100_000})
    void bothLanguagesWriteNettysPacketsBack(int chunkSize) {
        NettyPackets netty = new NettyPackets(new Random(1));
        ByteArrayOutputStream packets = new ByteArrayOutputStream();
        for (int i = 0; i < 500; i++) {
            packets.writeBytes(netty.any().bytes());
        }
        byte[] input = packets.toByteArray();
        Echo<ControlPacket> echo = Echo.of(ControlPacketWire.codec(), input, chunkSize, ControlPacketTest::describe);

        assertThat(echo.damage()).isEmpty();
        assertThat(echo.messages()).hasSize(500);
        assertThat(echo.messages().stream()
                        .map(packet -> packet.body().getClass())
                        .distinct())
                .hasSize(14);
        assertThat(echo.rewritten()).isEqualTo(input);
        assertThat(C.run(input, chunkSize)).isEqualTo(echo.lines());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            f000,                                 a reserved type
            c100,                                 flags on a ping
            c00100,                               a ping with a body
            60020001,                             a release without its flag
            40020000,                             an identifier of 0
            36050001610001,                       a quality of 3
            30030001ff,                           a topic that is not UTF-8
            82020001,                             no subscription
            100c00044d515454040a00000000,         a will's quality with no will
            100e00044d5154540442000000000000,     a password with no user
            """)
    void refusesWhatTheStandardForbids(String hex, String what) {
        assertThatThrownBy(() -> ControlPacketWire.read(HexFormat.of().parseHex(hex)), what)
                .isInstanceOfSatisfying(
                        MessageException.class,
                        bad -> assertThat(bad.kind()).isNotEqualTo(MessageException.Kind.TRUNCATED));
    }

    @SuppressWarnings("EnumOrdinal") // As the C prints it.
    private static String describe(ControlPacket packet) {
        return packet.body() instanceof ControlPacket.Publish publish
                ? " qos " + publish.qos().ordinal() + " id " + publish.id().orElse(0) + " payload "
                        + publish.payload().length()
                : "";
    }
}
