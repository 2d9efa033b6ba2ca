package dev.lockstep.netty;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.MessageException;
import dev.lockstep.netty.Wire.Memory;
import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.channel.AddressedEnvelope;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOption;
import io.netty.channel.DefaultAddressedEnvelope;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.channel.local.LocalAddress;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.handler.codec.EncoderException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Leaks.class)
class MessagesTest {
    private static final InetSocketAddress HERE = new InetSocketAddress(InetAddress.getLoopbackAddress(), 1);
    private static final InetSocketAddress THERE = new InetSocketAddress(InetAddress.getLoopbackAddress(), 2);

    @Test
    void messagesComeAsValuesAndTheFirstDamageIsAFault() {
        for (Memory memory : Memory.values()) {
            try (Wire wire = new Wire(ParserDecoder.ofMessages(PingWire.codec()))) {
                wire.send(memory, "<1><2");
                wire.send(memory, "2><3x<4>");
                assertThat(wire.log).containsExactly("Ping[number=1]", "Ping[number=22]", "FAULT");
                assertThat(wire.failure())
                        .hasMessageStartingWith("The message that starts at byte 7 is refused: at offset 2: ")
                        .hasCauseInstanceOf(MessageException.class);
                assertThat(wire.failure().streamOffset()).isEqualTo(9);
            }
        }
    }

    @Test
    void damageCanBePassedOnInOrder() {
        try (Wire wire = new Wire(ParserDecoder.ofMessages(PingWire.codec(), damage -> "lost " + damage.length()))) {
            wire.send("<1><3x<4><5");
            wire.hangUp();
            assertThat(wire.log).containsExactly("Ping[number=1]", "lost 3", "Ping[number=4]", "lost 2", "CLOSED");
        }
    }

    @Test
    void aBreakIsAFaultOnlyInsideAMessage() {
        assertThat(afterBreak(ParserDecoder.ofMessages(PingWire.codec()), "<1>"))
                .containsExactly("Ping[number=1]");
        assertThat(afterBreak(ParserDecoder.ofMessages(PingWire.codec()), "<1><2"))
                .containsExactly("Ping[number=1]", "cut at 5");
        assertThat(afterBreak(ParserDecoder.ofMessages(NoteWire.codec()), "hal"))
                .containsExactly("cut at 3");
    }

    private static List<String> afterBreak(ParserDecoder decoder, String text) {
        try (Wire wire = new Wire(decoder)) {
            wire.send(text);
            wire.channel.pipeline().fireExceptionCaught(new IOException("reset"));
            wire.hangUp();
            wire.log.removeAll(List.of("FAULT", "CLOSED"));
            for (Throwable fault : wire.faults) {
                if (fault instanceof ParseFailureException failure) {
                    wire.log.add((failure.isTruncated() ? "cut at " : "bad at ") + failure.streamOffset());
                }
            }
            return List.copyOf(wire.log);
        }
    }

    @Test
    void encodersTakeTheirOwnTypesAndARefusalCostsOneWrite() {
        EmbeddedChannel channel =
                new EmbeddedChannel(MessageEncoder.of(PingWire.codec()), MessageEncoder.of(NoteWire.codec()));
        assertThat(channel.writeAndFlush(new Note("far too long")).cause())
                .isInstanceOf(EncoderException.class)
                .hasMessageContaining("cannot write Note: text");
        channel.writeOutbound(new Ping(12), new Note(""), new Note("hello"), "other");
        for (String expected : List.of("<12>", "", "hello")) {
            ByteBuf written = channel.readOutbound();
            assertThat(written.toString(US_ASCII)).isEqualTo(expected);
            assertThat(written.hasArray()).as("written in place").isTrue();
            assertThat(written.release()).isTrue();
        }
        assertThat(channel.<String>readOutbound()).isEqualTo("other");
        assertThat(channel.finish()).isFalse();
    }

    @Test
    void anEnvelopeWithOtherAddressesPassesThrough() {
        EmbeddedChannel channel = new EmbeddedChannel(MessageEncoder.of(PingWire.codec()));
        LocalAddress local = new LocalAddress("peer");
        for (Object mail : List.of(
                new DefaultAddressedEnvelope<>(new Ping(1), local),
                new DefaultAddressedEnvelope<>(new Ping(2), HERE, local))) {
            channel.writeOutbound(mail);
            assertThat(channel.<Object>readOutbound()).isSameAs(mail);
        }
        assertThat(channel.finish()).isFalse();
    }

    @Test
    void eachDatagramStandsAlone() {
        for (Memory memory : Memory.values()) {
            EmbeddedChannel channel = new EmbeddedChannel(DatagramDecoder.of(PingWire.codec()));
            for (String bad : List.of("<1><2", "3>")) {
                assertThatThrownBy(() -> channel.writeInbound(new DatagramPacket(memory.holding(bad), HERE, THERE)))
                        .isInstanceOfSatisfying(
                                BadDatagramException.class,
                                e -> assertThat(e.sender()).isEqualTo(THERE));
            }
            channel.writeInbound(new DatagramPacket(memory.holding("<4><5>"), HERE, THERE));
            for (int number = 4; number <= 5; number++) {
                AddressedEnvelope<Ping, InetSocketAddress> mail = channel.readInbound();
                assertThat(List.of(mail.content(), mail.recipient(), mail.sender()))
                        .isEqualTo(List.of(new Ping(number), HERE, THERE));
            }
            assertThat(channel.finish()).isFalse();
        }
    }

    @Test
    @Timeout(60)
    void aPausedServerAnswersTheSenderAfterABadDatagram() throws Exception {
        EventLoopGroup group = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
        try (DatagramChannel client = DatagramChannel.open()) {
            Channel server = new Bootstrap()
                    .group(group)
                    .channel(NioDatagramChannel.class)
                    .option(ChannelOption.AUTO_READ, false)
                    .handler(MessageEncoder.of(PingWire.codec()))
                    .bind(InetAddress.getLoopbackAddress(), 0)
                    .sync()
                    .channel();
            server.pipeline().addLast(DatagramDecoder.of(PingWire.codec()), new Successor());
            server.read();
            client.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .connect(server.localAddress());
            client.write(US_ASCII.encode("<7"));
            client.write(US_ASCII.encode("<41>"));
            ByteBuffer answer = ByteBuffer.allocate(16);
            client.read(answer);
            assertThat(PingWire.read(answer.flip())).isEqualTo(new Ping(42));
        } finally {
            group.shutdownGracefully(0, 5, SECONDS).sync();
        }
    }

    private static final class Successor
            extends SimpleChannelInboundHandler<AddressedEnvelope<Ping, InetSocketAddress>> {
        @Override
        protected void channelRead0(ChannelHandlerContext ctx, AddressedEnvelope<Ping, InetSocketAddress> mail) {
            Ping next = new Ping(mail.content().number() + 1);
            ctx.writeAndFlush(new DefaultAddressedEnvelope<>(next, mail.sender()), ctx.voidPromise());
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
            if (!(cause instanceof BadDatagramException)) {
                ctx.fireExceptionCaught(cause);
            }
        }
    }
}
