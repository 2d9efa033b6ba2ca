package dev.lockstep.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.VectorScan;
import dev.lockstep.differential.generate.Lexers;
import dev.lockstep.differential.generate.Runs;
import dev.lockstep.differential.targets.Cpu;
import dev.lockstep.differential.targets.Subject;
import dev.lockstep.differential.targets.Target;
import dev.lockstep.workbench.tools.Dice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Long runs and keywords, which go by vectors and words, at every alignment. In C the chunks end at a guard page. */
class WidePathsTest {
    private static final int WIDEST_VECTOR = 32;
    private static final int USES_IN_A_GRAMMAR = 4;

    private static final List<Symbols> SETS = List.of(
            set(" ~"),
            set("--09AZ__az"),
            set("\"\"").otherBytes(),
            set("09"),
            set("\0\37\"\"\\\\\200\377").otherBytes(),
            set("\n\n\r\r!!$$**").otherBytes(),
            set("\0\20\100\237\360\377"),
            set("\200\277"),
            set("!!$$&&**--03::==@Bbbddhhmqxx~~"),
            IntStream.range(0, 256)
                    .filter(b -> b % 11 < 2)
                    .mapToObj(Symbols::of)
                    .reduce(Symbols.NONE, Symbols::or));

    private static final List<Lexers> LEXERS = List.of(
            new Lexers("", "kind = #;"), new Lexers("i", "kind = #;"), new Lexers("", "other = [other + #]; h();"));

    /** Pairs of a first and a last byte. */
    private static Symbols set(String ranges) {
        Symbols set = Symbols.NONE;
        for (int i = 0; i < ranges.length(); i += 2) {
            set = set.or(Symbols.range(ranges.charAt(i), ranges.charAt(i + 1)));
        }
        return set;
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HOST")
    void generatedCDoesWhatTheInterpreterDoes(Cpu cpu, @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws IOException {
        cpu.require();

        Batch.COMPARISON.assertAgree(List.of(Target.fastC(cpu)), folder);
    }

    @Test
    void soDoJavaAndBytecode(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) {
        List<Target> onJvm = Target.all().stream()
                .filter(target -> target.options(0).target() == Options.Target.JVM)
                .toList();
        assumeFalse(onJvm.isEmpty(), "only C targets were chosen");

        Batch.COMPARISON.assertAgree(onJvm, folder);
    }

    @Test
    void theSetsAreTestedInEveryWay() {
        assertThat(SETS)
                .extracting(set -> VectorScan.of(set)
                        .map(scan -> scan.comparisons()
                                        .map(terms -> terms.matchMembers() ? "members" : "stops")
                                        .orElse("only")
                                + (scan.nibbles().isPresent() ? " nibbles" : ""))
                        .orElse("table"))
                .contains("members", "stops", "members nibbles", "stops nibbles", "only nibbles", "table");
    }

    @Test
    void theLexersLookWordsUpInEveryWay() {
        Options fast = Target.fastC(Cpu.HOST).options(0);

        assertThat(LEXERS)
                .flatExtracting(lexer ->
                        Compiler.plan(Subject.of("lexer", lexer.grammar()).program(), fast).feed().blocks().stream()
                                .flatMap(block -> block.ops().stream())
                                .filter(Op.LookUp.class::isInstance)
                                .map(Op.LookUp.class::cast)
                                .map(op -> op.body().get(0).getClass().getSimpleName() + " "
                                        + op.lexicon().mask())
                                .toList())
                .containsExactly("Perform 0", "Perform 32", "Switch 0");
    }

    /** Shared, so that the interpreter runs once for all processors. */
    private static final class Batch {
        static final Comparison COMPARISON = new Comparison();

        static {
            for (int i = 0; i < SETS.size(); i++) {
                Runs runs = new Runs(SETS.get(i));
                Dice dice = new Dice(Long.getLong("lockstep.seed", 0) + i);
                List<String> uses = i < 2 ? Runs.USES : someUses(i);
                Subject subject = Subject.of("runs over " + SETS.get(i), runs.grammar(uses));
                COMPARISON.add(subject, List.of(runs.input(uses.size(), 400, dice)), dice);
                COMPARISON.addShifted(runs.input(uses.size(), 3 * uses.size(), dice), WIDEST_VECTOR);
            }
            for (Lexers lexer : LEXERS) {
                Dice dice = new Dice(Long.getLong("lockstep.seed", 0));
                COMPARISON.add(Subject.of(lexer.toString(), lexer.grammar()), List.of(lexer.input(400, dice)), dice);
                COMPARISON.addShifted(lexer.input(12, dice), WIDEST_VECTOR);
            }
        }

        private static List<String> someUses(int grammar) {
            return IntStream.range(0, USES_IN_A_GRAMMAR)
                    .mapToObj(i -> Runs.USES.get(i < 2 ? i : (2 * grammar + i) % Runs.USES.size()))
                    .toList();
        }
    }
}
