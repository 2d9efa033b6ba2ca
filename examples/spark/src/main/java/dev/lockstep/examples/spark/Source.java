package dev.lockstep.examples.spark;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** What a task needs to read a file. */
record Source<T>(XmlFolder.Binding<T> binding, Broadcast<SerializableConfiguration> hadoop) implements Serializable {
    InputStream open(Path file) throws IOException {
        Configuration settings = hadoop.value().value();
        TaskContext task = TaskContext.get();
        InputStream stored = new FilterInputStream(file.getFileSystem(settings).open(file)) {
            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                // Spark looks for a cancellation only between files, and one may take minutes.
                if (task.isInterrupted()) {
                    throw new TaskKilledException();
                }
                try {
                    return in.read(buffer, offset, length);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            }
        };
        return Codecs.unpacked(file, stored, settings);
    }

    /** The file's first fault, or nothing. */
    List<BadFile> faults(Path file) {
        try (InputStream in = open(file)) {
            binding.binder().forEachView(named(in, file), view -> {});
            return List.of();
        } catch (XmlException fault) {
            return List.of(BadFile.of(file.toString(), fault));
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    static XmlInput named(InputStream in, Path file) {
        return XmlInput.of(in).withSystemId(file.toString());
    }

    static UncheckedIOException unreadable(Path file, IOException failure) {
        return new UncheckedIOException("Cannot read " + file + ": " + failure.getMessage(), failure);
    }
}
