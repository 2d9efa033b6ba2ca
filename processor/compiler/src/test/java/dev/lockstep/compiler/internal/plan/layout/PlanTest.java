package dev.lockstep.compiler.internal.plan.layout;

import static dev.lockstep.compiler.internal.machine.Grammars.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.compiler.internal.model.Failure;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.options.Options;
import dev.lockstep.compiler.internal.plan.Op;
import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.compiler.internal.plan.Plan;
import dev.lockstep.compiler.internal.source.Source;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlanTest {
    private static <T extends Op> List<T> steps(Plan plan, Class<T> kind) {
        return plan.feed().blocks().stream()
                .flatMap(block -> Ops.flatten(block.ops()).stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    @Test
    void anAppendingLoopIsOneScanAndOneCopy() {
        assertThat(steps(plan("s += /[^;]+/; \";\";"), Op.Run.class))
                .singleElement()
                .satisfies(run -> {
                    assertThat(run.scanner().stops()).isPresent();
                    assertThat(run.copies()).extracting(Buffer::name).containsExactly("s");
                });
    }

    @Test
    void aChecksumIsFoldedIntoItsRun() {
        Plan plan = plan("foreach { /[^*]*/; } do { n = [n ^ $last]; } \"*\";");
        assertThat(steps(plan, Op.Run.class).get(0).folds()).hasSize(1);
    }

    @Test
    void aHandWrittenCountdownIsSkippedAtOnce() {
        Op.Run run = steps(plan("loop { /./; n = [n - 1]; if n == 0 { break; } }"), Op.Run.class)
                .get(0);
        assertThat(run.limits()).hasSize(1);
        assertThat(run.folds()).isEmpty();
    }

    @Test
    void aLiteralIsComparedInOverlappingWords() {
        assertThat(steps(plan("\"Ab-12\"i;"), Op.Expect.class))
                .singleElement()
                .extracting(Op.Expect::words)
                .isEqualTo(List.of(new Op.Word(0, 4, 0x2020, 0x312d6261), new Op.Word(1, 4, 0x20, 0x32312d62)));
    }

    @Test
    void aLongRepeatIsACounter() {
        assertThat(plan("/a{1000}/;").feed().blocks()).hasSizeLessThan(5);
        assertThat(plan("/[a-z]{1,65535}/; \";\";").feed().blocks()).hasSizeLessThan(8);
    }

    @Test
    void statesThatBehaveAlikeAreMerged() {
        Plan plan = plan("case { \"a\" -> { \"xy\"; h(); } \"b\" -> { \"xy\"; h(); } }");
        assertThat(plan.feed().blocks()).filteredOn(Plan.Block::resumable).hasSize(3);
    }

    @Test
    void aFailureListsWhatEarlierStatementsWouldHaveTaken() {
        assertThat(plan("/\\d+/; h(); optional { \"k\"; } \";\";").failures())
                .extracting(Failure::text)
                .contains("'0'-'9', ';' or 'k'");
    }

    @Test
    void statesAreNamedAfterTheGrammar() {
        assertThat(plan("\"GET \"; s += /[a-z]/; \"\\r\\n\";").feed().blocks())
                .extracting(Plan.Block::name)
                .contains("GET", "S", "CR_LF");
    }

    @Test
    void aFailureInAnElseClauseListsTheLabels() {
        assertThat(plan("case { \"[\" -> {} else -> { if n == 0 { h(); } /\\d/; } }")
                        .failures())
                .extracting(Failure::text)
                .contains("'0'-'9' or '['");
    }

    @Test
    void aRaiseCanSayWhatWasExpected() {
        assertThat(plan("/./; raise overflow \"a small number\";").failures())
                .extracting(Failure::text)
                .contains("a small number");
        assertThatThrownBy(() -> plan("/./; raise overflow \"two\\nlines\";")).hasMessageContaining("printable ASCII");
    }

    @Test
    void aRunOverCharactersPassesWholeSequences() {
        Plan plan = plan("u/[^<]*/; \"<\";");
        assertThat(steps(plan, Op.Run.class).get(0).scanner().sequences()).isPresent();
    }

    @Test
    void aRuleIsLaidOutAfterTheCodeThatCallsIt() {
        String text =
                "rule rare { \"rare\"; } parser { loop { case { \"x\" -> { \"usual\"; } \"y\" -> { rare(); } } } }";
        Program program = Frontend.check(new Source("test", text), GrammarSettings.standalone());
        assertThat(Compiler.plan(program, Options.jvm(Options.ALL)).feed().blocks())
                .extracting(Plan.Block::name)
                .containsSubsequence("USUAL", "RARE");
    }

    @Test
    void manyKeywordsAreOneLookUpAndATable() {
        Plan plan = plan(IntStream.range(100, 400)
                .mapToObj(i -> "\"" + i + "word;\" -> { n = " + i + "; }")
                .collect(Collectors.joining(" ", "case { ", " }")));

        assertThat(plan.wordLists())
                .singleElement()
                .satisfies(list -> assertThat(list.words()).hasSize(300));
        assertThat(plan.feed().parts())
                .filteredOn(part -> part.table().isEmpty())
                .flatExtracting(Plan.Part::blocks)
                .filteredOn(Plan.Block::isState)
                .hasSizeLessThan(5);
    }

    @Test
    void onlyANumberThatCanOverflowIsTestedForIt() {
        assertThat(plan("n = read decimal{1,9}; \";\";").failures())
                .extracting(Failure::fault)
                .doesNotContain(ErrorKind.OVERFLOW);
        assertThat(plan("n = read decimal{1,10}; \";\";").failures())
                .extracting(Failure::fault)
                .contains(ErrorKind.OVERFLOW);
    }
}
