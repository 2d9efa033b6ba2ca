package dev.lockstep.html.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.html.encoding.Wtf8;
import dev.lockstep.testing.Outside;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The tokenizer cases of html5lib: tokens, and errors with their places, whole and byte by byte. */
class TokenizerSuiteTest {
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    private final ObjectMapper json = new ObjectMapper();
    private final List<String> failures = new ArrayList<>();

    @Test
    void passesEveryCase() throws IOException {
        int cases = 0;
        try (Stream<Path> files = Files.list(Outside.data("suites/html5lib/tokenizer"))) {
            for (Path file : files.filter(f -> f.toString().endsWith(".test")).toList()) {
                for (JsonNode test : json.readTree(file.toFile()).path("tests")) {
                    check(test);
                    cases++;
                }
            }
        }
        assertThat(failures.stream().limit(30).toList())
                .as("%d failures", failures.size())
                .isEmpty();
        assertThat(cases).isGreaterThan(4000);
    }

    private void check(JsonNode test) {
        boolean escaped = test.path("doubleEscaped").asBoolean();
        String input = (String) unescape(test.get("input").asText(), escaped);
        Object tokens = unescape(json.convertValue(test.get("output"), List.class), escaped);
        List<String> errors = new ArrayList<>();
        test.path("errors").forEach(e -> errors.add(e.get("code").asText() + " " + e.get("line") + ":" + e.get("col")));
        JsonNode states = test.has("initialStates")
                ? test.get("initialStates")
                : json.createArrayNode().add("Data state");
        byte[] utf8 = utf8(input);
        for (JsonNode state : states) {
            for (int chunk : new int[] {utf8.length, 1}) {
                Recorder got = run(
                        utf8, chunk, state.asText(), test.path("lastStartTag").asText());
                List<String> gotErrors = got.errors.stream()
                        .map(e -> e.code() + " " + place(utf8, e.offset()))
                        .toList();
                if (!got.tokens.equals(tokens) || !gotErrors.equals(errors)) {
                    failures.add("%n%s in %s by %d: %s %s, not %s %s"
                            .formatted(test.get("input"), state, chunk, got.tokens, gotErrors, tokens, errors));
                }
            }
        }
    }

    /** A chunk ends with a whole character, as those of a decoder do, and is spoiled once it has been fed. */
    private static Recorder run(byte[] utf8, int chunk, String state, String lastStartTag) {
        Recorder recorder = new Recorder();
        Tokenizer tokenizer = new Tokenizer(recorder, 1 << 20, 1000);
        String name = state.replace(" state", "").replace(' ', '_').toUpperCase(Locale.ROOT);
        tokenizer.begin(TextState.valueOf(name), lastStartTag);
        for (int at = 0; at < utf8.length; ) {
            int to = at + chunk;
            while (to < utf8.length && (utf8[to] & 0xC0) == 0x80) {
                to++;
            }
            byte[] copy = Arrays.copyOfRange(utf8, at, to);
            tokenizer.feed(copy, 0, copy.length);
            Arrays.fill(copy, (byte) '#');
            at = to;
        }
        tokenizer.end();
        return recorder;
    }

    /** The suite counts columns in UTF-16 units. */
    private static String place(byte[] utf8, long offset) {
        String before = Wtf8.decode(utf8, 0, (int) offset).replace("\r\n", "\n").replace('\r', '\n');
        return (1 + before.chars().filter(c -> c == '\n').count()) + ":" + (before.length() - before.lastIndexOf('\n'));
    }

    /** Unlike the JDK, this keeps lone surrogates. */
    private static byte[] utf8(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        text.codePoints()
                .forEach(c -> bytes.writeBytes(
                        Character.getType(c) == Character.SURROGATE
                                ? new byte[] {(byte) 0xED, (byte) (0x80 | (c >> 6 & 0x3F)), (byte) (0x80 | (c & 0x3F))}
                                : Character.toString(c).getBytes(UTF_8)));
        return bytes.toByteArray();
    }

    private static Object unescape(Object value, boolean escaped) {
        if (escaped && value instanceof List<?> list) {
            return list.stream().map(item -> unescape(item, true)).toList();
        }
        if (escaped && value instanceof String text) {
            return ESCAPE.matcher(text).replaceAll(m -> Character.toString(Integer.parseInt(m.group(1), 16)));
        }
        return value;
    }
}
