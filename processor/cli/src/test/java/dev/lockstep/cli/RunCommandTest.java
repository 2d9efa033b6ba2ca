package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunCommandTest {
    private static final String FRAMES = """
            out unterminated str[8] tag; local int size; span body; pausable hook frame;
            yieldcode NEXT; finishcode CLEAN;
            parser { loop { case {
                end -> { finish CLEAN; }
                "F" -> {
                    delete tag; size = read u8; tag += take [size];
                    size = read u8; span body { take [size]; }
                    frame(); yield NEXT;
                }
            } } }
            """;

    @TempDir
    Path folder;

    private record Result(int status, byte[] out, String err) {
        List<Map<String, Object>> events() throws IOException {
            return JsonLines.read(out);
        }

        List<String> lines() {
            return new String(out, UTF_8).lines().toList();
        }
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Result run(String grammar, String input, String... options) throws IOException {
        return run(grammar, input.getBytes(ISO_8859_1), options);
    }

    private Result run(String grammar, byte[] input, String... options) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int status = new CommandLine(new RunCommand(new ByteArrayInputStream(input), out))
                .setErr(new PrintWriter(err))
                .execute(Stream.concat(Stream.of(file("g.lockstep", grammar)), Stream.of(options))
                        .toArray(String[]::new));
        return new Result(status, out.toByteArray(), err.toString());
    }

    @Test
    void eachEventIsALine() throws IOException {
        Result result = run(FRAMES, "F\2id\3abc");

        assertThat(result.lines()).isEqualTo("""
                {"event": "span", "name": "body", "offset": 8, "first": true, "last": true, "data": "abc", "outputs": {"tag": "id"}}
                {"event": "hook", "name": "frame", "offset": 8, "outputs": {"tag": "id"}}
                {"event": "yield", "name": "NEXT", "offset": 8, "outputs": {"tag": "id"}}
                {"event": "done", "name": "CLEAN", "offset": 8, "outputs": {"tag": "id"}}
                """.lines().toList());
        assertThat(result.status()).isZero();
        assertThat(result.err()).isEmpty();
    }

    @Test
    void floatsAreShortestAndANanShowsItsBits() throws IOException {
        Result result = run(
                """
                out float a; out float b; out float c; out double d; out double e;
                a = read f32be; b = read f32be; c = read f32be; d = read f32be; e = read f64le;
                """, HexFormat.of().parseHex("3dcccccd" + "ff800001" + "80000000" + "ff800000" + "9c7500883ce4377e"));

        assertThat(result.lines()).containsExactly("""
                {"event": "done", "name": null, "offset": 24, "outputs": {"a": 0.1, "b": "NaN", "c": -0.0, \
                "d": "-Infinity", "e": 1E300}, "outputsHex": {"b": "ff800001"}}""");
    }

    @Test
    void inputsAreSetByName() throws IOException {
        String grammar =
                "in int size = 1; in enum{A, B} mode; out str[9] s; s += take [size]; if mode == B { delete s; }";

        assertThat(run(grammar, "abcd").lines().get(0)).endsWith("{\"s\": \"a\"}}");
        assertThat(run(grammar, "abcd", "--set", "size=0x3", "--trace").lines().get(0))
                .endsWith("{\"s\": \"abc\"}}");
        assertThat(run(grammar, "abcd", "--set", "mode=B").lines().get(0)).endsWith("{\"s\": \"\"}}");
        Result refused = run(grammar, "abcd", "--set", "mode=C");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("cannot be 'C'. Give one of A, B.");
        assertThat(refused.out()).isEmpty();
    }

    @Test
    void outputsHaveTheirTypesAndLocalsAreLeftOut() throws IOException {
        Result result = run("""
                out int{unsigned, size 8} huge; out int{unsigned, size 4} big; out int{size 1} small;
                out bool on; out enum{RED, GREEN} colour; out raw{uint16_t} pair; local int n; local str[4] s;
                parser {
                    huge = read u64be; big = read u32be; small = read i8; n = read u8; s += /./;
                    on = true; colour = GREEN; pair += take 2;
                }
                """, "\377".repeat(15) + "a\377");

        assertThat(result.events())
                .singleElement()
                .satisfies(done -> assertThat(done)
                        .containsEntry("name", null)
                        .containsEntry("outputsHex", Map.of("pair", "61ff"))
                        .containsEntry(
                                "outputs",
                                Map.of(
                                        "huge",
                                        new BigInteger("18446744073709551615"),
                                        "big",
                                        4294967295L,
                                        "small",
                                        -1,
                                        "on",
                                        true,
                                        "colour",
                                        "GREEN",
                                        "pair",
                                        "a\ufffd")));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 100, 65536, 100_000})
    void anyBytesComeBackAtAnyChunk(int chunk) throws IOException {
        Random random = new Random(5);
        ByteArrayOutputStream input = new ByteArrayOutputStream();
        List<String> sent = new ArrayList<>();
        for (int frame = 0; frame < 400; frame++) {
            input.write('F');
            for (int most : new int[] {9, 40}) {
                byte[] bytes = new byte[random.nextInt(most)];
                random.nextBytes(bytes);
                input.write(bytes.length);
                input.write(bytes);
                sent.add(HexFormat.of().formatHex(bytes));
            }
        }

        List<Map<String, Object>> events =
                run(FRAMES, input.toByteArray(), "--chunk", "" + chunk).events();

        List<Object> recovered = new ArrayList<>();
        StringBuilder body = new StringBuilder();
        for (Map<String, Object> event : events) {
            if (event.get("event").equals("span")) {
                body.append(HexFormat.of().formatHex(JsonLines.data(event)));
            } else if (event.get("event").equals("hook")) {
                String text = (String) ((Map<?, ?>) event.get("outputs")).get("tag");
                recovered.add(
                        event.get("outputsHex") instanceof Map<?, ?> exact
                                ? exact.get("tag")
                                : HexFormat.of().formatHex(text.getBytes(UTF_8)));
                recovered.add(body.toString());
                body.setLength(0);
            }
        }
        assertThat(recovered).isEqualTo(sent);
        assertThat(withoutSpans(events))
                .isEqualTo(withoutSpans(run(FRAMES, input.toByteArray()).events()));
    }

    private static List<Map<String, Object>> withoutSpans(List<Map<String, Object>> events) {
        return events.stream()
                .filter(event -> !event.get("event").equals("span"))
                .toList();
    }

    @Test
    void aChunkEdgeDoesNotCutACharacter() throws IOException {
        List<String> characters = List.of("é", "€", "😀", "\"", "\\", "\0", "\u2028", "\ufffd");

        List<Map<String, Object>> events = run(
                        "span all; span all { /[^;]*/; } \";\";",
                        (String.join("", characters) + ";").getBytes(UTF_8),
                        "--chunk",
                        "1")
                .events();

        assertThat(events.subList(0, 8)).extracting(event -> event.get("data")).isEqualTo(characters);
        assertThat(events.subList(0, 3))
                .extracting(event -> event.get("offset"))
                .containsExactly(2, 5, 9);
        assertThat(events.subList(0, 2)).extracting(event -> event.get("first")).containsExactly(true, false);
        assertThat(events).noneMatch(event -> event.containsKey("dataHex"));
    }

    @Test
    void aCharacterThatIsNeverFinishedIsNotLost() throws IOException {
        List<Map<String, Object>> events =
                run("span all; span all { take 9; }", "a\342\202").events();

        assertThat(events).extracting(event -> event.get("dataHex")).containsExactly(null, "e282", null);
        assertThat(events.get(2))
                .containsEntry("event", "fail")
                .containsEntry("offset", 3)
                .containsEntry("found", null);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 65536})
    void aFailureShowsTheBytesOnBothSidesOfAnEdge(int chunk) throws IOException {
        Result result =
                run("/[a-z\\n]*/; \";\";", "a".repeat(65_533) + "bc\n!" + "z".repeat(99), "--chunk", "" + chunk);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.events().get(0))
                .containsEntry("name", "NO_MATCH")
                .containsEntry("offset", 65_536)
                .containsEntry("found", 33);
        assertThat(result.err().lines())
                .containsExactly(
                        "standard input: at offset 65536: expected '\\n', ';' or 'a'-'z', found '!'",
                        "  ...\"aaaaaaaaaaaaaaaaaaaaabc\\n!zzzzzzzzzzzzzzzzzzzzzzz\"...",
                        "                               ^");
    }

    @Test
    void leftoverInputIsMentioned() throws IOException {
        Result result = run("\"ab\";", "", file("in", "abcd"), "--chunk", "2");

        assertThat(result.status()).isZero();
        assertThat(result.err().lines())
                .containsExactly(
                        folder.resolve("in") + ": the grammar finished at offset 2, and input is left over",
                        "  \"abcd\"",
                        "     ^");
    }

    @Test
    void eventsBeforeAndAfterAllInputAreWritten() throws IOException {
        Result result = run("hook h; yieldcode A, B; h(); \"x\"; yield A; end; yield B;", "x");

        assertThat(result.events()).extracting(event -> event.get("name")).containsExactly("h", "A", "B", null);
    }

    @Test
    void aTraceShowsEachByteAndChangesNoResult() throws IOException {
        String grammar = "hook h;\n\"ab\";\n/[0-9]*/;\n\";\"; h();";
        Result traced = run(grammar, "ab12;", "--trace");

        assertThat(traced.out()).isEqualTo(run(grammar, "ab12;").out());
        assertThat(traced.err())
                .containsSubsequence("0  'a'", "line 2", "1  'b'", "2  '1'", "line 3", "3  '2'", "4  ';'");
        assertThat(run(grammar, "ab12;", "--trace", "--chunk", "1").err()).isEqualTo(traced.err());
    }

    @Test
    void directivesTakeTheirOptions() throws IOException {
        Files.createDirectory(folder.resolve("lib"));
        file("lib/word.inc", "macro word() { WORD; }");
        String grammar = "%include \"word.inc\"\nlocal int idle; word();";
        String search = "-I" + folder.resolve("lib");

        assertThat(run(grammar, "hi", search, "-DWORD=\"hi\"").status()).isZero();
        assertThat(run(grammar, "hi", search, "-DWORD=\"hi\"", "-Wall", "-Werror")
                        .err())
                .contains("idle");
        assertThat(run(grammar, "hi", "-Wnonsense").status()).isEqualTo(2);
    }

    @Test
    void mistakesAreExplained() throws IOException {
        String good = file("good.nmfu", "\"a\";");

        assertThat(Outcome.of("run", good, "--chunk", "0").status()).isEqualTo(2);
        assertThat(Outcome.of("run").status()).isEqualTo(2);
        assertRefused("cannot read absent: no such file", "run", "absent");
        assertRefused("cannot read absent: no such file", "run", good, "absent");
        assertRefused("it is a folder", "run", good, folder.toString());
        assertRefused("bad.nmfu:1", "run", file("bad.nmfu", "\"a\" \"b"));
    }

    private static void assertRefused(String message, String... arguments) {
        Outcome outcome = Outcome.of(arguments);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void aLiveStreamIsAnsweredAtOnceAndAClosedPipeEndsItQuietly() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        file("g.nmfu", "hook line; loop { wait \"\\n\"; line(); }"))
                .start();
        try (OutputStream in = process.getOutputStream()) {
            try (BufferedReader out = process.inputReader(UTF_8)) {
                in.write("one\n".getBytes(UTF_8));
                in.flush();
                assertThat(out.readLine()).contains("\"name\": \"line\", \"offset\": 4");
            }
            in.write("two\n".getBytes(UTF_8));
            in.flush();

            assertThat(process.waitFor()).isZero();
            assertThat(process.getErrorStream()).isEmpty();
        } finally {
            process.destroy();
        }
    }
}
