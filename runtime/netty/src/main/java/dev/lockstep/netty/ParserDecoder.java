package dev.lockstep.netty;

import dev.lockstep.Bytes;
import dev.lockstep.MessageCodec;
import dev.lockstep.MessageException;
import dev.lockstep.StreamParser;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.socket.ChannelInputShutdownEvent;
import io.netty.channel.socket.ChannelInputShutdownReadComplete;
import io.netty.handler.codec.DecoderException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a channel's bytes to a parser, and passes on the messages that you make of what it finds. Each channel needs a
 * decoder and a parser of its own. A parser that is {@code DONE} is reset when the next byte comes. A message that
 * is a {@link Bytes} is passed on as a copy.
 *
 * <p>While auto-read is off, each {@code read()} brings one message, and the decoder neither parses nor reads without
 * one. A channel that closes cannot wait, so all that is held is then delivered.
 *
 * <p>A fault goes to {@code exceptionCaught} once, after the messages before it: a {@link ParseFailureException}, or a
 * {@link DecoderException} around what your code threw. Later input is discarded, and the channel is left open.
 *
 * <p>Removing the decoder passes on its waiting messages, and then the bytes that the parser has not consumed.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class ParserDecoder extends ChannelDuplexHandler {
    private final MessageLoop parsing;
    private final Queue<Object> messages;
    private final Queue<Object> shutdownEvents = new ArrayDeque<>(2);
    private @Nullable DecoderException fault;

    /** The next handler has asked for a message, with auto-read off, and has not had it. */
    private boolean requested;

    private boolean readDue;
    private boolean readCompleteDue;
    private boolean inReadBatch;
    private boolean working;
    private boolean closed;
    private boolean removed;

    private ParserDecoder(MessageLoop parsing, Queue<Object> messages) {
        this.parsing = parsing;
        this.messages = messages;
    }

    /**
     * Passes on the messages of a layout, as values. Unless the codec has a handler for damage, the first is a
     * {@link ParseFailureException}, whose cause is the {@link MessageException}.
     */
    public static ParserDecoder ofMessages(MessageCodec<?> codec) {
        return ofCallbacks(codec::parser);
    }

    /**
     * Passes on the messages of a layout, as values, and goes on after damage.
     *
     * @param onDamage called for each stretch of damage, in place of the codec's handler. What it gives is passed on
     *     in order with the messages, unless that is null
     */
    public static ParserDecoder ofMessages(
            MessageCodec<?> codec, Function<? super MessageException, ? extends @Nullable Object> onDamage) {
        Objects.requireNonNull(onDamage, "onDamage");
        return ofCallbacks(out -> codec.withBadRecordHandler(damage -> offer(onDamage.apply(damage), out))
                .parser(out));
    }

    /**
     * Makes messages of a parser's results.
     *
     * @param parser one that is new or has been reset
     * @param toMessage called at each yield, pause and finish; it gives a message, or null for none. The parser rests
     *     until that message's {@code channelRead} returns, so views of its outputs are valid until then
     */
    public static <P extends StreamParser> ParserDecoder ofResults(
            P parser, Function<? super P, ? extends @Nullable Object> toMessage) {
        return of(out -> parser, toMessage);
    }

    /**
     * Takes messages from a parser's hooks, or from an XML binding's action.
     *
     * @param newParser called once, with the consumer to which the parser's callbacks give messages. Those are
     *     delivered after the feed returns, so they must not hold views. A binding's {@code parser} gives values
     */
    public static ParserDecoder ofCallbacks(Function<Consumer<Object>, ? extends StreamParser> newParser) {
        return ParserDecoder.<StreamParser>create(newParser, (parser, out) -> {});
    }

    /** Takes messages both {@linkplain #ofCallbacks from callbacks} and {@linkplain #ofResults from results}, in order. */
    public static <P extends StreamParser> ParserDecoder of(
            Function<Consumer<Object>, ? extends P> newParser,
            Function<? super P, ? extends @Nullable Object> toMessage) {
        Objects.requireNonNull(toMessage, "toMessage");
        return ParserDecoder.<P>create(newParser, (parser, out) -> offer(toMessage.apply(parser), out));
    }

    private static void offer(@Nullable Object message, Consumer<Object> out) {
        if (message != null) {
            out.accept(message);
        }
    }

    private static <P extends StreamParser> ParserDecoder create(
            Function<Consumer<Object>, ? extends P> newParser, BiConsumer<P, Consumer<Object>> onResult) {
        Queue<Object> messages = new ArrayDeque<>();
        MessageLoop parsing = new MessageLoop(newParser, onResult, message -> messages.add(lasting(message)));
        return new ParserDecoder(parsing, messages);
    }

    /** An output or a span's piece is a view, which would show later input by the time that a handler looked at it. */
    private static Object lasting(Object message) {
        return message instanceof Bytes bytes ? bytes.copy() : message;
    }

    @Override
    public void handlerAdded(ChannelHandlerContext ctx) {
        // In mid-stream, the read that brings the first bytes went by before this handler was there to see it.
        requested = !ctx.channel().config().isAutoRead();
    }

    @Override
    public void channelRead(ChannelHandlerContext ctx, Object message) {
        inReadBatch = true;
        if (message instanceof ByteBuf buffer) {
            parsing.add(buffer);
            work(ctx);
        } else {
            requested = false;
            ctx.fireChannelRead(message);
        }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext ctx) {
        inReadBatch = false;
        readCompleteDue = true;
        readDue |= requested;
        work(ctx);
    }

    @Override
    public void read(ChannelHandlerContext ctx) {
        // Auto-read calls this too, and its requests must not outlast it.
        requested = !ctx.channel().config().isAutoRead();
        readDue = true;
        work(ctx);
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext ctx, Object event) {
        if (event instanceof ChannelInputShutdownEvent || event instanceof ChannelInputShutdownReadComplete) {
            parsing.endInput();
            inReadBatch = false;
            shutdownEvents.add(event);
            work(ctx);
        } else {
            ctx.fireUserEventTriggered(event);
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
        if (cause instanceof IOException) {
            parsing.noteBreak();
        }
        ctx.fireExceptionCaught(cause);
    }

    @Override
    public void channelInactive(ChannelHandlerContext ctx) {
        parsing.endInput();
        inReadBatch = false;
        closed = true;
        try {
            work(ctx);
        } finally {
            ctx.fireChannelInactive();
        }
    }

    @Override
    public void handlerRemoved(ChannelHandlerContext ctx) {
        removed = true;
        inReadBatch = false;
        work(ctx);
    }

    /** Other handlers and hooks call back into this one. Such a call only leaves a note, which this loop then finds. */
    private void work(ChannelHandlerContext ctx) {
        if (working) {
            return;
        }
        working = true;
        try {
            boolean progress = true;
            while (progress) {
                progress = deliver(ctx) || parse(ctx) || signal(ctx);
            }
        } finally {
            working = false;
        }
    }

    private boolean isWanted(ChannelHandlerContext ctx) {
        return requested || closed || removed || ctx.channel().config().isAutoRead();
    }

    private boolean deliver(ChannelHandlerContext ctx) {
        if (!messages.isEmpty() && isWanted(ctx)) {
            pass(ctx, messages.remove());
            return true;
        }
        if (messages.isEmpty() && fault != null) {
            DecoderException reported = fault;
            fault = null;
            ctx.fireExceptionCaught(reported);
            return true;
        }
        return false;
    }

    private void pass(ChannelHandlerContext ctx, Object message) {
        requested = false;
        readCompleteDue = true;
        ctx.fireChannelRead(message);
    }

    private boolean parse(ChannelHandlerContext ctx) {
        if (removed) {
            parsing.stop(unread -> pass(ctx, unread));
            return false;
        }
        if (!isWanted(ctx) || !parsing.canStep()) {
            return false;
        }
        try {
            parsing.step();
        } catch (DecoderException e) {
            fault = e;
        }
        return true;
    }

    private boolean signal(ChannelHandlerContext ctx) {
        boolean drained = messages.isEmpty() && !parsing.canStep();
        if (readCompleteDue && !inReadBatch) {
            readCompleteDue = false;
            ctx.fireChannelReadComplete();
        } else if (drained && !shutdownEvents.isEmpty()) {
            ctx.fireUserEventTriggered(shutdownEvents.remove());
        } else if (drained && readDue && !parsing.hasInputEnded()) {
            readDue = false;
            if (requested || ctx.channel().config().isAutoRead()) {
                ctx.read();
            }
        } else {
            return false;
        }
        return true;
    }
}
