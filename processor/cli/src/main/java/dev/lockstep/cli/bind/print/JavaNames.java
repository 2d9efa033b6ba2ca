package dev.lockstep.cli.bind.print;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Spells a schema's names as Java does. */
final class JavaNames {
    /** An acronym, with any plural; a word; or a run of a script that has no case. Digits stay with what they follow. */
    private static final Pattern WORD = Pattern.compile("\\p{Lu}{2,}s(?!\\p{Ll})\\p{Nd}*"
            + "|\\p{Lu}+(?!\\p{Ll})\\p{Nd}*"
            + "|\\p{Lu}?[\\p{L}\\p{M}\\p{Nd}&&[^\\p{Lu}]]+");

    private static final Pattern ACCENT = Pattern.compile("(?<=\\p{ASCII})\\p{Mn}+");

    /** A file's name has at most 255 bytes, and a class's file adds the names around it. */
    private static final int MAX_BYTES = 80;

    private JavaNames() {}

    /** Acronyms keep their capitals, so that a type is found under the schema's name. */
    static String type(String name) {
        String joined = words(name).stream().map(JavaNames::capitalised).collect(Collectors.joining());
        return identifier(joined, "Type");
    }

    static String component(String name) {
        String joined = words(name).stream()
                .map(word -> capitalised(word.toLowerCase(Locale.ROOT)))
                .collect(Collectors.joining());
        String start = identifier(joined, "Value");
        int second = start.offsetByCodePoints(0, 1);
        return start.substring(0, second).toLowerCase(Locale.ROOT) + start.substring(second);
    }

    static String constant(String spelling) {
        List<String> words = words(spelling.replaceAll("^-(?=\\d)", "minus ").replace("+", " plus "));
        if (words.isEmpty()) {
            words = words(spelling.codePoints()
                    .mapToObj(symbol -> String.valueOf(Character.getName(symbol)))
                    .collect(Collectors.joining(" ")));
        }
        return identifier(String.join("_", words).toUpperCase(Locale.ROOT), "VALUE_");
    }

    private static List<String> words(String name) {
        String plain = ACCENT.matcher(Normalizer.normalize(name.replace("\u00df", "ss"), Normalizer.Form.NFD))
                .replaceAll("");
        return WORD.matcher(Normalizer.normalize(plain, Normalizer.Form.NFC))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String identifier(String text, String lead) {
        StringBuilder name =
                new StringBuilder(text.isEmpty() || !Character.isJavaIdentifierStart(text.codePointAt(0)) ? lead : "");
        int room = MAX_BYTES;
        for (int letter :
                text.codePoints().filter(Character::isJavaIdentifierPart).toArray()) {
            room -= letter < 0x80 ? 1 : 4;
            if (room >= 0) {
                name.appendCodePoint(letter);
            }
        }
        return name.toString();
    }

    private static String capitalised(String word) {
        int second = word.offsetByCodePoints(0, 1);
        return word.substring(0, second).toUpperCase(Locale.ROOT) + word.substring(second);
    }
}
