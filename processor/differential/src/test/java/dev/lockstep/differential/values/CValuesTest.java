package dev.lockstep.differential.values;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.c.internal.CBackend;
import dev.lockstep.testing.Outside;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CValuesTest {
    private static final List<String> SOURCES = List.of(
            "lockstep_xml_values.c",
            "lockstep_xml_floats.c",
            "lockstep_xml_times.c",
            "lockstep_xml_binary.c",
            "lockstep_xml_dates.c",
            "lockstep_xml_writer.c");
    private static final String STRICT =
            "-std=c99 -Wall -Wextra -Wpedantic -Wconversion -Werror " + String.join(" ", SOURCES) + " ";

    @TempDir
    static Path folder;

    @BeforeAll
    static void copySources() throws Exception {
        for (String header : List.of("values", "spans", "times", "dates", "tables", "writer")) {
            copy(CBackend.class, "lockstep_xml_" + header + ".h");
        }
        for (String source : SOURCES) {
            copy(CBackend.class, source);
        }
        copy(CValuesTest.class, "driver.c");
        copy(CValuesTest.class, "avr.c");
    }

    @ParameterizedTest
    @EnumSource
    void readsAndWritesAsJavaDoes(Kind kind) throws Exception {
        Path driver = folder.resolve("driver");
        if (!Files.exists(driver)) {
            String cc = System.getProperty("lockstep.cc", "cc");
            tool(cc, STRICT + "driver.c -O1 " + Outside.sanitizers(cc) + " -o driver");
        }
        List<String> texts = kind.texts();
        Path input = Files.write(
                folder.resolve("input"),
                texts.stream()
                        .map(text -> kind + " x" + HexFormat.of().formatHex(text.getBytes(UTF_8)))
                        .toList());
        List<String> answers = run(new ProcessBuilder(driver.toString()).redirectInput(input.toFile()));
        assertThat(answers)
                .hasSameSizeAs(texts)
                .filteredOn(answer -> answer.contains(" "))
                .hasSizeGreaterThan(20);
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i);
            String java = kind.inJava(text);
            if ((kind == Kind.FLOAT || kind == Kind.DOUBLE) && significantDigits(text) > 64) {
                assertThat(answers.get(i)).as(text).isIn("too long", java.equals(Kind.REFUSED) ? java : "too long");
            } else {
                assertThat(answers.get(i)).as(text).isEqualTo(java);
            }
        }
    }

    private static int significantDigits(String text) {
        return text.split("[eE]", -1)[0]
                .replaceAll("\\D", "")
                .replaceAll("^0+|(?<!0)0++$", "")
                .length();
    }

    @Test
    void readersOfATrackAreSmallAndNeedNoArithmeticLibrary() throws Exception {
        tool(
                "arm-none-eabi-gcc",
                STRICT + "-mcpu=cortex-m3 -mthumb -Os -ffunction-sections -fdata-sections -nostdlib -o readers"
                        + " -Wl,--gc-sections,--defsym=memcpy=0,--defsym=memset=0,-e,lockstep_xml_read_double"
                        + ",-u,lockstep_xml_read_signed,-u,lockstep_xml_read_timestamp");
        String[] sizes = tool("arm-none-eabi-size", "readers").get(1).trim().split("\\s+", -1);
        assertThat(Integer.parseInt(sizes[0])).as("code").isBetween(1000, 2400);
        assertThat(tool("arm-none-eabi-nm", "--size-sort readers"))
                .as("variables")
                .noneMatch(line -> line.matches(".* [bBdD] .*"));
    }

    @Test
    void agreesWhereAnIntHasSixteenBits() throws Exception {
        List<String> cases = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (Kind kind :
                List.of(Kind.FLOAT, Kind.INT64, Kind.TIMESTAMP, Kind.ANY_DATE_TIME, Kind.DECIMAL, Kind.BASE64)) {
            for (String text : kind.texts().stream()
                    .filter(text -> text.length() <= 64)
                    .limit(70)
                    .toList()) {
                byte[] bytes = text.getBytes(UTF_8);
                String literal = HexFormat.of().withPrefix("\\x").formatHex(bytes);
                cases.add("show(as_" + kind + "(\"" + literal + "\", " + bytes.length + "));");
                expected.add("<" + kind.inJava(text).replaceFirst("\\S* ?", "") + ">");
            }
        }
        Files.write(folder.resolve("cases.h"), cases);
        tool("avr-gcc", STRICT + "avr.c -mmcu=atmega1284p -Os -o avr.elf");
        String printed = String.join("\n", tool("simavr", "-m atmega1284p -f 16000000 avr.elf"));
        assertThat(Pattern.compile("<.*>").matcher(printed).results().map(MatchResult::group))
                .containsExactlyElementsOf(expected);
    }

    private static void copy(Class<?> neighbour, String name) throws Exception {
        try (InputStream in = neighbour.getResourceAsStream(name)) {
            Files.copy(in, folder.resolve(name));
        }
    }

    private static List<String> tool(String name, String arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(arguments.split(" ")));
        command.add(0, Outside.tool(name).toString());
        return run(new ProcessBuilder(command));
    }

    private static List<String> run(ProcessBuilder command) throws Exception {
        Path output = folder.resolve("output");
        command.environment().put("ASAN_OPTIONS", "detect_leaks=0");
        Process process = command.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("finished").isTrue();
        } finally {
            process.destroyForcibly();
        }
        List<String> lines = Files.readAllLines(output);
        assertThat(process.exitValue())
                .as(String.join("\n", lines.subList(Math.max(lines.size() - 60, 0), lines.size())))
                .isZero();
        return lines;
    }
}
