package dev.lockstep.examples.devices;

import dev.lockstep.examples.CProgram;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the compiled C wrote for one connection.
 *
 * @param ends where the opening, each message and the closing end, without the blanks that follow them
 */
record Device(int id, byte[] bytes, List<Integer> ends) {
    /** Runs the C once for all: device {@code i} sends {@code counts[i]} messages. */
    static List<Device> writtenByC(int[] counts) throws IOException {
        StringBuilder orders = new StringBuilder();
        for (int id = 0; id < counts.length; id++) {
            orders.append(id).append(' ').append(counts[id]).append('\n');
        }
        Iterator<String> transmissions = new CProgram("measurement", sources())
                .run(orders.toString().getBytes(StandardCharsets.US_ASCII), 0)
                .iterator();
        List<Device> devices = new ArrayList<>();
        for (int id = 0; id < counts.length; id++) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            List<Integer> ends = new ArrayList<>();
            for (int i = 0; i < counts[id] + 2; i++) {
                byte[] piece = HexFormat.of().parseHex(transmissions.next());
                ends.add(bytes.size() + new String(piece, StandardCharsets.ISO_8859_1).lastIndexOf('>') + 1);
                bytes.writeBytes(piece);
            }
            devices.add(new Device(id, bytes.toByteArray(), ends));
        }
        return devices;
    }

    private static List<Path> sources() throws IOException {
        try (Stream<Path> files = Files.list(CProgram.GENERATED)) {
            Stream<Path> generated = files.filter(
                    file -> file.getFileName().toString().matches("(measurement|lockstep_xml(?!_fast|_plain).*)\\.c"));
            return Stream.concat(generated, Stream.of(Path.of("src/main/c/devices/sensor.c")))
                    .toList();
        }
    }

    /** The messages that lie whole in the first bytes, worked out without a parser. */
    List<Measurement> messagesWithin(int length) {
        return IntStream.range(0, ends.size() - 2)
                .filter(sequence -> ends.get(sequence + 1) <= length)
                .mapToObj(this::message)
                .toList();
    }

    boolean isCutAt(int length) {
        return length > 0 && length < ends.get(ends.size() - 1);
    }

    private Measurement message(int sequence) {
        var message = MeasurementXml.builder().device(id).sequence(sequence).celsius(id / 8.0 - sequence);
        if ((id + sequence) % 3 == 0) {
            message.alarm("<" + id + "> & " + sequence + " °C");
        }
        return message.build();
    }
}
