package dev.lockstep.examples.dimmer;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;

/** Asks a dimmer one thing at a time, over a line that may lose or damage bytes. */
public final class DimmerClient {
    private static final int PATIENCE_MILLIS = 250;
    private static final int TRIES = 120;

    private final OutputStream out;

    /** Completes with the reason, once nothing more can arrive. */
    private final CompletableFuture<IOException> hangUp = new CompletableFuture<>();

    private record Question(int id, BlockingQueue<Dimmer.Body> reply) {}

    private volatile Question latest = new Question(0, new ArrayBlockingQueue<>(1));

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
        Question question = new Question((latest.id() + 1) & 0xffff, new ArrayBlockingQueue<>(1));
        latest = question;
        for (int i = 0; i < TRIES && !hangUp.isDone(); i++) {
            DimmerWire.write(new Dimmer(question.id(), request), out);
            out.flush();
            Dimmer.Body reply = question.reply().poll(PATIENCE_MILLIS, MILLISECONDS);
            if (reply != null) {
                return reply;
            }
        }
        throw new IOException("the dimmer does not answer " + request, hangUp.getNow(null));
    }

    /** A request that was repeated may get several replies. Only the first counts. */
    private void receive(Dimmer reply) {
        Question question = latest;
        if (reply.id() == question.id()) {
            question.reply().offer(reply.body());
        }
    }

    private void listen(InputStream in) {
        try {
            // A damaged reply is as good as a lost one.
            DimmerWire.withBadRecordHandler(damage -> {}).forEach(in, this::receive);
            hangUp.complete(new IOException("the line has closed"));
        } catch (IOException e) {
            hangUp.complete(e);
        }
    }
}
