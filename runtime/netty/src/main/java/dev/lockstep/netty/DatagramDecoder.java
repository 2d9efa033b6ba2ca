package dev.lockstep.netty;

import dev.lockstep.MessageCodec;
import dev.lockstep.MessageException;
import io.netty.channel.AddressedEnvelope;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.DefaultAddressedEnvelope;
import io.netty.channel.socket.DatagramPacket;
import io.netty.handler.codec.MessageToMessageDecoder;
import java.util.List;
import java.util.Objects;

/**
 * Reads each {@link DatagramPacket} as a whole input, and passes on each of its messages as a value in an
 * {@link AddressedEnvelope} with the packet's addresses. Anything else passes through. Each channel needs its own decoder.
 *
 * <p>A datagram with damage gives no message, but a {@link BadDatagramException} in {@code exceptionCaught}, and the
 * next is read as usual. If the codec has a handler for damage, that is told instead, and the good messages are passed on.
 */
public final class DatagramDecoder extends MessageToMessageDecoder<DatagramPacket> {
    private final MessageCodec<?> codec;

    private DatagramDecoder(MessageCodec<?> codec) {
        super(DatagramPacket.class);
        this.codec = codec;
    }

    public static DatagramDecoder of(MessageCodec<?> codec) {
        return new DatagramDecoder(Objects.requireNonNull(codec, "codec"));
    }

    @Override
    protected void decode(ChannelHandlerContext ctx, DatagramPacket packet, List<Object> out) {
        try {
            for (Object message : codec.readAll(packet.content().nioBuffer())) {
                out.add(new DefaultAddressedEnvelope<>(message, packet.recipient(), packet.sender()));
            }
        } catch (MessageException damage) {
            throw new BadDatagramException(packet.sender(), damage);
        }
    }
}
