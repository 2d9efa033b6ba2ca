package dev.lockstep.xml.rpc;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The server answered, but with neither a result nor a fault that can be read. */
public final class XmlRpcReplyException extends IOException {
    private static final long serialVersionUID = 1;

    private final int status;

    XmlRpcReplyException(String message, int status, @Nullable Throwable cause) {
        super(message, cause);
        this.status = status;
    }

    /** The HTTP status. If it is 200, the trouble is in the body. */
    public int status() {
        return status;
    }
}
