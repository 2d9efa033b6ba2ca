package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.FALSE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.TRUE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.and;
import static dev.lockstep.compiler.internal.codec.lower.Operands.differ;
import static dev.lockstep.compiler.internal.codec.lower.Operands.not;
import static dev.lockstep.compiler.internal.codec.lower.Operands.or;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Flag;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Finds the derived names of one struct, as a writer meets what they govern. It solves for each at once, and when the struct
 * is done it checks every formula again, since a later use may have changed a name or a division may have left a remainder.
 */
final class Solver {
    private final RoutineBuilder code;
    private final Variables variables;
    private final Layout.Body body;
    private final List<Runnable> lastChecks = new ArrayList<>();

    /** How many branches and loops are around the point that is being lowered. */
    private int uncertain;

    Solver(RoutineBuilder code, Variables variables, Layout.Body body) {
        this.code = code;
        this.variables = variables;
        this.body = body;
    }

    /** Lowers something that a writer may pass by. */
    void perhaps(Runnable lowering) {
        uncertain++;
        lowering.run();
        uncertain--;
    }

    /** A test, for later, of whether the writer has come by here. */
    Operand met() {
        if (uncertain == 0) {
            return TRUE;
        }
        Operand.Local met = code.local("met", Sort.BOOLEAN);
        code.set(met, TRUE);
        return met;
    }

    /** Makes a check when every name is known, if the writer has come by here. */
    void last(Checks checks, Consumer<Checks> check) {
        if (checks.areMade()) {
            Operand met = met();
            lastChecks.add(() ->
                    code.when(met, () -> check.accept(new Checks(checks.blame().outsideLists(), true))));
        }
    }

    void finish() {
        lastChecks.forEach(Runnable::run);
    }

    /** Hears what a formula must give. The noun says what that is, as in "its size". */
    void govern(Formula.Use use, Ranged given, String noun, Checks checks) {
        String reason = noun + " is {}, but [" + use.text() + "] ";
        if (!variables.hasDerived(use.formula())) {
            checks.refuseIf(differs(use, given), FaultKind.INCONSISTENT, reason + "says otherwise", given);
            return;
        }
        Ranged actual = given;
        if (checks.areMade() && !isExact(use, checks)) {
            actual = new Ranged(code.local("actual", given.operand().sort()), given.range());
            Operand.Local met = code.local("met", Sort.BOOLEAN);
            Operand isOther =
                    checks.blame().indexes().isEmpty() ? FALSE : and(met, differ(actual.operand(), given.operand()));
            checks.refuseIf(isOther, FaultKind.INCONSISTENT, reason + "gives an earlier item another", given);
            code.set(actual.operand(), given.operand());
            code.set(met, TRUE);
            Ranged kept = actual;
            Checks later = new Checks(checks.blame().outsideLists(), true);
            lastChecks.add(() -> later.refuseIf(
                    and(met, differs(use, kept)), FaultKind.INCONSISTENT, reason + "cannot give that", kept));
        }
        if (use.unknown().isPresent()) {
            Variable unknown = variables.variable(use.unknown().getAsInt());
            Ranged solved = variables.solve(use.formula(), use.unknown().getAsInt(), actual);
            checks.refuseIf(
                    solved.isOutside(unknown.range()),
                    FaultKind.RANGE,
                    noun + " is {}, but '" + unknown.name() + "' holds only " + unknown.range(),
                    actual);
            variables.set(use.unknown().getAsInt(), solved);
        }
    }

    private Operand differs(Formula.Use use, Ranged actual) {
        return variables.value(use.formula()).compareWith(Relation.NOT_EQUAL, actual);
    }

    /** Whether solving it leaves nothing to check: it only adds and subtracts, and nothing else names its unknown. */
    private boolean isExact(Formula.Use use, Checks checks) {
        return use.unknown().isPresent()
                && checks.blame().indexes().isEmpty()
                && isSum(use.formula())
                && use.formula()
                                .names()
                                .filter(name ->
                                        variables.variable(name.variable()).isDerived())
                                .count()
                        == 1
                && Part.all(body.parts())
                                .flatMap(Part::variablesRead)
                                .filter(each -> each == use.unknown().getAsInt())
                                .count()
                        == 1;
    }

    private static boolean isSum(Formula formula) {
        return formula instanceof Formula.Arithmetic step
                ? (step.operator() == Operator.ADD || step.operator() == Operator.SUBTRACT)
                        && isSum(step.left())
                        && isSum(step.right())
                : !(formula instanceof Formula.Test);
    }

    /** Hears which way a writer takes at a condition that has a derived name. */
    void decide(Formula.Use condition, Operand.Local taken, Checks checks) {
        Supplier<Operand> isWrong = () -> {
            Operand holds = variables.test(condition.formula());
            return or(and(taken, not(holds)), and(not(taken), holds));
        };
        condition.unknown().ifPresent(unknown -> {
            Flag flag = Flag.of(condition.formula(), unknown).orElseThrow();
            Ranged value = variables.get(unknown);
            code.when(isWrong.get(), () -> {
                if (flag.mask().isPresent() && flag.bitsGiving(true) == flag.bitsGiving(false)) {
                    settle(flag, true, unknown, value);
                } else {
                    code.branch(
                            taken, () -> settle(flag, true, unknown, value), () -> settle(flag, false, unknown, value));
                }
            });
        });
        last(
                checks,
                later -> later.field(condition.firstName())
                        .refuseIf(
                                isWrong.get(),
                                FaultKind.INCONSISTENT,
                                "the fields that are present disagree with 'if " + condition.text() + "'"));
    }

    /** Changes a derived name so that its flag has some outcome, if the name can hold such a value. */
    private void settle(Flag flag, boolean outcome, int unknown, Ranged value) {
        if (flag.mask().isPresent()) {
            Ranged marked = value.apply(Operator.OR, flag.bitsGiving(outcome));
            code.when(not(marked.isOutside(value.range())), () -> variables.set(unknown, marked));
        } else {
            flag.giving(outcome, value.range()).ifPresent(number -> variables.set(unknown, Ranged.of(number)));
        }
    }
}
