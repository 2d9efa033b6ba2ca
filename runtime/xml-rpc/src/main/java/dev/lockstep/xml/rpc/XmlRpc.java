package dev.lockstep.xml.rpc;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes XML-RPC messages, within limits. Immutable: each {@code with} method returns a changed copy.
 *
 * <p>Values are {@code Integer}, {@code Long}, {@code Double}, {@code Boolean}, {@code String}, {@code byte[]}, {@code
 * LocalDateTime}, {@code OffsetDateTime}, {@code BigInteger}, {@code BigDecimal}, null, and a {@code List} or a {@code
 * Map} with string keys of those. Narrower numbers, any collection or array, {@code Instant} and {@code ZonedDateTime} can
 * be written too. Anything else, and what XML-RPC cannot carry, is an {@link IllegalArgumentException}.
 *
 * <p>A body to read may be gzip, and its stream is left open. Bad XML or XML-RPC is an {@link XmlException}. A body that
 * is too long or cannot be unpacked is an {@link IOException}.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class XmlRpc {
    /** The {@code Content-Type} of the messages that are written here. */
    public static final String CONTENT_TYPE = "text/xml; charset=UTF-8";

    private static final int MOST_BYTES = 1 << 30;
    /** Values are read and written by recursion, as lists and maps are compared and printed. */
    private static final int MOST_DEPTH = 500;

    private static final XmlRpc DEFAULTS = new XmlRpc(64 << 20, 100);

    private final int maxBytes;
    private final int maxDepth;

    private XmlRpc(int maxBytes, int maxDepth) {
        this.maxBytes = maxBytes;
        this.maxDepth = maxDepth;
    }

    /** Reads up to 64 MiB, and lets values nest 100 deep. */
    public static XmlRpc defaults() {
        return DEFAULTS;
    }

    /** The size of a message that is read, both before and after gzip is unpacked. At most 1 GiB. */
    public XmlRpc withMaxBytes(int limit) {
        return new XmlRpc(inRange(limit, MOST_BYTES), maxDepth);
    }

    /** How deep arrays and structs may nest, when reading or writing. At most 500. */
    public XmlRpc withMaxDepth(int limit) {
        return new XmlRpc(maxBytes, inRange(limit, MOST_DEPTH));
    }

    public int maxBytes() {
        return maxBytes;
    }

    public int maxDepth() {
        return maxDepth;
    }

    /**
     * Does all of a server's work but HTTP. Send the result with status 200 and {@link #CONTENT_TYPE}.
     *
     * <p>A bad request gets the fault {@link XmlRpcFault#PARSE_ERROR}, with the cause. If the handler throws an unchecked
     * exception or gives what cannot be written, the caller learns only of an {@link XmlRpcFault#INTERNAL_ERROR}, and the
     * cause goes to the {@link System.Logger} named after this class.
     *
     * @param contentType the request's header, if it has one
     * @throws IOException only if the stream does
     */
    public byte[] respond(InputStream body, @Nullable String contentType, XmlRpcHandler handler) throws IOException {
        XmlRpcCall call;
        try {
            call = readCall(body, contentType);
        } catch (XmlException | Bodies.RefusedException e) {
            return writeFault(new XmlRpcFault(XmlRpcFault.PARSE_ERROR, String.valueOf(e.getMessage())));
        }
        try {
            return answer(call, handler);
        } catch (RuntimeException e) {
            String failure = "the method " + Quotation.of(call.method()) + " failed";
            System.getLogger(XmlRpc.class.getName()).log(Level.ERROR, failure, e);
            return writeFault(new XmlRpcFault(XmlRpcFault.INTERNAL_ERROR, failure));
        }
    }

    /** Reads a request that came with no content type. */
    public XmlRpcCall readCall(InputStream body) throws IOException {
        return readCall(body, null);
    }

    /** A charset in the content type overrides the XML declaration, but not a byte-order mark. */
    public XmlRpcCall readCall(InputStream body, @Nullable String contentType) throws IOException {
        try (XmlReader xml = open(body.readNBytes(maxBytes + 1), contentType)) {
            return new MessageReader(xml, maxDepth).call();
        }
    }

    /** Returns the reply's value, or throws its fault. A reply with no value gives null. */
    public @Nullable Object readReply(InputStream body) throws IOException, XmlRpcFault {
        return readReply(body, null);
    }

    /** A charset in the content type overrides the XML declaration, but not a byte-order mark. */
    public @Nullable Object readReply(InputStream body, @Nullable String contentType) throws IOException, XmlRpcFault {
        return parseReply(body.readNBytes(maxBytes + 1), contentType);
    }

    /** The body of a request, to send with {@link #CONTENT_TYPE}. */
    public byte[] writeCall(XmlRpcCall call) {
        return new MessageWriter(maxDepth).call(call);
    }

    /** The body of a reply that gives a result. */
    public byte[] writeReply(@Nullable Object result) {
        return new MessageWriter(maxDepth).reply(result);
    }

    /** The body of a reply that gives a fault. */
    public byte[] writeFault(XmlRpcFault fault) {
        return new MessageWriter(maxDepth).fault(fault);
    }

    @Nullable
    Object parseReply(byte[] body, @Nullable String contentType) throws IOException, XmlRpcFault {
        try (XmlReader xml = open(body, contentType)) {
            return new MessageReader(xml, maxDepth).reply();
        }
    }

    static String tooDeep(int maxDepth) {
        return "arrays and structs nest more than " + maxDepth + " deep; withMaxDepth raises the limit";
    }

    private byte[] answer(XmlRpcCall call, XmlRpcHandler handler) {
        try {
            return writeReply(handler.handle(call));
        } catch (XmlRpcFault fault) {
            return writeFault(fault);
        }
    }

    private XmlReader open(byte[] body, @Nullable String contentType) throws IOException {
        // The message's size already bounds each value.
        XmlOptions options = XmlOptions.defaults().withNamespaces(false).withLimit(XmlLimit.VALUE_LENGTH, MOST_BYTES);
        return new XmlReader(options.withSequence(false)).open(Bodies.open(body, contentType, maxBytes));
    }

    private static int inRange(int limit, int most) {
        if (limit < 1 || limit > most) {
            throw new IllegalArgumentException("The limit must be from 1 to " + most + ", not " + limit);
        }
        return limit;
    }
}
