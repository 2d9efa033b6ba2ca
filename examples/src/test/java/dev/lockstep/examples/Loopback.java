package dev.lockstep.examples;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** Sockets on this machine alone, which never wait for ever. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";
    private static final int PATIENCE = (int) Child.PATIENCE.toMillis();

    private Loopback() {}

    /** On a free port. */
    public static ServerSocket listen() throws IOException {
        ServerSocket listener = new ServerSocket();
        listener.bind(new InetSocketAddress(HOST, 0));
        listener.setSoTimeout(PATIENCE);
        return listener;
    }

    public static Socket connect(int port) throws IOException {
        Socket socket = new Socket();
        socket.connect(new InetSocketAddress(HOST, port), PATIENCE);
        socket.setSoTimeout(PATIENCE);
        socket.setTcpNoDelay(true);
        return socket;
    }
}
