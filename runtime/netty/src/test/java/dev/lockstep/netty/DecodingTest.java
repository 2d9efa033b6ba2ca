package dev.lockstep.netty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lockstep.Failure;
import dev.lockstep.Verdict;
import dev.lockstep.xml.XmlOptions;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.DecoderException;
import java.io.IOException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(Leaks.class)
class DecodingTest {
    @ParameterizedTest
    @EnumSource
    void messagesFollowEachOtherWhereverTheyAreCut(Wire.Memory memory) {
        String input = "one;two;x;";
        for (int cut = 0; cut <= input.length(); cut++) {
            try (Wire wire = Wire.ofWords()) {
                wire.send(memory, input.substring(0, cut));
                wire.send(memory, input.substring(cut));
                assertThat(wire.heldBuffers()).isZero();
                wire.hangUp();
                assertThat(wire.log).containsExactly("one", "two", "x", "CLOSED");
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBindingGivesEachRecordOfALargeBuffer(Wire.Memory memory) {
        try (Wire wire = Wire.ofItems()) {
            wire.send(memory, "<r>" + "<i n='7'/>".repeat(2000) + "</r>");
            assertThat(wire.log).hasSize(2000).containsOnly("7");
            wire.hangUp();
            assertThat(wire.faults).isEmpty();
        }
    }

    @Test
    void aConnectionMayCarryOneDocumentAfterAnother() {
        XmlOptions sequence = XmlOptions.defaults().withSequence(true);
        var channel = new EmbeddedChannel(ParserDecoder.ofCallbacks(ItemXml.withOptions(sequence)::parser));
        channel.writeInbound(Wire.Memory.HEAP.holding("<?xml version='1.0'?><r><i n='1'/></r>\n<?xml ver"));
        channel.writeInbound(Wire.Memory.HEAP.holding("sion='1.0'?><r><i n='2'/></r>"));

        assertThat(channel.finish()).isTrue();
        assertThat(channel.inboundMessages())
                .map(item -> ((Item) item).number())
                .containsExactly(1, 2);
    }

    @Test
    void messagesCanBeKept() {
        EmbeddedChannel words = new EmbeddedChannel(ParserDecoder.ofResults(new WordParser(), WordParser::text));
        words.writeInbound(Wire.Memory.HEAP.holding("one;two;x;"));
        assertThat(words.inboundMessages()).map(Object::toString).containsExactly("one", "two", "x");

        EmbeddedChannel items = new EmbeddedChannel(ParserDecoder.ofCallbacks(ItemXml::parser));
        items.writeInbound(Wire.Memory.HEAP.holding("<r><i n='1'/><i n='2'/></r>"));
        assertThat(items.inboundMessages()).map(item -> ((Item) item).number()).containsExactly(1, 2);
    }

    @Test
    void yieldsGoOnThroughTheEndOfInput() {
        try (Wire wire = new Wire(ParserDecoder.ofResults(
                new LexerParser(),
                lexer -> lexer.lastStatus().isFinal() ? null : lexer.yieldCode() + ":" + lexer.text()))) {
            wire.send("ab c");
            wire.send("d ef");
            wire.halfClose();
            wire.hangUp();
            assertThat(wire.log).containsExactly("WORD:ab", "WORD:cd", "WORD:ef", "LAST:", "EOF", "CLOSED");
        }
    }

    @Test
    void whatFollowsAPauseDoesNotWaitForInput() {
        try (Wire wire = new Wire(ParserDecoder.of(DecodingTest::pausing, PausedParser::lastStatus))) {
            wire.send("ab");
            assertThat(wire.log).containsExactly("begin", "YIELDED", "seen", "YIELDED", "DONE");
            wire.log.clear();
            wire.send("ab");
            wire.hangUp();
            assertThat(wire.log).containsExactly("begin", "YIELDED", "seen", "YIELDED", "DONE", "CLOSED");
        }
    }

    private static PausedParser pausing(Consumer<Object> out) {
        return new PausedParser(new Paused.Events() {
            @Override
            public Verdict begin() {
                out.accept("begin");
                return Verdict.PAUSE;
            }

            @Override
            public Verdict seen() {
                out.accept("seen");
                return Verdict.PAUSE;
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void aFailureComesOnceWithItsPosition(Wire.Memory memory) {
        try (Wire wire = Wire.ofWords()) {
            wire.send(memory, "one;tw0;three;");
            wire.send(memory, "four;");
            assertThat(wire.heldBuffers()).isZero();
            wire.hangUp();
            assertThat(wire.log).containsExactly("one", "FAULT", "CLOSED");
            assertThat(wire.failure())
                    .hasMessage(
                            "The message that starts at byte 4 is refused: at offset 2: expected ';' or 'a'-'z', found '0'");
            assertThat(wire.failure().streamOffset()).isEqualTo(6);
            assertThat(wire.failure().failure().found()).isEqualTo('0');
            assertThat(wire.failure().isTruncated()).isFalse();
        }
    }

    @Test
    void aBindingFailsWithItsLineAfterTheGoodRecords() {
        try (Wire wire = Wire.ofItems()) {
            wire.send("<r><i n='1'/>\n<i n='x'/><i n='3'/>");
            assertThat(wire.log).containsExactly("1", "FAULT");
            assertThat(wire.failure()).hasMessageContaining("line 2, column 1");
        }
    }

    @Test
    void aCutMessageIsReportedAndNotDelivered() {
        try (Wire closed = Wire.ofWords();
                Wire halfClosed = Wire.ofItems()) {
            closed.send("one;tw");
            closed.hangUp();
            assertThat(closed.log).containsExactly("one", "FAULT", "CLOSED");
            assertThat(closed.failure().isTruncated()).isTrue();
            assertThat(closed.failure().streamOffset()).isEqualTo(6);
            assertThat(closed.failure().failure().found()).isEqualTo(Failure.END_OF_INPUT);

            halfClosed.send("<r><i n='1'/><i n='2'>");
            halfClosed.halfClose();
            halfClosed.hangUp();
            assertThat(halfClosed.log).containsExactly("1", "FAULT", "EOF", "CLOSED");
            assertThat(halfClosed.failure().isTruncated()).isTrue();
        }
    }

    @Test
    void onlyAnOrderlyEndCompletesAMessage() {
        try (Wire orderly = new Wire(ParserDecoder.ofResults(new TallyParser(), TallyParser::digits));
                Wire broken = new Wire(ParserDecoder.ofResults(new TallyParser(), TallyParser::digits))) {
            orderly.send("#1#23");
            orderly.hangUp();
            assertThat(orderly.log).containsExactly("1", "23", "CLOSED");

            broken.send("#1#23");
            broken.channel.pipeline().fireExceptionCaught(new IOException("Connection reset"));
            broken.hangUp();
            assertThat(broken.log).containsExactly("1", "FAULT", "FAULT", "CLOSED");
            assertThat(broken.faults.get(1))
                    .hasMessage("The message that starts at byte 2 is cut short: at offset 3: the connection broke");
        }
    }

    @Test
    void aSilentConnectionIsNoFault() {
        try (Wire wire = Wire.ofItems()) {
            wire.hangUp();
            assertThat(wire.log).containsExactly("CLOSED");
        }
    }

    @Test
    void anExceptionFromACallbackStopsTheDecoder() {
        RuntimeException thrown = new IllegalStateException("no twos");
        try (Wire wire = new Wire(ParserDecoder.ofCallbacks(out -> ItemXml.parser(item -> {
            if (item.number() == 2) {
                throw thrown;
            }
            out.accept(item.number());
        })))) {
            wire.send("<r><i n='1'/><i n='2'/><i n='3'/>");
            wire.send("<i n='4'/>");
            assertThat(wire.heldBuffers()).isZero();
            assertThat(wire.log).containsExactly("1", "FAULT");
            assertThat(wire.faults.get(0))
                    .isInstanceOf(DecoderException.class)
                    .cause()
                    .isSameAs(thrown);
        }
    }

    @Test
    void aGrammarThatConsumesNothingDoesNotSpin() {
        try (Wire wire = new Wire(ParserDecoder.ofResults(new MaybeParser(), MaybeParser::offset))) {
            wire.send("ab");
            assertThat(wire.log).containsExactly("1", "FAULT");
            assertThat(wire.faults.get(0)).hasMessageContaining("finished at byte 1 without consuming it");
        }
    }

    @ParameterizedTest
    @EnumSource
    void removalHandsOnTheUnreadBytes(Wire.Memory memory) {
        try (Wire wire = Wire.ofWords()) {
            wire.onMessage = (ctx, message) -> {
                if (message.equals("upgrade")) {
                    ctx.pipeline().remove(ParserDecoder.class);
                }
            };
            wire.send(memory, "one;upgrade;two;3");
            wire.send(memory, "4");
            assertThat(wire.log).containsExactly("one", "upgrade", "raw two;3", "raw 4");
        }
    }

    @Test
    void aConsumerMayCloseOrThrow() {
        try (Wire closing = Wire.ofWords();
                Wire throwing = Wire.ofWords()) {
            closing.onMessage = (ctx, message) -> ctx.close();
            closing.send("one;two;thr");
            assertThat(closing.log).startsWith("one").containsOnlyOnce("CLOSED");

            throwing.onMessage = (ctx, message) -> {
                throw new IllegalStateException(message);
            };
            throwing.send("one;two;");
            assertThat(throwing.log).containsExactly("one", "FAULT", "two", "FAULT");
        }
    }

    @Test
    void otherMessagesPassThrough() {
        try (Wire wire = Wire.ofWords()) {
            wire.channel.writeInbound(42);
            assertThat(wire.log).containsExactly("42");
        }
    }

    @Test
    void aParserInUseIsRefused() {
        WordParser parser = new WordParser();
        parser.feed(new byte[] {'a'});
        assertThatIllegalArgumentException().isThrownBy(() -> ParserDecoder.ofResults(parser, WordParser::text));
    }
}
