package dev.lockstep.generated;

import dev.lockstep.MessageException;
import java.util.List;
import java.util.OptionalLong;
import java.util.StringJoiner;

/** The places at which a message's routines fail. It turns the trail that a failure left into words. */
final class Sites {
    private final List<String> lines;

    /** Each line has a kind, a path and a reason, with tabs between them. */
    Sites(String text) {
        this.lines = text.lines().toList();
    }

    /**
     * Describes a failure.
     *
     * @param trail from the innermost on: the complement of each site, and then its indexes
     */
    Fault describe(int[] trail, int length, long offset, OptionalLong value) {
        StringJoiner path = new StringJoiner(".");
        for (int i = length - 1; i >= 0; i--) {
            String step = trail[i] < 0 ? columns(trail[i])[1] : "";
            for (int index = i + 1; !step.isEmpty() && index < length && trail[index] >= 0; index++) {
                step = step.replaceFirst("\\[]", "[" + trail[index] + "]");
            }
            if (!step.isEmpty()) {
                path.add(step);
            }
        }
        String[] innermost = columns(trail[0]);
        String reason = innermost[2];
        int hole = value.isPresent() ? reason.indexOf("{}") : -1;
        return new Fault(
                MessageException.Kind.valueOf(innermost[0]),
                offset,
                path.toString(),
                hole < 0 ? reason : reason.substring(0, hole) + value.getAsLong() + reason.substring(hole + 2));
    }

    private String[] columns(int complement) {
        return lines.get(~complement).split("\t", -1);
    }
}
