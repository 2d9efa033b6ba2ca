package dev.lockstep.fuzz;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.tools.XmlRecovery;
import dev.lockstep.xml.tools.XmlRepair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The XML engine, with its DTDs, validation and recovery. What follows a form feed, which no document may hold, is the text
 * of every external entity and DTD, so nothing outside the input is read.
 */
public final class XmlTarget {
    private static final XmlOptions PLAIN = XmlOptions.defaults()
            .withSkippedEntities(true)
            .withLimit(XmlLimit.ENTITY_ALLOWANCE, 1 << 14)
            .withLimit(XmlLimit.ENTITY_AMPLIFICATION, 4);

    /** What recovery leaves as errors: a passed limit, no root element, and an entity whose own text is broken. */
    private static final List<String> BEYOND_REPAIR =
            List.of("XmlLimit", "has no root element", "the document is empty", "(in the text of &");

    private XmlTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        check(input);
    }

    /** Returns the error that the validating parse ended with, or "well-formed"; and then what recovery did. */
    static String check(byte[] input) throws IOException {
        int cut = 0;
        while (cut < input.length && input[cut] != '\f') {
            cut++;
        }
        byte[] document = Arrays.copyOf(input, cut);
        byte[] external = Arrays.copyOfRange(input, Math.min(cut + 1, input.length), input.length);
        XmlResolver resolver = request -> Optional.of(XmlInput.of(external));

        XmlOptions varied = PLAIN.withNamespaces(input.length % 3 != 0)
                .withCdataMerged(input.length % 4 == 0)
                .withBlanksDropped(input.length % 5 == 0)
                .withEntityBoundaries(input.length % 2 == 1)
                .withSkippedEntities(input.length % 7 < 4);
        wholeAndInChunks(varied, document);
        XmlTrace validated = wholeAndInChunks(PLAIN.withDtdValidation(true).withResolver(resolver), document);
        return validated.error().map(XmlTrace::describe).orElse("well-formed") + "; " + recover(document);
    }

    private static XmlTrace wholeAndInChunks(XmlOptions options, byte[] document) throws IOException {
        XmlTrace whole = XmlTrace.pull(options, XmlInput.of(document));
        Same.lines(
                "pushed in chunks",
                whole.lines(),
                XmlTrace.push(options, document).lines());
        Same.lines(
                "read again",
                whole.lines(),
                XmlTrace.pullAgain(options, document).lines());
        return whole;
    }

    private static String recover(byte[] document) throws IOException {
        List<XmlRepair> repairs = new ArrayList<>();
        XmlTrace recovered = recovered(PLAIN, document, repairs);
        if (!repairs.isEmpty()
                && XmlTrace.pull(PLAIN, XmlInput.of(document)).error().isEmpty()) {
            throw new AssertionError("a well-formed document was repaired: " + repairs.get(0));
        }
        if (recovered.error().isPresent() && isBeyondRepair(recovered.error().get(), document)) {
            return "beyond repair";
        }
        recovered.requireWellFormed("the repaired document");
        return "repairs " + repairs.stream().map(XmlRepair::kind).toList();
    }

    private static XmlTrace recovered(XmlOptions options, byte[] document, List<XmlRepair> repairs) throws IOException {
        return XmlTrace.pull(
                options,
                XmlRecovery.reportingTo(repairs::add).withOptions(options).repair(XmlInput.of(document)));
    }

    private static boolean isBeyondRepair(XmlException error, byte[] document) throws IOException {
        if (BEYOND_REPAIR.stream().anyMatch(error.reason()::contains)) {
            return true;
        }
        // Nor can it take back a default attribute that breaks the rules of namespaces.
        XmlTrace lenient = recovered(PLAIN.withNamespaces(false), document, new ArrayList<>());
        return lenient.lines().stream().anyMatch(line -> line.contains(XmlTrace.DEFAULTED));
    }
}
