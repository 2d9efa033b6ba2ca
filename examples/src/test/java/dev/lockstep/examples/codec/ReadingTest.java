package dev.lockstep.examples.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lockstep.Failure;
import dev.lockstep.MessageCodec;
import dev.lockstep.MessageException;
import dev.lockstep.MessageException.Kind;
import dev.lockstep.MessageParser;
import dev.lockstep.Status;
import dev.lockstep.examples.codec.Layouts.Line;
import dev.lockstep.examples.codec.Layouts.Packet;
import dev.lockstep.examples.codec.Layouts.Share;
import dev.lockstep.examples.codec.Layouts.Turn;
import dev.lockstep.netty.ParserDecoder;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingTest {
    private static final String ONE = "fd010102";
    private static final String TWO = "fd02020307";

    private final List<String> events = new ArrayList<>();

    static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    private void note(Packet packet) {
        events.add(packet.data().toHex());
    }

    private <T> MessageCodec<T> noting(MessageCodec<T> codec) {
        return codec.withBadRecordHandler(bad -> events.add(bad.kind() + "@" + bad.start() + "+" + bad.length()));
    }

    private static MessageException failureOf(Runnable reading) {
        return catchThrowableOfType(MessageException.class, reading::run);
    }

    @Test
    void everyKindOfInputGivesTheSameMessages(@TempDir Path folder) throws IOException {
        byte[] bytes = hex((ONE + TWO).repeat(2000));
        Path file = Files.write(folder.resolve("log"), bytes);
        List<Packet> all = LayoutsPacketWire.readAll(bytes);
        ByteBuffer direct = ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();

        assertThat(all).hasSize(4000).endsWith(LayoutsPacketWire.read(hex(TWO)));
        assertThat(LayoutsPacketWire.readAll(direct)).isEqualTo(all);
        assertThat(direct.hasRemaining()).isFalse();
        assertThat(LayoutsPacketWire.readAll(ByteBuffer.wrap(bytes).position(4).slice()))
                .isEqualTo(all.subList(1, 4000));
        assertThat(LayoutsPacketWire.readAll(new ByteArrayInputStream(bytes))).isEqualTo(all);
        assertThat(LayoutsPacketWire.readAll(file)).isEqualTo(all);
        assertThat(LayoutsPacketWire.stream(bytes).toList()).isEqualTo(all);
        try (Stream<Packet> stream = LayoutsPacketWire.stream(file)) {
            assertThat(stream.toList()).isEqualTo(all);
        }
    }

    @Test
    void aFalseLengthCostsNoGoodFrameWhereverTheInputIsCut() {
        byte[] bytes = hex(ONE + "fd09" + TWO + ONE + TWO + "00 fdff" + ONE);
        for (int size = 1; size <= bytes.length; size++) {
            events.clear();
            MessageParser parser = noting(LayoutsPacketWire.codec()).viewParser(this::note);
            for (int at = 0; at < bytes.length; at += size) {
                assertThat(parser.feed(bytes, at, Math.min(size, bytes.length - at)))
                        .isEqualTo(Status.NEED_MORE);
            }
            assertThat(parser.end()).isEqualTo(Status.DONE);
            assertThat(events).containsExactly("01", "CHECKSUM@4+2", "0203", "01", "0203", "MISMATCH@20+3", "01");
        }
    }

    @Test
    void aMessageIsDeliveredOnItsLastByte() {
        List<Long> offsets = new ArrayList<>();
        MessageParser[] parser = new MessageParser[1];
        parser[0] = LayoutsPacketWire.parser(packet -> offsets.add(parser[0].offset()));
        byte[] bytes = hex(ONE + TWO);
        for (int at = 0; at < bytes.length; at++) {
            parser[0].feed(bytes, at, 1);
            assertThat(offsets).hasSize(at < 3 ? 0 : at < 8 ? 1 : 2);
        }
        parser[0].feed(bytes);
        assertThat(offsets).containsExactly(4L, 9L, 13L, 18L);
    }

    @Test
    void anIdleLineGivesUpWhatIsHeld() {
        MessageParser parser = noting(LayoutsPacketWire.codec()).parser(this::note);
        parser.feed(hex("fd40" + ONE));
        assertThat(events).isEmpty();

        assertThat(parser.idle()).isEqualTo(Status.NEED_MORE);
        parser.feed(hex(TWO));
        assertThat(events).containsExactly("TRUNCATED@0+2", "01", "0203");
    }

    @Test
    void endlessNoiseIsReportedAsItComes() {
        noting(LayoutsPacketWire.codec()).forEach(new byte[140_000], this::note);

        assertThat(events).containsExactly("MISMATCH@0+65536", "MISMATCH@65536+65536", "MISMATCH@131072+8928");
    }

    @Test
    void withNoHandlerTheFirstDamageEndsTheParse() {
        MessageParser parser = LayoutsPacketWire.parser(this::note);

        assertThat(parser.feed(hex(ONE + "fd010100" + TWO))).isEqualTo(Status.FAILED);
        MessageException error = parser.error().orElseThrow();
        assertThat(List.of(error.kind(), error.offset(), error.path(), error.start(), error.length()))
                .containsExactly(Kind.CHECKSUM, 7L, "checksum", 4L, 0L);
        assertThat(parser.failure().kind()).isEqualTo(Failure.Kind.NO_MATCH);
        assertThat(parser.failure().message()).isEqualTo("at offset 7: checksum: " + error.reason());
        assertThat(parser.feed(hex(ONE))).isEqualTo(Status.FAILED);

        parser.reset();
        assertThat(parser.error()).isEmpty();
        parser.feed(hex(TWO));
        assertThat(events).containsExactly("01", "0203");
    }

    @Test
    void readWantsExactlyOneMessage() {
        assertThat(LayoutsLineWire.read("\r\rab\n\r".getBytes(StandardCharsets.US_ASCII)))
                .isEqualTo(new Line("ab"));
        assertThat(failureOf(() -> LayoutsPacketWire.read(new byte[0])).kind()).isEqualTo(Kind.TRUNCATED);
        assertThat(failureOf(() -> LayoutsPacketWire.read(hex("fd0101"))).kind())
                .isEqualTo(Kind.TRUNCATED);
        assertThat(failureOf(() -> LayoutsPacketWire.read(hex(ONE + ONE))))
                .hasMessage("at offset 4: more follows the message");
        assertThat(failureOf(() -> LayoutsPacketWire.read(ByteBuffer.wrap(hex(ONE + "00"))))
                        .kind())
                .isEqualTo(Kind.LEFT_OVER);
        assertThat(noting(LayoutsPacketWire.codec())
                        .read(hex("00" + ONE + "00"))
                        .data()
                        .toHex())
                .isEqualTo("01");
        assertThat(events).containsExactly("MISMATCH@0+1", "MISMATCH@5+1");
    }

    @Test
    void aStreamIsLazyAndFailsOnlyWhenItGetsThere() {
        InputStream endless = new InputStream() {
            private final byte[] frame = hex(ONE);
            private int next;

            @Override
            public int read() {
                return frame[next++ % frame.length] & 0xff;
            }
        };
        assertThat(LayoutsPacketWire.stream(endless).limit(3).count()).isEqualTo(3);

        assertThat(noting(LayoutsPacketWire.codec()).stream(hex(ONE + "00" + TWO))
                        .findFirst())
                .isPresent();
        assertThat(failureOf(() -> LayoutsPacketWire.stream(hex(ONE + "00")).forEach(this::note))
                        .offset())
                .isEqualTo(4);
        assertThat(events).containsExactly("01");
    }

    /** Were either quadratic, this would take many minutes. */
    @Test
    void longMessagesComeAByteAtATime() {
        byte[] word = new byte[500_000];
        Arrays.fill(word, (byte) 'a');
        word[word.length - 1] = '\n';
        byte[] blob = ByteBuffer.allocate(500_000).putInt(499_996).array();
        List<Integer> lengths = new ArrayList<>();
        MessageParser lines =
                LayoutsLineWire.parser(line -> lengths.add(line.word().length()));
        MessageParser blobs =
                LayoutsBlobWire.viewParser(each -> lengths.add(each.data().length()));
        for (int at = 0; at < word.length; at++) {
            lines.feed(word, at, 1);
            blobs.feed(blob, at, 1);
        }
        assertThat(lengths).containsExactly(499_999, 499_996);
    }

    @Test
    void theActionCanSetAnInputForTheNextMessage() {
        List<Turn> turns = new ArrayList<>();
        MessageParser[] parser = new MessageParser[1];
        parser[0] = LayoutsTurnWire.parser(turn -> {
            turns.add(turn);
            parser[0].setInput("reply", turn.code().isEmpty());
        });
        parser[0].feed(hex("01 0203 04"));

        assertThat(turns).extracting(Turn::id).containsExactly(1, 3, 4);
        assertThat(LayoutsTurnWire.withReply(true).withInput("width", 1).toBytes(new Turn(OptionalInt.of(5), 6)))
                .isEqualTo(hex("050006"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> parser[0].setInput("rely", true))
                .withMessage("Turn has no input called rely. It has reply, width.");
    }

    @Test
    void whatARecordRefusesIsDamage() {
        assertThat(noting(LayoutsShareWire.codec()).readAll(hex("01 ff fe 02")))
                .containsExactly(new Share(1), new Share(2));
        assertThat(events).containsExactly("RANGE@1+1", "RANGE@2+1");
        assertThat(failureOf(() -> LayoutsShareWire.read(hex("ff")))).hasRootCauseMessage("too much");
        assertThat(LayoutsShareWire.read(hex("03"))).isEqualTo(new Share(3));
    }

    @Test
    void misuseIsRefused() {
        MessageParser[] parser = new MessageParser[1];
        parser[0] = LayoutsPacketWire.parser(packet -> parser[0].feed(hex(ONE)));

        assertThatIllegalStateException().isThrownBy(() -> parser[0].failure());
        assertThatThrownBy(() -> parser[0].feed(new byte[2], 1, 2)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatIllegalStateException()
                .isThrownBy(() -> parser[0].feed(hex(ONE)))
                .withMessageContaining("its own parser");
        assertThatIllegalStateException().isThrownBy(() -> parser[0].end()).withMessageContaining("reset()");
        parser[0].reset();
        assertThat(parser[0].end()).isEqualTo(Status.DONE);
    }

    @Test
    void anActionMayCallTheCodecAndMayThrow() {
        LayoutsPacketWire.forEachView(hex(ONE), outer -> {
            LayoutsPacketWire.forEachView(hex(TWO), this::note);
            note(outer);
        });
        Consumer<Packet> thrower = packet -> {
            throw new ArithmeticException();
        };
        assertThatThrownBy(() -> LayoutsPacketWire.forEach(hex(ONE), thrower)).isInstanceOf(ArithmeticException.class);
        LayoutsPacketWire.forEach(hex(ONE), this::note);

        assertThat(events).containsExactly("0203", "01", "01");
    }

    @Test
    void nettyDrivesTheParser() {
        EmbeddedChannel channel = new EmbeddedChannel(ParserDecoder.ofCallbacks(LayoutsPacketWire::parser));
        channel.writeInbound(Unpooled.wrappedBuffer(hex(ONE + "fd02")), Unpooled.wrappedBuffer(hex("020307")));
        channel.finish();

        assertThat(channel.inboundMessages()).containsExactlyElementsOf(LayoutsPacketWire.readAll(hex(ONE + TWO)));
    }
}
