package dev.lockstep.examples.tutorial;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;

/** Answers each reading of a thermometer with an order for its fan. */
public final class FanServer {
    private static final double TOO_WARM = 25;

    private FanServer() {}

    /** The argument is the device's program, whose input and output stand for a serial line. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Process device = new ProcessBuilder(args[0])
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        serve(device.getInputStream(), device.getOutputStream(), System.err);
        System.exit(device.waitFor());
    }

    public static void serve(InputStream in, OutputStream out, PrintStream log) throws IOException {
        PacketWire.withBadRecordHandler(damage ->
                        log.println("  Java skips  " + damage.length() + " bytes of damage: " + damage.reason()))
                .forEach(in, packet -> {
                    log.println("  Java reads  " + packet);
                    if (packet.body() instanceof Packet.Reading reading) {
                        send(new Packet(packet.device(), new Packet.Fan(reading.celsius() > TOO_WARM)), out, log);
                    }
                });
    }

    private static void send(Packet reply, OutputStream out, PrintStream log) {
        byte[] bytes = PacketWire.toBytes(reply);
        log.println("  Java writes " + HexFormat.ofDelimiter(" ").formatHex(bytes));
        try {
            out.write(bytes);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
