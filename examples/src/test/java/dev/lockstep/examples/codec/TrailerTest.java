package dev.lockstep.examples.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Bytes;
import dev.lockstep.MessageParser;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Where one way through a layout takes the rest of the input, only that way waits for the line to go idle. */
class TrailerTest {
    @Message("checksum u8 = sum { envelope: message; } \"03\"b;")
    record Frame(Envelope envelope) {}

    @Message("unit: u8; body: choice u8; sequence: u8;")
    record Envelope(int unit, Body body, int sequence) {}

    sealed interface Body {}

    @Tag(1)
    @Message("level: decimal; \";\";")
    record Closed(int level) implements Body {}

    /** The sequence number after it could be a digit. */
    @Tag(2)
    @Message("level: decimal;")
    record Digits(int level) implements Body {}

    @Tag(3)
    @Message("more: u8; if more { data: bytes; }")
    record Perhaps(Optional<Bytes> data) implements Body {}

    static Stream<Body> closed() {
        return Stream.of(new Closed(12), new Perhaps(Optional.empty()));
    }

    static Stream<Body> open() {
        return Stream.of(new Digits(12), new Perhaps(Optional.of(Bytes.copyOf("abc"))));
    }

    private final List<Frame> frames = new ArrayList<>();
    private final MessageParser parser = TrailerTestFrameWire.parser(frames::add);

    @ParameterizedTest
    @MethodSource("closed")
    void isDeliveredOnItsLastByte(Body body) {
        Frame frame = send(body);

        assertThat(frames).containsExactly(frame);
        assertThat(List.of(frame, send(body))).isEqualTo(frames);
    }

    @ParameterizedTest
    @MethodSource("open")
    void waitsForSilenceAndLeavesEveryTrailer(Body body) {
        Frame frame = send(body);

        assertThat(frames).isEmpty();
        parser.idle();
        assertThat(frames).containsExactly(frame);
    }

    private Frame send(Body body) {
        Frame frame = new Frame(new Envelope(9, body, '7'));
        for (byte next : TrailerTestFrameWire.toBytes(frame)) {
            parser.feed(new byte[] {next});
        }
        return frame;
    }
}
