package dev.lockstep.c.internal.message;

import dev.lockstep.c.internal.text.CWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The C that is written by hand, in a resource. A line {@code @part NAME} begins each part, and {@code @if NAME},
 * {@code @else} and {@code @end} choose lines. In a line, {@code $stem} is a symbol and <code>${key}</code> a value.
 */
final class Templates {
    static final Templates HEADER = new Templates("header.template");
    static final Templates HELPERS = new Templates("helpers.template");
    static final Templates FRAMER = new Templates("framer.template");

    private static final Pattern GAP = Pattern.compile("\\$(\\w+)|\\$\\{(\\w+)}");

    private final Map<String, List<String>> parts = new HashMap<>();

    private Templates(String resource) {
        try (InputStream in = Objects.requireNonNull(Templates.class.getResourceAsStream(resource), resource)) {
            List<String> part = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .toList()) {
                if (line.startsWith("@part ")) {
                    part = new ArrayList<>();
                    parts.put(line.substring("@part ".length()), part);
                } else {
                    part.add(line);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    /** A line that holds only an empty value is left out. */
    void print(
            String part, Predicate<String> holds, UnaryOperator<String> symbols, Map<String, ?> values, CWriter out) {
        boolean isChosen = true;
        for (String line : Objects.requireNonNull(parts.get(part), part)) {
            if (line.startsWith("@")) {
                isChosen = line.startsWith("@if ")
                        ? holds.test(line.substring("@if ".length()))
                        : line.equals("@end") || !isChosen;
            } else if (isChosen) {
                String filled = GAP.matcher(line)
                        .replaceAll(gap -> Matcher.quoteReplacement(
                                gap.group(1) != null
                                        ? symbols.apply(gap.group(1))
                                        : Objects.requireNonNull(values.get(gap.group(2)), gap.group(2))
                                                .toString()));
                if (line.isEmpty() || !filled.isEmpty()) {
                    out.verbatim(filled.stripTrailing() + "\n");
                }
            }
        }
    }
}
