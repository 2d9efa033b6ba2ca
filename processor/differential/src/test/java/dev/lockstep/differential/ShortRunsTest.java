package dev.lockstep.differential;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.differential.targets.Subject;
import dev.lockstep.differential.targets.Target;
import dev.lockstep.workbench.tools.Dice;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Runs that compute as they go, and end before, at or after the end of their first word, their buffer or their block. */
class ShortRunsTest {
    private static final String GRAMMAR = """
            out int{unsigned, size 1} sum; out int n; out int stale; out str[12] text; hook h;
            parser { loop {
                CLEAR
                try { checksum sum = xor { FIELD } } catch { n = -1; /[^,]*/; }
                ",";
                h();
                / */;
            } }
            """;

    private static final List<Subject> SUBJECTS = List.of(
            subject("delete text;", "text += /[^ ,]+/;"),
            subject("text = \"abc\";", "text += /[^ ,]+/;"),
            subject("stale = [text[3] + 256 * text[9]]; delete text;", "text += /[^ ,]+/;"),
            subject("delete text;", "within [9] { text += /[^ ,]+/; }"),
            subject("n = 0;", "/[^ ,]+/;"));

    @Test
    void everyTargetDoesWhatTheInterpreterDoes(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) {
        Comparison comparison = new Comparison();
        Dice dice = new Dice(Long.getLong("lockstep.seed", 0));
        SUBJECTS.forEach(subject -> comparison.add(subject, List.of(input(dice)), dice));
        comparison.assertAgree(Target.all(), folder);
    }

    @Test
    void eachHasAHeadOnTheJvm() {
        for (Subject subject : SUBJECTS) {
            assertThat(Compiler.plan(subject.program(), Options.jvm(Options.ALL))
                            .feed()
                            .blocks())
                    .flatMap(block -> block.ops())
                    .anyMatch(op -> op instanceof Op.Run run && run.unrolled() == Long.BYTES);
        }
    }

    private static Subject subject(String clear, String field) {
        return Subject.of(clear + field, GRAMMAR.replace("CLEAR", clear).replace("FIELD", field));
    }

    /** Each length from 1 to 18 comes twice, and the blanks between number from 0 to 6. */
    private static byte[] input(Dice dice) {
        return IntStream.range(0, 36)
                .mapToObj(i -> field(dice, 1 + i * 7 % 18) + "," + " ".repeat(i % 7))
                .collect(Collectors.joining())
                .getBytes(ISO_8859_1);
    }

    private static String field(Dice dice, int length) {
        return IntStream.range(0, length)
                .mapToObj(i -> Character.toString(dice.between('-', 0xff)))
                .collect(Collectors.joining());
    }
}
