package dev.lockstep.xml.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.xml.XmlBinder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes documents for tests, and checks on the way that chunks make no difference. */
final class Pushed {
    private Pushed() {}

    /** Each record as it prints, and the reason for each bad one. */
    static <T> String outcome(XmlBinder<T> binder, String document) {
        byte[] bytes = Bound.utf8(document);
        String whole = outcome(binder, bytes, bytes.length);
        for (int chunk : new int[] {1, 2, 7}) {
            assertThat(outcome(binder, bytes, chunk)).isEqualTo(whole);
        }
        return whole;
    }

    private static <T> String outcome(XmlBinder<T> binder, byte[] bytes, int chunk) {
        List<String> seen = new ArrayList<>();
        var parser =
                binder.withBadRecordHandler(error -> seen.add(error.reason())).parser(record -> seen.add("" + record));
        for (int at = 0; at < bytes.length && !parser.lastStatus().isFinal(); at += chunk) {
            parser.feed(bytes, at, Math.min(chunk, bytes.length - at));
        }
        parser.end();
        parser.error().ifPresent(error -> seen.add("fatal: " + error.getMessage()));
        return String.join("; ", seen);
    }

    /** Without its declaration. */
    static <T> String written(XmlBinder<T> binder, T record) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        binder.write(List.of(record), out);
        return out.toString(StandardCharsets.UTF_8).split("\n", 2)[1].strip();
    }
}
