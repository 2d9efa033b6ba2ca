package dev.lockstep.benchmarks.wire;

import dev.lockstep.StreamParser;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Reading;
import dev.lockstep.benchmarks.work.Workload;
import dev.lockstep.examples.mavlink.Mavlink;
import dev.lockstep.examples.mavlink.MavlinkWire;
import io.dronefleet.mavlink.MavlinkConnection;
import io.dronefleet.mavlink.MavlinkMessage;
import io.dronefleet.mavlink.common.Attitude;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** MAVLink 2's attitudes and positions as values, beside dronefleet's library. The answer sums the bits of every field. */
final class Flights {
    static final Workload READ = new WireWorkload(
            "mavlink",
            size -> generate(size, true),
            Flights::plainReading,
            List.of(
                    new Contestant.InJava("lockstep", Flights::reading),
                    new Contestant.InJava("dronefleet", Flights::peerReading)),
            List.of(new Goal.Times("lockstep", 50, "dronefleet")),
            List.of("lockstep"));

    static final Workload WRITE = new WireWorkload(
            "mavlink-write",
            size -> generate(size, false),
            Writing::answerFor,
            List.of(
                    new Contestant.InJava("lockstep", Flights::writing),
                    new Contestant.InJava("dronefleet", Flights::peerWriting)),
            List.of(new Goal.Times("lockstep", 50, "dronefleet")),
            List.of());

    private static final int HEADER = 10;
    private static final int PAYLOAD = 28;
    private static final int ATTITUDE = 30;
    private static final int POSITION = 33;

    private Flights() {}

    /**
     * To be read, a third of the positions are of a vehicle at rest, so that their last zeros are dropped. Dronefleet does not
     * drop them when it writes, so for that no payload ends in a zero.
     */
    private static byte[] generate(int size, boolean hasZeros) {
        Random random = new Random(4);
        byte[] log = new byte[size + HEADER + PAYLOAD + 2];
        ByteBuffer out = Frames.littleEndian(log);
        for (int sequence = 0; out.position() < size; sequence++) {
            boolean isAttitude = random.nextBoolean();
            ByteBuffer payload = Frames.littleEndian(new byte[PAYLOAD]).putInt(sequence * 20 + 1);
            for (int words = isAttitude || random.nextInt(3) > 0 ? 6 : 4; words > 0; words--) {
                payload.putInt(isAttitude ? Float.floatToRawIntBits(random.nextFloat() - 0.5f) : random.nextInt());
            }
            if (!hasZeros && payload.get(PAYLOAD - 1) == 0) {
                payload.put(PAYLOAD - 1, (byte) 1);
            }
            int length = PAYLOAD;
            while (payload.get(length - 1) == 0) {
                length--;
            }
            int start = out.position();
            out.put(new byte[] {(byte) 0xfd, (byte) length, 0, 0, (byte) sequence, 1, 1});
            out.put(new byte[] {(byte) (isAttitude ? ATTITUDE : POSITION), 0, 0})
                    .put(payload.slice(0, length));
            out.putChar((char) Frames.crc(Frames.crc(log, start + 1, out.position()), isAttitude ? 39 : 104));
        }
        return Arrays.copyOf(log, out.position());
    }

    private static long plainReading(byte[] bytes) {
        long sum = 0;
        for (int p = 0; p < bytes.length; p += HEADER + (bytes[p + 1] & 0xff) + 2) {
            ByteBuffer in = Frames.littleEndian(new byte[PAYLOAD]).put(0, bytes, p + HEADER, bytes[p + 1] & 0xff);
            sum += Integer.toUnsignedLong(in.getInt()) + in.getInt() + in.getInt() + in.getInt() + in.getInt();
            sum += bytes[p + 7] == ATTITUDE
                    ? (long) in.getInt() + in.getInt()
                    : in.getShort() + in.getShort() + in.getShort() + in.getChar();
        }
        return sum;
    }

    private static long bits(float one, float two, float three) {
        return (long) Float.floatToRawIntBits(one) + Float.floatToRawIntBits(two) + Float.floatToRawIntBits(three);
    }

    private static long sum(Mavlink.Body body) {
        if (body instanceof Mavlink.Attitude at) {
            return at.timeBootMs()
                    + bits(at.roll(), at.pitch(), at.yaw())
                    + bits(at.rollspeed(), at.pitchspeed(), at.yawspeed());
        }
        Mavlink.GlobalPositionInt at = (Mavlink.GlobalPositionInt) body;
        return at.timeBootMs()
                + at.lat()
                + at.lon()
                + at.alt()
                + at.relativeAlt()
                + at.vx()
                + at.vy()
                + at.vz()
                + at.hdg();
    }

    private static long peerSum(Object payload) {
        if (payload instanceof Attitude at) {
            return at.timeBootMs()
                    + bits(at.roll(), at.pitch(), at.yaw())
                    + bits(at.rollspeed(), at.pitchspeed(), at.yawspeed());
        }
        GlobalPositionInt at = (GlobalPositionInt) payload;
        return at.timeBootMs()
                + at.lat()
                + at.lon()
                + at.alt()
                + at.relativeAlt()
                + at.vx()
                + at.vy()
                + at.vz()
                + at.hdg();
    }

    private static Reading reading(Input input) {
        Total total = new Total();
        StreamParser parser = MavlinkWire.parser(frame -> total.sum += sum(frame.body()));
        return () -> total.after(input, parser);
    }

    private static Reading peerReading(Input input) {
        Total total = new Total();
        return () -> {
            total.sum = 0;
            forEachPayload(input.bytes(), payload -> total.sum += peerSum(payload));
            return total.sum;
        };
    }

    private static void forEachPayload(byte[] bytes, Consumer<Object> action) throws IOException {
        MavlinkConnection connection =
                MavlinkConnection.create(new ByteArrayInputStream(bytes), OutputStream.nullOutputStream());
        try {
            for (MavlinkMessage<?> message = connection.next(); message != null; message = connection.next()) {
                action.accept(message.getPayload());
            }
        } catch (EOFException end) {
            // That is how it says that there are no more.
        }
    }

    private static Reading writing(Input input) {
        List<Mavlink> frames = MavlinkWire.readAll(input.bytes());
        return new Writing(input.bytes()) {
            @Override
            public long read() {
                buffer.clear();
                frames.forEach(frame -> MavlinkWire.write(frame, buffer));
                return buffer.position();
            }
        };
    }

    private static Reading peerWriting(Input input) throws IOException {
        List<Object> payloads = new ArrayList<>();
        forEachPayload(input.bytes(), payloads::add);
        ByteArrayOutputStream out = new ByteArrayOutputStream(input.bytes().length);
        return new Writing(input.bytes()) {
            @Override
            public long read() throws IOException {
                out.reset();
                MavlinkConnection connection = MavlinkConnection.create(InputStream.nullInputStream(), out);
                for (Object payload : payloads) {
                    connection.send2(1, 1, payload);
                }
                return buffer.clear().put(out.toByteArray()).position();
            }
        };
    }
}
