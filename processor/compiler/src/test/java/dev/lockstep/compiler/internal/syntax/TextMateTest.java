package dev.lockstep.compiler.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.model.ErrorKind;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No word is reserved, so the language has no list of keywords. They are the words that its parsers quote. */
class TextMateTest {
    private static final String PARSERS = "processor/compiler/src/main/java/dev/lockstep/compiler/internal/syntax";

    /** Words that a parser quotes only to word an error, or to take other words apart. */
    private static final Set<String> NOT_KEYWORDS = Set.of(
            "byte",
            "character",
            "decima",
            "for",
            "hexa",
            "ib",
            "nrtfva",
            "regex",
            "signedness",
            "string",
            "switch",
            "while");

    @Test
    void coloursEveryWordOfTheLanguageAndNoOther() throws IOException {
        assertThat(coloured()).containsExactlyInAnyOrderElementsOf(keywords());
    }

    private static Set<String> keywords() throws IOException {
        Set<String> words = new TreeSet<>(Set.of("true", "false", "off", "on", "error"));
        try (DirectoryStream<Path> parsers =
                Files.newDirectoryStream(Outside.root().resolve(PARSERS), "{*Parser,Lexer}.java")) {
            for (Path parser : parsers) {
                all("\"\\$?([a-z]{2,})\"", Files.readString(parser)).forEach(words::add);
            }
        }
        words.removeAll(NOT_KEYWORDS);
        words.addAll(NamedClasses.names());
        ErrorKind.CATCHABLE.forEach(kind -> words.add(kind.keyword()));
        Stream.of(Directive.Kind.values()).forEach(kind -> words.add(kind.word()));
        Stream.of(Declaration.Kind.values()).forEach(kind -> words.add(kind.keyword()));
        return words;
    }

    /** The words of the rules' patterns, outside their escapes and sets. */
    private static Set<String> coloured() throws IOException {
        String json = Files.readString(Outside.root().resolve("editors/textmate/lockstep.tmLanguage.json"));
        Set<String> words = new TreeSet<>();
        all("\"(?:match|begin)\": \"(.*)\"", json)
                .map(pattern -> pattern.replaceAll("\\\\\\\\.|\\[[^\\]]*\\]", " "))
                .flatMap(pattern -> all("([a-z]{2,})", pattern))
                .forEach(words::add);
        return words;
    }

    private static Stream<String> all(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1));
    }
}
