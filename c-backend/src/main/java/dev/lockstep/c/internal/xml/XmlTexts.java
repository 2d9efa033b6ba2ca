package dev.lockstep.c.internal.xml;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.CWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The constant texts of a binding's writer. Each is an array of its own: a compiler may pool a file's string literals in
 * one section, which a linker then keeps whole for a firmware that only reads.
 */
final class XmlTexts {
    private static final int LONG = 60;

    private final String binding;
    private final CWriter out = new CWriter(0);
    private final Map<String, String> texts = new HashMap<>();
    private final Map<List<String>, String> lists = new HashMap<>();

    XmlTexts(String binding) {
        this.binding = binding;
    }

    /** The name of an array that holds the text. */
    String of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    String of(byte[] bytes) {
        return texts.computeIfAbsent(new String(bytes, StandardCharsets.ISO_8859_1), text -> {
            String hint = (" " + text.split(" ", 2)[0] + " ").replaceAll("[^A-Za-z0-9]+", "_");
            String name = binding + "_text" + hint + texts.size();
            // Adjacent literals are one to C, so a long tag can have a line for each attribute.
            Stream<String> pieces = text.length() > LONG ? Stream.of(text.split("(?= )|(?<=>)")) : Stream.of(text);
            String gap = text.length() > LONG ? "\n    " : " ";
            out.line("static const char " + name + "[] ="
                    + pieces.map(piece -> gap + CLiterals.string(piece)).collect(Collectors.joining()) + ";");
            return name;
        });
    }

    /** The name of an array of the texts, with NULL at its end. */
    String of(List<String> all) {
        return lists.computeIfAbsent(all, unused -> {
            String items = all.stream().map(text -> of(text) + ", ").collect(Collectors.joining());
            String name = binding + "_texts_" + lists.size();
            out.line("static const char *const " + name + "[] = {" + items + "NULL};");
            return name;
        });
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
