package dev.lockstep.differential.generate;

import dev.lockstep.workbench.tools.Dice;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lexers with enough keywords for a table of them, and inputs full of words that are nearly keywords.
 *
 * @param suffix follows each keyword's literal, as {@code i} does
 * @param action what a keyword does, with {@code #} for its number
 */
public record Lexers(String suffix, String action) {
    /** Some begin with others, some differ only past the eighth byte, and some are too long for the table. */
    private static final List<String> KEYWORDS =
            List.of(("a do double if in int interface interfaces interfaced u8 _end z "
                            + "exactly8 exactly8_ fifteen_letters sixteen_letters_ far_too_long_for_a_vector x_1 while")
                    .split(" "));

    private static final String LETTERS = "abdeinstxzAZ_019";

    public String grammar() {
        String keywords = IntStream.range(0, KEYWORDS.size())
                .mapToObj(i ->
                        "\"%s\"%s -> { %s }".formatted(KEYWORDS.get(i), suffix, action.replace("#", "" + 20 * i)))
                .collect(Collectors.joining("\n"));
        return """
                out int kind = 0; out int other = 0; span token; hook h; yieldcode TOKEN;
                parser {
                    loop {
                        span token {
                            greedy case {
                                prio 1 { %s }
                                /[A-Za-z_][A-Za-z0-9_]*/ -> { kind = 1; }
                                /[0-9]+/ -> { kind = 2; }
                                /[^A-Za-z0-9_]/ -> { kind = 3; }
                            }
                        }
                        yield TOKEN;
                    }
                }
                """.formatted(keywords);
    }

    public byte[] input(int words, Dice dice) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < words; i++) {
            String word = dice.pick(KEYWORDS);
            int at = dice.below(word.length());
            parts.add(
                    switch (dice.below(8)) {
                        case 0 -> word.substring(0, at);
                        case 1 -> word + dice.character(LETTERS);
                        case 2 -> word.substring(0, at) + dice.character(LETTERS) + word.substring(at + 1);
                        case 3 -> word.substring(0, at) + (char) (word.charAt(at) ^ 0x20) + word.substring(at + 1);
                        case 4 -> word.toUpperCase(Locale.ROOT);
                        default -> word;
                    });
            parts.add(String.valueOf(dice.character("  (\0@[`{\u007f\u00e1")));
        }
        return String.join("", parts).getBytes(StandardCharsets.ISO_8859_1);
    }
}
