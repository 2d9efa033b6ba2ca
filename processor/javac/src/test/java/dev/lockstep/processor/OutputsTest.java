package dev.lockstep.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputsTest extends ProjectTest {
    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void eachTypeOfOutputHoldsItsValue(String optimise) throws Exception {
        project.options("-Alockstep.optimise=" + optimise).type("demo.All", """
                @Grammar(\"""
                    "x"; flag = true; small = [0 - 2]; octet = 200; half = 40000; whole = [0 - 70000];
                    bits = 0xfffffffe; wide = 9999999999; kind = SOUTH; text += /[^;]+/; ";";
                    signs = [octet + small + half]; top = [bits / 2];
                    \""")
                public interface All {
                    enum Kind { NORTH, SOUTH }
                    boolean flag(); byte small(); @Unsigned byte octet(); @Unsigned short half(); int whole();
                    @Unsigned int bits(); long wide(); Kind kind(); @Capacity(3) Bytes text(); int signs(); long top();
                    default int twice() { return 2 * whole(); }
                    default AllParser another() { return new AllParser(); }
                    static AllParser create() { return new AllParser(); }
                }
                """).main("""
                var all = All.create();
                show(all.flag(), all.kind(), all.text().length(), feed(all, "xné;"), all.flag(), all.small());
                show(Byte.toUnsignedInt(all.octet()), Short.toUnsignedInt(all.half()), all.twice(), all.bits());
                show(all.wide(), all.kind(), all.text(), all.signs(), all.top(), feed(all.another(), "xfour;"));
                """);
        assertThat(project.compile().run())
                .isEqualTo(
                        "false NORTH 0 DONE true -2 200 40000 -140000 -2 9999999999 SOUTH né 40198 2147483647 FAILED");
    }

    @Test
    void aSetterDeclaresAnInputThatOutlastsAReset() throws Exception {
        project.type("demo.Tuned", """
                @Grammar(\"""
                    in enum{PLAIN, LOUD} mode; in int{size 8} size = 1;
                    text += take [size]; if mode == LOUD { Float = 2; Double = -3; }
                    \""")
                public interface Tuned {
                    enum Mode { LOUD, PLAIN }
                    void setMode(Mode mode); void setSize(long size); long size();
                    @Capacity(4) Bytes text(); float Float(); double Double();
                }
                """).main("""
                var tuned = new TunedParser();
                show(tuned.size());
                tuned.setSize(3);
                show(feed(tuned, "abcd"), tuned.text(), tuned.Float());
                tuned.setMode(Tuned.Mode.LOUD);
                tuned.reset();
                show(feed(tuned, "wxyz"), tuned.text(), tuned.Float(), tuned.Double());
                """);
        assertThat(project.compile().run()).isEqualTo("1 DONE abc 0.0 DONE wxy 2.0 -3.0");
    }

    @Test
    void outputsMayShareNamesWithWhatTheParserUses() throws Exception {
        List<String> names = List.of(
                "state",
                "register",
                "status",
                "user",
                "hooks",
                "in",
                "p",
                "run",
                "feed",
                "dev",
                "java",
                "demo",
                "index",
                "b",
                "Words",
                "Failure",
                "Objects",
                "Names",
                "NO_CODE",
                "Arithmetic",
                "KIND_VALUES",
                "position");
        String assignments = each(names, "%1$s = [%1$s + $last / $last];");
        project.type("demo.Names", """
                @Grammar("\\"long literal\\"; %s kind = B; seen(); \\";\\";")
                interface Names {
                    enum Kind { A, B }
                    int LIMIT = 4;
                    Kind kind();
                    %s
                    @Hooks interface Events<U> { void seen(Names names, U user); }
                }
                """.formatted(assignments, each(names, "int %s();")))
                .main("feed(new NamesParser<>((n, u) -> show(u, n.kind(), 0 %s), \"me\"), \"long literal;\");"
                        .formatted(each(names, "+ n.%s()")));
        assertThat(project.compile().run()).isEqualTo("me B " + names.size());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void typesMayShareNamesWithWhatTheParserUses(boolean nested) throws Exception {
        List<String> names =
                List.of("Buffer", "Status", "String", "Override", "Objects", "Failure", "Words", "AbstractParser", "U");
        if (!nested) {
            names.forEach(name -> project.type("demo." + name, "enum " + name + " { OFF, ON }"));
        }
        project.type("demo.Shadows", """
                @Grammar("text += \\"long literal\\"; %s seen(); \\";\\";")
                interface Shadows {
                    %s
                    %s
                    @Capacity(20) Bytes text();
                    @Hooks interface Events<U> { void seen(U user); }
                }
                """.formatted(
                                each(names, "my%s = ON;"),
                                nested ? each(names, "enum %s { OFF, ON }") : "",
                                each(names, "%1$s my%1$s();")))
                .main("""
                        var parser = new ShadowsParser<>(user -> show(user), 7);
                        show(feed(parser, "long literal;"), parser.myBuffer(), parser.myString(), parser.myU());
                        """);
        assertThat(project.compile().run()).isEqualTo("7 DONE ON ON ON");
    }

    @Test
    void codesAreTheUsersEnumsAndNullWhenThereIsNone() throws Exception {
        project.type("demo.Coded", """
                @Grammar(\"""
                    loop { case { "a" -> { yield LETTER; } "1" -> { yield DIGIT; } "!" -> { finish LOUD; } "." -> { finish; } } }
                    \""")
                interface Coded {
                    @FinishCodes enum Ending { QUIET, LOUD }
                    @YieldCodes enum Token { DIGIT, LETTER }
                    Token yieldCode();
                }
                """).main("""
                var parser = new CodedParser();
                Coded view = parser;
                for (var input : "a1,1!,,!".split(",")) { show(feed(parser, input), view.yieldCode(), parser.finishCode()); }
                parser.reset();
                show(feed(parser, "."), parser.finishCode());
                """);
        assertThat(project.compile().run())
                .isEqualTo("YIELDED LETTER null YIELDED DIGIT null NEED_MORE null null DONE null LOUD DONE null");
    }

    private static String each(List<String> names, String format) {
        return names.stream().map(format::formatted).collect(Collectors.joining(" "));
    }
}
