package dev.lockstep.benchmarks.wire;

import dev.lockstep.StreamParser;
import dev.lockstep.benchmarks.work.Contestant;
import dev.lockstep.benchmarks.work.Goal;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Reading;
import dev.lockstep.benchmarks.work.Workload;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Nested and repeated fields as values, beside Kaitai Struct. The answer sums every number, and the length of each name. */
final class Tracks {
    static final Workload READ = new WireWorkload(
            "nested",
            Tracks::generate,
            Tracks::plainReading,
            List.of(
                    new Contestant.InJava("lockstep", Tracks::reading),
                    new Contestant.InJava("by-hand", input -> () -> byHand(input.bytes())),
                    new Contestant.GeneratedJava(
                            "kaitai", tools -> tools.kaitai("wire/track.ksy", false, "wire/KaitaiReading.java"))),
            List.of(new Goal.Times("lockstep", 2, "kaitai"), new Goal.Aim("lockstep", "by-hand")),
            List.of("lockstep"));

    static final Workload WRITE = new WireWorkload(
            "nested-write",
            Tracks::generate,
            Writing::answerFor,
            List.of(
                    new Contestant.InJava("lockstep", Tracks::writing),
                    new Contestant.GeneratedJava(
                            "kaitai", tools -> tools.kaitai("wire/track.ksy", true, "wire/KaitaiWriting.java"))),
            List.of(new Goal.Times("lockstep", 2, "kaitai")),
            List.of());

    /** More than any one report has. */
    private static final int SLACK = 1024;

    private Tracks() {}

    private static byte[] generate(int size) {
        Random random = new Random(3);
        byte[] log = new byte[size + SLACK];
        ByteBuffer out = Frames.littleEndian(log);
        while (out.position() < size) {
            byte[] name = ("truck-" + random.nextInt(100_000)).getBytes(StandardCharsets.UTF_8);
            int fixes = 1 + random.nextInt(12);
            out.putInt(random.nextInt()).put((byte) name.length).put(name).put((byte) fixes);
            for (int fix = 0; fix < fixes; fix++) {
                int sensors = random.nextInt(7);
                out.putInt(random.nextInt()).putInt(random.nextInt()).putInt(random.nextInt());
                out.putChar((char) random.nextInt(200)).put((byte) sensors);
                for (int sensor = 0; sensor < sensors; sensor++) {
                    out.put((byte) random.nextInt(256)).putShort((short) random.nextInt());
                }
            }
        }
        return Arrays.copyOf(log, out.position());
    }

    private static long plainReading(byte[] bytes) {
        long sum = 0;
        for (ByteBuffer in = Frames.littleEndian(bytes); in.hasRemaining(); ) {
            sum += Integer.toUnsignedLong(in.getInt());
            byte[] name = new byte[in.get() & 0xff];
            in.get(name);
            sum += new String(name, StandardCharsets.UTF_8).length();
            for (int fixes = in.get() & 0xff; fixes > 0; fixes--) {
                sum += Integer.toUnsignedLong(in.getInt()) + in.getInt() + in.getInt() + in.getChar();
                for (int sensors = in.get() & 0xff; sensors > 0; sensors--) {
                    sum += (in.get() & 0xff) + in.getShort();
                }
            }
        }
        return sum;
    }

    private static long sum(Track track) {
        long sum = track.device() + track.name().length();
        for (Track.Fix fix : track.fixes()) {
            sum += fix.time() + fix.lat() + fix.lon() + fix.speed();
            for (Track.Sensor sensor : fix.sensors()) {
                sum += sensor.id() + sensor.level();
            }
        }
        return sum;
    }

    /** Makes the same records and checks nothing, which shows what the objects alone cost. */
    private static long byHand(byte[] bytes) {
        long sum = 0;
        for (ByteBuffer in = Frames.littleEndian(bytes); in.hasRemaining(); ) {
            long device = Integer.toUnsignedLong(in.getInt());
            int length = in.get() & 0xff;
            String name = new String(bytes, in.position(), length, StandardCharsets.UTF_8);
            Track.Fix[] fixes =
                    new Track.Fix[in.position(in.position() + length).get() & 0xff];
            for (int i = 0; i < fixes.length; i++) {
                fixes[i] = fixByHand(in);
            }
            sum += sum(new Track(device, name, Arrays.asList(fixes)));
        }
        return sum;
    }

    private static Track.Fix fixByHand(ByteBuffer in) {
        long time = Integer.toUnsignedLong(in.getInt());
        int lat = in.getInt();
        int lon = in.getInt();
        int speed = in.getChar();
        Track.Sensor[] sensors = new Track.Sensor[in.get() & 0xff];
        for (int i = 0; i < sensors.length; i++) {
            sensors[i] = new Track.Sensor(in.get() & 0xff, in.getShort());
        }
        return new Track.Fix(time, lat, lon, speed, Arrays.asList(sensors));
    }

    private static Reading reading(Input input) {
        Total total = new Total();
        StreamParser parser = TrackWire.parser(track -> total.sum += sum(track));
        return () -> total.after(input, parser);
    }

    private static Reading writing(Input input) {
        List<Track> tracks = TrackWire.readAll(input.bytes());
        return new Writing(input.bytes()) {
            @Override
            public long read() {
                buffer.clear();
                tracks.forEach(track -> TrackWire.write(track, buffer));
                return buffer.position();
            }
        };
    }
}
