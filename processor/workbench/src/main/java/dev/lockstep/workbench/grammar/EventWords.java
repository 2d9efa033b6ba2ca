package dev.lockstep.workbench.grammar;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.internal.interpret.Event;
import dev.lockstep.compiler.internal.model.Declarations;
import dev.lockstep.compiler.internal.model.Output;
import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Variable;
import dev.lockstep.workbench.value.Octets;
import java.util.Optional;

/** Tells a grammar's author of an event, beside another that should have been the same. */
record EventWords(Declarations declarations) {
    /** Of the outputs and the time, it gives only what differs. */
    String of(Sighting sighting, Optional<Sighting> other) {
        Event event = sighting.event();
        String outputs = declarations.outputs().stream()
                .filter(output -> event.outputs().containsKey(output.name()))
                .filter(output -> other.map(each -> each.event().outputs().get(output.name()))
                        .filter(value -> !value.equals(event.outputs().get(output.name())))
                        .isPresent())
                .map(output ->
                        output.name() + "=" + value(output, event.outputs().getOrDefault(output.name(), "")))
                .collect(joining(", "));
        boolean isMistimed = other.filter(each -> each.event().equals(event) && each.offered() != sighting.offered())
                .isPresent();
        return what(event)
                + (event.offset() > 0 ? " at offset " + event.offset() : "")
                + (isMistimed ? ", once " + sighting.offered() + " bytes had been fed" : "")
                + (outputs.isEmpty() ? "" : ", with " + outputs)
                + (sighting.failure().isEmpty() ? "" : ": " + sighting.failure());
    }

    private static String what(Event event) {
        String name = event.name().isEmpty() ? "" : " " + event.name();
        return switch (event.kind()) {
            case HOOK -> "hook" + name;
            case YIELD -> name.isEmpty() ? "pause" : "yield" + name;
            case DONE -> "finish" + name;
            case FAIL -> "failure" + name;
            case SPAN -> {
                Event.Piece piece = event.piece().orElseThrow();
                yield "span" + name + " " + (piece.first() ? "" : "...") + bytes(piece.bytes())
                        + (piece.last() ? "" : "...");
            }
        };
    }

    private static String value(Output output, String shown) {
        if (!(output instanceof Variable variable)) {
            return bytes(shown);
        } else if (variable.storage() instanceof Storage.Real real) {
            long bits = Long.parseUnsignedLong(shown);
            return (real.bytes() == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits))
                    + " (0x" + Long.toHexString(bits) + ")";
        } else if (variable.storage() instanceof Storage.Choice choice) {
            long index = Long.parseUnsignedLong(shown);
            return index >= 0 && index < choice.values().size()
                    ? choice.values().get((int) index)
                    : shown;
        }
        return shown;
    }

    /** The driver of C may add a remark to the digits. */
    private static String bytes(String shown) {
        int digits = shown.contains(" ") ? shown.indexOf(' ') : shown.length();
        return Spelling.READABLE.of(Octets.ofHex(shown.substring(0, digits))) + shown.substring(digits);
    }
}
