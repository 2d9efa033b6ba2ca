package dev.lockstep.xml.rpc;

import java.io.ByteArrayOutputStream;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.ResponseInfo;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow.Subscription;
import org.jspecify.annotations.Nullable;

/** Gathers a reply's body, and hangs up as soon as it has enough. */
final class ReplyCollector implements BodySubscriber<HttpReply> {
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private final ResponseInfo head;
    private final CompletableFuture<HttpReply> reply;
    private final long enough;
    private @Nullable Subscription subscription;

    /** Unless the connection stays open, it hangs up at the last byte, so that no other call is sent into it. */
    ReplyCollector(ResponseInfo head, boolean staysOpen, int maxBytes, CompletableFuture<HttpReply> reply) {
        this.head = head;
        this.reply = reply;
        long useful = head.statusCode() == HttpReply.OK ? maxBytes + 1L : Bodies.EXCERPT_BYTES;
        long length = head.headers().firstValueAsLong("Content-Length").orElse(-1);
        this.enough = length < 0 || staysOpen ? useful : Math.min(useful, length);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the hanging up.
    public void onSubscribe(Subscription newSubscription) {
        subscription = newSubscription;
        // A time-out fails the body and with it the exchange, which it is then too late to cancel.
        reply.whenComplete((received, failure) -> {
            if (failure != null) {
                newSubscription.cancel();
            }
        });
        if (enough == 0) {
            hangUp();
        } else {
            newSubscription.request(Long.MAX_VALUE);
        }
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        for (ByteBuffer buffer : buffers) {
            byte[] piece = new byte[(int) Math.min(buffer.remaining(), enough - body.size())];
            buffer.get(piece);
            body.writeBytes(piece);
        }
        if (body.size() == enough) {
            hangUp();
        }
    }

    @Override
    public void onError(Throwable failure) {
        reply.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        if (!reply.isDone()) {
            reply.complete(new HttpReply(head.statusCode(), head.headers(), body.toByteArray()));
        }
    }

    @Override
    public CompletionStage<HttpReply> getBody() {
        return reply.copy();
    }

    private void hangUp() {
        onComplete();
        Objects.requireNonNull(subscription).cancel();
    }
}
