package dev.lockstep.differential.messages;

import dev.lockstep.compiler.internal.message.FaultKind;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Formula;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Part;
import dev.lockstep.workbench.message.Job;
import dev.lockstep.workbench.message.Outcome;
import dev.lockstep.workbench.message.oracle.Fault;
import dev.lockstep.workbench.message.oracle.PlainFramer;
import dev.lockstep.workbench.message.oracle.PlainWriter;
import dev.lockstep.workbench.value.Octets;
import dev.lockstep.workbench.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the oracle makes of a job. On the way it holds the layout to the promises of messages. */
final class Expectations {
    private Expectations() {}

    static List<Outcome> of(Layout layout, Job job) {
        if (job instanceof Job.Write write) {
            return List.of(written(layout, write.inputs(), write.value()));
        }
        Job.Read read = (Job.Read) job;
        List<Outcome> outcomes = new ArrayList<>();
        long offset = 0;
        int calls = 0;
        for (Job.Burst burst : read.bursts()) {
            List<PlainFramer.Finding> findings =
                    PlainFramer.frame(layout, burst.inputs(), burst.bytes(), read.hasHandler());
            // A reader may learn of damage late, and so also of the messages that the damage hid.
            boolean isPunctual = true;
            int needed = 0;
            for (PlainFramer.Finding finding : findings) {
                if (finding instanceof PlainFramer.Damaged damaged) {
                    outcomes.add(damage(damaged, offset));
                    isPunctual = false;
                    if (!read.hasHandler()) {
                        return outcomes;
                    }
                } else if (finding instanceof PlainFramer.Found found) {
                    needed = Math.max(needed, found.needed());
                    Outcome delivered = Outcome.delivered(found.value())
                            .with(Outcome.Detail.END, offset + found.start() + found.length());
                    outcomes.add(
                            isPunctual
                                    ? delivered.with(Outcome.Detail.CALL, calls + callWith(needed, burst))
                                    : delivered);
                    outcomes.add(writtenBack(layout, burst.inputs(), found.value()));
                }
            }
            requireAccounted(layout, burst.bytes(), findings);
            offset += burst.bytes().length();
            calls += burst.chunks().size() + 1;
        }
        return outcomes;
    }

    private static int callWith(int needed, Job.Burst burst) {
        int call = 0;
        for (int fed = 0; call < burst.chunks().size(); call++) {
            fed += burst.chunks().get(call).length();
            if (fed >= needed) {
                break;
            }
        }
        return call;
    }

    private static Outcome damage(PlainFramer.Damaged damaged, long offset) {
        Fault fault = damaged.fault();
        return Outcome.damage(fault.kind().name(), offset + fault.offset(), offset + damaged.start(), damaged.length())
                .with(Outcome.Detail.PATH, fault.path());
    }

    private static void requireAccounted(Layout layout, String bytes, List<PlainFramer.Finding> findings) {
        int at = 0;
        StringBuilder between = new StringBuilder();
        for (PlainFramer.Finding finding : findings) {
            between.append(bytes, at, finding.start());
            at = finding.start() + finding.length();
        }
        if (!between.append(bytes.substring(at))
                .chars()
                .allMatch(next -> layout.idle().bytes().indexOf(next) >= 0)) {
            throw new AssertionError("Bytes are in no message and no damage: " + Octets.hex(between.toString()));
        }
    }

    private static Outcome writtenBack(Layout layout, List<Long> inputs, Value value) {
        try {
            return readsBack(layout, inputs, value, PlainWriter.write(layout, inputs, value));
        } catch (Fault fault) {
            if (!mayRefuseWhatWasRead(layout, fault.kind())) {
                throw new AssertionError("What was read cannot be written: " + value, fault);
            }
            return Outcome.refused();
        }
    }

    /** What is read can be written, but for the few cases in which a reader takes more forms than a writer has. */
    private static boolean mayRefuseWhatWasRead(Layout layout, FaultKind kind) {
        Stream<Part> parts = layout.bodies().stream().flatMap(body -> Part.all(body.parts()));
        return switch (kind) {
            // A writer sends some things that a reader can do without.
            case TOO_LONG -> !layout.isSizeComputed();
            // It compares only the beginning of an item with the mark that ends its list.
            // And it leaves out ignored bytes, without which a stuffed block may look idle.
            case MISMATCH ->
                parts.anyMatch(part -> (part instanceof Part.Field field && hasLongMark(field.form()))
                        || (part instanceof Part.Stuffed block && layout.beginsIdleIfEmpty(block)));
            // The size of its form of a block may be one that the block's formula cannot give.
            case INCONSISTENT, RANGE, CAPACITY ->
                parts.anyMatch(part ->
                        part instanceof Part.Within block && !(block.size().formula() instanceof Formula.Named));
            default -> false;
        };
    }

    private static boolean hasLongMark(Form form) {
        return form instanceof Form.Prefixed prefixed
                ? hasLongMark(prefixed.item())
                : form instanceof Form.Repeat list
                        && ((list.ending() instanceof Form.Ending.Until until
                                        && until.mark().length() > 1)
                                || hasLongMark(list.item()));
    }

    private static Outcome written(Layout layout, List<Long> inputs, Value value) {
        try {
            return readsBack(layout, inputs, value, PlainWriter.write(layout, inputs, value));
        } catch (Fault fault) {
            return Outcome.refused();
        }
    }

    /** A message that looks at nothing beyond its end reads back whatever follows it. */
    private static Outcome readsBack(Layout layout, List<Long> inputs, Value value, String bytes) {
        List<PlainFramer.Finding> findings =
                bytes.equals(layout.idle().isWritten() ? layout.idle().bytes() : "")
                        ? List.of(PlainFramer.read(layout, inputs, bytes, bytes.length()))
                        : PlainFramer.frame(layout, inputs, bytes, false);
        if (findings.size() != 1
                || !(findings.get(0) instanceof PlainFramer.Found found)
                || !found.value().equals(value)
                || found.start() + found.length() != bytes.length()
                || (found.needed() > bytes.length() && !layout.looksAhead())) {
            throw new AssertionError(
                    value + "\nis written as " + Octets.hex(bytes) + ", which is read as\n" + findings);
        }
        return Outcome.written(bytes);
    }
}
