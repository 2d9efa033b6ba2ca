package dev.lockstep.benchmarks.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.benchmarks.work.Prose;
import java.util.List;
import java.util.Random;

/** A book in XHTML: wrapped prose with inline markup, in no order that could be foreseen. */
final class GeneratedBook {
    private static final List<String> INLINE = List.of("em", "strong", "code", "cite", "q", "sup", "abbr");

    private GeneratedBook() {}

    static byte[] of(int size) {
        Random random = new Random(1);
        StringBuilder out = new StringBuilder("<html xmlns=\"http://www.w3.org/1999/xhtml\">\n<body>\n");
        for (int section = 1; out.length() < size; section++) {
            out.append("<section id=\"s" + section + "\">\n<h2>" + Prose.words(random, 3) + "</h2>\n");
            for (int left = random.nextInt(2, 12); left > 0; left--) {
                block(out, random);
            }
            out.append("</section>\n");
        }
        return out.append("</body>\n</html>\n").toString().getBytes(UTF_8);
    }

    private static void block(StringBuilder out, Random random) {
        switch (random.nextInt(12)) {
            case 0 -> {
                out.append("<ul>\n");
                for (int left = random.nextInt(2, 7); left > 0; left--) {
                    out.append("  <li>" + phrases(random, 2, 0) + "</li>\n");
                }
                out.append("</ul>\n");
            }
            case 1 -> out.append("<!-- page " + random.nextInt(900) + " -->\n");
            case 2 -> out.append("<p class=\"note\">" + phrases(random, 4, 0) + "</p>\n");
            default -> out.append("<p>" + phrases(random, random.nextInt(3, 20), 0) + "</p>\n");
        }
    }

    private static String phrases(Random random, int count, int depth) {
        StringBuilder text = new StringBuilder();
        for (int left = count; left > 0; left--) {
            text.append(Prose.words(random, 1 + random.nextInt(depth == 0 ? 12 : 3)));
            if (depth == 0 || (depth == 1 && random.nextInt(8) == 0)) {
                text.append(aside(random, depth + 1));
            }
        }
        return text.toString();
    }

    private static String aside(Random random, int depth) {
        String name = Prose.pick(random, INLINE);
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> " <" + name + ">" + phrases(random, 1, depth) + "</" + name + "> ";
            case 3 -> " <a href=\"#s" + random.nextInt(200) + "\">" + phrases(random, 1, depth) + "</a> ";
            case 4 -> " <span class=\"" + Prose.word(random) + "\">" + phrases(random, 1, depth) + "</span>, ";
            case 5 -> Prose.pick(random, List.of("’s ", " &amp; ", "&#160;", "<br/>\n"));
            default -> ".\n";
        };
    }
}
