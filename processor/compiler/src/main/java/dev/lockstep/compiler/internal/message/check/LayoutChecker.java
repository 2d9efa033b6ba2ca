package dev.lockstep.compiler.internal.message.check;

import dev.lockstep.compiler.internal.message.Alignment;
import dev.lockstep.compiler.internal.message.Footprint;
import dev.lockstep.compiler.internal.message.Footprints;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Recursion;
import dev.lockstep.compiler.internal.message.Stuffing;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.source.Diagnostic;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Limit;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.syntax.LayoutItem;
import dev.lockstep.compiler.internal.syntax.LayoutStep;
import dev.lockstep.compiler.internal.value.Struct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Checks the outermost type and every one that it holds, and then what only the whole can show. */
public final class LayoutChecker {
    /** The greatest size of a message that declares none, and whose parts allow more. */
    public static final int DEFAULT_SIZE = 16 << 20;

    private final boolean isJava;
    private final boolean isForC;

    /** The inputs of each type as far as they are known. Those of a recursive one take more than one round to find. */
    private final Map<MessageType, List<Variable>> inputs;

    private final List<MessageType> types = new ArrayList<>();
    private final Map<MessageType, BodyChecker.Checked> checked = new HashMap<>();
    private int open;
    private boolean isSettled = true;
    private final Set<MessageType> askedEarly = new HashSet<>();

    private LayoutChecker(boolean isJava, boolean isForC, Map<MessageType, List<Variable>> inputs) {
        this.isJava = isJava;
        this.isForC = isForC;
        this.inputs = inputs;
    }

    /** For C, everything must have a capacity. */
    public static Layout check(MessageType outermost, boolean isJava, boolean isForC) {
        Map<MessageType, List<Variable>> inputs = new HashMap<>();
        LayoutChecker round;
        do {
            round = new LayoutChecker(isJava, isForC, inputs);
            round.struct(outermost, outermost.at());
        } while (!round.isSettled);
        refuseAlternativeOnly(outermost, Problem.OUTERMOST);
        return round.whole();
    }

    boolean isJava() {
        return isJava;
    }

    boolean isForC() {
        return isForC;
    }

    /** The index of a type, which is checked when it is first met. */
    int struct(MessageType type, Location at) {
        if (!types.contains(type)) {
            types.add(type);
            Limit.MESSAGE_TYPES.check(types.size(), at);
            Limit.MESSAGE_DEPTH.check(++open, at);
            BodyChecker.Checked result = new BodyChecker(this, type).check();
            open--;
            checked.put(type, result);
            List<Variable> found = result.body().inputs().stream()
                    .map(result.body().variables()::get)
                    .toList();
            isSettled &= !askedEarly.contains(type)
                    || found.size() == inputs.getOrDefault(type, List.of()).size();
            inputs.put(type, found);
        }
        return types.indexOf(type);
    }

    List<Variable> inputsOf(MessageType type) {
        if (!checked.containsKey(type)) {
            askedEarly.add(type);
        }
        return inputs.getOrDefault(type, List.of());
    }

    static boolean isAlternativeOnly(LayoutStep step) {
        return step instanceof LayoutStep.Salt
                || (step instanceof LayoutStep.Entry entry
                        && (entry.item() instanceof LayoutItem.Tag || entry.item() instanceof LayoutItem.Salt));
    }

    static void refuseAlternativeOnly(MessageType type, Problem problem) {
        type.steps().stream()
                .filter(LayoutChecker::isAlternativeOnly)
                .findFirst()
                .ifPresent(step -> {
                    throw new GrammarException(
                            problem,
                            step.at(),
                            "this belongs to an alternative, but " + type.simpleName() + " is used outside a choice",
                            "Remove it, or read the type through 'choice'.");
                });
    }

