package dev.lockstep.examples.dimmer;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;

/** Asks a dimmer one thing at a time, over a line that may lose or damage bytes. */
public final class DimmerClient {
    private static final int PATIENCE_MILLIS = 250;
    private static final int TRIES = 120;

    private final OutputStream out;
    private final BlockingQueue<Dimmer> replies = new LinkedBlockingQueue<>();

    /** Completes with the reason, once nothing more can arrive. */
    private final CompletableFuture<IOException> hangUp = new CompletableFuture<>();

    private int id;

    /** A thread of its own reads the line until that ends. */
    public DimmerClient(InputStream in, OutputStream out) {
        this.out = out;
        Thread reader = new Thread(() -> listen(in), "dimmer");
        reader.setDaemon(true);
        reader.start();
    }

    /** The arguments are a command, such as an emulator, whose input and output are the dimmer's serial line. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 0) {
            System.err.println("usage: DimmerClient COMMAND...");
            System.exit(64);
        }
        Process board = new ProcessBuilder(args)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            DimmerClient client = new DimmerClient(board.getInputStream(), board.getOutputStream());
            for (Dimmer.Body request :
                    List.of(new Dimmer.Rename("Kitchen"), new Dimmer.SetLevel(2, 60), new Dimmer.SetLevel(9, 60))) {
                System.out.println(request + " -> " + client.ask(request));
            }
        } finally {
            board.descendants().forEach(ProcessHandle::destroy);
            board.destroy();
        }
    }

    /** Gives the reply. It repeats the request until that comes, for up to half a minute. */
    public synchronized Dimmer.Body ask(Dimmer.Body request) throws IOException, InterruptedException {
        id = (id + 1) & 0xffff;
        for (int i = 0; i < TRIES && !hangUp.isDone(); i++) {
            DimmerWire.write(new Dimmer(id, request), out);
            out.flush();
            Dimmer reply;
            while ((reply = replies.poll(PATIENCE_MILLIS, MILLISECONDS)) != null) {
                // Any other is late, and answers a request that was repeated.
                if (reply.id() == id) {
                    return reply.body();
                }
            }
        }
        throw new IOException("the dimmer does not answer " + request, hangUp.getNow(null));
    }

    private void listen(InputStream in) {
        try {
            // A damaged reply is as good as a lost one.
            DimmerWire.withBadRecordHandler(damage -> {}).forEach(in, replies::add);
            hangUp.complete(new IOException("the line has closed"));
        } catch (IOException e) {
            hangUp.complete(e);
        }
    }
}
