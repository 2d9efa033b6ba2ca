package dev.lockstep.compiler.internal.interpret;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Buffer;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.SumSteps;
import dev.lockstep.compiler.internal.model.Symbols;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.compiler.internal.model.Verdict;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Runs a machine one node at a time, slowly and plainly. What it does is what a grammar means. */
public final class Interpreter {
    private final Machine machine;

    private final Map<Variable, Long> settings;

    public Interpreter(Machine machine) {
        this(machine, Map.of());
    }

    /** With values for some of the grammar's inputs. The others have their defaults. */
    public Interpreter(Machine machine, Map<Variable, Long> settings) {
        this.machine = machine;
        this.settings = settings;
    }

    /** Everything that happens on an input and its end. The last event is {@code DONE} or {@code FAIL}. */
    public List<Event> run(byte[] input) {
        return run(input, hook -> Verdict.CONTINUE);
    }

    /** The same, with the given answers from the pausable hooks. */
    public List<Event> run(byte[] input, Function<Event, Verdict> verdicts) {
        return new Run(input, verdicts).toTheEnd();
    }

    private final class Run {
        private final byte[] input;
        private final Function<Event, Verdict> verdicts;
        private final Memory memory = new Memory();
        private final List<Event> events = new ArrayList<>();
        private int cursor;

        Run(byte[] input, Function<Event, Verdict> verdicts) {
            this.input = input;
            this.verdicts = verdicts;
            for (Variable variable : machine.declarations().inputVariables()) {
                memory.set(
                        variable,
                        settings.getOrDefault(variable, variable.initial().orElse(0)));
            }
        }

        List<Event> toTheEnd() {
            Node node = machine.node(machine.start());
            while (!(node instanceof Node.Finish || node instanceof Node.Fail)) {
                node = machine.node(step(node));
            }
            if (node instanceof Node.Finish finish) {
                report(Event.Kind.DONE, finish.code().orElse(""), finish.consumed(), 0);
            } else {
                machine.onReturn().forEach(this::perform);
                report(Event.Kind.FAIL, ((Node.Fail) node).failure().fault().keyword(), false, 0);
            }
            return events;
        }

        private int step(Node node) {
            if (node instanceof Node.Read read) {
                if (cursor == input.length) {
                    machine.onReturn().forEach(this::perform);
                }
                return read.on(cursor < input.length ? input[cursor] & 0xff : Symbols.END_SYMBOL);
            } else if (node instanceof Node.Test test) {
                return holds(test.condition()) ? test.yes() : test.no();
            } else if (node instanceof Node.Advance) {
                cursor++;
            } else if (node instanceof Node.Act act) {
                perform(act.action());
            } else if (node instanceof Node.Yield yield) {
                machine.onReturn().forEach(this::perform);
                report(Event.Kind.YIELD, yield.code(), false, 0);
            }
            return ((Node.Step) node).next();
        }

        private void perform(Action action) {
            Runnable effect =
                    switch (action.kind()) {
                        case ASSIGN ->
                            () -> memory.set(
                                    ((Action.Assign) action).target(), value(((Action.Assign) action).value()));
                        case APPEND ->
                            () -> memory.append(
                                    ((Action.Append) action).target(), value(((Action.Append) action).value()));
                        case FILL -> () -> fill(((Action.Fill) action).target(), ((Action.Fill) action).bytes());
                        case DELETE -> () -> fill(((Action.Delete) action).target(), "");
                        case CALL -> () -> call((Action.Call) action);
                        case STORE -> () -> store((Action.Store) action);
                        case DELIVER -> () -> deliver((Action.Deliver) action);
                        case DELIVER_HELD -> () -> deliver((Action.DeliverHeld) action);
                        case WHEN -> () -> choose((Action.When) action);
                    };
            effect.run();
        }

        private void fill(Buffer buffer, String bytes) {
            memory.resize(buffer, 0);
            bytes.chars().forEach(b -> memory.append(buffer, b));
        }

        private void call(Action.Call call) {
            report(Event.Kind.HOOK, call.hook(), call.consumed(), (int) value(call.last()));
            if (machine.declarations().pausable().contains(call.hook())) {
                memory.set(
                        Verdict.LATEST,
                        verdicts.apply(events.get(events.size() - 1)).number());
            }
        }

        private void store(Action.Store store) {
            memory.set(store.target(), value(store.index()), value(store.value()));
        }

        private void choose(Action.When when) {
            (holds(when.condition()) ? when.then() : when.otherwise()).forEach(this::perform);
        }

        private void deliver(Action.DeliverHeld piece) {
            String bytes = HexFormat.of().toHexDigits((byte) value(piece.value()));
            deliver(piece.span(), cursor, new Event.Piece(bytes, holds(piece.first()), piece.last()));
        }

        private void deliver(Action.Deliver piece) {
            int end = piece.consumed() ? cursor + 1 : cursor;
            String bytes = HexFormat.of().formatHex(input, end - (int) value(piece.count()), end);
            deliver(piece.span(), end, new Event.Piece(bytes, holds(piece.first()), piece.last()));
        }

        private void deliver(String span, int offset, Event.Piece piece) {
            events.add(new Event(Event.Kind.SPAN, span, offset, 0, Optional.of(piece), outputs()));
        }

        private boolean holds(Expr condition) {
            return value(condition) != 0;
        }

        private long value(Expr expr) {
            long left = expr instanceof Expr.Pair pair ? value(pair.left()) : 0;
            long right = expr instanceof Expr.Pair pair ? value(pair.right()) : 0;
            return switch (expr.kind()) {
                case CONSTANT -> ((Expr.Constant) expr).value();
                case LOAD -> memory.get(((Expr.Load) expr).variable());
                case LENGTH -> memory.length(((Expr.Length) expr).buffer());
                case CAPACITY -> throw new IllegalArgumentException("no value outside C: " + expr);
                case AHEAD, AVAILABLE -> throw new IllegalArgumentException("no value outside a plan: " + expr);
                case SUM_STEP -> value(SumSteps.expanded((Expr.SumStep) expr));
                case BYTE_AT -> memory.byteAt(((Expr.ByteAt) expr).buffer(), value(((Expr.ByteAt) expr).index()));
                case LOOKUP -> ((Expr.Lookup) expr).table().values().get((int) value(((Expr.Lookup) expr).index()));
                case ELEMENT -> memory.get(((Expr.Element) expr).slots(), value(((Expr.Element) expr).index()));
                case POSITION -> cursor;
                case INPUT ->
                    expr == Expr.Input.CURRENT ? input[cursor] & 0xff : cursor == 0 ? 0 : input[cursor - 1] & 0xff;
                case CONVERT -> expr.type().wrap(value(((Expr.Convert) expr).operand()));
                case BINARY -> ((Expr.Binary) expr).operator().apply(expr.type(), left, right);
                case COMPARE ->
                    ((Expr.Compare) expr)
                                    .relation()
                                    .holds(((Expr.Compare) expr).left().type(), left, right)
                            ? 1
                            : 0;
                case BOTH -> left & right;
                case EITHER -> left | right;
                case NOT -> 1 - value(((Expr.Not) expr).operand());
            };
        }

        private void report(Event.Kind kind, String name, boolean consumed, int last) {
            events.add(new Event(kind, name, consumed ? cursor + 1L : cursor, last, outputs()));
        }

        private Map<String, String> outputs() {
            Map<String, String> outputs = new LinkedHashMap<>();
            machine.declarations().outputs().forEach(output -> outputs.put(output.name(), memory.show(output)));
            return outputs;
        }
    }
}
