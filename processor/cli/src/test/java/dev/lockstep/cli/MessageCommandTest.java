package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class MessageCommandTest {
    private static final String ALL = """
            message All {
                in bool wide;
                "a5"b; z: u64be; s: i64be; f: f32be; d: repeat [3] f64be; price: real; ";";
                raw: bytes u8; name: text u8; if wide { extra: u32be; }
                body: choice u8 { 1 -> Ping; 2 -> Mode; }
            }
            message Ping { }
            message Mode { mode: u8 { 1 -> ON; 2 -> OFF; } }
            """;

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** What it wrote is in hexadecimal. */
    private Outcome run(String command, InputStream in, String... arguments) {
        StringWriter err = new StringWriter();
        out.reset();
        CommandLine line = Main.commandLine().setErr(new PrintWriter(err));
        line.getSubcommands().get(command).<MessageCommand>getCommand().with(in, out);
        int status = line.execute(
                Stream.concat(Stream.of(command), Stream.of(arguments)).toArray(String[]::new));
        return new Outcome(
                status,
                command.equals("decode") ? out.toString(UTF_8) : HexFormat.of().formatHex(out.toByteArray()),
                err.toString());
    }

    private Outcome decode(String hex, String... arguments) {
        return run("decode", new ByteArrayInputStream(HexFormat.of().parseHex(hex)), arguments);
    }

    private Outcome encode(String lines, String... arguments) {
        return run("encode", new ByteArrayInputStream(lines.getBytes(UTF_8)), arguments);
    }

    private String file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).resolveSibling(""));
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void explainsEachFieldAndEachBadFrame() throws IOException {
        String file = file("reading.lockstep", """
                message Reading {
                    "a5"b;
                    checksum u8 = xor { bits { low: u1; device: u7; } celsius: i16le / 100; }
                }
                """);
        Outcome outcome = decode("a5876608e9" + "00" + "a5076608e9" + "a507", "--explain", file);

        assertThat(outcome.out()).isEqualTo("""
                Reading at offset 0, 5 bytes
                       0  a5                          a constant
                       1  1.......                    low = true
                       1  .0000111                    device = 7
                       2  66 08                       celsius = 21.5
                       4  e9                          checksum = 233
                Damage at offset 5, 1 byte
                       5  00                          skipped
                          ^^ expected the byte a5
                Damage at offset 6, 5 bytes
                       6  a5                          a constant
                       7  0.......                    low = false
                       7  .0000111                    device = 7
                       8  66 08                       celsius = 21.5
                      10  e9                          checksum = 233
                          ^^ checksum: the checksum does not match the bytes
                                                      the bytes give 105, or 0x69
                Damage at offset 11, 2 bytes
                      11  a5                          a constant
                      12  0.......                    low = false
                      12  .0000111                    device = 7
                          ^^ at offset 13, celsius: the input ends inside the message
                """);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(Outside.root().resolve("docs/command-line.md")).content().contains(outcome.out());
    }

    @Test
    void explainsEveryByteOfALongStuffedInputOnce() throws IOException {
        String file = Outside.root()
                .resolve("examples/src/main/java/dev/lockstep/examples/stuffing/Hdlc.java")
                .toString();
        byte[] noise = new byte[20_000];
        Random random = new Random(1);
        for (int i = 0; i < noise.length; i++) {
            noise[i] = (byte) (random.nextInt(9) == 0 ? 0x7e : random.nextInt(256));
        }
        String shown = run("decode", new ByteArrayInputStream(noise), "--explain", file)
                .out();

        assertThat(shown.lines()
                        .filter(line -> line.matches(" *\\d+  .*") && Character.isDigit(line.charAt(7)))
                        .map(line ->
                                line.substring(10, Math.min(line.length(), 36)).replace(" ", ""))
                        .collect(Collectors.joining()))
                .isEqualTo(HexFormat.of().formatHex(noise));
    }

    @Test
    void everyBitSurvivesJson() throws IOException {
        String all = file("all.lockstep", ALL);
        String hex = "a5ffffffffffffffff80000000000000007f800001" + "8000000000000000fff80000000000057ff0000000000000"
                + "31322e35303b" + "02ff00" + "03c3a90a" + "fffffffe" + "0202";
        String json = """
                {"z": 18446744073709551615, "s": -9223372036854775808, "f": "NaN:7f800001", \
                "d": [-0, "NaN:fff8000000000005", "Infinity"], "price": 12.50, "raw": "ff00", "name": "é\\n", \
                "extra": 4294967294, "body": {"Mode": {"mode": "OFF"}}}
                """;
        assertThat(decode(hex, all, "--set", "wide=true")).isEqualTo(new Outcome(0, json, ""));
        assertThat(encode(json, all, "--set", "wide=true")).isEqualTo(new Outcome(0, hex, ""));

        String narrow = hex.replace("fffffffe0202", "01");
        Outcome absent = decode(narrow, all);
        assertThat(absent.out()).endsWith("\"name\": \"é\\n\", \"body\": {\"Ping\": {}}}\n");
        assertThat(encode(absent.out(), all).out()).isEqualTo(narrow);
        assertThat(decode("", all, "--set", "tall=1").status()).isEqualTo(2);
    }

    @Test
    void randomFloatsSurviveJson() throws IOException {
        String floats = file("floats.lockstep", "message Floats { f: f32le; d: f64le; }");
        byte[] bytes = new byte[12 * 5_000];
        new Random(1).nextBytes(bytes);
        String hex = HexFormat.of().formatHex(bytes);
        assertThat(encode(decode(hex, floats).out(), floats)).isEqualTo(new Outcome(0, hex, ""));
    }

    @Test
    void damageIsReportedAndDecodingGoesOn() throws IOException {
        String mode = file("mode.lockstep", "message M { \"a5\"b; mode: u8 { 1 -> ON; } }");
        Outcome outcome = decode("a501a509a501", mode);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out().lines()).hasSize(2);
        assertThat(outcome.err())
                .startsWith("standard input: at offset 3: mode: ")
                .contains("(skipped 2 bytes from offset 2)");
    }

    @Test
    void aBadLineGetsItsNumberFieldAndCause() throws IOException {
        String list =
                file("list.lockstep", "message L { items: repeat [2] message I; } message I { v: u8; f: f32be; }");
        String good = "{\"items\": [{\"v\": 1, \"f\": 0}, {\"v\": 2, \"f\": 0}]}\r\n";
        Outcome outcome = encode(good + """

                {"items": [{"v": 1, "f": 0}, {"v": 256, "f": 0}]}
                {"items": [{"v": 1.5}]}
                {"items": [{"w": 1}]}
                {"items": [{"v": 1}]}
                {"items": [{"v": 1, "f": 1e39}]}
                {"items": [{"v": 1
                {"items": [], "items": []}
                {"items": []}
                {} {}
                """ + good.strip(), list);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEqualTo("01000000000200000000".repeat(2));
        assertThat(outcome.err().replace("standard input: ", "").lines())
                .zipSatisfy(
                        List.of(
                                "line 3: items[1].v: 256 is out of range",
                                "line 4: items[0].v: expected an integer, found 1.5",
                                "line 5: items[0]: I has no field called w. It has v, f.",
                                "line 6: items[0]: I needs a value for f.",
                                "line 7: items[0].f: 1e39 is out of the range of a float",
                                "line 8: items[0]",
                                "line 9: bad JSON at column",
                                "line 10: cannot write L: items: ",
                                "line 11: more follows the message"),
                        (line, start) -> assertThat(line).startsWith(start));
    }

    @Test
    void aDecimalMayHaveAnExponent() throws IOException {
        String real = file("real.lockstep", "message R { r: real; \";\"; }");
        assertThat(encode("{\"r\": 1e2}\n{\"r\": 15e-1}\n{\"r\": 1e99999999999}", real))
                .extracting(Outcome::out, outcome -> outcome.err().strip())
                .containsExactly(
                        HexFormat.of().formatHex("100;1.5;".getBytes(UTF_8)),
                        "standard input: line 3: r: 1e99999999999 is out of the range of a decimal");
    }

    @Test
    void aDecimalGetsTheScaleOfItsFieldButIsNeverRounded() throws IOException {
        String fixed = file("fixed.lockstep", "message F { f: repeat [3] \",\" fixed 2; \";\"; }");
        Outcome outcome = encode("{\"f\": [12.5, 1e1, 0.250]}\n{\"f\": [0, 0, 0.125]}", fixed);
        assertThat(outcome.out()).isEqualTo(HexFormat.of().formatHex(",12.50,10.00,0.25;".getBytes(UTF_8)));
        assertThat(outcome.err()).contains("line 2: cannot write F: f[2]: the scale 3 is not 2");
    }

    @Test
    void aReportShowsTheControlCharactersOfAName() throws IOException {
        String ping = file("ping.lockstep", "message Ping { id: u8; }");
        assertThat(encode("{\"a\\n\\u001b\": 1}", ping).err().lines())
                .containsExactly("standard input: line 1: Ping has no field called a\\u000a\\u001b. It has id.");
    }

    @Test
    void eachResultIsFlushedBeforeTheNextWait() throws IOException {
        String ping = file("ping.lockstep", "message Ping { id: u8; }");
        Map.of("decode", "\7", "encode", "{\"id\": 7}\n").forEach((command, first) -> {
            List<Integer> written = new ArrayList<>();
            run(
                    command,
                    new ByteArrayInputStream(first.getBytes(UTF_8)) {
                        @Override
                        public synchronized int read(byte[] chunk, int from, int count) {
                            written.add(out.size());
                            return super.read(chunk, from, count);
                        }
                    },
                    ping);
            assertThat(written).containsExactly(0, out.size());
            assertThat(out.size()).isPositive();
        });
    }

    @Test
    void aJavaFileFindsItsSiblingsAndRunsNothing() throws IOException {
        String frame = """
                package app;

                @dev.lockstep.annotations.Message("zone: u8; head: message;")
                record Frame(Head head, int zone) {
                    static { System.exit(3); }
                    byte[] bytes() { return FrameWire.toBytes(this); }
                }
                """;
        String head = "package app; @dev.lockstep.annotations.Message(\"id: u8;\") interface Head { int id(); }";
        for (String home : List.of("src/app/", "flat/")) {
            file(home + "Head.java", head);
            String path = file(home + "Frame.java", frame);
            assertThat(decode("0102", path)).isEqualTo(new Outcome(0, "{\"zone\": 1, \"head\": {\"id\": 2}}\n", ""));
        }
        assertThat(decode("", file("alone/Frame.java", frame)).err()).contains("cannot find", "Head");
        assertThat(decode("", file("Broken.java", "record Broken(")).err()).contains("Broken.java:1");
    }

    @Test
    void oneOfSeveralMessagesIsChosenByName() throws IOException {
        String link = file("Link.java", """
                import dev.lockstep.annotations.Message;

                interface Link {
                    @Message("a: u8;") record Request(int a) {}
                    @Message("b: u8;") record Reply(int b) {}
                }
                """);
        assertThat(decode("01", link).err()).contains("--type: Link.Request, Link.Reply");
        assertThat(decode("01", link, "--type", "Reply").out()).isEqualTo("{\"b\": 1}\n");
    }
}
