package dev.lockstep.examples.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.examples.CProgram;
import dev.lockstep.examples.Child;
import dev.lockstep.examples.Loopback;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Our clients and servers against those of libmodbus. For RTU, libmodbus opens a pseudo-terminal as its serial port, and
 * socat joins the other end to our socket.
 */
class LibmodbusTest {
    private static final CProgram LIBMODBUS = new CProgram("libmodbus", List.of(), List.of("-lmodbus"));
    private static final CProgram OUR_TCP = ours("modbus_tcp");
    private static final CProgram OUR_RTU = ours("modbus_rtu");
    private static final String LISTENING = "listening on .*?(\\d+)$";
    private static final int QUIET_MILLISECONDS = 500;

    enum Link {
        TCP,
        RTU
    }

    private final List<AutoCloseable> opened = new ArrayList<>();
    private Path terminal;

    @BeforeEach
    void needLibmodbus(@TempDir Path folder) {
        Outside.require(Files.exists(Path.of("/usr/include/modbus/modbus.h")), "libmodbus-dev is not installed");
        terminal = folder.resolve("tty");
    }

    @AfterEach
    void closeAll() throws Exception {
        for (AutoCloseable each : opened) {
            each.close();
        }
    }

    @ParameterizedTest
    @EnumSource
    void javaAsksLibmodbus(Link link) throws Exception {
        Socket socket = own(Loopback.connect(startTheirServer(link)));
        ModbusClient client = link == Link.TCP
                ? ModbusClient.tcp(Script.UNIT, socket.getInputStream(), socket.getOutputStream())
                : ModbusClient.rtu(Script.UNIT, socket.getInputStream(), socket.getOutputStream());

        assertThat(Script.runWith(client)).isEqualTo(Script.outcomes());
    }

    @ParameterizedTest
    @EnumSource
    void cAsksLibmodbus(Link link) throws Exception {
        Child client = own(ours(link).start(Script.after("client", Integer.toString(startTheirServer(link)))));

        assertThat(client.finish()).isEqualTo(Script.outcomes());
    }

    @ParameterizedTest
    @EnumSource
    void libmodbusAsksJava(Link link) throws Exception {
        ServerSocket listener = own(Loopback.listen());
        Child client = startTheirClient(link, listener.getLocalPort());
        Socket socket = own(listener.accept());
        FutureTask<List<String>> server = new FutureTask<>(() -> serve(link, socket));
        new Thread(server, "Modbus server").start();

        assertThat(client.finish()).isEqualTo(Script.outcomes());
        socket.shutdownInput();
        assertThat(server.get(Child.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("damage")
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void libmodbusAsksC(Link link) throws Exception {
        Child client = startTheirClient(link, portOf(own(ours(link).start("server"))));

        assertThat(client.finish()).isEqualTo(Script.outcomes());
    }

    private static List<String> serve(Link link, Socket socket) throws IOException {
        List<String> damage = new ArrayList<>();
        if (link == Link.TCP) {
            ModbusServer.serveTcp(Script.device(), socket.getInputStream(), socket.getOutputStream());
        } else {
            socket.setSoTimeout(QUIET_MILLISECONDS);
            ModbusServer.serveRtu(
                    Script.device(),
                    Script.UNIT,
                    socket.getInputStream(),
                    socket.getOutputStream(),
                    bad -> damage.add(bad.toString()));
        }
        return damage;
    }

    /** Gives the port that leads to it. */
    private int startTheirServer(Link link) throws IOException, InterruptedException {
        if (link == Link.TCP) {
            return portOf(own(LIBMODBUS.start("tcp", "server")));
        }
        int port = portOf(joinTerminalTo("TCP4-LISTEN:0,bind=" + Loopback.HOST));
        own(LIBMODBUS.start("rtu", "server", terminal.toString())).await("serving");
        return port;
    }

    private Child startTheirClient(Link link, int port) throws IOException, InterruptedException {
        if (link == Link.RTU) {
            joinTerminalTo("TCP4:" + Loopback.HOST + ":" + port).await("starting data transfer loop");
        }
        String address = link == Link.TCP ? Integer.toString(port) : terminal.toString();
        return own(LIBMODBUS.start(Script.after(link.name().toLowerCase(Locale.ROOT), "client", address)));
    }

    /** The terminal exists by the time that socat reports on its socket. */
    private Child joinTerminalTo(String socket) throws IOException {
        return own(Child.start(Outside.tool("socat"), "-d", "-d", "PTY,rawer,link=" + terminal, socket + ",nodelay"));
    }

    private <T extends AutoCloseable> T own(T resource) {
        opened.add(resource);
        return resource;
    }

    private static int portOf(Child server) throws InterruptedException {
        return Integer.parseInt(server.await(LISTENING).group(1));
    }

    private static CProgram ours(Link link) {
        return link == Link.TCP ? OUR_TCP : OUR_RTU;
    }

    private static CProgram ours(String name) {
        return new CProgram(
                name,
                List.of(
                        CProgram.GENERATED.resolve(name + "_request.c"),
                        CProgram.GENERATED.resolve(name + "_reply.c")));
    }
}
