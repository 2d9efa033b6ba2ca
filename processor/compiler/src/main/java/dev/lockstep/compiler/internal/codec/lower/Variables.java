package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.and;
import static dev.lockstep.compiler.internal.codec.lower.Operands.integer;
import static dev.lockstep.compiler.internal.codec.lower.Operands.or;
import static dev.lockstep.compiler.internal.codec.lower.Operands.select;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The locals that hold the variables of one body, and the formulas over them. */
final class Variables {
    private final RoutineBuilder code;
    private final Layout.Body body;
    private final Map<Integer, Operand.Local> locals = new HashMap<>();
    private final Set<Integer> named;
    private final Set<Integer> checksums;

    Variables(RoutineBuilder code, Layout.Body body) {
        this.code = code;
        this.body = body;
        this.named = Part.all(body.parts()).flatMap(Part::variablesRead).collect(Collectors.toSet());
        this.checksums = Part.all(body.parts())
                .flatMap(part -> part instanceof Part.Checked checked ? Stream.of(checked.variable()) : Stream.empty())
                .collect(Collectors.toSet());
    }

    /** Makes the inputs the routine's next parameters. */
    void takeInputs() {
        body.inputs().forEach(this::take);
    }

    void take(int variable) {
        locals.put(
                variable,
                code.parameter(
                        variable(variable).name(),
                        Ranged.sortFor(variable(variable).range())));
    }

    Variable variable(int index) {
        return body.variables().get(index);
    }

    boolean holdsChecksum(int variable) {
        return checksums.contains(variable);
    }

    /** Whether anything reads it. */
    boolean isNamed(int variable) {
        return named.contains(variable);
    }

    Ranged get(int variable) {
        Variable declared = variable(variable);
        return new Ranged(
                locals.computeIfAbsent(
                        variable, unused -> code.local(declared.name(), Ranged.sortFor(declared.range()))),
                declared.range());
    }

    void set(int variable, Ranged value) {
        Operand local = get(variable).operand();
        code.set(local, value.as(local.sort()));
    }

    /** The same, for a value in a local that was made for it, which then serves as the variable's own. */
    void adopt(int variable, Ranged value) {
        if (value.operand() instanceof Operand.Local local
                && local.sort() == Ranged.sortFor(variable(variable).range())) {
            locals.putIfAbsent(variable, local);
        }
        set(variable, value);
    }

    /** For the inputs of a nested type. */
    List<Operand> arguments(Form.Nested nested) {
        return nested.arguments().stream()
                .map(variable -> get(variable).as(Sort.INT))
                .toList();
    }

    boolean hasDerived(Formula formula) {
        return formula.names().anyMatch(name -> variable(name.variable()).isDerived());
    }

    Ranged value(Formula formula) {
        if (formula instanceof Formula.Literal constant) {
            return Ranged.of(constant.value());
        } else if (formula instanceof Formula.Named name) {
            return get(name.variable()).within(name.range());
        } else if (formula instanceof Formula.Arithmetic step) {
            return value(step.left()).apply(step.operator(), value(step.right()));
        }
        return Ranged.upTo(select(test(formula), integer(1), integer(0)), 1);
    }

    Operand test(Formula formula) {
        if (formula instanceof Formula.Comparison comparison) {
            return value(comparison.left()).compareWith(comparison.relation(), value(comparison.right()));
        } else if (formula instanceof Formula.Logical logical) {
            return logical.isAnd()
                    ? and(test(logical.left()), test(logical.right()))
                    : or(test(logical.left()), test(logical.right()));
        }
        return value(formula).compareWith(Relation.NOT_EQUAL, Ranged.of(0));
    }

    /** What the unknown must be for a formula to give some result. */
    Ranged solve(Formula formula, int unknown, Ranged result) {
        if (!(formula instanceof Formula.Arithmetic step)) {
            return result;
        }
        boolean isLeft = step.left().mentions(unknown);
        Ranged other = value(isLeft ? step.right() : step.left());
        Ranged undone =
                switch (step.operator()) {
                    case ADD -> result.apply(Operator.SUBTRACT, other);
                    case SUBTRACT ->
                        isLeft ? result.apply(Operator.ADD, other) : other.apply(Operator.SUBTRACT, result);
                    case MULTIPLY -> result.apply(Operator.DIVIDE, other);
                    case DIVIDE -> result.apply(Operator.MULTIPLY, other);
                    case SHIFT_LEFT -> result.apply(Operator.SHIFT_RIGHT, other);
                    case SHIFT_RIGHT -> result.apply(Operator.SHIFT_LEFT, other);
                    case REMAINDER, AND, OR, XOR ->
                        throw new IllegalStateException("the checker has chosen this unknown");
                };
        return solve(isLeft ? step.left() : step.right(), unknown, undone);
    }
}
