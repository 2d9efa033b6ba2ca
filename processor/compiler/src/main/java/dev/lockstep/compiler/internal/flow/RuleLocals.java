package dev.lockstep.compiler.internal.flow;

import static dev.lockstep.compiler.internal.model.Exprs.binary;
import static dev.lockstep.compiler.internal.model.Exprs.convert;

import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Actions;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Exprs;
import dev.lockstep.compiler.internal.model.Operator;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Relation;
import dev.lockstep.compiler.internal.model.Rule;
import dev.lockstep.compiler.internal.model.Type;
import dev.lockstep.compiler.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives each call of a rule its own locals. The innermost call has them in ordinary variables, so the fast paths treat
 * them as any others. A call of a recursive rule puts the values that it finds on the stack, in words of 32 bits, and
 * puts them back on every way out.
 */
final class RuleLocals {
    private static final int WORD = Integer.BYTES;

    private final Rule rule;
    private final CallStack stack;
    private final Places places;

    RuleLocals(Rule rule, CallStack stack, Places places) {
        this.rule = rule;
        this.stack = stack;
        this.places = places;
    }

    /** The way into the body, once the call is on the stack. */
    int entering(int body) {
        List<Action> actions = new ArrayList<>();
        for (Output local : saved()) {
            for (Expr word : words(local)) {
                actions.add(new Action.Store(stack.savedLocals(actions.size()), stack.current(), word));
            }
        }
        rule.locals().forEach(local -> actions.add(Actions.initialising(local)));
        return places.perform(actions, body, rule.at());
    }

    /** The way to a return, while the call is still on the stack. */
    int leaving(int next) {
        int entry = next;
        int first = 0;
        for (Output local : saved()) {
            entry = local instanceof Variable variable
                    ? perform(new Action.Assign(variable, savedValue(variable, first)), entry)
                    : refill((Buffer) local, first, entry);
            first += words(local).size();
        }
        return entry;
    }

    private List<Output> saved() {
        return rule.saves() ? rule.locals() : List.of();
    }

    /** A variable's low word comes first. A buffer has its length, and then its bytes from the low end of each word. */
    private static List<Expr> words(Output local) {
        if (local instanceof Variable variable) {
            Expr value = new Expr.Load(variable);
            Expr low = convert(Type.U32, value);
            return value.type().isWide()
                    ? List.of(
                            low,
                            convert(Type.U32, binary(Operator.SHIFT_RIGHT, convert(Type.U64, value), Integer.SIZE)))
                    : List.of(low);
        }
        Buffer buffer = (Buffer) local;
        List<Expr> words = new ArrayList<>(List.of(new Expr.Length(buffer)));
        for (int i = 0; i < buffer.capacity().orElseThrow(); i++) {
            Expr bits = convert(Type.U32, new Expr.ByteAt(buffer, Exprs.integer(i)));
            words.add(
                    i % WORD == 0
                            ? bits
                            : binary(
                                    Operator.OR,
                                    words.remove(words.size() - 1),
                                    binary(Operator.SHIFT_LEFT, bits, shift(i))));
        }
        return words;
    }

    private Expr savedValue(Variable variable, int first) {
        Type type = variable.storage().type();
        if (type == Type.BOOL) {
            return Exprs.compare(Relation.NOT_EQUAL, word(first), 0);
        } else if (type.isWide()) {
            Expr high = binary(Operator.SHIFT_LEFT, convert(Type.U64, word(first + 1)), Integer.SIZE);
            return binary(Operator.OR, high, convert(Type.U64, word(first)));
        }
        return word(first);
    }

    /** Unrolled, since a loop of the machine must consume input. That is why such a buffer has a limit. */
    private int refill(Buffer buffer, int first, int next) {
        int entry = next;
        for (int i = buffer.capacity().orElseThrow() - 1; i >= 0; i--) {
            Expr bits = binary(Operator.SHIFT_RIGHT, word(first + 1 + i / WORD), shift(i));
            int append = perform(new Action.Append(buffer, bits), entry);
            entry = places.add(
                    new Place.Branch(Exprs.compare(Relation.GREATER, word(first), i), append, next, rule.at()));
        }
        return perform(new Action.Delete(buffer), entry);
    }

    private static int shift(int index) {
        return Byte.SIZE * (index % WORD);
    }

    private Expr word(int index) {
        return new Expr.Element(stack.savedLocals(index), stack.current());
    }

    private int perform(Action action, int next) {
        return places.perform(List.of(action), next, rule.at());
    }
}
