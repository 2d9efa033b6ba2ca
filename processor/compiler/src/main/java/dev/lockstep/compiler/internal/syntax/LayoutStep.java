package dev.lockstep.compiler.internal.syntax;

import dev.lockstep.compiler.internal.message.BitOrder;
import dev.lockstep.compiler.internal.message.Digest;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Stuffing;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.source.Location;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A statement of a layout as written, with its macros expanded. The place of one that has a block is its keyword. */
public sealed interface LayoutStep {
    Location at();

    record Literal(String bytes, Location at) implements LayoutStep {}

    /** One that is marked {@code out} is a field even if it governs something. */
    record Entry(Term.Name name, boolean isOut, LayoutItem item, Location at) implements LayoutStep {}

    record Within(Term size, List<LayoutStep> body, Location at) implements LayoutStep {}

    /** An {@code elif} is an {@code if} in the other branch. */
    record If(Term condition, List<LayoutStep> then, List<LayoutStep> otherwise, Location at) implements LayoutStep {}

    record Maybe(List<LayoutStep> body, Location at) implements LayoutStep {}

    /**
     * A checksum's block. Its number is either the last of the trailer, or an earlier name.
     *
     * @param algorithm empty for {@code internet}
     */
    record Summed(
            Optional<Checksum> algorithm,
            Digest.Finish finish,
            Optional<Term.Name> holder,
            List<LayoutStep> body,
            List<LayoutStep> trailer,
            Location at)
            implements LayoutStep {}

    record Stuffed(Stuffing stuffing, List<LayoutStep> body, Location at) implements LayoutStep {}

    record Trimmed(int least, List<LayoutStep> body, Location at) implements LayoutStep {}

    /** With no count, the rest of the block. With an order, it counts bits. */
    record Pad(Optional<Term> count, Optional<BitOrder> order, Location at) implements LayoutStep {}

    record Align(Location at) implements LayoutStep {}

    record Check(Term condition, Location at) implements LayoutStep {}

    record Salt(int value, Location at) implements LayoutStep {}

    /** The kinds that say something of the whole layout, and stand outside every block. */
    sealed interface Setting extends LayoutStep {}

    record Input(Term.Name name, boolean isBoolean, Location at) implements Setting {}

    record SizeLimit(int bytes, Location at) implements Setting {}

    record Depth(int levels, Location at) implements Setting {}

    record Idle(Layout.Idle idle, Location at) implements Setting {}

    /** The statements directly inside it. */
    default List<LayoutStep> inside() {
        if (this instanceof If test) {
            return Stream.concat(test.then().stream(), test.otherwise().stream())
                    .toList();
        } else if (this instanceof Within block) {
            return block.body();
        } else if (this instanceof Maybe block) {
            return block.body();
        } else if (this instanceof Summed block) {
            return block.body();
        } else if (this instanceof Stuffed block) {
            return block.body();
        }
        return this instanceof Trimmed block ? block.body() : List.of();
    }

    /** Some statements and all that are inside them, in the order written. */
    static Stream<LayoutStep> all(List<LayoutStep> steps) {
        return steps.stream().flatMap(step -> Stream.concat(Stream.of(step), all(step.inside())));
    }

    /** The names that are given a form on every way through some statements. */
    static Set<String> certainNames(List<LayoutStep> steps) {
        Set<String> names = new HashSet<>();
        for (LayoutStep step : steps) {
            if (step instanceof Entry entry) {
                names.add(entry.name().text());
            } else if (step instanceof If test) {
                Set<String> both = certainNames(test.then());
                both.retainAll(certainNames(test.otherwise()));
                names.addAll(both);
            } else if (!(step instanceof Maybe)) {
                names.addAll(certainNames(step.inside()));
            }
        }
        return names;
    }
}
