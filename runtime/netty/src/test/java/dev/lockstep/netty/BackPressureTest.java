package dev.lockstep.netty;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.net.InetAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Leaks.class)
class BackPressureTest {
    @Test
    void eachReadBringsOneMessageAndTheSocketRests() {
        try (Wire wire = Wire.ofWords().paused()) {
            wire.send("one;two;thr");
            assertThat(wire.log).isEmpty();
            wire.channel.read();
            assertThat(wire.log).containsExactly("one");
            wire.channel.read();
            assertThat(wire.log).containsExactly("one", "two");
            assertThat(wire.reads).isZero();
        }
    }

    @Test
    void aReadThatProducesNothingAsksForMore() {
        try (Wire wire = Wire.ofWords().paused()) {
            wire.channel.read();
            assertThat(wire.reads).isEqualTo(1);
            wire.send("o");
            wire.send("n");
            assertThat(wire.reads).isEqualTo(3);
            wire.send("e;t");
            assertThat(wire.reads).isEqualTo(3);
            assertThat(wire.log).containsExactly("one");
        }
    }

    @Test
    void aDecoderThatASnifferAddsTakesOverTheReadInProgress() {
        for (String first : List.of("!", "!on", "!one;tw")) {
            try (Wire wire = Wire.ofWords().paused()) {
                wire.channel.pipeline().replace(ParserDecoder.class, "sniffer", new Sniffer());
                wire.channel.read();
                wire.send(first);
                boolean whole = first.contains(";");
                assertThat(wire.log).hasSize(whole ? 1 : 0);
                assertThat(wire.reads).as(first).isEqualTo(whole ? 1 : 2);
                wire.send("!one;two;".substring(first.length()));
                assertThat(wire.log).containsExactly("one");
                wire.channel.read();
                assertThat(wire.log).containsExactly("one", "two");
            }
        }
    }

    private static final class Sniffer extends ChannelInboundHandlerAdapter {
        @Override
        public void channelRead(ChannelHandlerContext ctx, Object message) {
            ctx.pipeline().replace(this, "words", ParserDecoder.ofResults(new WordParser(), WordParser::text));
            ctx.fireChannelRead(((ByteBuf) message).skipBytes(1));
        }
    }

    @Test
    void aConsumerPausesAndResumesWithAutoRead() {
        try (Wire wire = Wire.ofWords()) {
            wire.onMessage = (ctx, message) -> ctx.channel().config().setAutoRead(!message.equals("wait"));
            wire.send("one;wait;two;three;");
            assertThat(wire.log).containsExactly("one", "wait");
            assertThat(wire.reads).isZero();
            wire.channel.config().setAutoRead(true);
            assertThat(wire.log).containsExactly("one", "wait", "two", "three");
            assertThat(wire.reads).isEqualTo(1);

            wire.paused().send("four;");
            assertThat(wire.log).hasSize(4);
        }
    }

    @Test
    void callbacksRunAheadByOneFeedAtMost() {
        AtomicInteger parsed = new AtomicInteger();
        String record = "<i n='7'/>";
        try (Wire wire = new Wire(
                ParserDecoder.ofCallbacks(out -> ItemXml.parser(item -> out.accept(parsed.incrementAndGet()))))) {
            wire.paused().send("<r>" + record.repeat(5000));
            wire.channel.read();
            assertThat(wire.log).containsExactly("1");
            assertThat(parsed).hasValueLessThanOrEqualTo(Backlog.MOST_PER_FEED / record.length());
            wire.channel.config().setAutoRead(true);
            assertThat(wire.log).hasSize(5000).isSortedAccordingTo((a, b) -> Integer.parseInt(a) - Integer.parseInt(b));
        }
    }

    @Test
    void readingFromACallbackDoesNotDeepenTheStack() {
        try (Wire onMessage = Wire.ofWords().paused();
                Wire onComplete = Wire.ofWords().paused()) {
            onMessage.onMessage = (ctx, message) -> ctx.read();
            onComplete.onReadComplete = ChannelHandlerContext::read;
            for (Wire wire : new Wire[] {onMessage, onComplete}) {
                wire.channel.read();
                wire.send("a;".repeat(10_000));
                assertThat(wire.log).hasSize(10_000).containsOnly("a");
                assertThat(wire.reads).isGreaterThan(1);
            }
        }
    }

