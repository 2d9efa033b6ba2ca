package dev.lockstep.examples.tutorial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lockstep.MessageException;
import dev.lockstep.Status;
import dev.lockstep.StreamFeeder;
import dev.lockstep.testing.Outside;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial quotes these tests. */
class TutorialTest {
    @Test
    void writesAndReadsAPacket() {
        Packet packet = new Packet(7, new Packet.Reading(21.5, 40));
        byte[] bytes = PacketWire.toBytes(packet); // a5 07 00 04 01 66 08 28, and the CRC
        Packet back = PacketWire.read(bytes); // It equals the packet.

        assertThat(HexFormat.of().formatHex(bytes))
                .startsWith("a507000401660828")
                .hasSize(20);
        assertThat(back).isEqualTo(packet);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PacketWire.toBytes(new Packet(7, new Packet.Reading(21.5, 300))))
                .withMessageContaining("body.humidity");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PacketWire.toBytes(new Packet(7, new Packet.Reading(21.555, 40))))
                .withMessageContaining("body.celsius");

        List<Packet> packets = new ArrayList<>();
        List<MessageException> damage = new ArrayList<>();
        var parser = PacketWire.withBadRecordHandler(damage::add).parser(packets::add);
        parser.feed(bytes, 0, 5); // The rest of this one is lost.
        parser.feed(bytes, 0, 3);
        parser.feed(bytes, 3, 7); // Now there is one packet, and 5 bytes of damage.

        assertThat(packets).containsExactly(packet);
        assertThat(damage).extracting(MessageException::length).containsExactly(5L);
    }

    @Test
    void readsASettingInChunks() {
        var parser = new SettingParser();
        Status first = parser.feed("baud=96".getBytes(UTF_8)); // NEED_MORE
        Status second = parser.feed("00;".getBytes(UTF_8)); // DONE
        String setting = parser.name() + " is " + parser.value(); // baud is 9600

        assertThat(List.of(first, second)).containsExactly(Status.NEED_MORE, Status.DONE);
        assertThat(setting).isEqualTo("baud is 9600");

        parser.reset();
        Status status = parser.feed("baud=96o0;".getBytes(UTF_8)); // FAILED
        String why = parser.failure().message(); // at offset 7: expected '0'-'9' or ';', found 'o'

        assertThat(status).isEqualTo(Status.FAILED);
        assertThat(why).isEqualTo("at offset 7: expected '0'-'9' or ';', found 'o'");
    }

    @Test
    void reportsReadingsAndRecovers() {
        Map<String, Integer> latest = new HashMap<>();
        var parser = new ReadingsParser<>((r, map) -> map.put(r.sensor().toString(), r.value()), latest);
        parser.feed("temp=21;wi".getBytes(UTF_8));
        parser.feed("nd=4;rain=?;temp=22;".getBytes(UTF_8)); // latest is {temp=22, wind=4}

        assertThat(latest).isEqualTo(Map.of("temp", 22, "wind", 4));
    }

    @Test
    void theReadingsRunInC(@TempDir Path folder) throws IOException, InterruptedException {
        String cc = Outside.tool("cc").toString();
        Path main = Path.of("src/main/c/readings_main.c");
        Path generated = Path.of("target/generated-sources/annotations/c");
        String program = folder.resolve("readings").toString();
        run(new ProcessBuilder(cc, "-I" + generated, main.toString(), generated + "/readings.c", "-o", program));
        Path input = Files.writeString(folder.resolve("input"), "temp=21;rain=?;wind=4;");

        assertThat(run(new ProcessBuilder(program).redirectInput(input.toFile())))
                .isEqualTo("temp is 21\nwind is 4\n");
        assertThat(Outside.root().resolve("docs/tutorial.md")).content().contains(Files.readString(main));
    }

    @Test
    void readsFramesBackToBack() throws IOException {
        InputStream in = new ByteArrayInputStream(HexFormat.of().parseHex("b56202ff0302" + "b562010708" + "b5620000"));
        List<byte[]> payloads = new ArrayList<>();

        var parser = new FrameParser();
        var feeder = new StreamFeeder(parser, in);
        while (feeder.hasInput() && feeder.next() == Status.DONE) {
            if (parser.finishCode() == Frame.Verdict.INTACT) {
                payloads.add(parser.payload().toByteArray());
            }
            parser.reset();
        }

        assertThat(payloads).containsExactly(new byte[] {-1, 3}, new byte[0]);
    }

    @Test
    void pullsTokens() throws IOException {
        InputStream in = new ByteArrayInputStream("move x2 40".getBytes(UTF_8));
        List<String> tokens = new ArrayList<>();

        var parser = new TokensParser();
        var feeder = new StreamFeeder(parser, in);
        while (feeder.next() == Status.YIELDED) {
            tokens.add(parser.yieldCode() + " " + parser.text());
        }

        assertThat(tokens).containsExactly("WORD move", "WORD x2", "NUMBER 40");
        assertThat(parser.lastStatus()).isEqualTo(Status.DONE);
    }

    private static String run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
