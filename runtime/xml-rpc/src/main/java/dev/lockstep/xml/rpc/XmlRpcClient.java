package dev.lockstep.xml.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * Calls the methods of one server, with the values that {@link XmlRpc} lists. Immutable and safe to share between threads:
 * each {@code with} method returns a changed copy, on the same {@link HttpClient}.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class XmlRpcClient {
    private final HttpClient http;
    private final ServerVersion version;
    /** A request that lacks only its body. */
    private final HttpRequest template;

    private final Duration timeout;
    private final XmlRpc messages;

    /** Starts its thread only if someone uses it. */
    private static final class Shared {
        static final HttpClient HTTP = httpBuilder().build();
    }

    private XmlRpcClient(
            HttpClient http, ServerVersion version, HttpRequest template, Duration timeout, XmlRpc messages) {
        this.http = http;
        this.version = version;
        this.template = template;
        this.timeout = timeout;
        this.messages = messages;
    }

    /** With the JVM's TLS and proxy settings. A {@code user:password@} in the URI is sent as Basic authentication. */
    public static XmlRpcClient of(URI endpoint) {
        return of(endpoint, Shared.HTTP);
    }

    /** With the trusted certificates, and any client certificate, of this context. */
    public static XmlRpcClient of(URI endpoint, SSLContext tls) {
        return of(endpoint, httpBuilder().sslContext(tls).build());
    }

    /** With this client's TLS parameters, proxy, cookies, redirects and HTTP version. */
    public static XmlRpcClient of(URI endpoint, HttpClient http) {
        String userInfo = endpoint.getRawUserInfo();
        URI target =
                userInfo == null ? endpoint : URI.create(endpoint.toString().replaceFirst("//[^@]*@", "//"));
        HttpRequest template = HttpRequest.newBuilder(target)
                .header("Content-Type", XmlRpc.CONTENT_TYPE)
                .header("Accept-Encoding", "gzip")
                .header("User-Agent", "lockstep-xml-rpc")
                .build();
        var version = new ServerVersion(http, URI.create(withoutQuery(target)));
        var client = new XmlRpcClient(
                Objects.requireNonNull(http), version, template, Duration.ofSeconds(60), XmlRpc.defaults());
        if (userInfo == null) {
            return client;
        }
        String[] parts = userInfo.split(":", 2);
        return client.withBasicAuth(unescape(parts[0]), parts.length == 2 ? unescape(parts[1]) : "");
    }

    /** The time for a call, from connecting to the last byte of the reply. It is 60 seconds unless set. */
    public XmlRpcClient withTimeout(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("The time-out must be positive, not " + limit);
        }
        return new XmlRpcClient(http, version, template, limit, messages);
    }

    /** Sends this header with every call, in place of any other of its name. */
    public XmlRpcClient withHeader(String name, String value) {
        return new XmlRpcClient(http, version, request().setHeader(name, value).build(), timeout, messages);
    }

    /** Sends these with every call, in UTF-8. Only {@code https} keeps them secret. */
    public XmlRpcClient withBasicAuth(String user, String password) {
        if (user.contains(":")) {
            throw new IllegalArgumentException("Basic authentication cannot carry a colon in the user's name");
        }
        byte[] pair = (user + ":" + password).getBytes(UTF_8);
        return withHeader("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair));
    }

    /** See {@link XmlRpc#withMaxBytes}. */
    public XmlRpcClient withMaxBytes(int limit) {
        return new XmlRpcClient(http, version, template, timeout, messages.withMaxBytes(limit));
    }

    /** See {@link XmlRpc#withMaxDepth}. */
    public XmlRpcClient withMaxDepth(int limit) {
        return new XmlRpcClient(http, version, template, timeout, messages.withMaxDepth(limit));
    }

    /**
     * Calls a method and waits for its result.
     *
     * @throws XmlRpcFault if the server answers with one
     * @throws XmlRpcReplyException if the status is not 200, or the body is not XML-RPC within the limits
     * @throws HttpTimeoutException if the time is up
     * @throws IllegalArgumentException if a parameter cannot be written; nothing is sent
     */
    public @Nullable Object call(String method, @Nullable Object... params)
            throws XmlRpcFault, IOException, InterruptedException {
        CompletableFuture<HttpReply> reply = send(XmlRpcCall.of(method, params));
        try {
            return reply.get().result(messages, server());
        } catch (ExecutionException e) {
            throw explain(Objects.requireNonNull(e.getCause()));
        } finally {
            reply.cancel(true);
        }
    }

    /**
     * Starts a call. The future fails with what {@link #call} throws, except that a bad parameter is refused at once.
     * Cancelling it abandons the exchange.
     */
    @SuppressWarnings("FutureReturnValueIgnored") // Every outcome goes to the result.
    public CompletableFuture<@Nullable Object> callAsync(String method, @Nullable Object... params) {
        CompletableFuture<HttpReply> reply = send(XmlRpcCall.of(method, params));
        CompletableFuture<@Nullable Object> result = reply.handleAsync((received, failure) -> {
            try {
                if (failure != null) {
                    throw explain(failure);
                }
                return received.result(messages, server());
            } catch (XmlRpcFault | IOException e) {
                throw new CompletionException(e);
            }
        });
        result.whenComplete((value, failure) -> reply.cancel(true));
        return result;
    }

    /** A request's own time-out ends with the reply's headers, so the time is kept here. */
    @SuppressWarnings("FutureReturnValueIgnored") // Every outcome goes to the reply.
    private CompletableFuture<HttpReply> send(XmlRpcCall call) {
        HttpRequest request = request()
                .POST(HttpRequest.BodyPublishers.ofByteArray(messages.writeCall(call)))
                .build();
        CompletableFuture<HttpReply> reply = new CompletableFuture<>();
        var exchange = http.sendAsync(
                request, head -> new ReplyCollector(head, version.keepsConnectionOf(head), messages.maxBytes(), reply));
        exchange.whenComplete((response, failure) -> {
            if (failure != null) {
                reply.completeExceptionally(failure);
            }
        });
        reply.whenComplete((received, failure) -> {
            if (failure instanceof TimeoutException || failure instanceof CancellationException) {
                exchange.cancel(true);
            }
        });
        return reply.orTimeout(MILLISECONDS.convert(timeout), MILLISECONDS);
    }

    /** HttpClient's exceptions do not name the server, and some have no message. */
    private IOException explain(Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        IOException explained;
        if (cause instanceof TimeoutException) {
            return new HttpTimeoutException(
                    "no whole reply from " + server() + " within " + MILLISECONDS.convert(timeout) + " ms");
        } else if (cause instanceof HttpTimeoutException || cause instanceof SSLException) {
            return (IOException) cause;
        } else if (cause instanceof ConnectException) {
            explained = new ConnectException("cannot connect to " + server());
        } else {
            explained = new IOException("the call to " + server() + " failed: " + cause);
        }
        explained.initCause(cause);
        return explained;
    }

    private String server() {
        return withoutQuery(template.uri());
    }

    /** The query may hold a key. */
    private static String withoutQuery(URI uri) {
        return uri.getScheme() + "://" + uri.getRawAuthority() + uri.getRawPath();
    }

    private HttpRequest.Builder request() {
        return HttpRequest.newBuilder(template, (name, value) -> true);
    }

    /** By default HttpClient offers an upgrade to HTTP/2, which some small servers mishandle. */
    private static HttpClient.Builder httpBuilder() {
        return HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
    }

    private static String unescape(String part) {
        return URLDecoder.decode(part.replace("+", "%2B"), UTF_8);
    }
}
