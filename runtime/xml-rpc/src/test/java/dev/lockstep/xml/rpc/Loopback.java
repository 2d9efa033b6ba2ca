package dev.lockstep.xml.rpc;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import javax.net.ssl.SSLContext;

/** A server for one test. */
record Loopback(HttpServer server, URI uri) implements AutoCloseable {
    private static final InetSocketAddress ANY_PORT = new InetSocketAddress("127.0.0.1", 0);

    static Loopback http(HttpHandler handler) throws IOException {
        return start(HttpServer.create(ANY_PORT, 0), "http", handler);
    }

    static Loopback https(SSLContext tls, HttpHandler handler) throws IOException {
        HttpsServer server = HttpsServer.create(ANY_PORT, 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        return start(server, "https", handler);
    }

    static HttpHandler serving(XmlRpcHandler methods) {
        return exchange -> {
            String type = exchange.getRequestHeaders().getFirst("Content-Type");
            byte[] reply = XmlRpc.defaults().respond(exchange.getRequestBody(), type, methods);
            exchange.getResponseHeaders().set("Content-Type", XmlRpc.CONTENT_TYPE);
            exchange.sendResponseHeaders(200, reply.length);
            exchange.getResponseBody().write(reply);
            exchange.close();
        };
    }

    static HttpHandler sending(int status, byte[] body, String header, String value) {
        return (HttpExchange exchange) -> {
            exchange.getRequestBody().readAllBytes();
            exchange.getResponseHeaders().set(header, value);
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        };
    }

    private static Loopback start(HttpServer server, String scheme, HttpHandler handler) {
        server.createContext("/", handler);
        server.start();
        return new Loopback(
                server,
                URI.create(scheme + "://127.0.0.1:" + server.getAddress().getPort() + "/RPC2"));
    }

    XmlRpcClient client() {
        return XmlRpcClient.of(uri);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
