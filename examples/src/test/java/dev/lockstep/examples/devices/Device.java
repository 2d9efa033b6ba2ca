package dev.lockstep.examples.devices;

import dev.lockstep.examples.CProgram;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the compiled C wrote for one connection.
 *
 * @param ends where each message ends
 */
record Device(int id, byte[] bytes, List<Integer> ends) {
    private static final List<Path> SOURCES =
            List.of(CProgram.GENERATED.resolve("measurement.c"), Path.of("src/main/c/devices/sensor.c"));

    /** Runs the C once for all: device {@code i} sends {@code counts[i]} messages. */
    static List<Device> writtenByC(int[] counts) {
        StringBuilder orders = new StringBuilder();
        for (int id = 0; id < counts.length; id++) {
            orders.append(id).append(' ').append(counts[id]).append('\n');
        }
        Iterator<String> transmissions = new CProgram("measurement", SOURCES)
                .run(orders.toString().getBytes(StandardCharsets.US_ASCII), 0)
                .iterator();
        List<Device> devices = new ArrayList<>();
        for (int id = 0; id < counts.length; id++) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            List<Integer> ends = new ArrayList<>();
            for (int i = 0; i < counts[id]; i++) {
                bytes.writeBytes(HexFormat.of().parseHex(transmissions.next()));
                ends.add(bytes.size());
            }
            devices.add(new Device(id, bytes.toByteArray(), ends));
        }
        return devices;
    }

    /** The messages that lie whole in the first bytes, worked out without a parser. */
    List<Measurement> messagesWithin(int length) {
        return IntStream.range(0, ends.size())
                .filter(sequence -> ends.get(sequence) <= length)
                .mapToObj(this::message)
                .toList();
    }

    boolean isCutAt(int length) {
        return length > 0 && !ends.contains(length);
    }

    private Measurement message(int sequence) {
        var message = MeasurementWire.builder().device(id).sequence(sequence).celsius(id / 8.0 - sequence);
        if ((id + sequence) % 3 == 0) {
            message.alarm("<" + id + "> & " + sequence + " °C");
        }
        return message.build();
    }
}
