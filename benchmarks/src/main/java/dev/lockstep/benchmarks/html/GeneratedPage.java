package dev.lockstep.benchmarks.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.benchmarks.work.Prose;
import java.util.Random;

/** A long article as a publishing system writes it: prose with links, lists, tables, figures, and some omitted tags. */
final class GeneratedPage {
    private final Random random = new Random(5);
    private final StringBuilder page = new StringBuilder();

    private GeneratedPage() {}

    static byte[] of(int size) {
        GeneratedPage generated = new GeneratedPage();
        generated.write(size);
        return generated.page.toString().getBytes(UTF_8);
    }

    private void write(int size) {
        page.append("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8"><title>Harbours &amp; tides</title>
                <link rel="stylesheet" href="/site.css?v=3&amp;skin=plain">
                <style>main > p { margin: 0 0 1em } a[href^="#"] { color: #036 }</style>
                </head><body class="article"><main>
                """);
        for (int section = 1; page.length() < size; section++) {
            page.append("<section id=\"s" + section + "\">\n<h2 class=\"heading\">" + words(4) + "</h2>\n");
            for (int blocks = 2 + random.nextInt(5); blocks > 0; blocks--) {
                block();
            }
            page.append("</section>\n<!-- end of section " + section + " -->\n");
        }
        page.append("</main></body></html>");
    }

    private void block() {
        switch (random.nextInt(12)) {
            case 0 -> table();
            case 1, 2 -> list();
            case 3 ->
                page.append("<figure class=\"thumb right\"><img src=\"/images/" + Prose.word(random)
                        + ".jpg\" width=320 height=240 alt=\"" + words(5) + "\" loading=lazy>\n<figcaption>" + words(9)
                        + "</figcaption></figure>\n");
            case 4 ->
                page.append("<script>for (let i = 0; i < " + random.nextInt(99) + "; i++) { track('<b>"
                        + Prose.word(random) + "</b>', i && true); }</script>\n");
            default -> paragraph();
        }
    }

    private void paragraph() {
        page.append("<p>");
        for (int runs = 2 + random.nextInt(8); runs > 0; runs--) {
            page.append(words(14)).append(' ').append(inline()).append(' ');
        }
        page.append(random.nextInt(5) == 0 ? "\n" : "</p>\n");
    }

    private void list() {
        String end = random.nextBoolean() ? "</li>\n" : "\n";
        page.append("<ul class=\"links\">\n");
        for (int items = 2 + random.nextInt(8); items > 0; items--) {
            page.append("<li>" + link() + " " + words(5) + end);
        }
        page.append("</ul>\n");
    }

    private void table() {
        page.append("<div class=\"scroll\"><table class=\"data\">\n");
        for (int rows = 2 + random.nextInt(8); rows > 0; rows--) {
            page.append("<tr><th scope=\"row\">" + words(2) + "</th><td>" + inline() + "</td><td class=\"number\">"
                    + random.nextInt(10_000) + "&nbsp;m</td></tr>\n");
        }
        page.append("</table></div>\n");
    }

    private String inline() {
        return switch (random.nextInt(8)) {
            case 0 -> "<em>" + words(3) + "</em>";
            case 1 -> "<code>&lt;" + Prose.word(random) + "&gt;</code>";
            case 2 -> "<sup class=\"note\"><a href=\"#n" + random.nextInt(500) + "\">&#91;*&#93;</a></sup>";
            case 3 -> "<span class=\"term\" data-key=\"" + Prose.word(random) + "\"><b>" + words(2) + "</b></span>";
            default -> link();
        };
    }

    private String link() {
        String title = words(3);
        return "<a href=\"/wiki/" + title.replace(' ', '_') + "\" title=\"" + title + "\">" + title + "</a>";
    }

    private String words(int most) {
        return Prose.words(random, 1 + random.nextInt(most));
    }
}
