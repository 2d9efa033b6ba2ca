package dev.lockstep.compiler.internal.message.check;

import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Interval;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Location;
import dev.lockstep.compiler.internal.source.Problem;
import dev.lockstep.compiler.internal.source.Suggestions;
import dev.lockstep.compiler.internal.syntax.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The numbers that a formula can name at one point of a layout, and what a writer knows of them by then. */
final class Scope {
    /**
     * A name in view.
     *
     * @param constants of its enum, if it is one
     * @param form empty if it is an input, or has a form in each of two branches
     * @param layer the stuffed or trimmed block that it is in, by number, or 0
     */
    record Entry(
            int variable, List<MessageType.Tagged> constants, Optional<Form.Numeric> form, int layer, Location at) {}

    /** What differs from one branch of an {@code if} to the other. */
    record Snapshot(Map<String, Entry> visible, Set<Integer> solved) {}

    /** Some bits of a derived name, on which a formula depends that cannot be solved for them. */
    record Reliance(int variable, long bits, Location at) {}

    private final List<Variable> variables = new ArrayList<>();
    private final List<Location> places = new ArrayList<>();
    private final Map<String, String> hidden = new HashMap<>();
    private final Set<Integer> mentioned = new HashSet<>();
    private final List<Reliance> reliances = new ArrayList<>();

    /** For each name that governs something, the bits of it that a writer computes. */
    private final Map<Integer, Long> governing = new HashMap<>();

    private Map<String, Entry> visible = new LinkedHashMap<>();
    private Set<Integer> solved = new HashSet<>();

    /** The names of the first branch, while the second is checked. To declare one again is to share its variable. */
    private Map<String, Entry> siblings = Map.of();

    List<Variable> variables() {
        return List.copyOf(variables);
    }

    Variable variable(int index) {
        return variables.get(index);
    }

    Location placeOf(int index) {
        return places.get(index);
    }

    /** A variable that no formula can name. */
    int add(Variable variable, Location at) {
        variables.add(variable);
        places.add(at);
        return variables.size() - 1;
    }

    int declare(
            Variable variable,
            List<MessageType.Tagged> constants,
            Optional<Form.Numeric> form,
            int layer,
            Location at) {
        Entry sibling = siblings.get(variable.name());
        boolean shares = sibling != null
                && !sibling.equals(visible.get(variable.name()))
                && variable(sibling.variable()).role() == variable.role()
                && sibling.layer() == layer
                && visible.values().stream().noneMatch(entry -> entry.variable() == sibling.variable());
        int index = shares ? Objects.requireNonNull(sibling).variable() : add(variable, at);
        Interval range = variable(index).range().or(variable.range());
        variables.set(index, new Variable(variable.name(), variable.role(), variable.field(), range));
        visible.put(variable.name(), new Entry(index, constants, form, layer, at));
        return index;
    }

    Optional<Entry> find(String name) {
        return Optional.ofNullable(visible.get(name));
    }

    Entry resolve(Term.Name name) {
        return find(name.text())
                .orElseThrow(() -> hidden.containsKey(name.text())
                        ? new GrammarException(
                                Problem.MISPLACED,
                                name.at(),
                                "'" + name.text() + "' " + hidden.get(name.text()),
                                "A formula can name an integer, a boolean or an enum that has certainly come before it.")
                        : new GrammarException(
                                Problem.UNDEFINED,
                                name.at(),
                                "no number named '" + name.text() + "' comes before this",
                                Suggestions.remedy(
                                        name.text(),
                                        visible.keySet(),
                                        "Declare it earlier, as in " + name.text() + ": u8; or take it from outside"
                                                + " with: in int " + name.text() + ";")));
    }

    /** Takes a name out of view, for a reason that completes a sentence about it. */
    void hide(String name, String reason) {
        visible.remove(name);
        hidden.put(name, reason);
    }

    /** Hides those derived names, declared since some count of variables, whose form has some property. */
    void hideDerivedSince(int first, Predicate<Entry> which, String reason) {
        for (Entry entry : List.copyOf(visible.values())) {
            Variable variable = variable(entry.variable());
            if (entry.variable() >= first && variable.isDerived() && which.test(entry)) {
                hide(variable.name(), reason);
            }
        }
    }

    /** Checks two branches, and keeps in view only what both leave there. */
    void branch(Runnable then, Runnable otherwise) {
        Snapshot before = new Snapshot(new LinkedHashMap<>(visible), new HashSet<>(solved));
        then.run();
        Snapshot first = new Snapshot(visible, solved);
        visible = new LinkedHashMap<>(before.visible());
        solved = new HashSet<>(before.solved());
        Map<String, Entry> outer = siblings;
        siblings = new HashMap<>(outer);
        siblings.putAll(first.visible());
        siblings.values().removeAll(before.visible().values());
        otherwise.run();
        siblings = outer;
        solved.retainAll(first.solved());
        for (String name : Stream.concat(first.visible().keySet().stream(), visible.keySet().stream())
                .toList()) {
            Entry one = first.visible().get(name);
            Entry other = visible.get(name);
            if (one == null || other == null || one.variable() != other.variable()) {
                hide(name, "is in a block that may be absent");
            } else if (!one.form().equals(other.form()) || !one.at().equals(other.at())) {
                visible.put(name, new Entry(one.variable(), one.constants(), Optional.empty(), one.layer(), one.at()));
            }
        }
    }

    /** Checks the item of a list, which a writer may never come to. */
    <T> T perhaps(Supplier<T> check) {
        Set<Integer> before = new HashSet<>(solved);
        T result = check.get();
        solved = before;
        return result;
    }

    void mention(int variable) {
        mentioned.add(variable);
    }

    boolean isMentioned(int variable) {
        return mentioned.contains(variable);
    }

    boolean isUnsolved(int variable) {
        return variable(variable).isDerived() && !solved.contains(variable);
    }

    void govern(int variable) {
        governBits(variable, -1);
        solved.add(variable);
    }

    /** A condition settles only a part of a number, so that another may still add to it. */
    void governBits(int variable, long bits) {
        governing.merge(variable, bits, (some, more) -> some | more);
    }

    void rely(Reliance reliance) {
        reliances.add(reliance);
    }

    /** The first formula that depends only on bits which nothing makes a writer set. */
    Optional<Reliance> unmetReliance() {
        return reliances.stream()
                .filter(each -> (each.bits() & governing.getOrDefault(each.variable(), 0L)) == 0)
                .findFirst();
    }

    boolean governs(int variable) {
        return governing.containsKey(variable);
    }

    /** Makes a derived name that of a checksum. */
    void holdChecksum(int index) {
        Variable old = variable(index);
        variables.set(index, new Variable(old.name(), Variable.Role.COMPUTED, old.field(), old.range()));
        hide(old.name(), "holds a checksum");
    }
}
