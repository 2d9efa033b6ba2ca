package dev.lockstep.xml.tools.recover;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The named references of HTML. The build copies their table from the HTML parser, so that this module need not load it. */
final class NamedReferenceTable {
    private static final Map<String, String> CHARACTERS = load();

    private NamedReferenceTable() {}

    /** By the name with its semicolon, or without it for the old names that HTML allows so. */
    static @Nullable String characters(String name) {
        return CHARACTERS.get(name);
    }

    private static Map<String, String> load() {
        Map<String, String> table = new HashMap<>();
        try (InputStream in = NamedReferenceTable.class.getResourceAsStream("named-references.inc")) {
            Matcher row = Pattern.compile("\\{\"([^\"]+)\", 0x(\\w+), 0x(\\w+)}")
                    .matcher(new String(Objects.requireNonNull(in).readAllBytes(), UTF_8));
            while (row.find()) {
                int[] codes = {Integer.parseInt(row.group(2), 16), Integer.parseInt(row.group(3), 16)};
                table.put(row.group(1), new String(codes, 0, codes[1] == 0 ? 1 : 2));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return table;
    }
}
