package dev.lockstep.xml.rpc;

import dev.lockstep.xml.XmlWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.time.DateTimeException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes one message to memory, so that a value that is refused never leaves half a message on the wire. */
final class MessageWriter {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final XmlWriter xml = XmlWriter.to(bytes);
    /** The indexes and names that lead to the value being written. */
    private final Deque<Object> path = new ArrayDeque<>();

    private final int maxDepth;
    private int depth;

    private interface Content {
        void write() throws IOException;
    }

    MessageWriter(int maxDepth) {
        this.maxDepth = maxDepth;
    }

    byte[] call(XmlRpcCall call) {
        return message("methodCall", "call", () -> {
            xml.element("methodName", call.method()).start("params");
            int index = 0;
            for (Object param : call.params()) {
                xml.start("param");
                path.addLast("params");
                valueAt(index++, param);
                path.removeLast();
                xml.end();
            }
            xml.end();
        });
    }

    byte[] reply(@Nullable Object result) {
        return message("methodResponse", "result", () -> {
            xml.start("params").start("param");
            value(result);
            xml.end().end();
        });
    }

    byte[] fault(XmlRpcFault fault) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        members.put(XmlRpcFault.CODE, fault.code());
        members.put(XmlRpcFault.REASON, fault.reason());
        members.putAll(fault.details());
        return message("methodResponse", "fault", () -> {
            xml.start("fault").start("value");
            struct(members);
            xml.end().end();
        });
    }

    private byte[] message(String root, String subject, Content content) {
        try {
            xml.declaration().start(root);
            content.write();
            xml.end().finish();
            return bytes.toByteArray();
        } catch (IllegalArgumentException | DateTimeException e) {
            StringBuilder place = new StringBuilder(subject);
            path.forEach(step -> place.append(step instanceof Integer ? "[" + step + "]" : "." + step));
            throw new IllegalArgumentException(
                    "Cannot write " + Quotation.of(place.toString()) + ": " + e.getMessage(), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void valueAt(Object step, @Nullable Object value) throws IOException {
        path.addLast(step);
        value(value);
        path.removeLast();
    }

    private void value(@Nullable Object value) throws IOException {
        xml.start("value");
        if (value instanceof Map<?, ?> members) {
            nested(() -> struct(members));
        } else if (value instanceof Collection<?> items) {
            nested(() -> array(items));
        } else if (value != null && value.getClass().isArray() && !(value instanceof byte[])) {
            nested(() -> array(IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList()));
        } else {
            RpcScalars.Element scalar = RpcScalars.format(value);
            xml.element(scalar.name(), scalar.text());
        }
        xml.end();
    }

    private void nested(Content container) throws IOException {
        if (++depth > maxDepth) {
            throw new IllegalArgumentException("it contains itself, or " + XmlRpc.tooDeep(maxDepth));
        }
        container.write();
        depth--;
    }

    private void array(Collection<?> items) throws IOException {
        xml.start("array").start("data");
        int index = 0;
        for (Object item : items) {
            valueAt(index++, item);
        }
        xml.end().end();
    }

    private void struct(Map<?, ?> members) throws IOException {
        Set<String> names = new HashSet<>();
        xml.start("struct");
        for (Map.Entry<?, ?> member : members.entrySet()) {
            String name = String.valueOf(member.getKey());
            if (!(member.getKey() instanceof CharSequence)) {
                throw new IllegalArgumentException("the key " + Quotation.of(name) + " is not a string");
            } else if (!names.add(name)) {
                throw new IllegalArgumentException("two keys read " + Quotation.of(name));
            }
            xml.start("member").element("name", name);
            valueAt(name, member.getValue());
            xml.end();
        }
        xml.end();
    }
}
