package dev.lockstep.c.internal;

import static dev.lockstep.c.internal.Bindings.DOUBLE;
import static dev.lockstep.c.internal.Bindings.SHORT;
import static dev.lockstep.c.internal.Bindings.STRING;
import static dev.lockstep.c.internal.Bindings.shape;
import static dev.lockstep.compiler.internal.value.Field.Count.LIST;
import static dev.lockstep.compiler.internal.value.Field.Count.ONE;
import static dev.lockstep.compiler.internal.value.Field.Count.OPTIONAL;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.c.internal.XmlProgram.Reader;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.value.Scalar;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fast shape reads as the small one does. {@link XmlProgram} compares them; this finds it hard documents. */
class XmlShapesTest {
    private static final Bindings B = new Bindings("", 70, 3);
    private static final XmlBinding LARGE = B.of(
            "/d/r",
            shape(
                    "R",
                    B.value("id", OPTIONAL, "@id", SHORT),
                    B.value("name", OPTIONAL, "@v", STRING),
                    B.value("words", LIST, "//w", STRING),
                    B.value("own", OPTIONAL, "o/text()", SHORT),
                    B.value("items", LIST, "i", DOUBLE),
                    B.value("link", OPTIONAL, "l[@rel='next']/@a:href", STRING),
                    B.value("data", OPTIONAL, "b", Bindings.BASE64),
                    B.nested("parts", LIST, 1, "x"),
                    B.nested("either", OPTIONAL, 1, "y", "z")),
            shape("X", B.value("words", LIST, "w", STRING), B.defaulted("name", "@v", STRING, "none")),
            shape("Z", B.value("id", ONE, "@id", SHORT)));
    private static final XmlBinding NUMBERS = B.of(
            "/d/*",
            shape(
                    "N",
                    B.value("d", OPTIONAL, "@d", DOUBLE),
                    B.value("f", OPTIONAL, "@f", Scalar.Plain.FLOAT),
                    B.value("s8", OPTIONAL, "@s8", whole(1, true)),
                    B.value("u8", OPTIONAL, "@u8", whole(1, false)),
                    B.value("s32", OPTIONAL, "@s32", whole(4, true)),
                    B.value("u32", OPTIONAL, "@u32", whole(4, false)),
                    B.value("s64", OPTIONAL, "@s64", whole(8, true)),
                    B.value("u64", OPTIONAL, "@u64", whole(8, false))));

    private static final List<String> PROLOGS =
            words("|<!DOCTYPE d SYSTEM 'd'>|<!DOCTYPE d SYSTEM 'e'>|<?xml version='1.0' encoding='ascii'?>"
                    + "|<?xml version='1.0' encoding='latin1'?>");
    private static final List<String> ELEMENTS = words("w|w|w|o|i|i|l|b|x|x|x|y|z|u|a:w|xml:w|p:w|имя|é名前ぁ");
    private static final List<String> ATTRIBUTES =
            words("id|v|rel|a:href|href|xsi:nil|xml:lang|u|xmlns|xmlns:p|p:v|xmlns:a");
    private static final List<String> TEXTS =
            words("1|1|1|0|-7| |.5|next|true|aGk=|é|€|𐀀|&lt;|&quot;|&apos;|&gt;|&amp;|&e;|&#65;|\n|\r\n|\r|\t|>|]"
                    + "|&#x20aC;|&#10;|urn:a|]]");
    private static final List<String> MARKUP =
            words("<!--c-->|<![CDATA[1]]>|<?p?>|]]|]]>|&e;|<q:u/>|\ufffe|&l|\ré|&#xd800;|&#1a;|&#;|<a×/>|<\u3000/>");
    private static final List<String> BLANKS = words(" | | | | |  |\n|\r\n|\r|\t");
    private static final byte[] DAMAGE = "<>&;/'\"=: ]\r\n\0-1é€".getBytes(UTF_8);

    private static XmlProgram program;

    private final Random random = new Random(8);

    @BeforeAll
    static void build(@TempDir Path folder) {
        String numbers = """
                if (r->has_d) printf("%.17g", r->d);
                if (r->has_f) printf("%.17g", r->f);
                """;
        program = XmlProgram.build(
                folder,
                Map.of("large", new Reader(LARGE, "putchar('r');"), "numbers", new Reader(NUMBERS, numbers)),
                "");
    }

