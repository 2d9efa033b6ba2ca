package dev.lockstep.differential.messages.targets;

import dev.lockstep.differential.messages.oracle.Octets;
import dev.lockstep.differential.messages.oracle.Value;
import java.util.List;
import java.util.stream.Collectors;

/** Something for every target to do. */
public sealed interface Job {
    MessageSubject subject();

    record Write(MessageSubject subject, List<Long> inputs, Value value) implements Job {
        @Override
        public String toString() {
            return "write " + value + " with inputs " + inputs;
        }
    }

    /** The line goes idle between the bursts, and the input ends after the last. */
    record Read(MessageSubject subject, boolean hasHandler, List<Burst> bursts) implements Job {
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
