package dev.lockstep.differential.messages.targets;

import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.workbench.message.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One way to read and write messages. A new back end implements this, and joins the list in {@link #all}. */
public interface MessageTarget {
    /** Names a folder too. */
    String label();

    boolean takes(MessageSubject subject);

    /**
     * Compiles all the subjects in one batch, and does the jobs. Each message that is read is written too, from the very
     * value or struct that was delivered. A job that crashes ends in an outcome that says so.
     *
     * @return what came of each job
     */
    List<List<Outcome>> run(List<MessageSubject> subjects, List<Task> tasks, Path folder) throws Exception;

    /** To search faster, {@code -Dlockstep.targets=REGEX} keeps only those whose labels match. */
    static List<MessageTarget> all() {
        return Stream.of(
                        new JavaMessages(),
                        new BytecodeMessages(),
                        new GenericMessages(),
                        new CMessages(Codec.Shape.FAST),
                        new CMessages(Codec.Shape.SMALL))
                .filter(target -> target.label().matches(System.getProperty("lockstep.targets", ".*")))
                .toList();
    }
}
