package dev.lockstep.xml.rpc;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one message to its end. Each method for an element starts at its start tag and stops at its end tag. */
final class MessageReader {
    private final XmlReader xml;
    private final int maxDepth;
    private int depth;

    MessageReader(XmlReader xml, int maxDepth) {
        this.xml = xml;
        this.maxDepth = maxDepth;
    }

    XmlRpcCall call() throws IOException {
        root("methodCall");
        start("methodName");
        String method = xml.elementText().trim();
        if (method.isEmpty()) {
            throw error("the method's name is empty");
        }
        List<@Nullable Object> params = new ArrayList<>();
        if (hasChild("params")) {
            while (hasChild("param")) {
                params.add(onlyValue());
            }
            end("methodCall");
        }
        xml.nextTag();
        return new XmlRpcCall(method, params);
    }

    @Nullable
    Object reply() throws IOException, XmlRpcFault {
        root("methodResponse");
        xml.nextTag();
        XmlRpcFault fault = null;
        Object result = null;
        if (isStart("fault")) {
            fault = fault();
        } else if (!isStart("params")) {
            throw expected("<params> or <fault>");
        } else if (hasChild("param")) {
            result = onlyValue();
            end("params");
        }
        end("methodResponse");
        xml.nextTag();
        if (fault != null) {
            throw fault;
        }
        return result;
    }

    private XmlRpcFault fault() throws IOException {
        start("value");
        start("struct");
        Map<String, @Nullable Object> members = struct();
        Object code = members.remove(XmlRpcFault.CODE);
        Object reason = members.remove(XmlRpcFault.REASON);
        // Some servers send the number as a string or an i8.
        String digits = String.valueOf(code);
        if (!digits.matches("-?\\d{1,10}")
                || Long.parseLong(digits) != (int) Long.parseLong(digits)
                || !(reason instanceof String text)) {
            throw error("a fault needs an int faultCode and a string faultString, but has " + Quotation.of(digits)
                    + " and " + Quotation.of(String.valueOf(reason)));
        }
        end("value");
        end("fault");
        return new XmlRpcFault(Integer.parseInt(digits), text, members);
    }

    private @Nullable Object onlyValue() throws IOException {
        start("value");
        Object value = value();
        end("param");
        return value;
    }

    private @Nullable Object value() throws IOException {
        StringBuilder text = new StringBuilder();
        boolean blank = true;
        while (xml.next() != XmlNode.Kind.START_ELEMENT) {
            if (xml.kind() == XmlNode.Kind.END_ELEMENT) {
                return text.toString();
            } else if (xml.kind() == XmlNode.Kind.TEXT || xml.kind() == XmlNode.Kind.CDATA) {
                text.append(xml.text().toString());
                blank &= xml.isWhitespace();
            }
        }
        if (!blank) {
            throw error("a <value> has both text and <" + xml.name() + ">");
        }
        Object value = isStart("array") || isStart("struct") ? container() : scalar();
        end("value");
        return value;
    }

    private Object container() throws IOException {
        if (++depth > maxDepth) {
            throw error(XmlRpc.tooDeep(maxDepth));
        }
        Object container = isStart("array") ? array() : struct();
        depth--;
        return container;
    }

    private List<@Nullable Object> array() throws IOException {
        List<@Nullable Object> items = new ArrayList<>();
        if (hasChild("data")) {
            while (hasChild("value")) {
                items.add(value());
            }
            end("array");
        }
        return items;
    }

    private Map<String, @Nullable Object> struct() throws IOException {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (hasChild("member")) {
            xml.nextTag();
            if (isStart("name")) {
                String name = newName(members);
                start("value");
                members.put(name, value());
            } else if (isStart("value")) {
                Object value = value();
                start("name");
                members.put(newName(members), value);
            } else {
                throw expected("<name>");
            }
            end("member");
        }
        return members;
    }

    private String newName(Map<String, @Nullable Object> members) throws IOException {
        Place place = place();
        String name = xml.elementText();
        if (members.containsKey(name)) {
            throw place.error("the struct has the member " + Quotation.of(name) + " twice");
        }
        return name;
    }

    private @Nullable Object scalar() throws IOException {
        Place place = place();
        String name = xml.name();
        String text = xml.elementText();
        try {
            // Extensions come with a prefix, as in ex:nil, which not every server declares.
            return RpcScalars.parse(name.substring(name.indexOf(':') + 1), text);
        } catch (IllegalArgumentException e) {
            throw place.error("cannot read " + Quotation.of(text) + " as <" + name + ">: " + e.getMessage());
        }
    }

    private void root(String name) throws IOException {
        while (xml.next() != XmlNode.Kind.START_ELEMENT) {
            if (xml.kind() == XmlNode.Kind.DOCTYPE) {
                // Its entities would get round the limit on size.
                throw error("expected <" + name + ">, but found a DOCTYPE, which XML-RPC does not have");
            }
        }
        if (!isStart(name)) {
            throw expected("<" + name + ">");
        }
    }

    /** Moves to the next child, which must have this name, or else to the end of the parent. */
    private boolean hasChild(String name) throws IOException {
        if (xml.nextTag() == XmlNode.Kind.START_ELEMENT && !isStart(name)) {
            throw expected("<" + name + ">");
        }
        return xml.kind() == XmlNode.Kind.START_ELEMENT;
    }

    private void start(String name) throws IOException {
        if (!hasChild(name)) {
            throw expected("<" + name + ">");
        }
    }

    private void end(String name) throws IOException {
        if (xml.nextTag() != XmlNode.Kind.END_ELEMENT) {
            throw expected("</" + name + ">");
        }
    }

    private boolean isStart(String name) {
        return xml.kind() == XmlNode.Kind.START_ELEMENT && xml.name().equals(name);
    }

    private XmlException expected(String what) {
        String bracket = xml.kind() == XmlNode.Kind.END_ELEMENT ? "</" : "<";
        return error("expected " + what + ", but found " + bracket + xml.name() + ">");
    }

    private XmlException error(String reason) {
        return place().error(reason);
    }

    private Place place() {
        return new Place(xml.line(), xml.column(), xml.offset());
    }

    private record Place(long line, long column, long offset) {
        XmlException error(String reason) {
            return new XmlException(reason, null, line, column, offset);
        }
    }
}
