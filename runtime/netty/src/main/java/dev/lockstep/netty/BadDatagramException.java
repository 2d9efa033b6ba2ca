package dev.lockstep.netty;

import dev.lockstep.MessageException;
import io.netty.handler.codec.DecoderException;
import java.net.InetSocketAddress;

/** What a {@link DatagramDecoder} reports for a datagram that it has dropped. The channel is still sound. */
public final class BadDatagramException extends DecoderException {
    private static final long serialVersionUID = 1;

    private final InetSocketAddress sender;
    private final MessageException damage;

    BadDatagramException(InetSocketAddress sender, MessageException damage) {
        super("The datagram from " + sender + " is refused: " + damage.getMessage(), damage);
        this.sender = sender;
        this.damage = damage;
    }

    public InetSocketAddress sender() {
        return sender;
    }

    /** The first fault. Its offsets count from the start of the datagram. */
    public MessageException damage() {
        return damage;
    }
}
