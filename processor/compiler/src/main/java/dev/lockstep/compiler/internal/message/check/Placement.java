package dev.lockstep.compiler.internal.message.check;

import dev.lockstep.compiler.internal.message.Digest;
import dev.lockstep.compiler.internal.message.Footprints;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Lengths;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Recursion;
import dev.lockstep.compiler.internal.model.Checksum;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.value.Struct;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Refuses salts that no checksum takes, layers within their own kind, and recursion that reads nothing. */
final class Placement {
    private record Visit(int struct, Set<Part.Kind> layers) {}

    private final List<Layout.Body> bodies;
    private final Set<Visit> visited = new HashSet<>();

    /** The salted choices that the innermost checksum has taken. */
    private int salted;

    private Placement(List<Layout.Body> bodies) {
        this.bodies = bodies;
    }

    static void check(List<Layout.Body> bodies, List<Struct> structs) {
        new Placement(bodies).visit(0, Set.of());
        Footprints footprints = new Footprints(bodies);
        for (int struct = 0; struct < bodies.size(); struct++) {
            Layout.Body body = bodies.get(struct);
            requireSingle(body.parts().stream().filter(Part::isSalt).toList(), "salt");
            requireSingle(body.parts().stream().filter(Part::isKeeper).toList(), "field for its tag");
            for (Part part : Part.all(body.isRecursive() ? body.parts() : List.<Part>of())
                    .toList()) {
                if (part instanceof Part.Field field
                        && field.field().isPresent()
                        && Recursion.isThrough(struct, field.field().getAsInt(), structs)
                        && (footprints.of(struct).least() == Lengths.ENDLESS
                                || footprints.ownBits(struct, field.field().getAsInt()) == 0)) {
                    throw new GrammarException(
                            Problem.NO_PROGRESS,
                            part.at(),
                            body.name() + " holds itself here "
                                    + (footprints.of(struct).least() == Lengths.ENDLESS
                                            ? "without end"
                                            : "with no byte between"),
                            "Give each level a byte of its own, and a way to stop, such as a choice or an 'if'.");
                }
            }
        }
    }

    private static void requireSingle(List<Part> parts, String what) {
        if (parts.size() > 1) {
            throw new GrammarException(
                    Problem.DUPLICATE, parts.get(1).at(), "an alternative has only one " + what, "Remove this.");
        }
    }

    private void visit(int struct, Set<Part.Kind> layers) {
        if (visited.add(new Visit(struct, layers))) {
            int outer = salted;
            bodies.get(struct).parts().forEach(part -> visit(part, layers, Optional.empty()));
            salted = outer;
        }
    }

    /** The digest is that of the checksum which would take a salt here. */
    private void visit(Part part, Set<Part.Kind> layers, Optional<Digest> digest) {
        if (part instanceof Part.Field field) {
            field(field, layers, digest);
        } else if (part instanceof Part.Checked block) {
            int outer = salted;
            salted = 0;
            part.parts().forEach(inner -> visit(inner, layers, Optional.of(block.digest())));
            salted = outer;
        } else if (part instanceof Part.Stuffed || part instanceof Part.Trimmed) {
            if (layers.contains(part.kind())) {
                throw new GrammarException(
                        Problem.MISPLACED,
                        part.at(),
                        "this block is inside another of its kind",
                        "Keep the inner one as bytes, and read them as a message of their own.");
            }
            Set<Part.Kind> inside = EnumSet.of(part.kind());
            inside.addAll(layers);
            part.parts().forEach(inner -> visit(inner, inside, Optional.empty()));
        } else {
            boolean isBlock = part instanceof Part.Within || part instanceof Part.Reserve;
            part.parts().forEach(inner -> visit(inner, layers, isBlock ? digest : Optional.empty()));
        }
    }

    private void field(Part.Field field, Set<Part.Kind> layers, Optional<Digest> digest) {
        List<Form.Nested> held = field.form().innermost().held();
        Optional<Part> salt = held.stream()
                .flatMap(each -> bodies.get(each.struct()).salt().stream())
                .findFirst();
        if (salt.isPresent() && !(digest.isPresent() && field.form() instanceof Form.Choice && ++salted == 1)) {
            throw new GrammarException(new Diagnostic(
                            Problem.MISPLACED,
                            field.at(),
                            "an alternative of this has a salt, which no checksum can take",
                            "Put one such choice in a 'checksum' block, with nothing but 'within' between them.")
                    .withNote(new Diagnostic.Note(salt.get().at(), "the salt is here")));
        }
        for (Form.Nested each : held) {
            if (bodies.get(each.struct()).salt().orElse(null) instanceof Part.Field unknown
                    && !digest.orElseThrow()
                            .algorithm()
                            .map(Placement::tellsBytesApart)
                            .orElse(true)) {
                throw new GrammarException(
                        Problem.AMBIGUOUS,
                        unknown.at(),
                        "two salts can give the same checksum here, so a reader could not tell which was meant",
                        "Give a constant, as in 'salt 50;', or use a checksum that differs for each of the 256 bytes.");
            }
            visit(each.struct(), layers);
        }
    }

    /** Whether each last byte gives a result of its own. */
    private static boolean tellsBytesApart(Checksum algorithm) {
        if (algorithm instanceof Checksum.Crc crc) {
            return crc.bits() - Long.numberOfTrailingZeros(crc.poly()) >= Byte.SIZE;
        }
        return !(algorithm instanceof Checksum.Fletcher fletcher) || fletcher.modulus() > 0xff;
    }
}