    @Test
    void faultsAndHalfClosureWaitTheirTurn() {
        try (Wire wire = Wire.ofItems().paused()) {
            wire.send("<r><i n='1'/><i n='2'/><i n='x'/>");
            wire.halfClose();
            wire.channel.read();
            assertThat(wire.log).containsExactly("1");
            wire.channel.read();
            assertThat(wire.log).containsExactly("1", "2", "FAULT", "EOF");
        }
    }

    @Test
    void closingDeliversWhatWasHeld() {
        try (Wire wire = Wire.ofWords().paused()) {
            wire.send("one;t");
            wire.send("wo;thr");
            assertThat(wire.heldBuffers()).isEqualTo(2);
            wire.hangUp();
            assertThat(wire.log).containsExactly("one", "two", "FAULT", "CLOSED");
        }
    }

    @Test
    void removalHandsOnWhatWasHeld() {
        try (Wire wire = Wire.ofItems().paused()) {
            wire.send("<r><i n='1'/><i n='2'/>");
            wire.send("rest");
            wire.channel.read();
            wire.channel.pipeline().remove(ParserDecoder.class);
            assertThat(wire.log).containsExactly("1", "2", "raw rest");
        }
    }

    @Test
    @Timeout(60)
    void aPauseReachesTheSenderOnARealSocket() throws Exception {
        UnpooledByteBufAllocator memory = new UnpooledByteBufAllocator(true);
        PausingCounter counter = new PausingCounter();
        EventLoopGroup group = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
        try (SocketChannel sender = SocketChannel.open()) {
            sender.setOption(StandardSocketOptions.SO_SNDBUF, 1 << 16);
            sender.connect(listen(group, memory, counter).localAddress());
            sender.configureBlocking(false);
            String word = "abcdefghijklmnopqrstuvwxyz;";
            ByteBuffer bytes = ByteBuffer.wrap(word.repeat(100_000).getBytes(US_ASCII));
            sender.write(bytes);
            Channel paused = counter.paused.get();
            while (sender.write(bytes) > 0) {
                Thread.sleep(50);
            }
            assertThat(bytes.hasRemaining()).as("the sender is held up").isTrue();
            assertThat(counter.count).hasValue(1);
            assertThat(memory.metric().usedDirectMemory() + memory.metric().usedHeapMemory())
                    .isBetween(1L, 1L << 16);

            paused.config().setAutoRead(true);
            sender.configureBlocking(true);
            sender.write(bytes);
            sender.shutdownOutput();
            assertThat(counter.total.get()).isEqualTo(100_000);
        } finally {
            group.shutdownGracefully(0, 10, SECONDS).sync();
        }
        assertThat(memory.metric().usedDirectMemory() + memory.metric().usedHeapMemory())
                .isZero();
    }

    private static Channel listen(EventLoopGroup group, UnpooledByteBufAllocator memory, PausingCounter counter)
            throws InterruptedException {
        return new ServerBootstrap()
                .group(group)
                .channel(NioServerSocketChannel.class)
                .option(ChannelOption.SO_RCVBUF, 1 << 16)
                .childOption(ChannelOption.ALLOCATOR, memory)
                .childOption(ChannelOption.ALLOW_HALF_CLOSURE, true)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        channel.pipeline()
                                .addLast(ParserDecoder.ofResults(new WordParser(), WordParser::text), counter);
                    }
                })
                .bind(InetAddress.getLoopbackAddress(), 0)
                .sync()
                .channel();
    }

    private static final class PausingCounter extends ChannelInboundHandlerAdapter {
        final AtomicInteger count = new AtomicInteger();
        final CompletableFuture<Channel> paused = new CompletableFuture<>();
        final CompletableFuture<Integer> total = new CompletableFuture<>();

        @Override
        public void channelRead(ChannelHandlerContext ctx, Object message) {
            if (count.incrementAndGet() == 1) {
                ctx.channel().config().setAutoRead(false);
                paused.complete(ctx.channel());
            }
        }

        @Override
        public void userEventTriggered(ChannelHandlerContext ctx, Object event) {
            if (event instanceof ChannelInputShutdownEvent) {
                total.complete(count.get());
            }
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
            total.completeExceptionally(cause);
        }
    }
}
