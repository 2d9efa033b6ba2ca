package dev.lockstep.netty;

import dev.lockstep.MessageCodec;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.channel.AddressedEnvelope;
import io.netty.channel.ChannelHandler.Sharable;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.socket.DatagramPacket;
import io.netty.handler.codec.MessageToMessageEncoder;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;

/**
 * Writes the messages of one layout, each straight into a buffer of its size. A message in an {@link AddressedEnvelope}
 * with internet addresses becomes a {@link DatagramPacket}. Anything else passes through. Channels can share an encoder.
 *
 * <p>A message that the codec refuses fails its own write, with an {@link io.netty.handler.codec.EncoderException}.
 * Nothing of it is sent.
 */
@Sharable
public final class MessageEncoder extends MessageToMessageEncoder<Object> {
    private final MessageCodec<?> codec;

    private MessageEncoder(MessageCodec<?> codec) {
        super(Object.class);
        this.codec = codec;
    }

    public static MessageEncoder of(MessageCodec<?> codec) {
        return new MessageEncoder(Objects.requireNonNull(codec, "codec"));
    }

    @Override
    public boolean acceptOutboundMessage(Object message) {
        if (message instanceof AddressedEnvelope<?, ?> mail) {
            return codec.type().isInstance(mail.content())
                    && (mail.recipient() == null || mail.recipient() instanceof InetSocketAddress)
                    && (mail.sender() == null || mail.sender() instanceof InetSocketAddress);
        }
        return codec.type().isInstance(message);
    }

    @Override
    protected void encode(ChannelHandlerContext ctx, Object message, List<Object> out) {
        if (message instanceof AddressedEnvelope<?, ?> mail) {
            InetSocketAddress recipient = (InetSocketAddress) mail.recipient();
            InetSocketAddress sender = (InetSocketAddress) mail.sender();
            out.add(new DatagramPacket(write(codec, mail.content(), ctx.alloc()), recipient, sender));
        } else {
            out.add(write(codec, message, ctx.alloc()));
        }
    }

    /** The buffer is on the heap, where a codec writes in place. It would reach a direct one through an array. */
    private static <T> ByteBuf write(MessageCodec<T> codec, Object content, ByteBufAllocator allocator) {
        T message = codec.type().cast(content);
        int size = codec.sizeOf(message);
        ByteBuf buffer = allocator.heapBuffer(size);
        try {
            ByteBuffer memory = buffer.nioBuffer(0, size);
            codec.write(message, memory);
            return buffer.writerIndex(size - memory.remaining()).retain();
        } finally {
            buffer.release();
        }
    }
}
