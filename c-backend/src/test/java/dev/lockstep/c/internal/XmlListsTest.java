package dev.lockstep.c.internal;

import static dev.lockstep.c.internal.Bindings.shape;
import static dev.lockstep.compiler.internal.value.Field.Count.LIST;
import static dev.lockstep.compiler.internal.value.Field.Count.OPTIONAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.internal.binding.Mapping;
import dev.lockstep.compiler.internal.binding.XmlBinding;
import dev.lockstep.compiler.internal.value.Scalar;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists in one text, assumed zones and decimals, as both shapes read them. */
class XmlListsTest {
    private static XmlProgram program;

    @BeforeAll
    static void build(@TempDir Path folder) {
        Bindings b = new Bindings("", 3, 3);
        Optional<ZoneId> west = Optional.of(ZoneOffset.ofHours(-5));
        XmlBinding binding = b.of(
                "/d/r",
                shape(
                        "Row",
                        with(b.value("words", LIST, "@w", Bindings.STRING), Optional.empty(), true),
                        with(b.value("numbers", LIST, "n", Bindings.SHORT), Optional.empty(), true),
                        with(b.value("times", LIST, "t", Bindings.INSTANT), west, true),
                        with(b.value("due", OPTIONAL, "@due", Scalar.Temporal.OFFSET_DATE_TIME), west, false),
                        b.value("sum", OPTIONAL, "@sum", Scalar.Plain.BIG_DECIMAL),
                        // So large a record is not zeroed whole.
                        new Bindings("", 500, 0).value("note", OPTIONAL, "note", Bindings.STRING)));
        String print = """
                for (size_t i = 0; i < r->words_count; i++) printf("%s,", r->words[i]);
                for (size_t i = 0; i < r->numbers_count; i++) printf("%d,", r->numbers[i]);
                for (size_t i = 0; i < r->times_count; i++) printf("%ld,", (long)r->times[i].seconds);
                if (r->has_due) printf("%d.%d.%d,", r->due.date.day, r->due.time.hour, r->due.offset_minutes);
                if (r->has_sum) printf("%ld/%d,", (long)r->sum.digits, (int)r->sum.scale);
                putchar(';');""";
        program = XmlProgram.build(folder, Map.of("p", new XmlProgram.Reader(binding, print)), "");
    }

    private static Mapping with(Mapping plain, Optional<ZoneId> zone, boolean spaced) {
        return new Mapping(plain.field(), plain.routes(), plain.notation(), plain.defaultText(), zone, spaced);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <r w=' abc &lt;&#9;c'><n> 1&#10;-2<!-- -->0 </n></r><r w='x'/> | abc,<,c,1,-20,; x,; OK
            <r w=' '><n/><n>1</n></r><r><n>2</n></r>                       | 1,; 2,; OK
            <r><t>1970-01-01T00:00 1970-01-01T00:00:01+0000</t></r>        | 18000,1,; OK
            <r due='2026-03-05T24:00:00' sum='-12.50'/>                    | 6.0.-300,-1250/2,; OK
            """)
    void readsThem(String records, String expected) {
        assertThat(program.read("p", "<d>" + records + "</d>")).startsWith(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <r w='a abcd'/>                   | STRING_FULL
            <r w='a b c d'/>                  | LIST_FULL
            <r><n>1 2 3 4</n></r>             | LIST_FULL
            <r><n>1 x</n></r>                 | BAD_VALUE
            <r><n>1 70000</n></r>             | OUT_OF_RANGE
            <r><n>1</n><n>2</n></r>           | REPEATED
            <r><n>1 <b/></n></r>              | ELEMENT_IN_VALUE
            <r sum='0.12345678901234567890'/> | OUT_OF_RANGE
            """)
    void aBadRecordLeavesNothingInTheNext(String record, String code) {
        assertThat(program.read("p", "<d>" + record + "<r w='z'><n>7</n></r></d>"))
                .contains(code)
                .contains("z,7,; OK");
    }
}
