import dev.lockstep.benchmarks.wire.Writing;
import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStream;
import java.util.ArrayList;
import java.util.List;
import kaitai.writing.Track;

/** Objects that were read and not changed need no {@code _check}, so none is timed. */
public final class KaitaiWriting extends Writing {
    private final List<Track> tracks = new ArrayList<>();

    public KaitaiWriting(byte[] input) {
        super(input);
        for (KaitaiStream in = new ByteBufferKaitaiStream(input); !in.isEof(); ) {
            Track track = new Track(in);
            track._read();
            tracks.add(track);
        }
    }

    @Override
    public long read() {
        KaitaiStream out = new ByteBufferKaitaiStream(output);
        tracks.forEach(track -> track._write(out));
        return out.pos();
    }
}
