package dev.lockstep.compiler.internal.plan.jvm;

import dev.lockstep.compiler.internal.plan.Plan;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The blocks of a part as nested loops, for the JVM. Java has no goto, and the JIT does not optimise a loop that can be
 * entered in several places.
 *
 * <p>A parser can resume anywhere, so control enters a region only at its top, with the number of the wanted block in a
 * variable. If that is not the head, a switch there picks the member that holds it. A jump that leaves a member for the head
 * of a later one, or that goes round a loop, meets no switch.
 */
sealed interface Region {
    /** The block that comes first. */
    Plan.Block head();

    Stream<Plan.Block> blocks();

    default boolean contains(int block) {
        return blocks().anyMatch(inside -> inside.id() == block);
    }

    /** Whether the wanted block's number must be set on the way in. */
    default boolean hasSwitch() {
        return this instanceof Group group && group.members().size() > 1;
    }

    static Group of(Plan.Part part) {
        return new LoopNesting(part).whole();
    }

    record Single(Plan.Block head) implements Region {
        @Override
        public Stream<Plan.Block> blocks() {
            return Stream.of(head);
        }
    }

    /** Unless the group is a loop, all jumps between its members go forwards. A loop begins with a single block. */
    record Group(List<Region> members, boolean isLoop) implements Region {
        @Override
        public Plan.Block head() {
            return members.get(0).head();
        }

        @Override
        public Stream<Plan.Block> blocks() {
            return members.stream().flatMap(Region::blocks);
        }

        /** The members that the switch chooses among: all but a first that has only the head. */
        public List<Region> choices() {
            return members.subList(members.get(0).hasSwitch() ? 0 : 1, members.size());
        }

        /** The switch's default. It is the largest choice, so that deep loops are not listed at every level. */
        public Region fallback() {
            return Collections.max(
                    choices(),
                    Comparator.comparingLong(member -> member.blocks().count()));
        }

        /** The way from one block of this group to another, or to itself. */
        public Route route(int from, int to) {
            int source = indexOf(from);
            int target = indexOf(to);
            if (source == target && members.get(source) instanceof Group inner) {
                return inner.route(from, to);
            }
            return target > source ? new Route(members.get(target), false) : new Route(this, true);
        }

        private int indexOf(int block) {
            int index = 0;
            while (!members.get(index).contains(block)) {
                index++;
            }
            return index;
        }
    }

    /** A jump to the top of a region: backwards from inside it, or forwards from outside. */
    record Route(Region region, boolean backwards) {}
}
