package dev.lockstep.xml.compose;

import dev.lockstep.xml.XmlWriter;
import dev.lockstep.xml.bind.Model;
import dev.lockstep.xml.bind.ModelLines;
import dev.lockstep.xml.bind.RecordWriter;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the records of one binding, for any thread. It reads its part of the model only if the application writes. */
public final class DocumentWriter implements RecordWriter {
    /**
     * What surrounds the records, and what makes their elements.
     *
     * @param prefixes each a prefix and its namespace; of two for one namespace, elements take the later
     * @param enclosing the elements around the records that no record stands for
     * @param kinds in the order to test a record's class in
     */
    record Document(
            List<List<String>> prefixes,
            List<Outline.Step> enclosing,
            List<FieldWriter.Target> kinds,
            Composer composer) {
        /** The namespace of the element around the records. */
        String around() {
            return enclosing.isEmpty()
                    ? ""
                    : enclosing.get(enclosing.size() - 1).name().getNamespaceURI();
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
        List<Outline.Step> enclosing = document.enclosing();
        boolean opens = document.kinds().stream().anyMatch(kind -> model.isOpening(kind.shape()));
        Iterator<?> rest = records.iterator();
        ComposedElement first = rest.hasNext() ? compose(document, rest.next(), 0, opens) : null;
        if (enclosing.isEmpty() && (first == null || (rest.hasNext() && !opens))) {
            String roots = document.kinds().stream()
                    .filter(kind -> model.isOpening(kind.shape()) == opens)
                    .map(kind -> "<" + kind.step().name().getLocalPart() + ">")
                    .collect(Collectors.joining(" or "));
            throw new IllegalArgumentException("The " + (opens ? "first " : "") + "record is the root element " + roots
                    + ", so a document has exactly one, but " + (first == null ? "none was" : "several were")
                    + " given");
        }
        for (List<String> prefix : document.prefixes()) {
            xml.declare(prefix.get(0), prefix.get(1));
        }
        for (Outline.Step outer : enclosing) {
            new ComposedElement(outer).start(xml);
        }
        if (first != null && opens) {
            first.start(xml);
        } else if (first != null) {
            first.write(xml, document.around());
        }
        for (long index = 1; rest.hasNext(); index++) {
            compose(document, rest.next(), index, false).write(xml, document.around());
        }
        for (int open = opens ? 1 : enclosing.size(); open > 0; open--) {
            xml.end();
        }
    }

    private ComposedElement compose(Document document, @Nullable Object record, long index, boolean opens) {
        Composer composer = document.composer();
        FieldWriter.Target kind = composer.kindOf(document.kinds(), record, index);
        if (model.isOpening(kind.shape()) != opens) {
            throw composer.trail(kind, index)
                    .refuse(
                            opens
                                    ? "the first record must be the one at '..', which is the root's start tag"
                                    : "it is the root's start tag, so it must be the first record");
        }
        return composer.compose(kind, Objects.requireNonNull(record), index);
    }

    @Override
    public void writeElement(Object record, XmlWriter xml) throws IOException {
        Document document = document();
        FieldWriter.Target kind = document.composer().kindOf(document.kinds(), record, Composer.ALONE);
        ComposedElement tag = document.composer().compose(kind, record, Composer.ALONE);
        for (List<String> prefix : document.prefixes()) {
            xml.prefer(prefix.get(0), prefix.get(1));
        }
        if (model.isOpening(kind.shape())) {
            tag.start(xml);
        } else {
            tag.write(xml, document.around());
        }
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
