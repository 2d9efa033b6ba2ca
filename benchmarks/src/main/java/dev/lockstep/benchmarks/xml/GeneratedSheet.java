package dev.lockstep.benchmarks.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.benchmarks.work.Prose;
import dev.lockstep.xml.XmlWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Random;

/** A spreadsheet in the manner of OpenDocument: one line, a prefix on every name, and short values. */
final class GeneratedSheet {
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private static final String CALC = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private static final int COLUMNS = 9;

    private GeneratedSheet() {}

    static byte[] of(int size) throws IOException {
        Random random = new Random(1);
        StringWriter out = new StringWriter();
        try (XmlWriter xml = XmlWriter.to(out)) {
            xml.declaration().declare("office", OFFICE).declare("table", TABLE);
            xml.declare("text", TEXT).declare("calcext", CALC).start(OFFICE, "document-content");
            xml.start(OFFICE, "body").start(OFFICE, "spreadsheet").start(TABLE, "table");
            for (int row = 1; out.getBuffer().length() < size; row++) {
                xml.start(TABLE, "table-row").attribute(TABLE, "style-name", "ro" + (1 + random.nextInt(2)));
                for (int column = 0; column < COLUMNS; column++) {
                    cell(xml, row, column, random);
                }
                xml.end().flush();
            }
            xml.end().end().end().end();
        }
        return out.toString().getBytes(UTF_8);
    }

    private static void cell(XmlWriter xml, int row, int column, Random random) throws IOException {
        xml.start(TABLE, "table-cell");
        if (random.nextInt(3) == 0) {
            xml.attribute(TABLE, "style-name", "ce" + random.nextInt(12));
        }
        if (random.nextInt(8) == 0) {
            xml.end();
            return;
        }
        if (column == COLUMNS - 1) {
            xml.attribute(TABLE, "formula", "of:=SUM([.E" + row + ":.H" + row + "])");
        }
        String type = column == 0 ? "date" : column < 4 ? "string" : "float";
        String value =
                switch (type) {
                    case "date" ->
                        LocalDate.ofEpochDay(random.nextInt(15_000, 20_000)).toString();
                    case "string" -> Prose.words(random, 1 + random.nextInt(3));
                    default ->
                        BigDecimal.valueOf(random.nextInt(1 << random.nextInt(4, 24)), 2)
                                .toPlainString();
                };
        xml.attribute(OFFICE, "value-type", type);
        if (!type.equals("string")) {
            xml.attribute(OFFICE, column == 0 ? "date-value" : "value", value);
        }
        xml.attribute(CALC, "value-type", type)
                .start(TEXT, "p")
                .text(value)
                .end()
                .end();
    }
}
