package dev.lockstep.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the processor does for a message. The package {@code codec} of the examples tests what the generated class does. */
class MessagesTest {
    @TempDir
    Path folder;

    private Project project() {
        return new Project(folder);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void aMessageOfNoBytesReadsBack() throws Exception {
        String shown = project()
                .type("demo.Rest", "@Message(\"xs: repeat u8;\") public record Rest(java.util.List<Integer> xs) {}")
                .main("""
                        show(RestWire.read(RestWire.toBytes(new Rest(java.util.List.of()))));
                        show(RestWire.readAll(new byte[0]));
                        """)
                .compile()
                .run();

        assertThat(shown).isEqualTo("Rest[xs=[]] []");
    }

    @Test
    void theTailOfADamagedStuffedFrameIsNoMessage() throws Exception {
        String shown = project()
                .type("demo.Slip", "@Message(\"stuffed slip { d: bytes; }\") public record Slip(String d) {}")
                .main("""
                        byte[] line = java.util.HexFormat.of().parseHex("4142db434445c0" + "46c0");
                        show(SlipWire.withBadRecordHandler(damage -> show(damage.length())).readAll(line));
                        """)
                .compile()
                .run();

        assertThat(shown).isEqualTo("7 [Slip[d=F]]");
    }

    @Test
    void aCountThatIsSentTwiceIsDerivedTwice() throws Exception {
        String shown = project()
                .type("demo.Twice", """
                        @Message("n: u8; xs: repeat [n] u8; again: u8; check again == n;")
                        public record Twice(java.util.List<Integer> xs) {}
                        """)
                .main("show(java.util.Arrays.toString(TwiceWire.toBytes(new Twice(java.util.List.of(7, 8)))));")
                .compile()
                .run();

        assertThat(shown).isEqualTo("[2, 7, 8, 2]");
    }

    @Test
    void recordsWithNoChecksumAreMadeStraightFromTheBytes() throws Exception {
        Project project = project().type("demo.All", """
                        @Message(\"""
                            depth 6; bits { on: u1; mode: u7; } small: i8; ratio: f32le; price: i16be / 100; name: bytes u8;
                            rows: repeat [2] repeat [small] u8; if on { raw: bytes [1]; more: repeat until "00"b u8; n: u8; }
                            next: choice u8;
                            \""")
                        public record All(
                                boolean on, Mode mode, byte small, float ratio, java.math.BigDecimal price, String name,
                                java.util.List<java.util.List<Short>> rows, java.util.Optional<Bytes> raw,
                                java.util.Optional<java.util.List<Integer>> more, java.util.OptionalInt n, Next next) {
                            public enum Mode { @Tag(5) A, @Tag(9) B }
                            public sealed interface Next {}
                            @Tag(0) @Message("") public record End() implements Next {}
                            @Tag(1) @Message("all: message;") public record More(All all) implements Next {}
                        }
                        """).main("""
                        String inner = "05" + "00" + "00000000" + "ffff" + "00" + "00";
                        byte[] bytes = java.util.HexFormat.of().parseHex("89010000c03f04d2017807fe" + "41" + "0102030405060708090a00" + "c801" + inner);
                        All all = AllWire.read(bytes);
                        var chunked = new java.util.ArrayList<All>();
                        var parser = AllWire.withBadRecordHandler(damage -> {}).parser(chunked::add);
                        // After damage a message is read through slots.
                        parser.feed(new byte[] {0});
                        parser.feed(bytes);
                        show(all, chunked.equals(java.util.List.of(all)), java.util.Arrays.equals(AllWire.toBytes(all), bytes));
                        """).compile();

        assertThat(project.generated("demo/AllWire.java")).contains("readAllRecord(");
        assertThat(project.run())
                .isEqualTo(
                        "All[on=true, mode=B, small=1, ratio=1.5, price=12.34, name=x, rows=[[7], [254]], raw=Optional[A],"
                                + " more=Optional[[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]], n=OptionalInt[200], next=More[all=All[on=false, mode=A,"
                                + " small=0, ratio=0.0, price=-0.01, name=, rows=[[], []], raw=Optional.empty, more=Optional.empty,"
                                + " n=OptionalInt.empty, next=End[]]]] true true");
    }

    @Test
    void theJdksCrcsGiveWhatTheTablesDo() throws Exception {
        String layout =
                "@Message(\"checksum u32be = crc(width 32, poly %s, init 0xffffffff, refin, refout, xorout 0xffffffff)"
                        + " { data: bytes; }\") public record %s(byte[] data) {}";
        String shown = project()
                .type("demo.Zip", layout.formatted("0x04c11db7", "Zip"))
                .type("demo.Scsi", layout.formatted("0x1edc6f41", "Scsi"))
                .main("""
                        for (String text : java.util.List.of("123456789", "The quick brown fox jumps over the lazy dog")) {
                            byte[] data = text.getBytes();
                            for (byte[] sent : java.util.List.of(ZipWire.toBytes(new Zip(data)), ScsiWire.toBytes(new Scsi(data)))) {
                                show(java.util.HexFormat.of().formatHex(sent, data.length, sent.length));
                            }
                        }
                        """)
                .compile()
                .run();

        assertThat(shown).isEqualTo("cbf43926 e3069283 414fa339 22620404");
    }

    @Test
    void anyNameAndAnyTextWorks() throws Exception {
        String shown = project()
                .type("demo.Words", """
                        @Message(\"""
                            "*/ $L \\\\\\\\u000a \\\\n \u00e9";
                            in int dev; class: u8; Items: bytes [class]; java: u16be; number: u8; yield: u8; slots: u8;
                            source: choice u8; a_b: u8; aB: u8; check a_b + aB + dev < 9;
                            \""")
                        public record Words(String Items, int java, int number, int yield, int slots, List source, int a_b, int aB) {}
                        """)
                .type("demo.List", "public sealed interface List permits Values, Code {}")
                .type("demo.Values", """
                        @Tag(1) @Message("Integer: repeat [1] u32be; optional { \\"?\\"; Optional: u8; } \\".\\";")
                        public non-sealed interface Values extends List, Base<java.util.List<Long>> {
                            java.util.Optional<Short> Optional();
                            interface Slots {}
                            int Long = 1;
                        }
                        """)
                .type("demo.Base", "public interface Base<T> { T Integer(); }")
                .type(
                        "demo.Code",
                        "@Tag(2) @Message(\"System: bytes [1];\") public record Code(byte[] System) implements List {}")
                .main("""
                        Values values = WordsWire.valuesBuilder().addInteger(7).Optional((short) 8).build();
                        show(WordsWire.read(WordsWire.withDev(1).toBytes(new Words("x", 1, 2, 3, 4, values, 0, 1))));
                        """)
                .compile()
                .run();

        assertThat(shown)
                .isEqualTo("Words[Items=x, java=1, number=2, yield=3, slots=4,"
                        + " source=Values[Integer=[7], Optional=Optional[8]], a_b=0, aB=1]");
    }

    @Test
    void aFlagMayBeShiftedOrBeOneValueOfSeveralBits() throws Exception {
        String shown = project().type("demo.Flags", """
                        import java.util.OptionalInt;
                        @Message("f: u8; if (f >> 4) & 1 { a: u8; } if (f & 3) == 2 { b: u8; } if (f & 12) != 4 { c: u8; }")
                        public record Flags(OptionalInt a, OptionalInt b, OptionalInt c) {}
                        """).main("""
                        var hex = java.util.HexFormat.of();
                        show(hex.formatHex(FlagsWire.toBytes(FlagsWire.read(hex.parseHex("160708")))));
                        show(hex.formatHex(FlagsWire.toBytes(FlagsWire.read(hex.parseHex("0009")))));
                        """).compile().run();

        assertThat(shown).isEqualTo("160708 0009");
    }

    @Test
    void anAlternativeMayBeOnlyItsTagOrFindItsSalt() throws Exception {
        String shown = project()
                .type("demo.Frame", """
                        @Message("checksum u8 = sum { body: choice u8; }")
                        public record Frame(Body body) {
                            public sealed interface Body {}
                            @Tag(1) @Message("") public record Ping() implements Body {}
                            @Tag(2) @Message("extra: salt;") public record Other(int extra) implements Body {}
                        }
                        """)
                .main("show(FrameWire.readAll(new byte[] {1, 1, 2, 9}));")
                .compile()
                .run();

        assertThat(shown).isEqualTo("[Frame[body=Ping[]], Frame[body=Other[extra=7]]]");
    }

    @Test
    void anItemMayBeginWithTheFirstByteOfItsListsMarkAndAFlagMayFollowItsBound() throws Exception {
        String shown = project().type("demo.Wide", """
                        @Message("level: u8; units: repeat until \\"00 00\\"b u16be; if 3 <= level { more: u8; }")
                        public record Wide(java.util.List<Integer> units, java.util.OptionalInt more) {}
                        """).main("""
                        byte[] bytes = WideWire.toBytes(new Wide(java.util.List.of(65, 256), java.util.OptionalInt.of(9)));
                        show(java.util.HexFormat.of().formatHex(bytes));
                        try {
                            WideWire.toBytes(new Wide(java.util.List.of(0), java.util.OptionalInt.empty()));
                        } catch (IllegalArgumentException refusal) {
                            show(refusal.getMessage());
                        }
                        """).compile().run();

        assertThat(shown).startsWith("0300410100000009").contains("units[0]: this begins as the mark");
    }

    @Test
    void aSaltThatItsChecksumCannotTellIsRefused() throws IOException {
        project()
                .type(
                        "demo.Frame",
                        "@Message(\"checksum u16le = fletcher { body: choice u8; }\") public record Frame(Body body) {}")
                .type("demo.Body", "public sealed interface Body permits Other {}")
                .type(
                        "demo.Other",
                        "\n@Tag(2) @Message(\"extra: salt;\") public record Other(int extra) implements Body {}")
                .assertSays("Other.java", 2, "two salts can give the same checksum");
    }

    @Test
    void aTypeFromAnotherCompilationBringsItsFiles() throws Exception {
        Project library = new Project(folder.resolve("library"))
                .type("lib.Head", """
                        @Message(file = "head.lockstep", defines = "MAGIC=7")
                        public record Head(int b, @Capacity(4) String a) {}
                        """)
                .file("src/lib/head.lockstep", utf8("%include \"magic.lockstep\"\nmagic(); a: bytes u8; b: u8;"))
                .file("src/lib/magic.lockstep", utf8("macro magic() { version: u8 = MAGIC; }"))
                .compile();

        String shown = new Project(folder.resolve("program"))
                .dependingOn(library)
                .type("demo.Frame", "@Message(\"head: message;\") public interface Frame { lib.Head head(); }")
                .main("show(FrameWire.read(new byte[] {7, 1, 'x', 2}), FrameWire.maxSize());")
                .compile()
                .run();

        assertThat(shown).isEqualTo("Frame[head=Head[b=2, a=x]] 7");
    }

    @Test
    void anErrorIsShownOnceOnTheTypeThatHasIt() throws IOException {
        project()
                .type("demo.One", "@Message(\"part: message;\") public record One(Part part) {}")
                .type("demo.Two", "@Message(\"part: message;\") public record Two(Part part) {}")
                .type("demo.Part", "\n@Message(\"x: u8; y: bytes [nowhere];\") public record Part(int x, Bytes y) {}")
                .assertSays("Part.java", 2, "nowhere");
    }

    @Test
    void aFaultInAComponentHasItsLine() throws IOException {
        project()
                .type("demo.One", "@Message(\"x: u8; y: u8;\") public record One(int x,\n @Capacity(3) int y) {}")
                .assertSays("One.java", 2, "@Capacity means nothing");
    }

    @Test
    void aMissingFileIsShownOnItsAnnotation() throws IOException {
        project()
                .type("demo.One", "@Message(\"part: message;\") public record One(Part part) {}")
                .type("demo.Part", "\n@Message(file = \"gone\") public record Part(int x) {}")
                .assertSays("Part.java", 2, "cannot find 'gone', the layout of Part");
    }

    @Test
    void onlyAWholeMessageGetsAClass() throws IOException {
        Project project = project().type("demo.Whole", """
                        @Message("bits { halves: repeat [2] message; }")
                        public record Whole(java.util.List<Half> halves) {
                            @Message("bits { x: u4; }") public record Half(int x) {}
                        }
                        """).compile();

        assertThat(project.generatedFolder().resolve("demo").toFile().list()).containsExactly("WholeWire.java");
    }

    @Test
    void strayAnnotationsAreRefused() throws IOException {
        Project project = project().type("demo.Stray", """
                @Message("x: u8;") public class Stray {
                    @Tag(1) int field;
                    @Tag(2) interface Lonely {}
                    @MaxItems(2) java.util.List<String> items() { return null; }
                    @EmitC("bare") record Bare() {}
                }
                """);

        assertThat(project.messages())
                .allMatch(message -> message.text().contains("means nothing on"))
                .extracting(Project.Message::line)
                .containsExactlyInAnyOrder(1L, 2L, 3L, 4L, 5L);
    }

    @Test
    void aMessageNeedsTheRuntime() throws IOException {
        project()
                .withoutCore()
                .source("One.java", "@dev.lockstep.annotations.Message(\"x: u8;\") record One(int x) {}")
                .assertSays("One.java", 1, "a message needs Lockstep's runtime");
    }

    /** HotSpot would never compile one method that had them all. */
    @Test
    void aChoiceOfVeryManyIsCutIntoMethods() throws Exception {
        String alternatives = IntStream.range(0, 200)
                .mapToObj(i ->
                        "@Tag(%1$d) @Message(\"salt %1$d; x: u8;\") record A%1$d(int x) implements Any {}".formatted(i))
                .collect(Collectors.joining("\n"));
        Project project = project()
                .type("demo.Many", """
                        @Message("checksum u8 = sum { id: u8; any: choice [id]; }")
                        public record Many(Any any) { public sealed interface Any {} %s }
                        """.formatted(alternatives))
                .main("""
                        int same = 0;
                        for (int id = 0; id < 200; id++) {
                            byte[] bytes = {(byte) id, 1, (byte) (id + 1 + id)};
                            same += java.util.Arrays.equals(ManyWire.toBytes(ManyWire.read(bytes)), bytes) ? 1 : 0;
                        }
                        show(same);
                        ManyWire.withBadRecordHandler(bad -> show(bad.kind())).readAll(new byte[] {-1});
                        ManyWire.withBadRecordHandler(bad -> show(bad.path())).readAll(new byte[] {99});
                        """)
                .compile();

        assertThat(project.run()).isEqualTo("200 UNKNOWN_TAG any.x");
        assertThat(project.generated("demo/ManyWire.java")).contains("readManyPart2(", "writeManyPart2(");
    }

    @Test
    void whatAClassCannotHoldIsRefused() throws IOException {
        project().type("demo.Wide", wide(400)).assertSays("Wide.java", 1, "[limit]", "bytes of code", "nested types");
    }

    private static String wide(int fields) {
        return "import java.util.List; @Message(\""
                + IntStream.range(0, fields)
                        .mapToObj(i -> "f" + i + ": repeat [2] repeat [2] bytes u8;")
                        .collect(Collectors.joining())
                + "\") public interface Wide {"
                + IntStream.range(0, fields)
                        .mapToObj(i -> "List<List<String>> f" + i + "();")
                        .collect(Collectors.joining())
                + "}";
    }
}
