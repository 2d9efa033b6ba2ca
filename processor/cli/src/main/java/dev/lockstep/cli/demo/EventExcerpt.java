package dev.lockstep.cli.demo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** Prints the events of a short log whole, and of a long one the first few of each sort. The totals come last. */
public final class EventExcerpt {
    private static final int SHORT_LOG = 25;
    private static final int OF_EACH_SORT = 3;

    private enum Sort {
        GGA,
        RMC,
        WITHOUT_FIX,
        BROKEN,
        OTHER;

        static Sort of(String event) {
            if (event.contains(" lat=- ")) {
                return WITHOUT_FIX;
            }
            if (event.contains(" lat=")) {
                return event.contains("GGA ") ? GGA : RMC;
            }
            return event.contains(" broken: ") ? BROKEN : OTHER;
        }
    }

    private EventExcerpt() {}

    public static void print(Path output, boolean all, PrintWriter out) throws IOException {
        long events;
        try (Stream<String> lines = Files.lines(output, ISO_8859_1)) {
            events = lines.count() - 1;
        }
        Map<Sort, Long> seen = new EnumMap<>(Sort.class);
        long omitted = 0;
        try (BufferedReader lines = Files.newBufferedReader(output, ISO_8859_1)) {
            for (long i = 0; i < events; i++) {
                String event = lines.readLine();
                if (all || events <= SHORT_LOG || seen.merge(Sort.of(event), 1L, Long::sum) <= OF_EACH_SORT) {
                    out.println("  " + event);
                } else {
                    omitted++;
                }
            }
            if (omitted > 0) {
                out.println("  ... and " + omitted + " more, which --all prints");
            }
            out.println();
            out.println(lines.readLine());
        }
    }
}
