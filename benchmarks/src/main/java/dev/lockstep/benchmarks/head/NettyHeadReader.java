package dev.lockstep.benchmarks.head;

import dev.lockstep.benchmarks.work.Reading;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpRequestDecoder;
import java.util.Iterator;
import java.util.Map;

/**
 * Sums the lengths of a request's header values as a Netty server would on a kept-alive connection: one decoder, with
 * its default checks, and a handler behind it. The input is already in a buffer, and no header is turned into a string
 * that the decoder did not make.
 */
final class NettyHeadReader extends SimpleChannelInboundHandler<HttpObject> implements Reading {
    private final EmbeddedChannel channel = new EmbeddedChannel(new HttpRequestDecoder());
    private final ByteBuf request;
    private int total;

    NettyHeadReader(byte[] bytes) {
        request = Unpooled.wrappedBuffer(bytes);
        channel.pipeline().addLast(this);
    }

    @Override
    public long read() {
        total = 0;
        channel.pipeline().fireChannelRead(request.readerIndex(0).retain()).fireChannelReadComplete();
        return total;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, HttpObject message) {
        if (message instanceof HttpRequest head && head.decoderResult().isSuccess()) {
            Iterator<Map.Entry<CharSequence, CharSequence>> headers =
                    head.headers().iteratorCharSequence();
            while (headers.hasNext()) {
                total += headers.next().getValue().length();
            }
        }
    }
}
