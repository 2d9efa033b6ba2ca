package dev.lockstep.dynamic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Status;
import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Default;
import dev.lockstep.annotations.SpaceSeparated;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlBindingException;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlRecordParser;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A document with bad values reads as the document without them. */
class XmlBadValuesTest {
    @XmlBinding("/d/r")
    interface Row {
        @At("@a")
        OptionalInt attribute();

        @At("@id")
        @Default("0")
        int id();

        OptionalInt one();

        @At("n")
        List<Integer> numbers();

        @At("k/@v")
        List<Integer> keys();

        @At("s")
        List<String> strings();

        @SpaceSeparated
        List<Integer> row();

        Optional<Box> box();

        @At("//t")
        List<Tree> trees();

        List<Figure> figures();

        @At("m/*")
        Map<String, Integer> sizes();

        @At("span")
        List<Span> spans();
    }

    record Span(@At("@to") int to) {
        Span {
            if (to < 0) {
                throw new IllegalArgumentException("backwards");
            }
        }
    }

    interface Box {
        Size size();

        OptionalInt weight();
    }

    interface Size {
        @At("@w")
        int width();
    }

    interface Tree {
        int v();
    }

    sealed interface Figure {}

    non-sealed interface Dot extends Figure {
        @At("@x")
        int x();
    }

    non-sealed interface Bar extends Figure {
        @At("@y")
        int y();
    }

    private static final XmlBinder<Row> ROWS = DynamicXmlBinding.of(Row.class, MethodHandles.lookup())
            .withOptions(XmlOptions.defaults().withLimit(XmlLimit.VALUE_LENGTH, 50));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <r a='x'><one>1</one></r>                             | <r><one>1</one></r>                | @a
            <r><one>1.5</one><n>1</n></r>                         | <r><n>1</n></r>                    | one
            <r><one>1</one><one>2</one></r>                       | <r><one>1</one></r>                | one
            <r><one>1<b/>2<b/></one></r>                          | <r/>                               | one/b
            <r><n>1</n><n>x</n><n/><n>4</n></r>                   | <r><n>1</n><n>4</n></r>            | n n
            <r><n xsi:nil='1'/><n>2<b/></n><n>3</n></r>           | <r><n>3</n></r>                    | n n/b
            <r><k v='x'/><k v='2'/></r>                           | <r><k v='2'/></r>                  | k/@v
            <r><s>a</s><s>LONG<!---->LONG</s><s>c</s></r>         | <r><s>a</s><s>c</s></r>            | s
            <r><row>1 x 3 y</row></r>                             | <r><row>1 3</row></r>              | row row
            <r><box><size w='1'/><weight>x</weight></box></r>     | <r><box><size w='1'/></box></r>    | box/weight
            <r><box><size w='x'/><weight>x</weight></box></r>     | <r/>                               | box/size/@w
            <r><box/><n>1</n></r>                                 | <r><n>1</n></r>                    | box
            <r><box><size w='1'/></box><box/></r>                 | <r><box><size w='1'/></box></r>    | box
            <r><t><t><v>2</v></t><v>x</v></t></r>                 | <r><t><v>2</v></t></r>             | t/v
            <r><t><t/><v>1</v></t></r>                            | <r><t><v>1</v></t></r>             | t/t
            <r><dot x='1'/><bar/></r>                             | <r><dot x='1'/></r>                | bar
            <r><m><a>x</a><b>2</b><b>3</b></m></r>                | <r><m><b>2</b></m></r>             | m/a m/b
            <r><span to='-1'/><span to='1'/></r>                  | <r><span to='1'/></r>              | span
            """)
    void dropsJustTheBadValueInEveryWayOfReading(String bad, String good, String paths) throws IOException {
        byte[] document = document(bad.replace("LONG", "x".repeat(30)).repeat(2));
        List<Row> expected = ROWS.readAll(document(good.repeat(2)));
        List<String> heard = new ArrayList<>();
        XmlBinder<Row> binder =
                ROWS.withBadValueHandler(error -> heard.add(error.path().replace("/d/r/", "")));

        assertThat(binder.readAll(document)).isEqualTo(expected);
        assertThat(String.join(" ", heard)).isEqualTo(paths + " " + paths);

        List<Row> rows = new ArrayList<>();
        binder.forEachView(document, view -> rows.add(binder.copyOf(view)));
        assertThat(rows).isEqualTo(expected);
        try (Stream<Row> stream = binder.stream(document)) {
            assertThat(stream).isEqualTo(expected);
        }
        rows.clear();
        XmlRecordParser parser = binder.parser(rows::add);
        for (int at = 0; at < document.length; at++) {
            parser.feed(document, at, 1);
        }
        assertThat(parser.end()).isEqualTo(Status.DONE);
        assertThat(rows).isEqualTo(expected);
        assertThatThrownBy(() -> ROWS.readAll(document)).isInstanceOf(XmlBindingException.class);
    }

    @Test
    void whatIsDroppedLeavesNoTraceInLaterRecords() throws IOException {
        List<String> items = List.of("<dot x='#'/>", "<bar y='#'/>", "<n>#</n>", "<k v='#'/>", "<t><v>#</v></t>");
        StringBuilder bad = new StringBuilder();
        StringBuilder good = new StringBuilder();
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            String item = random.nextInt(6) == 0 ? "</r><r>" : items.get(random.nextInt(items.size()));
            boolean spoilt = item.contains("#") && random.nextBoolean();
            bad.append(item.replace("#", spoilt ? "x" : "" + i));
            good.append(spoilt ? "" : item.replace("#", "" + i));
        }

        assertThat(ROWS.withBadValueHandler(error -> {}).readAll(document("<r>" + bad + "</r>")))
                .isEqualTo(ROWS.readAll(document("<r>" + good + "</r>")));
    }

    @Test
    void aValueThatTheRecordNeedsStillMakesItBad() throws IOException {
        byte[] document = document("<r id='x'><one>x</one></r><r id='2' a='x'/>");
        List<String> heard = new ArrayList<>();
        XmlBinder<Row> dropping = ROWS.withBadValueHandler(error -> heard.add("value " + error.path()));

        assertThatThrownBy(() -> dropping.readAll(document)).hasMessageContaining("/d/r/@id");
        assertThat(dropping.withBadRecordHandler(error -> heard.add("record " + error.path()))
                        .read(document)
                        .id())
                .isEqualTo(2);
        assertThat(heard).containsExactly("record /d/r/@id", "value /d/r/@a");
    }

    @Test
    void whatTheHandlerThrowsReachesTheCaller() {
        byte[] document = document("<r a='x'/>");
        XmlBinder<Row> binder = ROWS.withBadValueHandler(error -> {
            throw error;
        });

        assertThatThrownBy(() -> binder.readAll(document)).isInstanceOf(XmlBindingException.class);
        assertThatThrownBy(() -> binder.parser(row -> {}).feed(document, 0, document.length))
                .isInstanceOf(XmlBindingException.class);
    }

    private static byte[] document(String records) {
        return ("<d xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>" + records + "</d>").getBytes(UTF_8);
    }
}
