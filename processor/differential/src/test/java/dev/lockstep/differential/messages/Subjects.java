package dev.lockstep.differential.messages;

import dev.lockstep.annotations.Message;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.source.Environment;
import dev.lockstep.compiler.internal.source.GrammarException;
import dev.lockstep.compiler.internal.source.Source;
import dev.lockstep.differential.messages.generate.Layouts;
import dev.lockstep.differential.messages.targets.CMessages;
import dev.lockstep.differential.messages.targets.MessageSubject;
import dev.lockstep.differential.targets.Javac;
import dev.lockstep.dynamic.reflect.ReflectedClass;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Checks the layouts of some seeds, in one run of javac. */
final class Subjects {
    private final List<MessageSubject> accepted = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();

    Subjects(List<Long> seeds, Path folder) throws IOException, ClassNotFoundException {
        Javac javac = new Javac(folder);
        for (long seed : seeds) {
            javac.add("M" + seed, Layouts.source("M" + seed, seed));
        }
        try (URLClassLoader classes = javac.compileWithoutProcessor()) {
            for (long seed : seeds) {
                check(classes.loadClass("subjects.M" + seed), "seed " + seed, Layouts.source("M" + seed, seed));
            }
        }
    }

    List<MessageSubject> accepted() {
        return accepted;
    }

    List<String> refusals() {
        return refusals;
    }

    private void check(Class<?> type, String origin, String source) {
        try {
            Layout layout = Messages.check(ReflectedClass.of(type), Subjects::text, source.contains("@EmitC"))
                    .layout();
            // The processor writes a class for each of these too.
            for (Class<?> member : type.getDeclaredClasses()) {
                if (member.isAnnotationPresent(Message.class)
                        && Messages.isOutermost(ReflectedClass.of(member), Subjects::text)) {
                    Messages.check(ReflectedClass.of(member), Subjects::text, false);
                }
            }
            MessageSubject subject = new MessageSubject(type.getSimpleName(), origin, source, layout);
            CMessages.refusal(subject)
                    .ifPresentOrElse(why -> refusals.add(origin + ": " + why), () -> accepted.add(subject));
        } catch (GrammarException | FaultException refusal) {
            refusals.add(origin + ": " + refusal.getMessage());
        } catch (RuntimeException crash) {
            throw new AssertionError("The compiler crashed: " + origin + "\n" + source, crash);
        }
    }

    private static Messages.Text text(JavaClass type) {
        String text = type.annotation(Message.class).orElseThrow().value();
        return new Messages.Text(new Source(type.name(), text), Environment.EMPTY);
    }
}
