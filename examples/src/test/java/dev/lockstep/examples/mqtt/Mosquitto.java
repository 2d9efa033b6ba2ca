package dev.lockstep.examples.mqtt;

import dev.lockstep.examples.Child;
import dev.lockstep.examples.Loopback;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;

/** A broker of the test's own. */
record Mosquitto(Child process, int port) implements AutoCloseable {
    private static final int ATTEMPTS = 5;

    /** Mosquitto cannot pick a port, and another program may take the one that was free before it starts. */
    static Mosquitto start(Path folder) throws IOException, InterruptedException {
        Path program = Outside.daemon("mosquitto");
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            int port = freePort();
            Path configuration =
                    Files.writeString(folder.resolve("mosquitto.conf"), """
                    listener %s %s
                    allow_anonymous true
                    persistence false
                    set_tcp_nodelay true
                    log_dest stderr
                    """.formatted(port, Loopback.HOST));
            Child process = Child.start(program, "-c", configuration.toString());
            boolean isRunning = false;
            try {
                isRunning = process.await("(version \\S+ running)|Address already in use")
                                .group(1)
                        != null;
            } finally {
                if (!isRunning) {
                    process.close();
                }
            }
            if (isRunning) {
                return new Mosquitto(process, port);
            }
        }
        throw new IOException("Each of " + ATTEMPTS + " free ports was taken before mosquitto could bind it");
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = Loopback.listen()) {
            return socket.getLocalPort();
        }
    }

    @Override
    public void close() {
        process.close();
    }
}
