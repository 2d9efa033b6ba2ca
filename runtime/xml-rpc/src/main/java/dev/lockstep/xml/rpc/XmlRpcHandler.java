package dev.lockstep.xml.rpc;

import org.jspecify.annotations.Nullable;

/** A server's methods. */
@FunctionalInterface
@SuppressWarnings("exports") // Users need not have JSpecify.
public interface XmlRpcHandler {
    /** Returns the call's result, or throws the fault that the caller is to get. */
    @Nullable
    Object handle(XmlRpcCall call) throws XmlRpcFault;
}
