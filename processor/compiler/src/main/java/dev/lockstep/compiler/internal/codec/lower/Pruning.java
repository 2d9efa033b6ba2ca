package dev.lockstep.compiler.internal.codec.lower;

import dev.lockstep.compiler.internal.codec.Argument;
import dev.lockstep.compiler.internal.codec.Instruction;
import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Routine;
import dev.lockstep.compiler.internal.codec.Sort;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Takes out what gives a local or a handle a value that nothing reads, so that a lowering need not know what will be needed. */
final class Pruning {
    private final Set<Argument> read = new HashSet<>();

    private Pruning() {}

    static Routine routine(
            String name, Routine.Side side, Sort result, List<Argument> parameters, List<Instruction> body) {
        List<Instruction> kept = body;
        for (List<Instruction> before = List.of(); !kept.equals(before); ) {
            before = kept;
            Pruning pass = new Pruning();
            Instruction.all(before).forEach(pass::note);
            kept = pass.prune(before);
        }
        List<Operand.Local> locals = Instruction.all(kept)
                .flatMap(Instruction::mentions)
                .flatMap(each -> each instanceof Operand.Local local ? Stream.of(local) : Stream.empty())
                .filter(local -> !parameters.contains(local))
                .distinct()
                .toList();
        return new Routine(name, side, result, parameters, locals, kept);
    }

    private void note(Instruction instruction) {
        if (instruction instanceof Instruction.Assign assign && assign.target() instanceof Operand.Local target) {
            // To count up a local is not to read it.
            Argument.all(assign.value()).filter(each -> !each.equals(target)).forEach(read::add);
        } else if (instruction instanceof Instruction.Fetch fetch) {
            fetch.place().mentions().forEach(read::add);
        } else {
            instruction.mentions().forEach(read::add);
        }
    }

    private List<Instruction> prune(List<Instruction> block) {
        return block.stream().flatMap(this::prune).toList();
    }

    private Stream<Instruction> prune(Instruction instruction) {
        if (instruction instanceof Instruction.Assign assign && assign.target() instanceof Operand.Local target) {
            // A routine that is given a room or a value to fill is called for its effect.
            boolean hasEffect = assign.value() instanceof Operand.Call && target.sort() == Sort.INDEX;
            return read.contains(target) || hasEffect ? Stream.of(assign) : Stream.empty();
        } else if (instruction instanceof Instruction.Fetch fetch) {
            return read.contains(fetch.handle()) ? Stream.of(fetch) : Stream.empty();
        } else if (instruction instanceof Instruction.If test) {
            List<Instruction> then = prune(test.then());
            List<Instruction> otherwise = prune(test.otherwise());
            if (isIdle(then)) {
                return isIdle(otherwise)
                        ? Stream.empty()
                        : Stream.of(new Instruction.If(Operands.not(test.condition()), otherwise, List.of()));
            }
            return Stream.of(new Instruction.If(test.condition(), then, isIdle(otherwise) ? List.of() : otherwise));
        } else if (instruction instanceof Instruction.While loop) {
            return Stream.of(new Instruction.While(loop.condition(), prune(loop.body())));
        } else if (instruction instanceof Instruction.Switch choice) {
            List<Instruction.Arm> arms = choice.arms().stream()
                    .map(arm -> new Instruction.Arm(arm.values(), prune(arm.body())))
                    .toList();
            List<Instruction> otherwise = prune(choice.otherwise());
            return isIdle(otherwise) && arms.stream().allMatch(arm -> isIdle(arm.body()))
                    ? Stream.empty()
                    : Stream.of(new Instruction.Switch(choice.value(), arms, otherwise));
        }
        return Stream.of(instruction);
    }

    private static boolean isIdle(List<Instruction> block) {
        return block.stream().allMatch(Instruction.Comment.class::isInstance);
    }
}
