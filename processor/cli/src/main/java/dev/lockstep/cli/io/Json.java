package dev.lockstep.cli.io;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Writes maps, lists and strings as JSON, without recursion. */
public final class Json {
    private static final int CHUNK = 1 << 13;

    /** Beyond this, lines move no further right, or the output would grow with the square of the depth. */
    private static final int DEEPEST_INDENT = 100;

    private record Open(Iterator<?> rest, char closer) {}

    private final StringBuilder text = new StringBuilder();
    private final Deque<Open> open = new ArrayDeque<>();
    private final boolean isIndented;
    private boolean isFirst;

    private Json(boolean isIndented) {
        this.isIndented = isIndented;
    }

    /** Writes a value and a line end. Without indentation, that is one line. */
    public static void write(Object value, boolean isIndented, Appendable out) throws IOException {
        Json json = new Json(isIndented);
        json.begin(value);
        while (!json.open.isEmpty()) {
            json.step();
            if (json.text.length() > CHUNK) {
                out.append(json.text);
                json.text.setLength(0);
            }
        }
        out.append(json.text).append('\n');
    }

    public static void quote(String text, StringBuilder out) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\\' -> out.append('\\').append(c);
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> {
                    if (isUnsafe(c)) {
                        out.append("\\u").append(HexFormat.of().toHexDigits(c));
                    } else {
                        out.append(c);
                    }
                }
            }
        }
        out.append('"');
    }

    /** Beyond what JSON demands, these could steer a terminal, or be taken for the end of a line. */
    private static boolean isUnsafe(char c) {
        return Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
    }

    private void step() {
        Iterator<?> rest = open.element().rest();
        if (rest.hasNext()) {
            text.append(isFirst ? "" : isIndented ? "," : ", ");
            newLine();
            isFirst = false;
            Object next = rest.next();
            if (next instanceof Map.Entry<?, ?> member) {
                quote(member.getKey().toString(), text);
                text.append(": ");
                begin(member.getValue());
            } else {
                begin(next);
            }
        } else {
            char closer = open.pop().closer();
            if (!isFirst) {
                newLine();
            }
            text.append(closer);
            isFirst = false;
        }
    }

    private void begin(Object value) {
        if (value instanceof Map<?, ?> map) {
            enter('{', map.entrySet(), '}');
        } else if (value instanceof List<?> list) {
            enter('[', list, ']');
        } else {
            quote(value.toString(), text);
        }
    }

    private void enter(char opener, Iterable<?> members, char closer) {
        text.append(opener);
        open.push(new Open(members.iterator(), closer));
        isFirst = true;
    }

    private void newLine() {
        if (isIndented) {
            text.append('\n').append("  ".repeat(Math.min(open.size(), DEEPEST_INDENT)));
        }
    }
}
