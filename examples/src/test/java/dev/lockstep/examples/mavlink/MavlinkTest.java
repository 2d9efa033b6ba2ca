package dev.lockstep.examples.mavlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.MessageException;
import dev.lockstep.examples.CProgram;
import dev.lockstep.examples.Echo;
import io.dronefleet.mavlink.Mavlink2Message;
import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.ScaledPressure;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.protocol.MavlinkPacket;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MavlinkTest {
    private static final CProgram C = new CProgram("mavlink");
    private static final byte[] KEY = new byte[32];
    private static final long NOW = 30_000_000_000_000L;

    static {
        new Random(32).nextBytes(KEY);
    }

    private final Random random = new Random(2);

    @Test
    void eachSideReadsEveryFieldThatTheOtherWrites() throws Exception {
        for (Class<?> type : Dronefleet.KNOWN) {
            for (int i = 0; i < 30; i++) {
                Object message = Dronefleet.random(type, random);
                Mavlink frame = MavlinkWire.read(Dronefleet.untrimmedFrame(i, message));
                byte[] ours = MavlinkWire.toBytes(frame);

                assertThat(List.of(frame.sequence(), frame.systemId(), frame.componentId()))
                        .containsExactly(i, 7, 9);
                assertThat(Dronefleet.fields(type, frame.body()))
                        .isEqualTo(Dronefleet.fields(type, message))
                        .isEqualTo(Dronefleet.fields(type, Dronefleet.read(ours).getPayload()));
                assertThat(ours).isEqualTo(Dronefleet.frame(i, message));
                assertThat(MavlinkWire.read(ours)).isEqualTo(frame);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 100_000})
    void bothLanguagesPassOnEveryFrameWhetherKnownOrSigned(int chunkSize) throws Exception {
        List<byte[]> frames = frames(110);
        for (int i = 0; i < 20; i++) {
            Object message = Dronefleet.random(i % 2 == 0 ? ScaledPressure.class : CommandAck.class, random);
            frames.add(i * 5, i % 3 == 0 ? Dronefleet.frame(i, message) : Dronefleet.signed(message, 1, NOW + i, KEY));
        }
        byte[] log = joined(frames);
        Echo<Mavlink> echo = echo(log, chunkSize);

        assertThat(echo.messages()).hasSize(130);
        assertThat(echo.lines())
                .filteredOn(line -> line.contains("unknown 29, salt 115"))
                .hasSize(10);
        assertThat(echo.rewritten()).isEqualTo(log);
        assertThat(C.run(log, chunkSize)).isEqualTo(echo.lines());
    }

    @Test
    void bothLanguagesDropTheZerosThatDronefleetSends() throws Exception {
        List<byte[]> sent = new ArrayList<>();
        List<byte[]> trimmed = new ArrayList<>();
        for (Class<?> type : Dronefleet.KNOWN) {
            Object message = Dronefleet.random(type, random);
            sent.add(Dronefleet.untrimmedFrame(0, message));
            trimmed.add(Dronefleet.frame(0, message));
        }
        Echo<Mavlink> echo = echo(joined(sent), 16);

        assertThat(echo.rewritten()).isEqualTo(joined(trimmed)).hasSizeLessThan(joined(sent).length);
        assertThat(C.run(joined(sent), 16)).isEqualTo(echo.lines());
    }

    @Test
    void takesTheShorterPayloadOfAnOlderSenderAndTheLongerOfANewer() {
        Mavlink older = MavlinkWire.read(commandAck(new byte[] {22, 0, 4}));
        Mavlink newer = MavlinkWire.read(commandAck(new byte[] {22, 0, 4, 0, 0, 0, 0, 0, 0, 0, 1, 2, 3}));

        assertThat(older.body())
                .isEqualTo(newer.body())
                .isEqualTo(MavlinkWire.commandAckBuilder()
                        .command(22)
                        .result(4)
                        .progress(0)
                        .resultParam2(0)
                        .targetSystem(0)
                        .targetComponent(0)
                        .build());
    }

    @Test
    void refusesAFlagThatItDoesNotUnderstand() {
        byte[] frame = commandAck(new byte[] {22});
        frame[2] = 2;
        int crc = MavlinkPacket.generateCrc(frame, 143);
        frame[frame.length - 2] = (byte) crc;
        frame[frame.length - 1] = (byte) (crc >> 8);

        assertThatThrownBy(() -> MavlinkWire.read(frame))
                .isInstanceOf(MessageException.class)
                .hasMessageContaining("incompatibleFlags");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void twentyDamagedFramesOfAThousandCostNoOther(boolean onlyLengths) throws Exception {
        List<byte[]> frames = frames(1000);
        List<Mavlink> expected = new ArrayList<>();
        List<Integer> damaged =
                random.ints(0, 1000).distinct().limit(20).boxed().toList();
        for (int i = 0; i < frames.size(); i++) {
            byte[] frame = frames.get(i);
            if (damaged.contains(i)) {
                frame[onlyLengths ? 1 : random.nextInt(frame.length)] ^= (byte) (1 << random.nextInt(8));
            } else {
                expected.add(MavlinkWire.read(frame));
            }
        }
        byte[] log = joined(frames);
        Echo<Mavlink> echo = echo(log, 64);

        assertThat(echo.messages()).hasSize(980).isEqualTo(expected);
        assertThat(C.run(log, 64)).isEqualTo(echo.lines());
    }

    @Test
    void eachSideVerifiesWhatTheOtherSigns() throws IOException, ReflectiveOperationException {
        Object message = Dronefleet.random(Heartbeat.class, random);
        byte[] theirs = Dronefleet.signed(message, 3, NOW, KEY);
        Mavlink frame = new Signing(KEY, NOW).verify(theirs).orElseThrow();
        byte[] ours = new Signing(KEY, 0).sign(MavlinkWire.read(Dronefleet.frame(0, message)), 3, NOW);
        Mavlink2Message<?> received = Dronefleet.read(ours);

        assertThat(frame.signature().orElseThrow().timestamp()).isEqualTo(NOW);
        assertThat(received.validateSignature(KEY)).isTrue();
        assertThat(ours).isEqualTo(theirs);
    }

    @Test
    void verifiesTheFieldsOfANewerSenderToo() {
        byte[] longer = new byte[14];
        Arrays.fill(longer, (byte) 1);
        byte[] frame = MavlinkPacket.createSignedMavlink2Packet(0, 7, 9, 77, 143, longer, 3, NOW, KEY)
                .getRawBytes();

        assertThat(new Signing(KEY, NOW).verify(frame)).isPresent();
    }

    @Test
    void refusesWhatIsUnsignedForgedStaleOrReplayed() {
        byte[] unsigned = commandAck(new byte[] {22});
        Mavlink frame = MavlinkWire.read(unsigned);
        Signing sender = new Signing(KEY, 0);
        Signing receiver = new Signing(KEY, NOW);
        byte[] stale = sender.sign(frame, 1, NOW - 6_000_001);
        byte[] first = sender.sign(frame, 1, NOW);
        byte[] second = sender.sign(frame, 1, NOW);
        byte[] altered = MavlinkWire.toBytes(
                MavlinkWire.builder(MavlinkWire.read(second)).systemId(8).build());

        assertThat(receiver.verify(unsigned)).isEmpty();
        assertThat(receiver.verify(new Signing(new byte[32], 0).sign(frame, 1, NOW)))
                .isEmpty();
        assertThat(receiver.verify(altered)).isEmpty();
        assertThat(receiver.verify(stale)).isEmpty();
        assertThat(receiver.verify(first)).isPresent();
        assertThat(receiver.verify(first)).isEmpty();
        assertThat(receiver.verify(second)).isPresent();
    }

    private static byte[] commandAck(byte[] payload) {
        return MavlinkPacket.createUnsignedMavlink2Packet(0, 7, 9, 77, 143, payload)
                .getRawBytes();
    }

    private List<byte[]> frames(int count) throws ReflectiveOperationException {
        List<byte[]> frames = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            frames.add(Dronefleet.frame(
                    i, Dronefleet.random(Dronefleet.KNOWN.get(i % Dronefleet.KNOWN.size()), random)));
        }
        return frames;
    }

    private static byte[] joined(List<byte[]> frames) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        frames.forEach(log::writeBytes);
        return log.toByteArray();
    }

    private static Echo<Mavlink> echo(byte[] log, int chunkSize) {
        return Echo.of(
                MavlinkWire.codec(),
                log,
                chunkSize,
                frame -> " from " + frame.systemId() + describe(frame.body())
                        + frame.signature()
                                .map(signature -> " signed at " + signature.timestamp())
                                .orElse(""));
    }

    private static String describe(Mavlink.Body body) {
        if (body instanceof Mavlink.GlobalPositionInt at) {
            return " at " + at.lat() + " " + at.lon() + ", heading " + at.hdg();
        } else if (body instanceof Mavlink.Unknown unknown) {
            return " unknown " + unknown.id() + ", salt " + unknown.crcExtra();
        }
        return body instanceof Mavlink.ParamValue parameter ? " " + parameter.paramId() : "";
    }
}
