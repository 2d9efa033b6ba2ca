package dev.lockstep.xml.internal.produce;

/** Where a {@link Producer} writes. All that it writes must be characters that XML allows. */
public interface XmlSink {
    /** What is written from here on, up to the next such call, stems from this place. */
    void from(Origin start);

    /** What has just been written ends at this place. Without it, a node is taken to end where it starts. */
    void until(Origin end);

    /** Writes as it is. */
    XmlSink markup(String xml);

    /** Writes character data, escaped so that it is read back unchanged. */
    XmlSink text(String text);

    /** The same for an attribute's value, inside double quotes. */
    XmlSink value(String value);

    /** Whether the piece is as large as is worth while. A producer that would have to wait may stop sooner. */
    boolean isFull();
}
