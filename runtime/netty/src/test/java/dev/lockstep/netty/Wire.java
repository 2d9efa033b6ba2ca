package dev.lockstep.netty;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A decoder between a peer and a consumer that logs what it hears. Closing checks that every buffer was released. */
final class Wire implements AutoCloseable {
    enum Memory {
        HEAP,
        DIRECT,
        READ_ONLY,
        SLICE,
        COMPOSITE;

        ByteBuf holding(String text) {
            ByteBufAllocator pool = ByteBufAllocator.DEFAULT;
            byte[] bytes = text.getBytes(US_ASCII);
            int half = bytes.length / 2;
            return switch (this) {
                case HEAP -> pool.heapBuffer().writeByte('!').writeBytes(bytes).skipBytes(1);
                case DIRECT ->
                    pool.directBuffer().writeByte('!').writeBytes(bytes).skipBytes(1);
                case READ_ONLY -> HEAP.holding(text).asReadOnly();
                case SLICE -> DIRECT.holding("!" + text + "!").slice(2, bytes.length);
                case COMPOSITE ->
                    pool.compositeBuffer()
                            .addComponent(true, HEAP.holding("!" + text.substring(0, half)))
                            .addComponent(true, Unpooled.buffer(0))
                            .addComponent(true, DIRECT.holding(text.substring(half)))
                            .skipBytes(1);
            };
        }
    }

    final EmbeddedChannel channel = new EmbeddedChannel();
    final List<String> log = new ArrayList<>();
    final List<Throwable> faults = new ArrayList<>();
    BiConsumer<ChannelHandlerContext, String> onMessage = (ctx, message) -> {};
    Consumer<ChannelHandlerContext> onReadComplete = ctx -> {};
    int reads;
    private final List<ByteBuf> sent = new ArrayList<>();

    Wire(ParserDecoder decoder) {
        channel.pipeline().addLast(new ReadCounter(), decoder, new Listener());
    }

    static Wire ofWords() {
        return new Wire(ParserDecoder.ofResults(new WordParser(), WordParser::text));
    }

    static Wire ofItems() {
        return new Wire(ParserDecoder.ofCallbacks(out -> ItemXml.parser(item -> out.accept(item.number()))));
    }

    Wire paused() {
        channel.config().setAutoRead(false);
        return this;
    }

    void send(String text) {
        send(Memory.DIRECT, text);
    }

    void send(Memory memory, String text) {
        ByteBuf buffer = memory.holding(text);
        sent.add(buffer.retain()); // A pool would reuse a freed buffer, count and all.
        channel.writeInbound(buffer);
    }

    void halfClose() {
        channel.pipeline().fireUserEventTriggered(ChannelInputShutdownEvent.INSTANCE);
    }

    void hangUp() {
        channel.close();
    }

    long heldBuffers() {
        return sent.stream().filter(buffer -> buffer.refCnt() > 1).count();
    }

    ParseFailureException failure() {
        assertThat(faults).singleElement().isInstanceOf(ParseFailureException.class);
        return (ParseFailureException) faults.get(0);
    }

    @Override
    public void close() {
        channel.finishAndReleaseAll();
        assertThat(sent).allMatch(ByteBuf::release, "has no reference left but the test's");
    }

    private final class ReadCounter extends ChannelOutboundHandlerAdapter {
        @Override
        public void read(ChannelHandlerContext ctx) {
            reads++;
        }
    }

    private final class Listener extends ChannelInboundHandlerAdapter {
        @Override
        public void channelRead(ChannelHandlerContext ctx, Object message) {
            String text = message.toString();
            if (message instanceof ByteBuf buffer) {
                text = "raw " + buffer.toString(US_ASCII);
                buffer.release();
            }
            log.add(text);
            onMessage.accept(ctx, text);
        }

        @Override
        public void channelReadComplete(ChannelHandlerContext ctx) {
            onReadComplete.accept(ctx);
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
            log.add("FAULT");
            faults.add(cause);
        }

        @Override
        public void userEventTriggered(ChannelHandlerContext ctx, Object event) {
            log.add("EOF");
        }

        @Override
        public void channelInactive(ChannelHandlerContext ctx) {
            log.add("CLOSED");
        }
    }
}
