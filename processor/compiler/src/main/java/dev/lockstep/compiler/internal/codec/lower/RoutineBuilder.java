package dev.lockstep.compiler.internal.codec.lower;

import static dev.lockstep.compiler.internal.codec.lower.Operands.FALSE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.TRUE;
import static dev.lockstep.compiler.internal.codec.lower.Operands.convert;
import static dev.lockstep.compiler.internal.codec.lower.Operands.less;
import static dev.lockstep.compiler.internal.codec.lower.Operands.literal;
import static dev.lockstep.compiler.internal.codec.lower.Operands.plus;

import dev.lockstep.compiler.internal.codec.Argument;
import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.codec.Sort;
import dev.lockstep.compiler.internal.value.ItemType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Gathers the instructions of one routine. It drops those that cannot be reached, and branches that are decided. */
final class RoutineBuilder {
    private final Set<String> names = new HashSet<>();
    private final List<Argument> parameters = new ArrayList<>();
    private List<Instruction> block = new ArrayList<>();

    Operand.Local parameter(String name, Sort sort) {
        Operand.Local parameter = local(name, sort);
        parameters.add(parameter);
        return parameter;
    }

    Place.Handle valueParameter(int struct) {
        Place.Handle parameter = handle("value", new ItemType.Nested(struct));
        parameters.add(parameter);
        return parameter;
    }

    Operand.Local local(String name, Sort sort) {
        return new Operand.Local(CodecBuilder.fresh(name, names), sort);
    }

    Place.Handle handle(String name, ItemType item) {
        return new Place.Handle(CodecBuilder.fresh(name, names), item);
    }

    /** A new local that starts with a value. */
    Operand.Local let(String name, Operand value) {
        Operand.Local local = local(name, value.sort());
        set(local, value);
        return local;
    }

    /** The same number, in a form that is cheap to use twice and that no later assignment changes. */
    Ranged keep(String name, Ranged number) {
        return number.operand() instanceof Operand.Literal
                ? number
                : new Ranged(let(name, number.operand()), number.range());
    }

    void add(Instruction instruction) {
        if (isOpen(block)) {
            block.add(instruction);
        }
    }

    void set(Operand target, Operand value) {
        if (!target.equals(value)) {
            add(new Instruction.Assign(target, value));
        }
    }

    void increase(Operand target, long by) {
        set(target, plus(target, by));
    }

    void increase(Operand target, Operand by) {
        set(target, plus(target, convert(target.sort(), by)));
    }

    void comment(String text) {
        add(new Instruction.Comment(text));
    }

    void give(Operand result) {
        add(new Instruction.Return(result));
    }

    void putByte(Operand.Local array, Operand at, Operand value) {
        add(new Instruction.Store(array, at, 1, true, value));
    }

    void when(Operand condition, Runnable then) {
        if (!condition.equals(FALSE)) {
            branch(condition, then, () -> {});
        }
    }

    /** Both are run, in order, even if the condition is decided. */
    void branch(Operand condition, Runnable then, Runnable otherwise) {
        List<Instruction> first = gather(then);
        List<Instruction> second = gather(otherwise);
        if (condition instanceof Operand.Literal) {
            (condition.equals(TRUE) ? first : second).forEach(this::add);
        } else {
            add(new Instruction.If(condition, first, second));
        }
    }

    void loop(Operand condition, Runnable body) {
        List<Instruction> instructions = gather(body);
        if (!condition.equals(FALSE)) {
            add(new Instruction.While(condition, instructions));
        }
    }

    /** Runs a body for each number from 0 to below a count, which is of the same sort. */
    void count(String name, Operand count, Consumer<Operand.Local> body) {
        Operand.Local counter = let(name, literal(count.sort(), 0));
        loop(less(counter, count), () -> {
            body.accept(counter);
            increase(counter, 1);
        });
    }

    void breakIf(Operand condition) {
        when(condition, () -> add(new Instruction.Break()));
    }

    List<Instruction> gather(Runnable body) {
        List<Instruction> outer = block;
        block = new ArrayList<>();
        body.run();
        List<Instruction> inner = List.copyOf(block);
        block = outer;
        return inner;
    }

    /** Whether control can come to the end of some instructions. */
    static boolean isOpen(List<Instruction> instructions) {
        Instruction last = instructions.isEmpty() ? null : instructions.get(instructions.size() - 1);
        if (last instanceof Instruction.If test) {
            return isOpen(test.then()) || isOpen(test.otherwise());
        } else if (last instanceof Instruction.Switch choice) {
            return isOpen(choice.otherwise()) || choice.arms().stream().anyMatch(arm -> isOpen(arm.body()));
        } else if (last instanceof Instruction.While loop) {
            return !loop.condition().equals(TRUE) || breaks(loop.body());
        }
        return !(last instanceof Instruction.Jump);
    }

    private static boolean breaks(List<Instruction> instructions) {
        return instructions.stream()
                .anyMatch(each -> each instanceof Instruction.Break
                        || (each instanceof Instruction.If test && (breaks(test.then()) || breaks(test.otherwise()))));
    }

    Routine build(String name, Routine.Side side, Sort result) {
        return Pruning.routine(name, side, result, List.copyOf(parameters), List.copyOf(block));
    }
}
