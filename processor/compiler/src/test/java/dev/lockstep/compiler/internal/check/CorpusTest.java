package dev.lockstep.compiler.internal.check;

import static dev.lockstep.compiler.internal.check.Grammars.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whole grammars: the compatibility cases, the manual's examples, and damaged copies of those. */
class CorpusTest {
    private static final Set<String> REFUSED_HERE = Set.of(
            "reject_end_without_flag",
            "reject_long_literal",
            "reject_macro_arity",
            "reject_match_in_do",
            "reject_stray_break",
            "reject_undefined_output");

    private static String manual() throws IOException {
        return Files.readString(Outside.root().resolve("docs/grammar-language.md"));
    }

    private static List<String> examples() throws IOException {
        return Stream.of(manual().split("```lockstep"))
                .skip(1)
                .map(rest -> rest.substring(0, rest.indexOf("```")))
                .toList();
    }

    @Test
    void compatibilityCases() throws IOException {
        Path cases = Outside.data("nmfu-compat/cases");
        Set<String> refused = new HashSet<>();
        try (Stream<Path> files = Files.list(cases)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".nmfu")).toList()) {
                String name = file.getFileName().toString().replace(".nmfu", "");
                Source source = Source.decode(name, Files.readAllBytes(file));
                try {
                    Frontend.check(source, GrammarSettings.standalone().withEnd(!name.contains("without_flag")));
                } catch (GrammarException refusal) {
                    assertThat(name).as(refusal.getMessage()).isIn(REFUSED_HERE);
                    refused.add(name);
                }
            }
        }
        assertThat(refused).isEqualTo(REFUSED_HERE);
    }

    @Test
    void theManualIsTrue() throws IOException {
        assertThat(examples())
                .isNotEmpty()
                .allSatisfy(example -> assertThat(
                                Frontend.check(new Source("manual", example), GrammarSettings.standalone())
                                        .body())
                        .isNotEmpty());
        for (Problem problem : Problem.values()) {
            assertThat(manual()).contains("| `" + problem.tag() + "` |");
        }
    }

    @Test
    void damagedGrammarsGetDiagnosticsAndNothingWorse() throws IOException {
        List<String> examples = examples();
        int[] noise = "\"'/\\[](){}-^,;:=|$bx0 \n\r\0é😀\ud800".codePoints().toArray();
        GrammarSettings settings = GrammarSettings.standalone().inJavaString(true);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 3_000; round++) {
            StringBuilder text = new StringBuilder(examples.get(random.nextInt(examples.size())));
            int at = random.nextInt(text.length());
            int removed = random.nextInt(10) == 0 ? text.length() : random.nextInt(3);
            text.replace(at, at + removed, Character.toString(noise[random.nextInt(noise.length)]));
            Throwable thrown =
                    catchThrowable(() -> Frontend.check(Source.ofJavaString("g", text.toString()), settings));
            if (thrown != null) {
                assertThat(thrown)
                        .as("%s", text)
                        .isInstanceOf(GrammarException.class)
                        .hasMessageContaining("^");
                refused++;
            }
        }
        assertThat(refused).isBetween(1_500, 2_970);
    }
}
