package dev.lockstep.xml.compose;

import dev.lockstep.xml.XmlWriter;
import dev.lockstep.xml.bind.Model;
import dev.lockstep.xml.bind.ModelLines;
import dev.lockstep.xml.bind.RecordWriter;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the records of one binding, for any thread. It reads its part of the model only if the application writes. */
public final class DocumentWriter implements RecordWriter {
    /**
     * What surrounds the records, and what makes their elements.
     *
     * @param prefixes each a prefix and its namespace; of two for one namespace, elements take the later
     * @param path the enclosing elements, and then the record's
     */
    record Document(List<List<String>> prefixes, List<Outline.Step> path, Composer composer) {
        /** The namespace of the element around the records. */
        String around() {
            return path.size() < 2 ? "" : path.get(path.size() - 2).name().getNamespaceURI();
        }

        ComposedElement compose(@Nullable Object record, long index) {
            return composer.compose(path.get(path.size() - 1), record, index);
        }
    }

    private final ModelLines lines;
    private final Model model;
    private final Map<String, Getters> getters;
    /** Why the binding cannot be written. Empty if it can. */
    private final List<String> obstacle;

    private @Nullable Document parsed;

    /** The lines are those that follow the model's. The getters are by the model's name for their interface. */
    public DocumentWriter(ModelLines lines, Model model, Map<String, Getters> getters) {
        this.lines = lines;
        this.model = model;
        this.getters = getters;
        this.obstacle = lines.take("writer");
    }

    @Override
    public void write(Iterable<?> records, XmlWriter xml) throws IOException {
        Document document = document();
        List<Outline.Step> enclosing =
                document.path().subList(0, document.path().size() - 1);
        Iterator<?> rest = records.iterator();
        ComposedElement first = rest.hasNext() ? document.compose(rest.next(), 0) : null;
        if (enclosing.isEmpty() && (first == null || rest.hasNext())) {
            throw new IllegalArgumentException("The record is the root element <"
                    + document.path().get(0).name().getLocalPart() + ">, so a document has exactly one, but "
                    + (first == null ? "none was" : "several were") + " given");
        }
        for (List<String> prefix : document.prefixes()) {
            xml.declare(prefix.get(0), prefix.get(1));
        }
        for (Outline.Step outer : enclosing) {
            new ComposedElement(outer).start(xml);
        }
        if (first != null) {
            first.write(xml, document.around());
        }
        for (long index = 1; rest.hasNext(); index++) {
            document.compose(rest.next(), index).write(xml, document.around());
        }
        for (int i = 0; i < enclosing.size(); i++) {
            xml.end();
        }
    }

    @Override
    public void writeElement(Object record, XmlWriter xml) throws IOException {
        Document document = document();
        ComposedElement tag = document.compose(record, Composer.ALONE);
        for (List<String> prefix : document.prefixes()) {
            xml.prefer(prefix.get(0), prefix.get(1));
        }
        tag.write(xml, document.around());
    }

    private synchronized Document document() {
        if (!obstacle.isEmpty()) {
            throw new UnsupportedOperationException("This binding cannot be written: " + obstacle.get(0) + ".");
        } else if (parsed == null) {
            parsed = new OutlineParser(lines, model, getters).document();
        }
        return parsed;
    }
}
