package dev.lockstep.examples.devices;

import dev.lockstep.netty.ParserDecoder;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import java.net.InetAddress;
import java.util.function.BiConsumer;

/** Takes {@link Measurement}s from any number of devices, and hangs up on one that sends something else. */
public final class DeviceServer {
    private DeviceServer() {}

    /** Prints what arrives on a loopback port: the one given, or any that is free. */
    public static void main(String[] args) throws InterruptedException {
        if (args.length > 1 || (args.length == 1 && !isPort(args[0]))) {
            System.err.println("usage: DeviceServer [PORT]");
            System.exit(64);
        }
        EventLoopGroup group = new MultiThreadIoEventLoopGroup(NioIoHandler.newFactory());
        try {
            ServerBootstrap bootstrap = bootstrap(
                    group,
                    (device, measurement) -> System.out.println(device.remoteAddress() + " " + measurement),
                    (device, fault) -> System.err.println(device.remoteAddress() + " " + fault.getMessage()));
            var bound = bootstrap
                    .bind(InetAddress.getLoopbackAddress(), args.length == 0 ? 0 : Integer.parseInt(args[0]))
                    .await();
            if (!bound.isSuccess()) {
                System.err.println("cannot listen: " + bound.cause().getMessage());
                System.exit(69);
            }
            System.out.println("listening on " + bound.channel().localAddress());
            bound.channel().closeFuture().sync();
        } finally {
            group.shutdownGracefully().sync();
        }
    }

    private static boolean isPort(String text) {
        return text.matches("[0-9]{1,5}") && Integer.parseInt(text) <= 65_535;
    }

    /** A server that is ready to bind. Both callbacks run on the connection's event loop, and must not block it. */
    public static ServerBootstrap bootstrap(
            EventLoopGroup group,
            BiConsumer<Channel, Measurement> onMeasurement,
            BiConsumer<Channel, Throwable> onFault) {
        return new ServerBootstrap()
                .group(group)
                .channel(NioServerSocketChannel.class)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        ParserDecoder decoder = ParserDecoder.ofMessages(MeasurementWire.codec());
                        channel.pipeline().addLast(decoder, new Receiver(onMeasurement, onFault));
                    }
                });
    }

    private static final class Receiver extends SimpleChannelInboundHandler<Measurement> {
        private final BiConsumer<Channel, Measurement> onMeasurement;
        private final BiConsumer<Channel, Throwable> onFault;

        Receiver(BiConsumer<Channel, Measurement> onMeasurement, BiConsumer<Channel, Throwable> onFault) {
            this.onMeasurement = onMeasurement;
            this.onFault = onFault;
        }

        @Override
        protected void channelRead0(ChannelHandlerContext ctx, Measurement measurement) {
            onMeasurement.accept(ctx.channel(), measurement);
        }

        @Override
        @SuppressWarnings("FutureReturnValueIgnored") // Nothing more can be done if closing fails.
        public void exceptionCaught(ChannelHandlerContext ctx, Throwable cause) {
            onFault.accept(ctx.channel(), cause);
            ctx.close();
        }
    }
}
