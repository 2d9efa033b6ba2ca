package dev.lockstep.compiler.internal.plan.jvm;

import static dev.lockstep.compiler.internal.machine.Grammars.plan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.plan.Ops;
import dev.lockstep.compiler.internal.plan.Plan;
import org.junit.jupiter.api.Test;

class RegionTest {
    @Test
    void aJumpRoundAnInnerLoopGoesStraightToItsHead() {
        Plan.Part part = plan("loop { \"[\"; loop { case { \"a\" -> { h(); /b|d/; } \"]\" -> { break; } } } }")
                .feed()
                .parts()
                .get(0);
        Region.Group whole = Region.of(part);

        assertThat(part.blocks())
                .allSatisfy(block -> assertThat(Ops.targets(block.ops()))
                        .allMatch(target ->
                                whole.route(block.id(), target).region().head().id() == target));
    }
}
