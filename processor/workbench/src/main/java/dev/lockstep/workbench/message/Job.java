package dev.lockstep.workbench.message;

import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.workbench.value.Octets;
import dev.lockstep.workbench.value.Value;
import java.util.List;
import java.util.stream.Collectors;

/** Something for every target to do. */
public sealed interface Job {
    /** Those that the application sets, in the order of a job's. */
    static List<Variable> inputsOf(Layout layout) {
        return layout.body(0).inputs().stream()
                .map(layout.body(0).variables()::get)
                .toList();
    }

    record Write(List<Long> inputs, Value value) implements Job {
        @Override
        public String toString() {
            return "write " + value + " with inputs " + inputs;
        }
    }

    /** The line goes idle between the bursts, and the input ends after the last. */
    record Read(boolean hasHandler, List<Burst> bursts) implements Job {
        @Override
        public String toString() {
            return "read " + (hasHandler ? "with" : "without") + " a handler: "
                    + bursts.stream().map(Burst::toString).collect(Collectors.joining(", idle, "));
        }
    }

    record Burst(List<Long> inputs, List<String> chunks) {
        public String bytes() {
            return String.join("", chunks);
        }

        @Override
        public String toString() {
            return "inputs " + inputs + " chunks "
                    + chunks.stream().map(Octets::hex).toList();
        }
    }
}
