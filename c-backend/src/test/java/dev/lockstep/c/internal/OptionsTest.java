package dev.lockstep.c.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.c.internal.options.COptions;
import dev.lockstep.c.internal.options.COptions.Flag;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
    @Test
    void optionsForceThoseTheyNeed() {
        COptions options = COptions.builder("p")
                .enable(Flag.YIELD_SUPPORT)
                .set(Flag.INDIRECT_START_PTR, false)
                .strings(COptions.Strings.ON_DEMAND)
                .build();
        assertThat(options.flags())
                .containsExactlyInAnyOrder(
                        Flag.YIELD_SUPPORT, Flag.INDIRECT_START_PTR, Flag.DYNAMIC_MEMORY, Flag.CPLUSPLUS_GUARD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1st", "a.b", "dir/p", "caf\u00e9", "p\n"})
    void theNameIsAnIdentifier(String name) {
        refused(() -> COptions.builder(name).build(), "cannot name a C parser");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a.h\n#error", "<a.h", "a\"b.h", "a//b.h"})
    void anIncludeIsAHeaderName(String header) {
        refused(() -> COptions.builder("p").include(header).build(), "cannot include");
    }

    @Test
    void anAllocatorNeedsNamesAndSomethingToAllocate() {
        refused(() -> COptions.builder("p").allocator("take", "give").build(), "strings are stored in the struct");
        refused(() -> COptions.builder("p").allocator("take", ""), "cannot name a C function");
        refused(() -> COptions.builder("p").allocator("new", "delete"), "cannot name a C function");
    }

    @Test
    void aGrammarThatNeedsAnOptionSaysWhich() {
        refused(() -> generate("parser { \"a\"; end; }"), "eof-support");
        refused(() -> generate("yieldcode Y; parser { \"a\"; yield Y; \"b\"; }"), "yield-support");
        COptions noHooks = COptions.builder("p").hooks(COptions.Hooks.NONE).build();
        refused(() -> CBackend.generate(Workbench.check("hook h; parser { \"a\"; h(); }"), noHooks), "hook h");
    }

    @Test
    void aClashBetweenPublicNamesNamesBothSides() {
        refused(
                () -> generate("finishcode A; out enum{A, B} finish; parser { \"a\"; }"),
                "the result FINISH_A and the value A of finish would both be called P_FINISH_A");
        refused(() -> generate("out enum{B_C, D} a; out enum{C, E} a_b; parser { \"a\"; }"), "P_A_B_C");
    }

    @Test
    void theSameGrammarGivesTheSameText() {
        assertThat(generate(Samples.HEADERS)).isEqualTo(generate(Samples.HEADERS));
    }

    private static CFiles generate(String grammar) {
        return CBackend.generate(Workbench.check(grammar), COptions.builder("p").build());
    }

    private static void refused(ThrowingCallable call, String message) {
        assertThatThrownBy(call).isInstanceOf(IllegalArgumentException.class).hasMessageContaining(message);
    }
}
