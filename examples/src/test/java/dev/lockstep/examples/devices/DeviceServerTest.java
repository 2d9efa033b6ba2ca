package dev.lockstep.examples.devices;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.netty.ParseFailureException;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class DeviceServerTest {
    private static final int CONNECTIONS = 1000;

    private final Random random = new Random(1000);
    private final UnpooledByteBufAllocator memory = new UnpooledByteBufAllocator(true);
    private final Map<SocketAddress, Heard> heard = new ConcurrentHashMap<>();
    private final CountDownLatch closed = new CountDownLatch(CONNECTIONS);

    /** What the server made of one connection. */
    private record Heard(List<Measurement> messages, List<Throwable> faults, Semaphore arrivals) {}

    @Test
    @Timeout(120)
    void aThousandConnectionsSplitAndDropWithoutLossOrMixing() throws Exception {
        List<Connection> connections = new ArrayList<>();
        List<Device> devices = Device.writtenByC(random.ints(CONNECTIONS, 1, 12).toArray());
        EventLoopGroup group = new MultiThreadIoEventLoopGroup(2, NioIoHandler.newFactory());
        try {
            SocketAddress server = listen(group);
            for (Device device : devices) {
                Connection connection = new Connection(device);
                connections.add(connection);
                connection.open(server);
            }
            List<Connection> open = new ArrayList<>(connections);
            while (!open.isEmpty()) {
                int next = random.nextInt(open.size());
                if (!open.get(next).sendSome()) {
                    open.remove(next).drop();
                }
            }
            closed.await();
        } finally {
            for (Connection connection : connections) {
                connection.socket.close();
            }
            group.shutdownGracefully(0, 30, SECONDS).sync();
        }

        connections.forEach(Connection::check);
        assertThat(heard).hasSize(CONNECTIONS);
        assertThat(connections).filteredOn(Connection::isCut).hasSizeBetween(300, 700);
        assertThat(connections).filteredOn(connection -> connection.reset).hasSizeGreaterThan(50);
        assertThat(memory.metric().usedDirectMemory() + memory.metric().usedHeapMemory())
                .as("bytes in buffers that were never released")
                .isZero();
    }

    private SocketAddress listen(EventLoopGroup group) throws InterruptedException {
        return DeviceServer.bootstrap(
                        group,
                        this::receive,
                        (channel, fault) ->
                                from(channel.remoteAddress()).faults().add(fault))
                .childOption(ChannelOption.ALLOCATOR, memory)
                .option(ChannelOption.SO_BACKLOG, CONNECTIONS)
                .handler(new ChannelInboundHandlerAdapter() {
                    @Override
                    public void channelRead(ChannelHandlerContext ctx, Object accepted) {
                        Channel channel = (Channel) accepted;
                        from(channel.remoteAddress());
                        channel.closeFuture().addListener(future -> closed.countDown());
                        ctx.fireChannelRead(channel);
                    }
                })
                .bind(InetAddress.getLoopbackAddress(), 0)
                .sync()
                .channel()
                .localAddress();
    }

    /** A slow consumer, which pauses its connection at every fourth message. */
    private void receive(Channel channel, Measurement message) {
        Heard connection = from(channel.remoteAddress());
        connection.messages().add(message);
        connection.arrivals().release();
        if ((message.device() + message.sequence()) % 4 == 0) {
            channel.config().setAutoRead(false);
            channel.eventLoop().schedule(() -> channel.config().setAutoRead(true), 2, MILLISECONDS);
        }
    }

    private Heard from(SocketAddress peer) {
        return heard.computeIfAbsent(
                peer, key -> new Heard(new CopyOnWriteArrayList<>(), new CopyOnWriteArrayList<>(), new Semaphore(0)));
    }

    /** Half of them stop at a random byte, and a third of those with a reset. */
    private final class Connection {
        private final Socket socket = new Socket();
        private final Device device;
        private final int length;
        private final List<Measurement> whole;
        private final boolean reset;
        private SocketAddress address;
        private int sent;

        Connection(Device device) {
            this.device = device;
            length = random.nextBoolean() ? device.bytes().length : random.nextInt(device.bytes().length);
            whole = device.messagesWithin(length);
            reset = random.nextInt(3) == 0 && isCut() && !whole.isEmpty();
        }

        void open(SocketAddress server) throws IOException {
            socket.setTcpNoDelay(true);
            socket.connect(server);
            address = socket.getLocalSocketAddress();
        }

        boolean sendSome() throws IOException {
            int count = Math.min(length - sent, 1 + random.nextInt(1 << random.nextInt(8)));
            socket.getOutputStream().write(device.bytes(), sent, count);
            sent += count;
            return sent < length;
        }

        void drop() throws IOException, InterruptedException {
            if (reset) {
                // TCP may discard what is unread at a reset, so only the cut message is left to that.
                from(address).arrivals().acquire(whole.size());
                socket.setSoLinger(true, 0);
            }
            socket.close();
        }

        boolean isCut() {
            return device.isCutAt(length);
        }

        void check() {
            String name = "device " + device.id() + ", which sent " + length + " bytes";
            assertThat(from(address).messages()).as(name).isEqualTo(whole);
            assertThat(from(address).faults())
                    .as(name)
                    .filteredOn(fault -> !(reset && fault instanceof IOException))
                    .hasSize(isCut() ? 1 : 0)
                    .allMatch(fault -> fault instanceof ParseFailureException failure && failure.isTruncated());
        }
    }
}
