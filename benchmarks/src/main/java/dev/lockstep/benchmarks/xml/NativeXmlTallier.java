package dev.lockstep.benchmarks.xml;

import dev.lockstep.Bytes;
import dev.lockstep.benchmarks.work.Input;
import dev.lockstep.benchmarks.work.Reading;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import javax.xml.parsers.ParserConfigurationException;
import org.xml.sax.SAXException;

/** Reads with one {@link XmlReader}. Its values are UTF-8, and the answer is in UTF-16 units. */
final class NativeXmlTallier implements Reading {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long HIGH_BITS = 0x8080808080808080L;

    private final XmlReader reader;
    private final Input input;
    private final boolean countsUnits;
    private final long surplusInValues;
    private final long surplusInText;
    private byte[] scratch = new byte[1 << 16];

    private NativeXmlTallier(
            XmlReader reader, Input input, boolean countsUnits, long surplusInValues, long surplusInText) {
        this.reader = reader;
        this.input = input;
        this.countsUnits = countsUnits;
        this.surplusInValues = surplusInValues;
        this.surplusInText = surplusInText;
    }

    /** Takes lengths as they come, as the peers do. The plain reading says by how much bytes should outnumber units. */
    static NativeXmlTallier inBytes(XmlReader reader, Input input)
            throws IOException, ParserConfigurationException, SAXException {
        XmlTally units = XmlTally.expectedOf(input.bytes());
        XmlTally bytes = XmlTally.expectedInBytesOf(input.bytes());
        return new NativeXmlTallier(reader, input, false, bytes.values() - units.values(), bytes.text() - units.text());
    }

    /** Looks at every byte of every value again. */
    static NativeXmlTallier inUnits(XmlReader reader, Input input) {
        return new NativeXmlTallier(reader, input, true, 0, 0);
    }

    @Override
    public long read() throws IOException {
        long elements = 0;
        long attributes = 0;
        long names = 0;
        long values = -surplusInValues;
        long text = -surplusInText;
        reader.open(input.streamedXml());
        for (XmlNode.Kind kind = reader.next(); kind != XmlNode.Kind.END_DOCUMENT; kind = reader.next()) {
            if (kind == XmlNode.Kind.START_ELEMENT) {
                int count = reader.attributeCount();
                elements++;
                attributes += count;
                names += reader.namespace().length() + reader.localName().length();
                for (int i = 0; i < count; i++) {
                    names += reader.attributeNamespace(i).length()
                            + reader.attributeLocalName(i).length();
                    values += units(reader.attributeValue(i));
                }
            } else if (kind == XmlNode.Kind.TEXT || kind == XmlNode.Kind.CDATA) {
                text += units(reader.text());
            }
        }
        return new XmlTally(elements, attributes, names, values, text).answer();
    }

    /** A unit for each byte, less those that continue a character, and one more for each character of four bytes. */
    private int units(Bytes utf8) {
        int length = utf8.length();
        if (!countsUnits || utf8.isAscii()) {
            return length;
        }
        if (length + Long.BYTES > scratch.length) {
            scratch = new byte[2 * length + Long.BYTES];
        }
        utf8.copyTo(scratch, 0);
        WORDS.set(scratch, length, 0L);
        int units = length;
        for (int at = 0; at < length; at += Long.BYTES) {
            long word = (long) WORDS.get(scratch, at);
            long high = word & HIGH_BITS;
            if (high != 0) {
                units += Long.bitCount(high & (word << 1) & (word << 2) & (word << 3))
                        - Long.bitCount(high & ~(word << 1));
            }
        }
        return units;
    }
}