    @Test
    void onRandomDocumentsWholeAndDamaged() {
        List<byte[]> documents = Stream.concat(
                        Stream.of("<d><r><x/><x/><x/><x/></r></d>".getBytes(UTF_8)), Stream.generate(this::document))
                .limit(3000)
                .toList();
        assertThat(String.join(" ", program.readAll("large", documents, true)))
                .contains("r r OK", "STRING_FULL", "VALUE_FULL", "LIST_FULL", "BAD_VALUE", "SKIPPED_ENTITY")
                .contains("BAD_CHARACTER", "BAD_SYNTAX", "BAD_NAME", "TWIN_ATTRIBUTES", "WRONG_END_TAG")
                .contains("UNDECLARED_PREFIX", "OUTSIDE_ROOT");
        assertThat(String.join(" ", program.readAll("large", documents.subList(0, 1000), false)))
                .contains("STRING_FULL@");
    }

    @Test
    void onEitherSideOfEachCapacity() {
        List<byte[]> documents = new ArrayList<>();
        for (int n = 1; n < 400; n++) {
            String name = "n".repeat(n);
            String zeroes = "0".repeat(n);
            Stream.of(
                            "<" + name + "/>",
                            "<" + name + "></" + name + ">",
                            "<" + name + ">&lt;&quot;",
                            "<r " + name + "=''/>",
                            "<r id='" + zeroes + "'/><r v='" + zeroes + "'/>",
                            "<r><i> " + zeroes + " </i></r><r><w>" + zeroes + "</w></r>",
                            "<r v='" + "v".repeat(70) + "' id='" + "0".repeat(64) + "' " + "k".repeat(160) + "='' "
                                    + "m".repeat(160) + "='' " + name + "=''/>",
                            "<r><w>" + "é".repeat(n % 40) + "<![CDATA[\r\n€\r" + "é".repeat(n / 10) + "]]>]]</w></r>",
                            "<u" + attributes(n % 80) + "/>",
                            "<u>".repeat(n % 40))
                    .forEach(content -> documents.add(("<d>" + content + "</d>").getBytes(UTF_8)));
        }
        assertThat(String.join(" ", program.readAll("large", documents, true)))
                .contains("OK", "NAMES_FULL", "ATTRIBUTES_FULL", "TOO_DEEP", "VALUE_FULL", "STRING_FULL");
    }

    @Test
    void onEveryKindOfByteAtEveryPlaceInAVector() {
        List<byte[]> documents = new ArrayList<>();
        for (String hex :
                words("c280|dfbf|e0a080|ed9fbf|efbfbd|f0908080|f48fbfbf|7f|0d0a|0d|0d0d0a|5d5d3e|c1bf|e09fbf|eda080"
                        + "|efbfbe|efbfbf|f08fbfbf|f4908080|f5808080|80|c2|e282|f09080|c28080|00|1f")) {
            String bytes = new String(HexFormat.of().parseHex(hex), ISO_8859_1);
            for (int before = 0; before < 20; before++) {
                String start = "<d><r><w>" + "x".repeat(before) + bytes;
                documents.add(start.getBytes(ISO_8859_1));
                documents.add((start + "</w></r>" + " ".repeat(20) + "<r><i/></r></d>").getBytes(ISO_8859_1));
            }
        }
        assertThat(String.join(" ", program.readAll("large", documents, true)))
                .contains("OK", "BAD_CHARACTER", "BAD_SYNTAX", "TRUNCATED");
    }

    @Test
    void onTokensLongerThanWhatIsVettedAtATime() {
        String text = "€]\r\nx".repeat(12_000);
        List<byte[]> documents = Stream.of("%s", "<!--%s-->", "<![CDATA[%s]]>", "<u v='%s'/>", "<r><w>%s</w></r>")
                .map(token -> ("<d>" + token.formatted(text) + "<r/></u>").getBytes(UTF_8))
                .toList();
        assertThat(program.readAll("large", documents, true))
                .allSatisfy(output -> assertThat(output).contains("r WRONG_END_TAG@12001:"));
    }

