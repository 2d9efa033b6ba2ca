package dev.lockstep.cli.test;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.internal.model.Spelling;
import dev.lockstep.workbench.twins.Difference;
import dev.lockstep.workbench.twins.Sample;
import dev.lockstep.workbench.twins.Tally;
import dev.lockstep.workbench.twins.Twins;
import dev.lockstep.workbench.value.Octets;
import java.io.PrintWriter;
import java.util.HexFormat;
import java.util.Optional;

/** Prints what a comparison found. */
public record Report(PrintWriter out) {
    private static final int LONGEST_SHOWN = 4096;

    public void reach(Twins.Reach reach) {
        if (reach.missed().isEmpty()) {
            out.println("Reached " + reach.count() + " of " + reach.count() + " " + reach.things() + ".");
            return;
        }
        out.println("Reached " + (reach.count() - reach.missed().size()) + " of " + reach.count() + " " + reach.things()
                + ". No input reached:");
        reach.missed().forEach(line -> out.println("  " + line));
    }

    public void agreement(Tally tally, boolean hasC) {
        if (!tally.limits().isEmpty()) {
            out.println("Some inputs passed a limit that only C has, which is no difference:");
            tally.limits().forEach(limit -> out.println("  " + limit));
        }
        out.println(tally.counts().entrySet().stream()
                .map(count -> count.getKey() + " " + count.getValue())
                .collect(joining(", ", "Compared: ", ".")));
        out.println(hasC ? "Java and C agree." : "Only the Java ran. It does the same however an input is cut.");
    }

    /** The origin is the user's file that the input was shrunk from. */
    public void difference(Difference difference, Optional<String> origin, boolean hasC) {
        String verdict = hasC ? "Java and C DISAGREE" : "The Java FAILS";
        if (difference.sample().isEmpty()) {
            out.println(verdict + " in writing a value.");
        } else {
            Sample sample = difference.sample().get();
            int length = sample.bytes().length();
            out.println(verdict + origin.map(name -> " on " + name).orElse("")
                    + ". The shortest input found that shows it has " + length + (length == 1 ? " byte:" : " bytes:"));
            String shown = sample.bytes().substring(0, Math.min(length, LONGEST_SHOWN));
            String rest = length > LONGEST_SHOWN ? " ... (--save keeps all of it)" : "";
            out.println("  " + Spelling.READABLE.of(shown) + rest);
            if (shown.chars().filter(next -> next < ' ' || next > '~').count() * 4 > shown.length()) {
                out.println("  " + HexFormat.ofDelimiter(" ").formatHex(Octets.array(shown)) + rest);
            }
            if (!sample.settings().isEmpty()) {
                out.println("  after the application has set " + sample.settings());
            }
        }
        out.println(difference.report());
    }
}
