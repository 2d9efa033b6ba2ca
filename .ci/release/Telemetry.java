import dev.lockstep.examples.devices.DeviceServer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import java.net.InetAddress;
import java.net.Socket;
import java.util.concurrent.TimeUnit;

/** Sends standard input to a device server of its own, and prints what that receives. */
final class Telemetry {
    private Telemetry() {}

    public static void main(String[] args) throws Exception {
        EventLoopGroup group = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
        try (Socket device = new Socket()) {
            device.connect(DeviceServer.bootstrap(
                            group,
                            (channel, measurement) -> System.out.println(Getters.shown(measurement)),
                            (channel, fault) -> System.out.println(fault))
                    .bind(InetAddress.getLoopbackAddress(), 0)
                    .sync()
                    .channel()
                    .localAddress());
            device.setSoTimeout(60_000);
            System.in.transferTo(device.getOutputStream());
            device.shutdownOutput();
            device.getInputStream().readAllBytes(); // The server hangs up once it has read everything.
        } finally {
            group.shutdownGracefully(0, 60, TimeUnit.SECONDS).sync();
        }
    }
}
