package dev.lockstep.compiler.internal.interpret;

import dev.lockstep.compiler.internal.machine.Machine;
import dev.lockstep.compiler.internal.machine.Node;
import dev.lockstep.compiler.internal.model.Action;
import dev.lockstep.compiler.internal.model.Expr;
import dev.lockstep.compiler.internal.model.Symbols;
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

    public Interpreter(Machine machine) {
        this.machine = machine;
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
            if (action instanceof Action.Assign assign) {
                memory.set(assign.target(), value(assign.value()));
            } else if (action instanceof Action.Append append) {
                memory.append(append.target(), value(append.value()));
            } else if (action instanceof Action.Fill fill) {
                memory.resize(fill.target(), 0);
                fill.bytes().chars().forEach(b -> memory.append(fill.target(), b));
            } else if (action instanceof Action.Delete delete) {
                memory.resize(delete.target(), 0);
            } else if (action instanceof Action.Call call) {
                report(Event.Kind.HOOK, call.hook(), call.consumed(), (int) value(call.last()));
                if (machine.declarations().pausable().contains(call.hook())) {
                    memory.set(
                            Verdict.LATEST,
                            verdicts.apply(events.get(events.size() - 1)).number());
                }
            } else if (action instanceof Action.Store store) {
                memory.set(store.target(), value(store.index()), value(store.value()));
            } else if (action instanceof Action.Deliver piece) {
                deliver(piece);
            } else if (action instanceof Action.DeliverHeld piece) {
                String bytes = HexFormat.of().toHexDigits((byte) value(piece.value()));
                deliver(piece.span(), cursor, new Event.Piece(bytes, holds(piece.first()), piece.last()));
            } else {
                Action.When when = (Action.When) action;
                (holds(when.condition()) ? when.then() : when.otherwise()).forEach(this::perform);
            }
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
            if (condition instanceof Expr.Compare compare) {
                return compare.relation().holds(compare.left().type(), value(compare.left()), value(compare.right()));
            } else if (condition instanceof Expr.Both both) {
                return holds(both.left()) && holds(both.right());
            } else if (condition instanceof Expr.Either either) {
                return holds(either.left()) || holds(either.right());
            }
            return condition instanceof Expr.Not not ? !holds(not.operand()) : value(condition) != 0;
        }

        private long value(Expr expr) {
            if (expr instanceof Expr.Constant constant) {
                return constant.value();
            } else if (expr instanceof Expr.Load load) {
                return memory.get(load.variable());
            } else if (expr instanceof Expr.Length length) {
                return memory.length(length.buffer());
            } else if (expr instanceof Expr.ByteAt at) {
                return memory.byteAt(at.buffer(), value(at.index()));
            } else if (expr instanceof Expr.Lookup lookup) {
                return lookup.table().values().get((int) value(lookup.index()));
            } else if (expr instanceof Expr.Element element) {
                return memory.get(element.slots(), value(element.index()));
            } else if (expr instanceof Expr.Position) {
                return cursor;
            } else if (expr instanceof Expr.Convert convert) {
                return convert.type().wrap(value(convert.operand()));
            } else if (expr instanceof Expr.Binary binary) {
                return binary.operator().apply(binary.type(), value(binary.left()), value(binary.right()));
            } else if (expr instanceof Expr.Condition) {
                return holds(expr) ? 1 : 0;
            } else if (expr == Expr.Input.CURRENT) {
                return input[cursor] & 0xff;
            } else if (expr == Expr.Input.PREVIOUS) {
                return cursor == 0 ? 0 : input[cursor - 1] & 0xff;
            }
            throw new IllegalArgumentException("no value outside C: " + expr);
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
