package dev.lockstep.benchmarks.atom;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.benchmarks.work.Batch;
import dev.lockstep.benchmarks.work.Prose;
import dev.lockstep.xml.XmlWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.Random;
import java.util.UUID;

/** Atom feeds of news, whose summaries have escaped HTML. */
public final class GeneratedFeed {
    private GeneratedFeed() {}

    /** One long feed. */
    public static byte[] of(int size) throws IOException {
        return feed(size, new Random(1)).getBytes(UTF_8);
    }

    /** A {@link Batch} of feeds of one entry and about 1 kB, such as a hub posts to its subscribers. */
    public static byte[] notices(int size) throws IOException {
        Random random = new Random(1);
        StringBuilder batch = new StringBuilder(feed(0, random));
        while (batch.length() < size) {
            batch.append(Batch.SEPARATOR).append(feed(0, random));
        }
        return batch.toString().getBytes(UTF_8);
    }

    private static String feed(int size, Random random) throws IOException {
        StringWriter out = new StringWriter();
        try (XmlWriter xml = XmlWriter.to(out).indent("  ")) {
            xml.declaration().declare("", Entry.ATOM).start(Entry.ATOM, "feed");
            heading(xml, random);
            do {
                entry(xml, random);
                xml.flush();
            } while (out.getBuffer().length() < size);
            xml.end();
        }
        return out.toString();
    }

    private static void entry(XmlWriter xml, Random random) throws IOException {
        xml.start("entry");
        heading(xml, random);
        xml.start("author").element("name", Prose.words(random, 2)).end();
        for (int left = random.nextInt(5); left > 0; left--) {
            xml.start("category").attribute("term", Prose.word(random)).end();
        }
        if (random.nextInt(10) > 0) {
            xml.start("summary").attribute("type", "html");
            xml.text("<p>" + Prose.words(random, random.nextInt(10, 50)) + "</p>")
                    .end();
        }
        xml.end();
    }

    private static void heading(XmlWriter xml, Random random) throws IOException {
        xml.element("id", "urn:uuid:" + new UUID(random.nextLong(), random.nextLong()));
        xml.element("title", Prose.words(random, random.nextInt(3, 10)));
        xml.element(
                "updated",
                Instant.ofEpochSecond(random.nextLong(1_200_000_000, 1_700_000_000))
                        .toString());
        xml.start("link").attribute("rel", "alternate");
        xml.attribute("href", "https://example.org/" + Prose.word(random) + "/" + random.nextInt(100_000))
                .end();
    }
}
