package dev.lockstep.xml.generated;

import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlWriter;
import dev.lockstep.xml.internal.io.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;

/** Writes the records of one binding. It is immutable. Each record is checked whole before any of it is written. */
public final class RecordWriter<T> {
    private final List<Place.Step> enclosing;
    private final Place.Step step;
    private final List<String> prefixes;
    private final Composer composer;

    /**
     * Joins the layouts to the binder that must be able to read what they write.
     *
     * @param prefixes each prefix and then its namespace; of two for one namespace, elements take the later
     * @param layouts one for each shape
     */
    public RecordWriter(XmlBinder<T> binder, Place records, List<String> prefixes, Layout<?>... layouts) {
        int last = records.steps().size() - 1;
        this.enclosing = records.steps().subList(0, last);
        this.step = records.steps().get(last);
        this.prefixes = List.copyOf(prefixes);
        this.composer = new Composer(binder, List.of(layouts));
    }

    public void write(Iterable<? extends T> records, Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A pipe or a device cannot be replaced.
            try (OutputStream out = Files.newOutputStream(file)) {
                write(records, out);
            }
        } else {
            AtomicFile.replace(file, out -> write(records, out));
        }
    }

    public void write(Iterable<? extends T> records, OutputStream out) throws IOException {
        XmlWriter xml = XmlWriter.to(out).indent("  ").declaration();
        write(records, xml);
        xml.finish();
    }

    public void write(Iterable<? extends T> records, XmlWriter xml) throws IOException {
        Iterator<? extends T> rest = records.iterator();
        ComposedElement first = rest.hasNext() ? composer.compose(step, rest.next(), 0) : null;
        if (enclosing.isEmpty() && (first == null || rest.hasNext())) {
            throw new IllegalArgumentException(
                    "The record is the root element <" + step.name().local() + ">, so a document has exactly one, but "
                            + (first == null ? "none was" : "several were") + " given");
        }
        for (int i = 0; i < prefixes.size(); i += 2) {
            xml.declare(prefixes.get(i), prefixes.get(i + 1));
        }
        for (Place.Step outer : enclosing) {
            new ComposedElement(outer).start(xml);
        }
        if (first != null) {
            first.write(xml);
        }
        for (long index = 1; rest.hasNext(); index++) {
            composer.compose(step, rest.next(), index).write(xml);
        }
        for (int i = 0; i < enclosing.size(); i++) {
            xml.end();
        }
    }

    /** Without the enclosing elements. */
    public void writeElement(T record, XmlWriter xml) throws IOException {
        ComposedElement tag = composer.compose(step, record, Composer.ALONE);
        for (int i = 0; i < prefixes.size(); i += 2) {
            xml.prefer(prefixes.get(i), prefixes.get(i + 1));
        }
        tag.write(xml);
    }
}
