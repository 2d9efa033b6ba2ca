package dev.lockstep.examples.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.lockstep.html.HtmlAsXml;
import dev.lockstep.html.HtmlInput;
import dev.lockstep.html.HtmlParser;
import dev.lockstep.testing.Outside;
import dev.lockstep.xml.XmlBindingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScrapingTest {
    private static final String PAGE = """
            <meta charset=utf-8><title>Tides</title>
            <TABLE id=tides>
              <thead><tr><th>Harbour<th>Day<th>Height</thead>
              <tr><th><a href=/b?x=1&y=2>B&uuml;sum</a><td><time datetime=2026-03-14>Sat</time><td class=height>3.4
              <tr><th>Wyk &amp; Föhr<td><time datetime=2026-03-15>Sun</time><td class=height>2.9
            </table>
            """;

    @TempDir
    Path folder;

    @Test
    void readsTypedRowsFromLooseMarkup() throws IOException {
        assertThat(Tide.scrape(Files.writeString(folder.resolve("tides.html"), PAGE)))
                .extracting(Tide::harbour, Tide::link, Tide::day, Tide::metres)
                .containsExactly(
                        tuple("Büsum", Optional.of("/b?x=1&y=2"), LocalDate.of(2026, 3, 14), 3.4),
                        tuple("Wyk & Föhr", Optional.empty(), LocalDate.of(2026, 3, 15), 2.9));
    }

    @Test
    void aBadValueIsPlacedInTheHtml() throws IOException {
        String padded = "<p>filler\n".repeat(10_000) + PAGE.replace("2.9", "2,9");
        Path file = Files.writeString(folder.resolve("tides.html"), "\ufeff" + padded);

        assertThatThrownBy(() -> Tide.scrape(file))
                .isInstanceOf(XmlBindingException.class)
                .hasMessageStartingWith(file + ": line 10005, column 65: ")
                .hasMessageContaining("found \"2,9");
    }

    @Test
    void readsTheTablesOfARealPage() throws IOException {
        var page = new HtmlParser().parse(HtmlInput.of(Outside.data("samples/html/nodejs-zlib.html")));
        List<Table> tables = TableXml.readAll(HtmlAsXml.PLAIN.toInput(page));

        assertThat(tables).hasSize(20);
        List<Table.Row> rows = tables.get(0).rows();
        assertThat(rows).hasSize(6);
        assertThat(rows.get(0).headings()).containsExactly("Version", "Changes");
        assertThat(rows.get(2).cells()).containsExactly("v9.4.0", "The dictionary option can be an ArrayBuffer.");
    }
}
