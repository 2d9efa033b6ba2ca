package dev.lockstep.benchmarks.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.benchmarks.work.Prose;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;

/** A translation memory as Windows tools write it: CRLF, {@code xml:lang}, and text in several scripts. */
final class GeneratedTranslations {
    private record Language(String tag, String gap, List<String> words) {
        Language(String tag, String gap, String words) {
            this(tag, gap, List.of(words.split(" ")));
        }
    }

    private static final List<Language> LANGUAGES = List.of(
            new Language("de-DE", " ", "die der und für Datei öffnen wählen Größe ändern Sie nicht Schlüssel können"),
            new Language("fr-FR", " ", "le de la fichier à été créé sélectionnez paramètres l’élément où fenêtre"),
            new Language("uk-UA", " ", "і в не файл відкрити зберегти налаштування виберіть помилка вікно для"),
            new Language("el-GR", " ", "το και του αρχείο άνοιγμα αποθήκευση ρυθμίσεις επιλέξτε σφάλμα για"),
            new Language("ja-JP", "", "の を ファイル 開く 保存 します 設定 選択 してください 、 エラー が"));

    private GeneratedTranslations() {}

    static byte[] of(int size) {
        Random random = new Random(1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(out, "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<tmx version=\"1.4\">\n  <body>\n");
        for (int id = 1; out.size() < size; id++) {
            int words = 1 + random.nextInt(1 + random.nextInt(24));
            String used = random.nextInt(4) == 0 ? " usagecount=\"" + random.nextInt(40) + "\"" : "";
            write(out, "    <tu tuid=\"" + id + "\"" + used + ">\n");
            if (random.nextInt(6) == 0) {
                write(out, "      <note>" + Prose.words(random, 8) + "\n" + Prose.words(random, 5) + "</note>\n");
            }
            variant(out, "en-GB", Prose.words(random, words));
            for (Language language : LANGUAGES) {
                if (random.nextInt(5) > 0) {
                    variant(out, language.tag(), sentence(language, words, random));
                }
            }
            write(out, "    </tu>\n");
        }
        write(out, "  </body>\n</tmx>\n");
        return out.toByteArray();
    }

    private static String sentence(Language language, int words, Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < words; i++) {
            text.append(i == 0 ? "" : language.gap()).append(Prose.pick(random, language.words()));
        }
        return text.toString();
    }

    private static void variant(ByteArrayOutputStream out, String language, String text) {
        write(out, "      <tuv xml:lang=\"" + language + "\">\n        <seg>" + text + "</seg>\n      </tuv>\n");
    }

    private static void write(ByteArrayOutputStream out, String lines) {
        out.writeBytes(lines.replace("\n", "\r\n").getBytes(UTF_8));
    }
}
