package dev.lockstep.xml.rpc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request: a method's name, and parameters of the types that {@link XmlRpc} lists. */
@SuppressWarnings("exports") // Users need not have JSpecify.
public record XmlRpcCall(String method, List<@Nullable Object> params) {
    public XmlRpcCall {
        if (method.isEmpty() || !method.equals(method.trim())) {
            throw new IllegalArgumentException(
                    "A method's name cannot be empty, or start or end with white space: " + Quotation.of(method));
        }
        params = Collections.unmodifiableList(new ArrayList<>(params));
    }

    /** An {@code Object[]} that is the only argument holds the parameters. Any other array is one parameter. */
    public static XmlRpcCall of(String method, @Nullable Object... params) {
        Objects.requireNonNull(params, "To pass one nil, write (Object) null");
        // Java passes a lone String[] in place of the array that it makes for the arguments.
        @Nullable Object[] all = params.getClass() == Object[].class ? params : new Object[] {params};
        return new XmlRpcCall(method, Arrays.asList(all));
    }
}
