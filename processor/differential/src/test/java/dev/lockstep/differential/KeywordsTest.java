package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.plan.WordList;
import dev.lockstep.differential.targets.Subject;
import dev.lockstep.workbench.tools.Dice;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The JVM looks keywords up whole, and walks a table where it cannot. */
class KeywordsTest {
    private static final int COUNT = 8;
    private static final int ALIGNMENTS = 17;
    private static final List<Integer> LENGTHS = List.of(1, 2, 3, 4, 5, 7, 8, 9, 14, 15, 16, 17);
    private static final List<String> VALUES = List.of("1", "2", "3", "127", "128", "70000", "-5");

    private static final String AMONG_NAMES = """
            out int k; hook h; span body; yieldcode Y;
            parser { loop {
                span body { greedy case {
                    prio 1 { %s }
                    /[a-zA-Z_][a-zA-Z_0-9]*/ -> { k = 0; }
                    " " -> { k = 4; } "," -> { k = 5; } ";" -> { k = 300; } /[^a-zA-Z_ ,;]/ -> { k = 6; }
                } }
                yield Y;
            } }
            """;

    private static final String ALONE = """
            out int k; hook h;
            parser { loop { try { case { %s } h(); } catch { wait " "; k = -1; h(); } } }
            """;

    private static final String UNCAUGHT = "out int k; hook h; parser { loop { case { %s } h(); } }";

    @Test
    void everyTargetReadsKeywordsAndTheirNeighboursAlike(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) {
        Comparison comparison = new Comparison();
        Seeds.stream(COUNT).forEach(seed -> add(seed, comparison));

        comparison.assertTargetsAgree(folder);

        if (Seeds.areEnough(COUNT)) {
            List<Plan> plans = comparison.subjects().stream()
                    .map(subject -> Compiler.plan(subject.program(), Options.jvm(Options.ALL)))
                    .toList();
            List<WordList> wordLists =
                    plans.stream().flatMap(plan -> plan.wordLists().stream()).toList();
            assertThat(wordLists)
                    .extracting(list -> List.of(list.isClosed(), list.ignoresCase()))
                    .contains(List.of(true, true), List.of(true, false), List.of(false, true), List.of(false, false));
            assertThat(plans)
                    .anyMatch(plan -> plan.feed().parts().stream()
                            .anyMatch(part -> !part.table().isEmpty()));
        }
    }

    private static void add(long seed, Comparison comparison) {
        Dice dice = new Dice(seed);
        boolean amongNames = seed % 2 == 0;
        String ending = (amongNames ? "\"" : " \"") + (seed % 4 < 2 ? "" : "i");
        List<String> words = Stream.generate(() -> word(dice))
                .distinct()
                .limit(amongNames ? 16 : 36)
                .toList();
        String clauses = words.stream()
                .map(word -> "\"%s%s -> { k = %s; %s }"
                        .formatted(word, ending, dice.pick(VALUES), dice.percent(15) ? "h();" : ""))
                .collect(Collectors.joining("\n"));
        String grammar = amongNames ? AMONG_NAMES : seed % 8 < 4 ? UNCAUGHT : ALONE;
        List<byte[]> inputs =
                IntStream.range(0, 12).mapToObj(i -> input(words, 6 * i, dice)).toList();
        comparison.add(Subject.of("keywords " + seed, grammar.formatted(clauses)), inputs, dice);
        comparison.addShifted(input(words, 0, dice), ALIGNMENTS);
    }

    /** So few letters make many words begin alike. */
    private static String word(Dice dice) {
        return dice.character("abc")
                + Stream.generate(() -> String.valueOf(dice.character("ab_1")))
                        .limit(dice.pick(LENGTHS) - 1L)
                        .collect(Collectors.joining());
    }

    private static byte[] input(List<String> words, int percentSpoilt, Dice dice) {
        return Stream.generate(() -> dice.pick(words))
                .limit(20)
                .map(word -> dice.percent(percentSpoilt) ? spoilt(word, dice) : word + " ")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String spoilt(String word, Dice dice) {
        int at = dice.below(word.length());
        return dice.pick(
                word.toUpperCase(Locale.ROOT) + " ",
                word.substring(0, at) + " ",
                word.substring(0, at) + (char) (word.charAt(at) ^ 1 << dice.below(8)) + word.substring(at + 1) + " ",
                word + dice.character("a_,;\0\177\377") + " ",
                word);
    }
}
