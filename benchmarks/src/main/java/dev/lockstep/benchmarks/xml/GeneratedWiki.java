package dev.lockstep.benchmarks.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.benchmarks.work.Prose;
import dev.lockstep.xml.XmlWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.Random;

/** A MediaWiki export: many redirects, and long articles whose wiki markup is full of characters to escape. */
final class GeneratedWiki {
    private static final String NAMESPACE = "http://www.mediawiki.org/xml/export-0.10/";

    private GeneratedWiki() {}

    static byte[] of(int size) throws IOException {
        Random random = new Random(1);
        StringWriter out = new StringWriter();
        try (XmlWriter xml = XmlWriter.to(out).indent("  ")) {
            xml.declare("", NAMESPACE).start(NAMESPACE, "mediawiki").attribute("version", "0.10");
            while (out.getBuffer().length() < size) {
                page(xml, random);
                xml.flush();
            }
            xml.end();
        }
        return out.toString().getBytes(UTF_8);
    }

    private static void page(XmlWriter xml, Random random) throws IOException {
        boolean redirect = random.nextInt(3) > 0;
        String target = Prose.words(random, 2);
        xml.start("page")
                .element("title", Prose.words(random, 2))
                .element("ns", "0")
                .element("id", id(random));
        if (redirect) {
            xml.start("redirect").attribute("title", target).end();
        }
        xml.start("revision").element("id", id(random)).element("parentid", id(random));
        xml.element(
                "timestamp",
                Instant.ofEpochSecond(random.nextLong(1_200_000_000, 1_700_000_000))
                        .toString());
        xml.start("contributor")
                .element("username", Prose.word(random))
                .element("id", id(random))
                .end();
        xml.element("comment", Prose.words(random, 6))
                .element("model", "wikitext")
                .element("format", "text/x-wiki");
        xml.element("text", redirect ? "#REDIRECT [[" + target + "]]" : article(random));
        xml.element("sha1", Long.toString(random.nextLong(1L << 62), 36)).end().end();
    }

    private static String article(Random random) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(20, 600); left > 0; left--) {
            String phrase = Prose.words(random, 1 + random.nextInt(3));
            text.append(Prose.words(random, 3 + random.nextInt(15)));
            text.append(
                    switch (random.nextInt(12)) {
                        case 0, 1 ->
                            ".<ref>{{cite book |title=" + phrase + " |page=" + random.nextInt(400) + "}}</ref> ";
                        case 2 -> " \"" + phrase + "\"&nbsp;";
                        case 3, 4 -> ".\n\n";
                        case 5 -> ".\n== " + phrase + " ==\n";
                        case 6 -> " ''" + phrase + "'', ";
                        default -> " [[" + phrase + "]] ";
                    });
        }
        return text.toString();
    }

    private static String id(Random random) {
        return Integer.toString(random.nextInt(1 << random.nextInt(8, 31)));
    }
}
