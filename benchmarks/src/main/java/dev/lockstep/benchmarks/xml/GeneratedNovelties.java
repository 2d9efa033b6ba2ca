package dev.lockstep.benchmarks.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.benchmarks.work.Prose;
import java.util.Random;

/** Markup that never repeats: each element and attribute has a new name, so whatever a reader remembers is of no use. */
final class GeneratedNovelties {
    private GeneratedNovelties() {}

    static byte[] of(int size) {
        Random random = new Random(1);
        StringBuilder out = new StringBuilder("<settings>\n");
        while (out.length() < size) {
            String element = name(random);
            out.append("  <").append(element);
            for (int left = random.nextInt(4); left > 0; left--) {
                out.append(" " + name(random) + "=\"" + Prose.word(random) + "\"");
            }
            out.append(">" + Prose.words(random, 1 + random.nextInt(4)) + "</" + element + ">\n");
        }
        return out.append("</settings>\n").toString().getBytes(UTF_8);
    }

    private static String name(Random random) {
        return Prose.word(random) + "-" + Integer.toString(random.nextInt(Integer.MAX_VALUE), 36);
    }
}
