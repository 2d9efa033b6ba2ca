package dev.lockstep.xml.rpc;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A server's answer that a call failed. The constants are the codes that many servers share. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class XmlRpcFault extends Exception {
    /** The request is not XML-RPC. */
    public static final int PARSE_ERROR = -32700;
    /** The server has no method of that name. */
    public static final int METHOD_NOT_FOUND = -32601;
    /** The parameters do not fit the method. */
    public static final int INVALID_PARAMS = -32602;
    /** The server failed for a reason of its own. */
    public static final int INTERNAL_ERROR = -32603;

    static final String CODE = "faultCode";
    static final String REASON = "faultString";

    private static final long serialVersionUID = 1;

    private final int code;
    private final String reason;
    private final LinkedHashMap<String, @Nullable Object> details;

    public XmlRpcFault(int code, String reason) {
        this(code, reason, Map.of());
    }

    XmlRpcFault(int code, String reason, Map<String, ? extends @Nullable Object> details) {
        super("fault " + code + ": " + reason);
        this.code = code;
        this.reason = Objects.requireNonNull(reason);
        this.details = new LinkedHashMap<>(details);
    }

    /** The {@code faultCode}. */
    public int code() {
        return code;
    }

    /** The {@code faultString}. */
    public String reason() {
        return reason;
    }

    /** Any other members that the server put in the fault. */
    public Map<String, @Nullable Object> details() {
        return Collections.unmodifiableMap(details);
    }
}
