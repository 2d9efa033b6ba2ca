package dev.lockstep.xml.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpTimeoutException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class XmlRpcClientTest {
    private static final byte[] REPLY = XmlRpc.defaults().writeReply("hello");

    @Test
    void sendsHeadersAndCredentials() throws Exception {
        HttpHandler tell = exchange -> Loopback.serving(call ->
                        exchange.getRequestHeaders().get((String) call.params().get(0)))
                .handle(exchange);
        try (Loopback server = Loopback.http(tell)) {
            XmlRpcClient client =
                    server.client().withHeader("user-agent", "mine").withBasicAuth("a", "b");
            assertThat(client.call("header", "User-Agent")).isEqualTo(List.of("mine"));
            assertThat(client.call("header", "Authorization")).isEqualTo(List.of("Basic YTpi"));
            URI withUser = URI.create(server.uri().toString().replace("//", "//a:%40+@"));
            assertThat(XmlRpcClient.of(withUser).call("header", "Authorization"))
                    .isEqualTo(List.of("Basic YTpAKw=="));
        }
    }

    @Test
    void unpacksGzip() throws Exception {
        try (Loopback server =
                Loopback.http(Loopback.sending(200, XmlRpcTest.gzip(REPLY), "Content-Encoding", "gzip"))) {
            assertThat(server.client().call("m")).isEqualTo("hello");
        }
    }

    @Test
    void saysWhatCameInsteadOfAReply() throws Exception {
        byte[] page = "<!DOCTYPE html><p>Log in".getBytes(UTF_8);
        assertRefused(401, page, "Content-Type", "text/html", "HTTP status 401", "Log in");
        assertRefused(500, XmlRpcTest.gzip(page), "Content-Encoding", "gzip", "HTTP status 500", "Log in");
        assertRefused(301, new byte[0], "Location", "/new", "pointing to '/new'");
        assertRefused(200, page, "Content-Type", "text/html", "as XML-RPC", "'text/html'", "Log in");
        assertRefused(200, "{}".getBytes(UTF_8), "Content-Type", "application/json", "line 1", "'{}'");
        assertRefused(200, new byte[0], "Content-Type", "text/xml", "the body is empty");
        assertRefused(200, REPLY, "Content-Encoding", "br", "Content-Encoding 'br'");
    }

    @Test
    void theTimeOutCoversTheBodyAndHangsUp() throws Exception {
        for (String sent : List.of("", "HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n<methodResponse>")) {
            try (ServerSocket server = listen()) {
                XmlRpcClient client = client(server).withTimeout(Duration.ofMillis(500));
                CompletableFuture<Object> result = client.callAsync("m");
                answerAndAwaitHangUp(server, sent);
                assertThatThrownBy(result::get).cause().isInstanceOf(HttpTimeoutException.class);
                assertThatThrownBy(
                                () -> client.withTimeout(Duration.ofMillis(50)).call("m"))
                        .isInstanceOf(HttpTimeoutException.class)
                        .hasMessageEndingWith("within 50 ms");
            }
        }
    }

    @Test
    void cancellingHangsUp() throws Exception {
        try (ServerSocket server = listen()) {
            CompletableFuture<Object> result = client(server).callAsync("m");
            try (Socket socket = accept(server)) {
                result.cancel(true);
                assertThat(socket.getInputStream().read()).isEqualTo(-1);
            }
        }
    }

    @Test
    void stopsReadingAtTheLimit() throws Exception {
        try (ServerSocket server = listen()) {
            CompletableFuture<Object> result = client(server).withMaxBytes(100).callAsync("m");
            answerAndAwaitHangUp(server, "HTTP/1.1 200 OK\r\n\r\n" + " ".repeat(101));
            assertThatThrownBy(result::get).hasMessageContaining("more than 100 bytes");
        }
    }

    @Test
    void doesNotKeepTheConnectionOfAnOldServer() throws Exception {
        try (ServerSocket server = listen()) {
            CompletableFuture<Object> result = client(server).callAsync("m");
            answerAndAwaitHangUp(
                    server,
                    "HTTP/1.0 200 OK\r\nContent-Length: " + REPLY.length + "\r\n\r\n" + new String(REPLY, UTF_8));
            assertThat(result.get()).isEqualTo("hello");

            CompletableFuture<Object> failed = client(server).callAsync("m");
            answerAndAwaitHangUp(server, "HTTP/1.0 500 Oops\r\nContent-Length: 0\r\n\r\n");
            assertThatThrownBy(failed::get).hasMessageContaining("HTTP status 500");
        }
    }

    @Test
    void comesToKeepTheConnectionOfAnHttp11Server() throws Exception {
        List<String> others = new CopyOnWriteArrayList<>();
        HttpHandler tellPort = exchange -> {
            if (!exchange.getRequestMethod().equals("POST")) {
                others.add(exchange.getRequestMethod() + " " + exchange.getRequestURI() + " "
                        + exchange.getRequestHeaders().get("Authorization"));
            }
            Loopback.serving(call -> exchange.getRemoteAddress().getPort()).handle(exchange);
        };
        try (Loopback server = Loopback.http(tellPort)) {
            XmlRpcClient client =
                    XmlRpcClient.of(URI.create(server.uri() + "?key=secret")).withBasicAuth("a", "b");
            List<Object> ports = new ArrayList<>();
            while (ports.size() < 500 && ports.size() - Set.copyOf(ports).size() < 3) {
                ports.add(client.call("port"));
            }
            assertThat(ports.subList(ports.size() - 3, ports.size())).containsOnly(client.call("port"));
            assertThat(others).containsExactly("OPTIONS /RPC2 null");
        }
    }

    @Test
    void goesOnHangingUpOnAServerThatSaysHttp10() throws Exception {
        String answer = "HTTP/1.0 200 OK\r\nContent-Length: " + REPLY.length + "\r\n\r\n" + new String(REPLY, UTF_8);
        try (ServerSocket server = listen()) {
            XmlRpcClient client = client(server);
            for (int call = 1; call <= 4; call++) {
                CompletableFuture<Object> result = client.callAsync("m");
                answerAndAwaitHangUp(server, answer);
                assertThat(result.get()).isEqualTo("hello");
                if (call == 2) {
                    try (Socket asking = server.accept()) {
                        asking.getOutputStream().write("HTTP/1.0 501 No\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
                        assertThat(asking.getInputStream()).asString(UTF_8).startsWith("OPTIONS /RPC2 ");
                    }
                }
            }
        }
    }

    @Test
    void namesAServerThatHangsUp() throws Exception {
        try (ServerSocket server = listen()) {
            CompletableFuture<Object> result = client(server).callAsync("m");
            accept(server).close();
            assertThatThrownBy(result::get)
                    .cause()
                    .hasMessageContaining("/RPC2 failed")
                    .hasMessageNotContaining("secret");
        }
    }

    @Test
    void usesTheCallersTls(@TempDir Path folder) throws Exception {
        SSLContext tls = selfSigned(folder.resolve("keys.p12"));
        try (Loopback server = Loopback.https(tls, Loopback.serving(XmlRpcCall::method))) {
            assertThat(XmlRpcClient.of(server.uri(), tls).call("a")).isEqualTo("a");
            HttpClient own = HttpClient.newBuilder().sslContext(tls).build();
            assertThat(XmlRpcClient.of(server.uri(), own).callAsync("b").get()).isEqualTo("b");
            assertThatThrownBy(() -> server.client().call("c")).isInstanceOf(SSLException.class);
        }
    }

    private static SSLContext selfSigned(Path file) throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        List<String> command = new ArrayList<>(List.of(keytool, "-keystore", file.toString()));
        command.addAll(
                List.of("-genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -storepass password".split(" ")));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), "password".toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, "password".toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return tls;
    }

    private static void assertRefused(int status, byte[] body, String header, String value, String... words)
            throws IOException {
        try (Loopback server = Loopback.http(Loopback.sending(status, body, header, value))) {
            assertThatThrownBy(() -> server.client().call("m"))
                    .hasMessageContainingAll(words)
                    .isInstanceOfSatisfying(
                            XmlRpcReplyException.class,
                            e -> assertThat(e.status()).isEqualTo(status));
        }
    }

    private static ServerSocket listen() throws IOException {
        ServerSocket server = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
        server.setSoTimeout(10_000);
        return server;
    }

    private static XmlRpcClient client(ServerSocket server) {
        return XmlRpcClient.of(URI.create("http://127.0.0.1:" + server.getLocalPort() + "/RPC2?key=secret"));
    }

    /** Takes a connection, and reads its request. */
    private static Socket accept(ServerSocket server) throws IOException {
        Socket socket = server.accept();
        socket.setSoTimeout(10_000);
        StringBuilder request = new StringBuilder();
        while (request.indexOf("</methodCall>") < 0) {
            int next = socket.getInputStream().read();
            assertThat(next).isNotNegative();
            request.append((char) next);
        }
        return socket;
    }

    private static void answerAndAwaitHangUp(ServerSocket server, String answer) throws IOException {
        try (Socket socket = accept(server)) {
            socket.getOutputStream().write(answer.getBytes(UTF_8));
            assertThat(socket.getInputStream().read()).isEqualTo(-1);
        }
    }
}
