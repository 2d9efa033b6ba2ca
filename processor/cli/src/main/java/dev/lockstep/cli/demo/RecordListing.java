package dev.lockstep.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Shows and compares what a binding's programs print: a line for each record, then a verdict. An error's words follow a tab. */
public final class RecordListing {
    private static final int OF_EACH_SORT = 5;
    private static final int WIDTH = 150;
    private static final String WELL_FORMED = "Well-formed";
    private static final String MALFORMED = "Malformed";
    private static final String BAD = "Bad record";
    private static final String NO_ROOM = "No room for a record";
    private static final String LIMIT = "Beyond a limit of C";

    private RecordListing() {}

    /** Prints the first few good records and bad ones, then the totals. Returns whether the document was read to its end. */
    public static boolean print(Path output, boolean all, PrintWriter out) throws IOException {
        long good = 0;
        long bad = 0;
        long omitted = 0;
        try (BufferedReader lines = open(output)) {
            String line = lines.readLine();
            for (String next = lines.readLine(); next != null; line = next, next = lines.readLine()) {
                long ofItsSort = kind(line).equals(BAD) ? ++bad : ++good;
                if (all || ofItsSort <= OF_EACH_SORT) {
                    out.println("  " + (all || kind(line).equals(BAD) ? worded(line) : shortened(line)));
                } else {
                    omitted++;
                }
            }
            if (omitted > 0) {
                out.println("  ... and " + omitted + " more, which --all prints");
            }
            out.println();
            out.println("Records: " + (good + bad) + ". Good: " + good + ". Bad: " + bad + ". " + worded(line) + ".");
            return line.equals(WELL_FORMED);
        }
    }

    /** C may lack room where Java does not. That is no disagreement, but the verdict says so. */
    public static Comparison compare(Path javaOutput, Path cOutput) throws IOException {
        try (BufferedReader javaLines = open(javaOutput);
                BufferedReader cLines = open(cOutput)) {
            long same = 0;
            long unheld = 0;
            String firstUnheld = "";
            for (String java = javaLines.readLine(); ; java = javaLines.readLine()) {
                String c = cLines.readLine();
                // C reports a bad record at its fault, and Java at its end tag, which a malformed document may not
                // reach.
                if (kind(java).equals(MALFORMED) && (kind(c).equals(BAD) || kind(c).equals(NO_ROOM))) {
                    c = cLines.readLine();
                }
                if (kind(c).equals(LIMIT)) {
                    return new Comparison.SameRecords(same, firstUnheld + "\nC read no further. " + worded(c) + ".");
                } else if (kind(c).equals(NO_ROOM)) {
                    firstUnheld =
                            unheld++ == 0 ? "\nC skipped records that it cannot hold. " + worded(c) + "." : firstUnheld;
                } else if (!kind(java).equals(kind(c))) {
                    return new Comparison.Different(same + unheld + 1, worded(java), worded(c));
                } else if (java == null) {
                    return new Comparison.SameRecords(same - 1, firstUnheld);
                } else {
                    same++;
                }
            }
        }
    }

    /** Unlike the reader that {@code Files} gives, this one takes bytes that are not UTF-8. */
    private static BufferedReader open(Path output) throws IOException {
        return new BufferedReader(new InputStreamReader(Files.newInputStream(output), UTF_8));
    }

    private static String kind(@Nullable String line) {
        return requireNonNullElse(line, "(nothing)").split("\t", 2)[0];
    }

    private static String worded(@Nullable String line) {
        return requireNonNullElse(line, "(nothing)").replace("\t", " at ");
    }

    private static String shortened(String line) {
        return line.codePointCount(0, line.length()) <= WIDTH
                ? line
                : line.substring(0, line.offsetByCodePoints(0, WIDTH)) + "...";
    }
}
