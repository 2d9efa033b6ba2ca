import dev.lockstep.benchmarks.work.Reading;
import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStream;
import kaitai.reading.Track;

public final class KaitaiReading implements Reading {
    private final byte[] input;

    public KaitaiReading(byte[] input) {
        this.input = input;
    }

    @Override
    public long read() {
        long sum = 0;
        for (KaitaiStream in = new ByteBufferKaitaiStream(input); !in.isEof(); ) {
            sum += sum(new Track(in));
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
}
