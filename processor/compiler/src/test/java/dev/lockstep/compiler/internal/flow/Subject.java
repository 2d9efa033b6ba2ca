package dev.lockstep.compiler.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.Compiler;
import dev.lockstep.compiler.internal.Frontend;
import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.interpret.Interpreter;
import dev.lockstep.compiler.internal.machine.Grammars;
import dev.lockstep.compiler.internal.model.Program;
import dev.lockstep.compiler.internal.model.Verdict;
import dev.lockstep.compiler.internal.options.GrammarSettings;
import dev.lockstep.compiler.internal.source.Source;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;

/** A whole grammar, compiled once to be run on many inputs. Optimising must not change what it does. */
final class Subject {
    private final Interpreter reference;
    private final Interpreter optimised;

    Subject(String grammar) {
        Program program = Frontend.check(new Source("test", grammar), GrammarSettings.standalone());
        this.reference = new Interpreter(Compiler.reference(program, Grammars.OPTIONS));
        this.optimised = new Interpreter(Compiler.optimised(program, Grammars.OPTIONS));
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The hooks named {@code pause} and {@code stop} answer so. */
    private List<Event> run(byte[] input) {
        Function<Event, Verdict> verdicts = hook -> switch (hook.name()) {
            case "pause" -> Verdict.PAUSE;
            case "stop" -> Verdict.STOP;
            default -> Verdict.CONTINUE;
        };
        List<Event> events = reference.run(input, verdicts);
        assertThat(seenInJava(optimised.run(input, verdicts))).isEqualTo(seenInJava(events));
        return events;
    }

    /** Only a C hook receives a byte, so the optimiser drops it here. */
    private static List<Event> seenInJava(List<Event> events) {
        return events.stream()
                .map(e -> new Event(e.kind(), e.name(), e.offset(), 0, e.piece(), e.outputs()))
                .toList();
    }

    /** The last event as {@code name@offset}, and the output {@code x}. */
    String outcome(byte[] input) {
        List<Event> events = run(input);
        Event last = events.get(events.size() - 1);
        return show(last) + " " + new BigInteger(last.outputs().get("x"));
    }

    /** All events, then the outputs that are not zero. A span's first piece opens a bracket and its last closes one. */
    String trace(String input) {
        List<Event> events = run(bytes(input));
        List<String> words = new ArrayList<>(events.stream().map(Subject::show).toList());
        events.get(events.size() - 1).outputs().forEach((name, value) -> {
            if (!value.isEmpty() && !value.equals("0")) {
                words.add(name + "=" + value);
            }
        });
        return String.join(" ", words);
    }

    private static String show(Event event) {
        if (event.piece().isPresent()) {
            Event.Piece piece = event.piece().get();
            String text = new String(HexFormat.of().parseHex(piece.bytes()), StandardCharsets.ISO_8859_1);
            return event.name() + ":" + (piece.first() ? "<" : "") + text + (piece.last() ? ">" : "");
        }
        String unnamed = event.kind() == Event.Kind.YIELD ? "paused" : "done";
        return (event.name().isEmpty() ? unnamed : event.name()) + "@" + event.offset();
    }
}