    private Layout whole() {
        List<BodyChecker.Checked> all = types.stream().map(checked::get).toList();
        List<Struct> structs = all.stream().map(BodyChecker.Checked::struct).toList();
        List<Layout.Body> drafts = new ArrayList<>();
        for (int struct = 0; struct < all.size(); struct++) {
            Layout.Body body = all.get(struct).body();
            boolean isRecursive = Recursion.reachedFrom(struct, structs).contains(struct);
            drafts.add(new Layout.Body(body.name(), body.variables(), body.inputs(), body.parts(), isRecursive));
        }
        int depth = depth(drafts);
        Optional<LayoutStep.SizeLimit> limit = setting(types.get(0), LayoutStep.SizeLimit.class);
        int ceiling = limit.map(LayoutStep.SizeLimit::bytes).orElse(Math.min(DEFAULT_SIZE, Limit.MESSAGE_SIZE.most()));
        Footprints footprints = new Footprints(drafts);
        List<Layout.Body> bodies = new Completion(drafts, footprints, ceiling).bodies();
        new Alignment(bodies).requireWholeBytes(types.get(0).at());
        Placement.check(bodies, structs);
        Footprint footprint = footprints.of(0);
        long most = (footprint.most() + 7) / 8;
        requireSize(footprint, ceiling, limit.isPresent() || most <= ceiling);
        Layout.Idle idle = setting(types.get(0), LayoutStep.Idle.class)
                .map(LayoutStep.Idle::idle)
                .orElse(Layout.Idle.NONE);
        if (idle.bytes().chars().anyMatch(firstBytes(bodies.get(0), footprint)::contains)) {
            throw new GrammarException(
                    Problem.AMBIGUOUS,
                    setting(types.get(0), LayoutStep.Idle.class).orElseThrow().at(),
                    "a message could begin with one of these bytes, and a reader would pass over it",
                    "Begin the layout with another constant, or with a block whose stuffing escapes them.");
        }
        return new Layout(
                structs,
                bodies,
                idle,
                (int) Math.min(most, ceiling),
                most <= ceiling,
                !footprint.greedy().isEmpty(),
                depth);
    }

    /** A stuffed block can begin with its mark only if it is empty, which a writer then refuses. */
    private static Symbols firstBytes(Layout.Body outermost, Footprint footprint) {
        if (outermost.parts().get(0) instanceof Part.Stuffed block
                && block.stuffing() instanceof Stuffing.Escaped escaped) {
            return escaped.codes().keySet().stream()
                    .map(Symbols::of)
                    .reduce(Symbols.BYTES, Symbols::minus)
                    .or(Symbols.of(escaped.escape()));
        }
        return footprint.first();
    }

    private void requireSize(Footprint footprint, int ceiling, boolean isStated) {
        MessageType type = types.get(0);
        if (footprint.least() == 0 && footprint.greedy().size() < Symbols.BYTES.size()) {
            throw new GrammarException(
                    Problem.OUTERMOST,
                    type.at(),
                    type.simpleName() + " can be empty, so a reader would find it without end",
                    "Give it a byte that is always there.");
        } else if (footprint.least() > 8L * ceiling) {
            throw new GrammarException(
                    Problem.VALUE,
                    type.at(),
                    "every " + type.simpleName() + " is longer than its limit of " + ceiling + " bytes",
                    footprint.least() > 8L * Limit.MESSAGE_SIZE.most()
                            ? "Make it shorter: no message may have more than " + Limit.MESSAGE_SIZE.most() + " bytes."
                            : "Raise it, with a statement such as: limit "
                                    + Math.min(Limit.MESSAGE_SIZE.most(), 2 * (footprint.least() / 8)) + ";");
        } else if (isForC && !isStated) {
            throw new GrammarException(
                    Problem.LIMIT,
                    type.at(),
                    "C needs room for the longest " + type.simpleName() + ", and the layout allows more than 16 MiB",
                    "Say how long one can be, with a statement such as: limit 1024;");
        }
    }

    /** The least that any type declares. */
    private int depth(List<Layout.Body> bodies) {
        OptionalInt declared = types.stream()
                .flatMap(type -> setting(type, LayoutStep.Depth.class).stream())
                .mapToInt(LayoutStep.Depth::levels)
                .min();
        for (int struct = 0; struct < bodies.size() && declared.isEmpty(); struct++) {
            if (bodies.get(struct).isRecursive()) {
                throw new GrammarException(
                        Problem.OUTERMOST,
                        types.get(struct).at(),
                        bodies.get(struct).name() + " can hold itself, and nothing says how deep",
                        "Add a statement such as: depth 16;");
            }
        }
        return declared.orElse(0);
    }

    private static <T extends LayoutStep.Setting> Optional<T> setting(MessageType type, Class<T> kind) {
        List<T> given =
                type.steps().stream().filter(kind::isInstance).map(kind::cast).toList();
        if (given.size() > 1) {
            throw new GrammarException(new Diagnostic(
                            Problem.DUPLICATE, given.get(1).at(), "this has been said already", "Keep one of the two.")
                    .withNote(new Diagnostic.Note(given.get(0).at(), "the first is here")));
        }
        return given.stream().findFirst();
    }
}
