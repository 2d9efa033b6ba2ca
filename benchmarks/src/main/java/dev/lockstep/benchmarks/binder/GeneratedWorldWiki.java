package dev.lockstep.benchmarks.binder;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.benchmarks.work.Prose;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Random;

/** A MediaWiki export in Russian, Japanese and Chinese, saved with CRLF: most of its bytes are beyond ASCII. */
final class GeneratedWorldWiki {
    private record Language(List<String> words, String space, String stop) {}

    private static final List<Language> LANGUAGES = List.of(
            language(
                    "и в не на с что по года из реки был город порт канал между маяк острова население"
                            + " судоходство 1897 железнодорожный «Заря» —",
                    " ",
                    ". "),
            language("の に は を が 港 川 で ある した 灯台 航路 人口 、 鉄道 1897年 建設された フェリー 𩸽", "", "。"),
            language("的 是 在 和 ， 港口 河流 位于 灯塔 航道 人口 铁路 建于 1897 国际 东南部", "", "。"));

    private GeneratedWorldWiki() {}

    static byte[] of(int size) {
        Random random = new Random(1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(out, "<mediawiki xmlns=\"http://www.mediawiki.org/xml/export-0.10/\" version=\"0.10\">\n");
        while (out.size() < size) {
            write(out, page(random, Prose.pick(random, LANGUAGES)));
        }
        write(out, "</mediawiki>\n");
        return out.toByteArray();
    }

    private static String page(Random random, Language language) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(2, 60); left > 0; left--) {
            String phrase = words(random, language, 2);
            text.append(words(random, language, random.nextInt(4, 20)))
                    .append(
                            switch (random.nextInt(8)) {
                                case 0 -> "&lt;ref&gt;" + phrase + "&lt;/ref&gt;";
                                case 1 -> " [[" + phrase + "]] ";
                                case 2, 3 -> language.stop + "\n";
                                default -> language.stop;
                            });
        }
        return """
                  <page>
                    <title>%s</title>
                    <id>%d</id>
                    <revision>
                      <timestamp>%s</timestamp>
                      <contributor><username>%s</username></contributor>
                      <comment>%s</comment>
                      <text xml:space="preserve">%s</text>
                    </revision>
                  </page>
                """.formatted(
                        words(random, language, 3),
                        random.nextInt(1 << 24),
                        Instant.ofEpochSecond(random.nextLong(1_200_000_000, 1_700_000_000)),
                        words(random, language, 2),
                        words(random, language, 6),
                        text);
    }

    private static String words(Random random, Language language, int count) {
        StringBuilder text = new StringBuilder(Prose.pick(random, language.words));
        for (int i = 1; i < count; i++) {
            text.append(language.space).append(Prose.pick(random, language.words));
        }
        return text.toString();
    }

    private static void write(ByteArrayOutputStream out, String text) {
        out.writeBytes(text.replace("\n", "\r\n").getBytes(UTF_8));
    }

    private static Language language(String words, String space, String stop) {
        return new Language(List.of(words.split(" ")), space, stop);
    }
}