    @Test
    void onNumbersOfEveryLengthAndAtEveryLimit() {
        List<String> numbers =
                new ArrayList<>(words("|-|.|1.|.1|-0|-0.0|+1|1e2|1.2.3|1234567:|1234567/|12345678x|--1"));
        for (int bits : List.of(7, 8, 31, 32, 53, 63, 64)) {
            for (int off = -1; off <= 1; off++) {
                BigDecimal limit = BigDecimal.valueOf(2).pow(bits).add(BigDecimal.valueOf(off));
                numbers.addAll(List.of(limit.toString(), limit.negate().toString()));
            }
        }
        Stream.generate(this::decimal).limit(500).forEach(numbers::add);
        String records = words("d|f|s8|u8|s32|u32|s64|u64").stream()
                .flatMap(name -> numbers.stream().map(number -> "<n " + name + "='" + number + "'/>"))
                .collect(Collectors.joining());
        assertThat(program.read("numbers", "<d>" + records + "</d>"))
                .contains("OUT_OF_RANGE", "BAD_VALUE")
                .endsWith("OK");
    }

    @Test
    void aFloatNearlyHalfwayBetweenTwoIsRoundedOnce() {
        List<String> numbers = random.doubles(500, 1, 9)
                .mapToObj(near -> new BigDecimal((float) near + Math.ulp((float) near) / 2.0))
                .map(halfway -> halfway.round(new MathContext(16)).toPlainString())
                .toList();
        String records = numbers.stream().map("<n f='%s'/>"::formatted).collect(Collectors.joining());
        assertThat(Stream.of(program.read("numbers", "<d>" + records + "</d>")
                                .replace(" OK", "")
                                .split(" "))
                        .map(Float::valueOf))
                .isEqualTo(numbers.stream().map(Float::valueOf).toList());
    }

    private byte[] document() {
        StringBuilder text = new StringBuilder(pick(PROLOGS));
        text.append("<d xmlns:a='urn:a' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>");
        for (int i = random.nextInt(5); i >= 0; i--) {
            text.append(element("r", 0)).append(pick(BLANKS));
        }
        byte[] bytes = text.append("</d>\n")
                .append(random.nextInt(20) == 0 ? text() : "")
                .toString()
                .getBytes(UTF_8);
        if (random.nextBoolean()) {
            bytes[random.nextInt(bytes.length)] = DAMAGE[random.nextInt(DAMAGE.length)];
        }
        return bytes;
    }

    private String element(String name, int depth) {
        StringBuilder text = new StringBuilder("<" + name);
        int first = random.nextInt(ATTRIBUTES.size());
        for (int i = random.nextInt(4); i > 0; i--) {
            String quote = random.nextBoolean() ? "'" : "\"";
            String attribute = ATTRIBUTES.get((first + (random.nextInt(60) == 0 ? 1 : i)) % ATTRIBUTES.size());
            text.append(pick(BLANKS) + attribute + (random.nextInt(20) == 0 ? " =\n" : "=") + quote + text() + quote);
        }
        if (random.nextInt(4) == 0) {
            return text + "/>";
        }
        text.append('>');
        for (int i = random.nextInt(6 - 2 * depth + 1); i > 0; i--) {
            int kind = random.nextInt(60);
            text.append(kind == 0 ? pick(MARKUP) : kind < 30 ? text() : element(pick(ELEMENTS), depth + 1));
        }
        if (random.nextInt(6) == 0) {
            text.append((random.nextBoolean() ? "<!--%s-->" : "<![CDATA[%s]]>").formatted(text() + text()));
        }
        return text + "</" + name + (random.nextInt(9) == 0 ? pick(BLANKS) : "") + ">";
    }

    private String text() {
        int kind = random.nextInt(20);
        return kind == 0
                ? "0".repeat(60 + random.nextInt(15))
                : kind < 12 ? "1" : pick(TEXTS) + (kind < 16 ? "" : text());
    }

    private String decimal() {
        StringBuilder text = new StringBuilder();
        random.ints(1 + random.nextInt(21), 0, 10).forEach(text::append);
        if (random.nextBoolean()) {
            text.insert(random.nextInt(text.length()), '.');
        }
        return (random.nextBoolean() ? "-" : "") + text;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String attributes(int count) {
        return IntStream.range(0, count).mapToObj(" a%d=''"::formatted).collect(Collectors.joining());
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\|", -1));
    }

    private static Scalar whole(int bytes, boolean signed) {
        return new Scalar.Integral(new Storage.Int(bytes, signed));
    }
}
