package dev.lockstep.xml.rpc;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse.ResponseInfo;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.HttpsURLConnection;

/**
 * Knows whether a server keeps its connections.
 *
 * <p>An HTTP/1.0 server, such as Python's, closes each without saying so, and an HTTP/1.1 server keeps it without saying so.
 * HttpClient neither notices the version nor tells it, so it would send the next call into a closing connection, and a call
 * is not safe to repeat. A server whose replies leave it open is therefore asked once, with a request that does nothing.
 */
final class ServerVersion {
    /** A client that makes a single call has no use for the answer. */
    private static final int REPLIES_BEFORE_ASKING = 2;

    private static final int TIMEOUT_MILLIS = 10_000;

    private final HttpClient http;
    private final URI server;
    private final AtomicLong unclearReplies = new AtomicLong();
    private volatile boolean speaksHttp11;

    ServerVersion(HttpClient http, URI server) {
        this.http = http;
        this.server = server;
    }

    /** False where it is not known. */
    boolean keepsConnectionOf(ResponseInfo reply) {
        HttpHeaders headers = reply.headers();
        Optional<String> connection = headers.firstValue("Connection");
        if (speaksHttp11
                || reply.version() != HttpClient.Version.HTTP_1_1
                || connection.filter("keep-alive"::equalsIgnoreCase).isPresent()
                || headers.firstValue("Keep-Alive").isPresent()
                || headers.firstValue("Transfer-Encoding").isPresent()) {
            return true;
        }
        // After a redirect the reply may be another server's.
        if (connection.isEmpty()
                && http.followRedirects() == HttpClient.Redirect.NEVER
                && unclearReplies.incrementAndGet() == REPLIES_BEFORE_ASKING) {
            Thread asking = new Thread(this::ask, "lockstep-xml-rpc-version");
            asking.setDaemon(true);
            asking.start();
        }
        return false;
    }

    /** Any status will do. HttpURLConnection is the JDK's one client that shows the status line. */
    private void ask() {
        try {
            HttpURLConnection options = (HttpURLConnection) server.toURL().openConnection(proxy());
            if (options instanceof HttpsURLConnection secure) {
                secure.setSSLSocketFactory(http.sslContext().getSocketFactory());
            }
            options.setRequestMethod("OPTIONS");
            options.setRequestProperty("Connection", "close");
            options.setInstanceFollowRedirects(false);
            options.setConnectTimeout(TIMEOUT_MILLIS);
            options.setReadTimeout(TIMEOUT_MILLIS);
            try {
                speaksHttp11 = String.valueOf(options.getHeaderField(0)).startsWith("HTTP/1.1 ");
            } finally {
                options.disconnect();
            }
        } catch (IOException unanswered) {
            // Each call goes on having a connection of its own.
        }
    }

    /** The one that HttpClient takes. */
    private Proxy proxy() {
        return http.proxy()
                .or(() -> Optional.ofNullable(ProxySelector.getDefault()))
                .flatMap(selector -> selector.select(server).stream().findFirst())
                .filter(proxy -> proxy.type() == Proxy.Type.HTTP)
                .orElse(Proxy.NO_PROXY);
    }
}
