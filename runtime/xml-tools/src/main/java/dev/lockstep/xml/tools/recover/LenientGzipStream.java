package dev.lockstep.xml.tools.recover;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The bytes of a stream that may be gzip. Where the gzip is cut off or damaged they end, and the fault is kept. */
final class LenientGzipStream extends InputStream {
    private final PushbackInputStream source;
    private final boolean gzip;
    private @Nullable GZIPInputStream inflated;
    private @Nullable String fault;

    LenientGzipStream(InputStream stream) throws IOException {
        source = new PushbackInputStream(stream, 2) {
            /** The JDK looks for a further member of the gzip only if bytes are said to be waiting. */
            @Override
            public int available() {
                return 1;
            }

            @Override
            public void close() {
                // The stream may be the caller's.
            }
        };
        byte[] magic = source.readNBytes(2);
        source.unread(magic);
        gzip = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
    }

    @Nullable
    String fault() {
        return fault;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 1 ? one[0] & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int room) throws IOException {
        if (!gzip) {
            return source.read(into, offset, room);
        }
        try {
            inflated = inflated == null ? new GZIPInputStream(source) : inflated;
            return fault == null ? inflated.read(into, offset, room) : -1;
        } catch (EOFException cut) {
            fault = "the gzip data is cut off";
        } catch (ZipException damaged) {
            fault = "the gzip data is damaged (" + damaged.getMessage() + "), so the text before here may be wrong";
        }
        return -1;
    }

    @Override
    public void close() throws IOException {
        if (inflated != null) {
            inflated.close();
        }
    }
}
