package dev.lockstep.differential.messages;

import dev.lockstep.differential.messages.targets.MessageSubject;
import dev.lockstep.differential.messages.targets.MessageTarget;
import dev.lockstep.differential.messages.targets.Task;
import dev.lockstep.workbench.message.Job;
import dev.lockstep.workbench.message.Jobs;
import dev.lockstep.workbench.message.Outcome;
import dev.lockstep.workbench.tools.Dice;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives some subjects' jobs to the oracle and the targets, and notes each subject's first difference. */
final class MessageComparison {
    private static final int LONGEST_LINE = 3000;

    private final List<MessageSubject> subjects;
    private final List<Task> tasks = new ArrayList<>();
    private final Map<MessageSubject, String> differences = new IdentityHashMap<>();

    /** The oracle's outcomes, with the reasons of the first target that gave any. */
    private final Map<Job, List<Outcome>> expected = new IdentityHashMap<>();

    MessageComparison(List<MessageSubject> subjects) {
        this.subjects = subjects;
        for (MessageSubject subject : subjects) {
            String doing = "make up jobs";
            try {
                for (Job job :
                        Jobs.of(subject.layout(), new Dice(subject.source().hashCode()))) {
                    doing = job.toString();
                    expected.put(job, new ArrayList<>(Expectations.of(subject.layout(), job)));
                    tasks.add(new Task(subject, job));
                }
            } catch (AssertionError | RuntimeException broken) {
                note(
                        subject,
                        "oracle",
                        doing,
                        broken + "\n" + broken.getStackTrace()[0] + " " + Objects.toString(broken.getCause(), ""));
            }
        }
    }

    Stream<Outcome> outcomes() {
        return expected.values().stream().flatMap(List::stream);
    }

    List<String> differences() {
        return subjects.stream()
                .filter(differences::containsKey)
                .map(differences::get)
                .toList();
    }

    /** Several targets may run at once. */
    void run(MessageTarget target, Path folder) {
        List<Task> taken =
                tasks.stream().filter(task -> target.takes(task.subject())).toList();
        List<List<Outcome>> results;
        try {
            results = target.run(
                    subjects.stream().filter(target::takes).toList(), taken, Files.createDirectories(folder));
        } catch (Exception e) {
            throw new AssertionError(target.label() + " could not run the subjects in " + folder, e);
        }
        for (int i = 0; i < taken.size(); i++) {
            compare(target, taken.get(i), results.get(i));
        }
    }

    private synchronized void compare(MessageTarget target, Task task, List<Outcome> actual) {
        List<Outcome> wanted = expected.get(task.job());
        for (int i = 0; i < Math.max(wanted.size(), actual.size()); i++) {
            if (i >= wanted.size() || i >= actual.size() || !wanted.get(i).agreesWith(actual.get(i))) {
                note(
                        task.subject(),
                        target.label(),
                        task.job().toString(),
                        "outcome " + i + "\n  expected: " + shown(wanted, i) + "\n   but was: " + shown(actual, i));
                return;
            }
            Object reason = actual.get(i).details().get(Outcome.Detail.REASON);
            if (reason != null) {
                wanted.set(i, wanted.get(i).with(Outcome.Detail.REASON, reason));
            }
        }
    }

    private static String shown(List<Outcome> outcomes, int index) {
        return index < outcomes.size() ? outcomes.get(index).toString() : "(nothing)";
    }

    private void note(MessageSubject subject, String label, String job, String difference) {
        differences.putIfAbsent(
                subject,
                (subject + "\n" + label + " was to " + job + "\n" + difference)
                        .lines()
                        .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line)
                        .collect(Collectors.joining("\n")));
    }
}
