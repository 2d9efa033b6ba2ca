package dev.lockstep.workbench.grammar;

import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Statement;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.workbench.grammar.oracle.Oracle;
import dev.lockstep.workbench.grammar.oracle.Settings;
import dev.lockstep.workbench.tools.Damage;
import dev.lockstep.workbench.tools.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Inputs for a grammar: ones that it wants, and the same damaged or cut short. */
public final class Inputs {
    private final Program program;
    private final Dice dice;

    /** The variables that count bytes. */
    private final Set<Variable> lengths;

    Inputs(Program program, Dice dice) {
        this.program = program;
        this.dice = dice;
        this.lengths = Statements.all(program)
                .flatMap(statement -> statement instanceof Statement.Take take
                        ? Exprs.parts(take.count()).stream()
                        : statement instanceof Statement.Within block
                                ? Exprs.parts(block.length()).stream()
                                : Stream.empty())
                .flatMap(part -> part instanceof Expr.Load load ? Stream.of(load.variable()) : Stream.empty())
                .collect(Collectors.toSet());
    }

    /** Under the {@link Settings} that every run of the oracle has. */
    public static List<byte[]> of(Program program, Dice dice, int count, int longest) {
        return new Inputs(program, dice).some(Settings.of(program.declarations()), count, longest);
    }

    List<byte[]> some(Map<Variable, Long> settings, int count, int longest) {
        List<byte[]> inputs = new ArrayList<>(List.of(new byte[0]));
        while (inputs.size() < count) {
            byte[] valid = continuing("", settings, dice.percent(25) ? longest : Math.max(longest / 6, 8));
            inputs.add(valid);
            inputs.add(mutate(valid));
            inputs.add(Damage.resize(valid, dice));
        }
        return inputs;
    }

    /** Some bytes, and at most about so many more that the grammar would have after them. */
    byte[] continuing(String start, Map<Variable, Long> settings, int more) {
        Improviser tape = new Improviser(dice, lengths, start, start.length() + more);
        Oracle.rehearse(program, settings, tape);
        return tape.bytes();
    }

    byte[] mutate(byte[] input) {
        return Damage.mutate(input, Improviser.LIKELY, dice);
    }
}
