package dev.lockstep.compiler.internal.codec.jvm;

import static dev.lockstep.compiler.internal.codec.jvm.Library.as;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.give;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.number;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.set;
import static dev.lockstep.compiler.internal.plan.jvm.Jvm.when;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_long;

import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement.Arm;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moves a switch with very many arms to methods of its own, since HotSpot never compiles a method of 8,000 bytes.
 *
 * <p>Each method has some of the arms, and passes any other value to the next. Where an arm ends without returning, the
 * method stores the variables that the arms assign in the instance, and gives {@link #WENT_ON}.
 */
final class LongSwitch {
    /** Leaves room for the code around it. */
    private static final int LONGEST = 6_000;

    /** No routine gives this. */
    private static final JvmExpr WENT_ON = number(Integer.MIN_VALUE);

    private static final JvmExpr CARRIED = Library.inheritedField("carried", CD_long.arrayType());
    private static final int MOST_CARRIED = 16;

    /** No variable of a routine has a capital. */
    private static final Local OUTCOME = new Local("switchOutcome", CD_int);

    private static final Local SELECTOR = new Local("switchValue", CD_int);

    private final String stem;
    private final int namesTaken;
    private final JvmStatement.Switch whole;
    private final List<Local> shared;
    private final List<Local> results;

    /** The shared variables are those that the switch has in common with the code around it. */
    LongSwitch(String stem, int namesTaken, JvmStatement.Switch whole, List<Local> shared) {
        this.stem = stem;
        this.namesTaken = namesTaken;
        this.whole = whole;
        this.shared = shared;
        this.results = new JvmClass.Method(JvmExpr.Self.PRIVATE, stem, CD_int, List.of(), List.of(whole))
                .locals().stream().filter(shared::contains).toList();
    }

    static boolean isTooLong(JvmStatement.Switch choice) {
        return new CodeSize().of(List.of(choice), 0) > LONGEST;
    }

    boolean canCarry() {
        return results.size() <= MOST_CARRIED
                && results.stream().allMatch(local -> List.of(CD_int, CD_long).contains(local.type()));
    }

    /** What stands in place of the switch. */
    List<JvmStatement> call() {
        if (!completes(whole)) {
            return List.of(give(call(0, whole.value())));
        }
        Stream<JvmStatement> run = Stream.of(
                set(OUTCOME, call(0, whole.value())),
                when(new JvmExpr.Compare(Relation.NOT_EQUAL, OUTCOME, WENT_ON), give(OUTCOME)));
        Stream<JvmStatement> loads = IntStream.range(0, results.size())
                .mapToObj(i -> set(results.get(i), as(results.get(i).type(), carried(i))));
        return Stream.concat(run, loads).toList();
    }

    List<JvmClass.Method> methods() {
        List<JvmClass.Method> methods = new ArrayList<>();
        List<Arm> arms = new ArrayList<>();
        int size = 0;
        for (Arm arm : whole.arms()) {
            int more = new CodeSize().of(arm.body(), 0);
            if (size > 0 && size + more > LONGEST && !arm.values().isEmpty()) {
                arms.add(new Arm(List.of(), List.of(give(call(methods.size() + 1, SELECTOR)))));
                methods.add(method(methods.size(), arms));
                arms = new ArrayList<>();
                size = 0;
            }
            arms.add(arm);
            size += more;
        }
        methods.add(method(methods.size(), arms));
        return methods;
    }

    private JvmClass.Method method(int index, List<Arm> arms) {
        List<JvmStatement> body = new ArrayList<>(List.of(new JvmStatement.Switch(SELECTOR, arms)));
        if (completes(body.get(0))) {
            for (int i = 0; i < results.size(); i++) {
                body.add(set(carried(i), as(CD_long, results.get(i))));
            }
            body.add(give(WENT_ON));
        }
        return new JvmClass.Method(
                JvmExpr.Self.PRIVATE,
                name(index),
                CD_int,
                Stream.concat(Stream.of(SELECTOR), shared.stream()).toList(),
                body);
    }

    private JvmExpr call(int index, JvmExpr selector) {
        return new JvmExpr.Call(
                JvmExpr.Self.PRIVATE,
                name(index),
                CD_int,
                Stream.concat(Stream.of(selector), shared.stream()).toList());
    }

    private String name(int index) {
        return stem + (namesTaken + index + 1);
    }

    private static JvmExpr carried(int index) {
        return new JvmExpr.Element(CARRIED, number(index));
    }

    /** Whether code after a statement can be reached. A routine's loops can all be left. */
    private static boolean completes(JvmStatement statement) {
        if (statement instanceof JvmStatement.If test) {
            return completes(test.then()) || completes(test.otherwise());
        } else if (statement instanceof JvmStatement.Switch choice) {
            return choice.arms().stream().noneMatch(arm -> arm.values().isEmpty())
                    || choice.arms().stream().anyMatch(arm -> completes(arm.body()));
        }
        return !(statement instanceof JvmStatement.Jump);
    }

    private static boolean completes(List<JvmStatement> body) {
        return body.isEmpty() || completes(body.get(body.size() - 1));
    }
}
