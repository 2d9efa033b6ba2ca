package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.differential.targets.Subject;
import dev.lockstep.testing.Outside;
import dev.lockstep.workbench.grammar.Inputs;
import dev.lockstep.workbench.tools.Dice;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Grammars that people wrote, on their recorded inputs and on random ones. */
class CompatibilityCasesTest {
    @Test
    void everyTargetDoesWhatTheInterpreterDoes(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws IOException {
        Comparison comparison = new Comparison();
        try (Stream<Path> files = Files.list(Outside.data("nmfu-compat/cases"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".nmfu"))
                    .sorted()
                    .toList()) {
                add(file, comparison);
            }
        }

        assertThat(comparison.subjects()).hasSizeGreaterThanOrEqualTo(30);
        comparison.assertTargetsAgree(folder);
    }

    private static void add(Path grammar, Comparison comparison) throws IOException {
        String name = grammar.getFileName().toString();
        JsonNode runs = new ObjectMapper()
                .readTree(grammar.resolveSibling(name.replace(".nmfu", ".json")).toFile())
                .path("runs");
        if (runs.isMissingNode()) {
            return;
        }
        // Only a C compiler knows the size of an application's own type, so a standard one stands in for it.
        Subject subject = Subject.of(name, Files.readString(grammar).replaceAll("raw\\{\\w+}", "raw{uint32_t}"));
        Dice dice = new Dice(name.hashCode());
        List<byte[]> inputs = new ArrayList<>(Inputs.of(subject.program(), dice, 20, 300));
        runs.forEach(run -> inputs.add(run.get("input").asText().getBytes(StandardCharsets.ISO_8859_1)));
        comparison.add(subject, inputs, dice);
    }
}
