package dev.lockstep.xml.tools.recover;

import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.tools.recover.RepairedOutput.Stretch;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A private temporary file for held output that outgrows memory. */
final class Overflow implements Closeable {
    /** Some stretches in the file. */
    record Block(
            long position, int size, int count, @Nullable String systemId) implements RepairedOutput.Held {}

    private final FileChannel file;
    private int blocks;

    Overflow() throws IOException {
        file = FileChannel.open(
                Files.createTempFile("lockstep", ".held"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    Block store(List<Stretch> stretches) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (Stretch stretch : stretches) {
            byte[] xml = stretch.xml.getBytes(StandardCharsets.UTF_8);
            out.writeInt(xml.length);
            out.write(xml);
            for (Origin place : List.of(stretch.start, stretch.end)) {
                out.writeLong(place.line());
                out.writeLong(place.column());
                out.writeLong(place.offset());
            }
        }
        Block block = new Block(
                file.size(),
                bytes.size(),
                stretches.size(),
                stretches.get(0).start.systemId());
        bytes.writeTo(Channels.newOutputStream(file.position(block.position())));
        blocks++;
        return block;
    }

    /** A block can be taken once. */
    List<Stretch> take(Block block) throws IOException {
        byte[] bytes = Channels.newInputStream(file.position(block.position())).readNBytes(block.size());
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
        List<Stretch> stretches = new ArrayList<>();
        while (stretches.size() < block.count()) {
            String xml = new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
            stretches.add(new Stretch(xml, place(in, block), place(in, block)));
        }
        if (--blocks == 0) {
            file.truncate(0);
        }
        return stretches;
    }

    private static Origin place(DataInputStream in, Block block) throws IOException {
        return new Origin.At(in.readLong(), in.readLong(), in.readLong(), block.systemId());
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
