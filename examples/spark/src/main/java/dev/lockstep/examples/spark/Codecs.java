package dev.lockstep.examples.spark;

import dev.lockstep.xml.XmlException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.GzipCodec;
import org.apache.spark.io.HadoopCodecStreams;
import scala.Option;

/** Unpacks a file as Spark's own readers would, and tells damaged data from a failure of the file system. */
final class Codecs {
    private interface Step<T> {
        T take() throws IOException;
    }

    private Codecs() {}

    /** The stored stream throws its failures as {@link UncheckedIOException}, which a codec lets through. */
    static InputStream unpacked(Path file, InputStream stored, Configuration hadoop) throws IOException {
        try {
            return new FilterInputStream(judged(file, () -> decoder(file, stored, hadoop))) {
                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    return judged(file, () -> in.read(buffer, offset, length));
                }
            };
        } catch (IOException | RuntimeException failure) {
            IOUtils.closeStream(stored);
            throw failure;
        }
    }

    /** The parser recognises gzip by itself, under any name, and says where in the document it is damaged. */
    private static InputStream decoder(Path file, InputStream stored, Configuration hadoop) throws IOException {
        Option<InputStream> zstd = HadoopCodecStreams.createZstdInputStream(file, stored);
        if (zstd.isDefined()) {
            return zstd.get();
        }
        Option<CompressionCodec> codec = HadoopCodecStreams.getDecompressionCodec(hadoop, file);
        return codec.isEmpty() || codec.get() instanceof GzipCodec
                ? stored
                : codec.get().createInputStream(stored);
    }

    private static <T> T judged(Path file, Step<T> step) throws IOException {
        try {
            return step.take();
        } catch (UncheckedIOException ofFileSystem) {
            throw Objects.requireNonNull(ofFileSystem.getCause());
        } catch (IOException | IndexOutOfBoundsException damage) { // Hadoop's bzip2 throws either.
            throw new XmlException("the compressed data is damaged: " + damage.getMessage(), file.toString(), 0, 0, 0);
        }
    }
}
