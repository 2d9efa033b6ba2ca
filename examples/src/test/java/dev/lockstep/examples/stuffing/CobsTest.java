package dev.lockstep.examples.stuffing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.examples.CProgram;
import dev.lockstep.examples.Echo;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CobsTest {
    private static final CProgram C = new CProgram("cobs");
    private static final HexFormat HEX = HexFormat.of();

    private record Example(String data, String wire) {}

    /** The empty packet, and the eleven that are usually published with the algorithm. */
    private static final List<Example> EXAMPLES = List.of(
            new Example("", "0100"),
            new Example("00", "010100"),
            new Example("0000", "01010100"),
            new Example("001100", "0102110100"),
            new Example("11220033", "031122023300"),
            new Example("11223344", "051122334400"),
            new Example("11000000", "021101010100"),
            new Example(run(1, 0xfe), "ff" + run(1, 0xfe) + "00"),
            new Example(run(0, 0xfe), "01ff" + run(1, 0xfe) + "00"),
            new Example(run(1, 0xff), "ff" + run(1, 0xfe) + "02ff00"),
            new Example(run(2, 0xff) + "00", "ff" + run(2, 0xff) + "010100"),
            new Example(run(3, 0xff) + "0001", "fe" + run(3, 0xff) + "020100"));

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 100_000})
    void bothLanguagesReadAndWriteThePublishedExamples(int chunkSize) {
        byte[] line = HEX.parseHex(EXAMPLES.stream().map(Example::wire).collect(joining()));
        List<String> expected =
                EXAMPLES.stream().map(each -> each.wire() + " " + each.data()).toList();

        assertThat(echo(line, chunkSize).lines()).isEqualTo(expected);
        assertThat(C.run(line, chunkSize)).isEqualTo(expected);
    }

    @Test
    void takesSpareZerosAndASpareLastGroupAndDropsAPacketThatIsCutShort() {
        byte[] line = HEX.parseHex("0000" + "05110100" + "ff" + run(1, 0xfe) + "0100" + "00" + "021100");
        Echo<Cobs> echo = echo(line, 5);

        assertThat(echo.messages()).extracting(packet -> packet.data().toHex()).containsExactly(run(1, 0xfe), "11");
        assertThat(echo.damage()).hasSize(1);
        assertThat(C.run(line, 5)).isEqualTo(echo.lines());
    }

    private static String run(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(next -> HEX.toHexDigits((byte) next))
                .collect(joining());
    }

    private static Echo<Cobs> echo(byte[] line, int chunkSize) {
        return Echo.of(
                CobsWire.codec(), line, chunkSize, packet -> " " + packet.data().toHex());
    }
}
