package dev.lockstep.examples.stuffing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Bytes;
import dev.lockstep.MessageException;
import dev.lockstep.examples.CProgram;
import dev.lockstep.examples.Echo;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HdlcTest {
    private static final CProgram C = new CProgram("hdlc");
    private static final HexFormat HEX = HexFormat.of();
    private static final byte[] AWKWARD = {0x7e, 0x7d, 0x5e, 0x5d, 0x20};

    /** Catalogues of CRCs give 0x906e as the check value of this one. */
    @Test
    void hasThePublishedCrc() {
        String frame = "7e" + "313233343536373839" + "6e90" + "7e";

        assertThat(HEX.formatHex(HdlcWire.toBytes(new Hdlc('1', '2', Bytes.copyOf("3456789")))))
                .isEqualTo(frame);
        assertThat(HEX.formatHex(plainFrame("123456789".getBytes(US_ASCII)))).isEqualTo(frame);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 1_000_000})
    void bothLanguagesAgreeWithAPlainFramer(int chunkSize) {
        Random random = new Random(1);
        List<String> expected = new ArrayList<>();
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int i = 0; i < 500; i++) {
            byte[] content = new byte[i == 0 ? 1504 : random.nextInt(2, 40)];
            for (int at = 0; at < content.length; at++) {
                content[at] = random.nextBoolean() ? AWKWARD[random.nextInt(AWKWARD.length)] : (byte) random.nextInt();
            }
            byte[] frame = plainFrame(content);
            int shared = i > 0 ? random.nextInt(2) : 0;
            line.write(frame, shared, frame.length - shared);
            expected.add(HEX.formatHex(frame) + " " + HEX.formatHex(content));
        }

        assertThat(echo(line.toByteArray(), chunkSize).lines()).isEqualTo(expected);
        assertThat(C.run(line.toByteArray(), chunkSize)).isEqualTo(expected);
    }

    @Test
    void aDamagedOrAbortedFrameCostsNoOther() {
        byte[] good = plainFrame(HEX.parseHex("ff03c0217e01"));
        byte[] damaged = good.clone();
        damaged[3] ^= 1;
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        Arrays.asList(damaged, good, HEX.parseHex("ff03c07d7e"), good).forEach(line::writeBytes);
        Echo<Hdlc> echo = echo(line.toByteArray(), 3);

        assertThat(echo.messages()).containsExactly(HdlcWire.read(good), HdlcWire.read(good));
        assertThat(echo.damage())
                .extracting(MessageException::kind)
                .containsExactly(MessageException.Kind.CHECKSUM, MessageException.Kind.STUFFING);
        assertThat(C.run(line.toByteArray(), 3)).isEqualTo(echo.lines());
    }

    /** With the CRC computed a bit at a time. */
    private static byte[] plainFrame(byte[] content) {
        int crc = 0xffff;
        for (byte next : content) {
            crc ^= next & 0xff;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc >>> 1) ^ ((crc & 1) * 0x8408);
            }
        }
        byte[] checked = Arrays.copyOf(content, content.length + 2);
        checked[content.length] = (byte) ~crc;
        checked[content.length + 1] = (byte) (~crc >> 8);
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        frame.write(0x7e);
        for (byte next : checked) {
            frame.writeBytes(
                    next == 0x7e || next == 0x7d ? new byte[] {0x7d, (byte) (next ^ 0x20)} : new byte[] {next});
        }
        frame.write(0x7e);
        return frame.toByteArray();
    }

    private static Echo<Hdlc> echo(byte[] line, int chunkSize) {
        return Echo.of(
                HdlcWire.codec(),
                line,
                chunkSize,
                frame -> " " + HEX.toHexDigits((byte) frame.address()) + HEX.toHexDigits((byte) frame.control())
                        + frame.information().toHex());
    }
}
