package dev.lockstep.c.internal.xml;

import dev.lockstep.c.internal.text.CWriter;
import java.util.Optional;

/** Prints the writer of an XML binding: its part of the header, and its part of the source. */
public final class XmlWriterPrinter {
    private XmlWriterPrinter() {}

    static void declare(XmlLayout layout, CWriter out) {
        out.blank();
        Optional<String> unwritable = layout.binding().unwritable();
        if (unwritable.isPresent()) {
            out.comment("This binding has no writer: " + unwritable.get() + ".");
            return;
        }
        out.verbatim("""
                // Writes a document in UTF-8, with no terminator. %2$s
                // After any code but LOCKSTEP_XML_WRITE_OK the buffer holds no part of it. Pass NULL and 0 to learn the size.
                lockstep_xml_write_result_t %1$s_write(
                    void *buffer, size_t capacity, const %1$s_t *records, size_t count);

                // The same document in pieces: what comes before the records, one record, and what comes after them.
                lockstep_xml_write_result_t %1$s_write_opening(void *buffer, size_t capacity);
                lockstep_xml_write_result_t %1$s_write_record(void *buffer, size_t capacity, const %1$s_t *record);
                lockstep_xml_write_result_t %1$s_write_closing(void *buffer, size_t capacity);
                """.formatted(
                layout.name(), XmlRecordWriter.countRule(layout.binding().records())));
    }

    public static String define(XmlLayout layout) {
        if (layout.binding().unwritable().isPresent()) {
            return "";
        }
        XmlMarkup markup = new XmlMarkup(layout.binding());
        XmlTexts texts = new XmlTexts(layout.name());
        XmlPutters putters = new XmlPutters(layout, markup, texts);
        String entries = entries(layout, markup, texts, putters);
        return "\n" + texts + "\n" + putters + entries;
    }

    private static String entries(XmlLayout layout, XmlMarkup markup, XmlTexts texts, XmlPutters putters) {
        XmlRecordWriter records = new XmlRecordWriter(layout, markup, texts);
        return records.putter(putters)
                + """

                lockstep_xml_write_result_t %1$s_write(
                    void *buffer, size_t capacity, const %1$s_t *records, size_t count) {
                    lockstep_xml_writer_t w;
                    lockstep_xml_begin_writing(&w, buffer, capacity);
                    %2$s
                    lockstep_xml_put_markup(&w, %3$s);
                    for (; w.record < count && w.result.code == LOCKSTEP_XML_WRITE_OK; w.record++) {
                        %1$s_put_record(&w, &records[w.record]);
                    }
                    %4$s
                    return lockstep_xml_finish_writing(&w);
                }

                lockstep_xml_write_result_t %1$s_write_opening(void *buffer, size_t capacity) {
                    lockstep_xml_writer_t w;
                    lockstep_xml_begin_writing(&w, buffer, capacity);
                    lockstep_xml_put_markup(&w, %3$s);
                    return lockstep_xml_finish_writing(&w);
                }

                lockstep_xml_write_result_t %1$s_write_record(void *buffer, size_t capacity, const %1$s_t *record) {
                    lockstep_xml_writer_t w;
                    lockstep_xml_begin_writing(&w, buffer, capacity);
                    %1$s_put_record(&w, record);%6$s
                    return lockstep_xml_finish_writing(&w);
                }

                lockstep_xml_write_result_t %1$s_write_closing(void *buffer, size_t capacity) {
                    lockstep_xml_writer_t w;
                    lockstep_xml_begin_writing(&w, buffer, capacity);
                    lockstep_xml_put_markup(&w, %5$s);
                    return lockstep_xml_finish_writing(&w);
                }
                """.formatted(
                                layout.name(),
                                records.countCheck(),
                                records.opening(),
                                records.ending(),
                                records.closing(),
                                records.afterLoneRecord());
    }
}
