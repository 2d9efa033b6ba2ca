package dev.lockstep.xml.bind;

import dev.lockstep.xml.XmlWriter;
import java.io.IOException;

/** The writing half of a binder. Each record is checked whole before any of it is written. */
public interface RecordWriter {
    void write(Iterable<?> records, XmlWriter xml) throws IOException;

    /** Without the enclosing elements. */
    void writeElement(Object record, XmlWriter xml) throws IOException;
}
