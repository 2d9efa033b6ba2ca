package dev.lockstep.benchmarks.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.benchmarks.work.Prose;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A web service's list of posts, with no blanks between tokens: nested objects, prose, links, numbers and flags. */
final class GeneratedJson {
    private static final List<String> ENDINGS =
            List.of(".", "", "!", "\\n", " \\\"sic\\\"", "\\u2026", " \\ud83c\\udf0a");

    private GeneratedJson() {}

    static byte[] of(int size) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("{\"posts\":[").append(post(random));
        while (text.length() < size) {
            text.append(',').append(post(random));
        }
        return text.append("]}\n").toString().getBytes(UTF_8);
    }

    private static String post(Random random) {
        return String.format(
                Locale.ROOT,
                """
                {"id":%d,"created_at":"%s","text":"%s","truncated":%b,"in_reply_to":%s,\
                "user":{"id":%d,"name":"%s","url":"https://example.org/people/%s","followers_count":%d,"verified":%b},\
                "place":%s,"tags":[%s],"score":%.3f,"lang":"en"}""",
                random.nextLong(1L << 56),
                Instant.ofEpochSecond(random.nextLong(1_600_000_000, 1_770_000_000)),
                Prose.words(random, 2 + random.nextInt(30)) + Prose.pick(random, ENDINGS),
                random.nextInt(10) == 0,
                random.nextInt(4) == 0 ? Long.toString(random.nextLong(1L << 56)) : "null",
                random.nextInt(1 << 30),
                Prose.words(random, 2),
                Prose.word(random),
                random.nextInt(1 << random.nextInt(1, 20)),
                random.nextInt(10) == 0,
                random.nextBoolean() ? place(random) : "null",
                Stream.generate(() -> '"' + Prose.word(random) + '"')
                        .limit(random.nextInt(4))
                        .collect(Collectors.joining(",")),
                random.nextDouble());
    }

    private static String place(Random random) {
        return String.format(
                Locale.ROOT,
                "{\"type\":\"Point\",\"coordinates\":[%.6f,%.6f]}",
                random.nextDouble(-180, 180),
                random.nextDouble(-90, 90));
    }
}
