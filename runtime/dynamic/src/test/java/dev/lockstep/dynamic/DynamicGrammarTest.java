package dev.lockstep.dynamic;

import static dev.lockstep.dynamic.Feeding.compile;
import static dev.lockstep.dynamic.Feeding.feed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Piece;
import dev.lockstep.Status;
import dev.lockstep.Verdict;
import dev.lockstep.dynamic.internal.Tracing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DynamicGrammarTest {
    private static final String ALL_TYPES = """
            out bool flag; out int{size 1} tiny; out int{unsigned, size 2} port; out int{unsigned} big;
            out int{unsigned, size 8} huge; out enum{RED, GREEN} colour; out str[8] name;
            parser {
                name += /[a-z]+/; ";"; flag = true; tiny = [0 - 2]; colour = GREEN;
                port = read u16be; big = read u32be; huge = read u64be;
            }
            """;

    private enum Colour {
        BLUE,
        GREEN,
        RED
    }

    private enum Partial {
        RED
    }

    @Test
    void handlesReadEveryTypeAtItsTrueValue() {
        DynamicGrammar grammar = compile(ALL_TYPES);
        DynamicParser parser = grammar.newParser();

        assertThat(feed(parser, "abc;" + "\u00ff".repeat(14))).isEqualTo(Status.DONE);

        assertThat(grammar.booleanOutput("flag").get(parser)).isTrue();
        assertThat(grammar.intOutput("tiny").get(parser)).isEqualTo(-2);
        assertThat(grammar.longOutput("tiny").get(parser)).isEqualTo(-2);
        assertThat(grammar.intOutput("port").get(parser)).isEqualTo(65_535);
        assertThat(grammar.longOutput("big").get(parser)).isEqualTo(4_294_967_295L);
        assertThat(grammar.longOutput("huge").get(parser)).isEqualTo(-1);
        assertThat(grammar.longOutput("huge").isUnsigned()).isTrue();
        assertThat(grammar.enumOutput("colour").get(parser)).isEqualTo("GREEN");
        assertThat(grammar.enumOutput("colour", Colour.class).get(parser)).isEqualTo(Colour.GREEN);
        assertThat(grammar.bytesOutput("name").get(parser)).hasToString("abc");
        assertThat(grammar.outputs())
                .extracting(OutputHandle::type)
                .containsExactly(
                        "bool",
                        "int{size 1}",
                        "int{unsigned, size 2}",
                        "int{unsigned, size 4}",
                        "int{unsigned, size 8}",
                        "enum{RED, GREEN}",
                        "str[8]");
    }

    @Test
    void aWrongOrNarrowerTypeIsRefusedWhenTheHandleIsResolved() {
        DynamicGrammar grammar = compile(ALL_TYPES);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> grammar.intOutput("big"))
                .withMessage(
                        "The output 'big' of test is int{unsigned, size 4}, which intOutput cannot give. Use longOutput.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> grammar.bytesOutput("port"))
                .withMessageEndingWith("Use intOutput or longOutput.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> grammar.intOutput("colour"))
                .withMessageEndingWith("Use enumOutput.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> grammar.enumOutput("colour", Partial.class))
                .withMessageEndingWith("'colour': GREEN.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> grammar.intOutput("prot"))
                .withMessage("test has no output 'prot'. Did you mean 'port'?");
    }

    @Test
    void aHandleRefusesAnotherGrammarsParser() {
        OutputHandle.OfInt port = compile(ALL_TYPES).intOutput("port");
        DynamicParser other = compile(ALL_TYPES).newParser();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> port.get(other))
                .withMessageContaining("another compilation");
    }

    @Test
    void eachOfManyOutputsIsFound() {
        String outputs = IntStream.range(0, 600)
                .mapToObj(i -> "out int n" + i + " = " + i + ";")
                .collect(Collectors.joining());
        DynamicGrammar grammar = compile(outputs + "parser { \"a\"; }");
        DynamicParser parser = grammar.newParser();

        for (int i = 0; i < 600; i++) {
            assertThat(grammar.intOutput("n" + i).get(parser)).isEqualTo(i);
        }
    }

    @Test
    void moreThanAClassHoldsIsRefusedInWords() {
        StringBuilder text = new StringBuilder("parser { /a/; }");
        for (int i = 0; i < 6_000; i++) {
            text.append("out str[9] s").append(i).append(';');
        }
        assertThatThrownBy(() -> GrammarCompiler.create().compile("big", text.toString()))
                .isInstanceOf(InvalidGrammarException.class)
                .hasMessageContaining("[limit] this grammar is more than one Java class can hold");
    }

    @Test
    void aListenerHearsHooksSpansAndPausesAndCodesHaveNames() {
        DynamicGrammar grammar = compile("""
                hook began; pausable hook ask; span body; yieldcode MORE; finishcode GOOD;
                parser { began(); span body { take [3]; } ask(); "y"; yield MORE; "z"; finish GOOD; }
                """);
        List<String> heard = new ArrayList<>();
        DynamicParser parser = grammar.newParser(new ParserListener() {
            @Override
            public void hook(String name, DynamicParser from) {
                heard.add(name + " of " + from.grammar().name());
            }

            @Override
            public Verdict pausableHook(String name, DynamicParser from) {
                heard.add(name + " at " + from.offset());
                return Verdict.PAUSE;
            }

            @Override
            public void span(String name, Piece piece, DynamicParser from) {
                heard.add(name + " " + piece);
            }
        });

        feed(parser, "ab");
        assertThat(feed(parser, "c")).isEqualTo(Status.YIELDED);
        assertThat(parser.yieldCode()).isNull();
        assertThat(feed(parser, "yz")).isEqualTo(Status.YIELDED);
        assertThat(parser.yieldCode()).isEqualTo("MORE");
        assertThat(parser.finishCode()).isNull();
        assertThat(feed(parser, "z")).isEqualTo(Status.DONE);
        assertThat(parser.finishCode()).isEqualTo("GOOD");
        assertThat(heard).containsExactly("began of test", "body ab", "body c", "ask at 3");
        assertThat(List.of(grammar.hooks(), grammar.pausableHooks(), grammar.spans()))
                .hasToString("[[began, ask], [ask], [body]]");
    }

    @Test
    void aTraceGivesEachByteItsStateAndLine() {
        DynamicGrammar grammar = compile("out str[8] word;\nparser {\n\"key=\";\nword += /[a-z]+/;\n\";\";\n}");
        List<String> steps = new ArrayList<>();
        DynamicParser parser = Tracing.newParser(
                grammar, (name, from) -> {}, (state, offset) -> steps.add(offset + ":" + state.line()));

        feed(parser, "key=a");
        feed(parser, "bc;");

        assertThat(String.join(" ", steps)).isEqualTo("0:3 1:3 2:3 3:3 4:4 5:4 6:4 7:4 7:5");
        assertThat(grammar.bytesOutput("word").get(parser)).hasToString("abc");
    }
}
