package dev.lockstep.xml.rpc;

import dev.lockstep.xml.XmlException;
import java.io.IOException;
import java.net.http.HttpHeaders;
import org.jspecify.annotations.Nullable;

/** What a server sent. The body is cut off once it is longer than there is a use for. */
final class HttpReply {
    static final int OK = 200;

    private final int status;
    private final HttpHeaders headers;
    private final byte[] body;

    HttpReply(int status, HttpHeaders headers, byte[] body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    @Nullable
    Object result(XmlRpc messages, String server) throws XmlRpcReplyException, XmlRpcFault {
        if (status != OK) {
            String target = headers.firstValue("Location")
                    .map(location -> ", pointing to " + Quotation.of(location))
                    .orElse("");
            throw failure(server + " answered with HTTP status " + status + target, null);
        }
        String coding = headers.firstValue("Content-Encoding").orElse("");
        if (!coding.matches("(?i)|identity|(x-)?gzip")) {
            throw failure(server + " used the Content-Encoding " + Quotation.of(coding) + ", not gzip", null);
        }
        try {
            return messages.parseReply(body, headers.firstValue("Content-Type").orElse(null));
        } catch (XmlException | IOException e) {
            throw failure("cannot read the reply from " + server + " as XML-RPC: " + e.getMessage(), e);
        }
    }

    private XmlRpcReplyException failure(String what, @Nullable Exception cause) {
        String type = headers.firstValue("Content-Type")
                .map(name -> "the Content-Type is " + Quotation.of(name) + ", and ")
                .orElse("");
        return new XmlRpcReplyException(what + "; " + type + Bodies.describe(body), status, cause);
    }
}
