package dev.lockstep.compiler.internal.message;

import dev.lockstep.compiler.internal.model.Symbols;
import java.util.List;

/**
 * The bytes of a fixed size that follow a {@link Part.Reserve} in the open.
 *
 * <p>To set them aside a reader must wait for the end of the input, so it does that only on coming to a part that could
 * take them. If one alternative of a choice takes the rest, the others still end on their last byte.
 *
 * @param first the bytes with which it can begin
 */
public record Trailer(int bytes, Symbols first) {
    public static final Trailer NONE = new Trailer(0, Symbols.NONE);

    /** With another before it. */
    public Trailer behind(Trailer inner) {
        return new Trailer((int) Math.min(Integer.MAX_VALUE, (long) bytes + inner.bytes), inner.first);
    }

    /** This if the first of the parts could take it, and otherwise none. */
    public Trailer atRiskFrom(List<Part> parts, Footprints footprints) {
        return !equals(NONE) && couldTake(footprints.of(parts.get(0)), footprints.of(parts.subList(1, parts.size())))
                ? this
                : NONE;
    }

    /** Whether a part that could take it leaves the decision to the parts inside it. */
    public boolean passesInto(Part part, Layout layout, Footprints footprints) {
        return part instanceof Part.Field field
                ? passesInto(field.form(), layout, footprints)
                : part instanceof Part.If || part instanceof Part.Checked || part instanceof Part.Reserve;
    }

    private boolean passesInto(Form form, Layout layout, Footprints footprints) {
        if (form instanceof Form.Prefixed prefixed) {
            return passesInto(prefixed.item(), layout, footprints);
        }
        boolean onlyDelegates = form instanceof Form.Choice choice
                ? !couldTake(footprints.tag(choice), footprints.alternatives(choice))
                : form instanceof Form.Nested;
        // Each level of a recursion could add to the trailer, and a reader is made for each that a type can have.
        return onlyDelegates
                && form.held().stream()
                        .noneMatch(held -> layout.body(held.struct()).isRecursive());
    }

    private boolean couldTake(Footprint taker, Footprint between) {
        return !taker.greedy().and(first).isEmpty() && (taker.takesRest() || between.least() == 0);
    }
}
