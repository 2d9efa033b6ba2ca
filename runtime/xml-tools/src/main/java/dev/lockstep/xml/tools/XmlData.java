package dev.lockstep.xml.tools;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.XmlWriter;
import dev.lockstep.xml.tools.data.DataCollector;
import dev.lockstep.xml.tools.data.DataEmitter;
import dev.lockstep.xml.tools.data.GroupedCollector;
import dev.lockstep.xml.tools.data.GroupedEmitter;
import dev.lockstep.xml.tools.data.OrderedCollector;
import dev.lockstep.xml.tools.data.OrderedEmitter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns XML into maps, lists and strings, such as any JSON library writes, and back. Immutable, and safe to share.
 *
 * <p>The maps that it returns keep their keys in document order, hold no null, and are yours to change. Names are as
 * written, with their prefixes, and namespace declarations count as attributes. Entities are replaced, CDATA is text, and
 * the DTD's defaults are added; the XML declaration and the DOCTYPE are left out.
 */
public final class XmlData {
    private final boolean isGrouped;
    private final Set<String> lists;
    private final XmlOptions options;

    private XmlData(boolean isGrouped, Set<String> lists, XmlOptions options) {
        this.isGrouped = isGrouped;
        this.lists = lists;
        this.options = options;
    }

    /**
     * The form that keeps all that Canonical XML does. A document is {@code {children}}. A child is a string of text,
     * {@code {name, attributes, children}}, {@code {comment}} or {@code {instruction, data}}.
     */
    public static XmlData ordered() {
        return new XmlData(false, Set.of(), XmlOptions.defaults());
    }

    /**
     * The form that is keyed by name. An element is its text, or a map of {@code @attribute}, {@code #text} and its
     * children's names; a name that repeats has a list. Where those keys would lose the place of text among
     * children, the map has {@code #content} instead: a list of strings and of maps with one child each. The form leaves
     * out comments, instructions and indentation, and in an element without text, the order between different names.
     */
    public static XmlData grouped() {
        return new XmlData(true, Set.of(), XmlOptions.defaults());
    }

    /**
     * Gives these names, with their prefixes as written, a list even where they occur once.
     *
     * @throws IllegalStateException in the ordered form, where all children are in lists
     */
    public XmlData withLists(String... names) {
        if (!isGrouped) {
            throw new IllegalStateException("Only the grouped form has names that may or may not be lists.");
        }
        return new XmlData(true, Set.copyOf(List.of(names)), options);
    }

    /** How to parse. Its limit of depth also holds for writing, where it stops a map that contains itself. */
    public XmlData withOptions(XmlOptions newOptions) {
        return new XmlData(isGrouped, lists, Objects.requireNonNull(newOptions));
    }

    /**
     * Reads a document.
     *
     * @throws dev.lockstep.xml.XmlException if it is not well-formed, or refers to an entity that was not read
     */
    public Map<String, Object> read(XmlInput input) throws IOException {
        DataCollector collector = collector();
        try (XmlReader reader = new XmlReader(options.withSequence(false)).open(input)) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                collector.take(reader);
            }
        }
        return collector.result();
    }

    /**
     * Reads the element whose start tag a reader is at, as if it were a document, and leaves the reader at its end tag.
     * The ordered form adds the declarations from outside that its names need; the grouped form does not.
     */
    public Map<String, Object> readElement(XmlReader reader) throws IOException {
        if (reader.kind() != XmlNode.Kind.START_ELEMENT) {
            throw new IllegalStateException("The reader must be at a start tag, but is at " + reader.kind() + ".");
        }
        DataCollector collector = collector();
        int depth = reader.depth();
        collector.take(reader);
        do {
            reader.next();
            collector.take(reader);
        } while (reader.kind() != XmlNode.Kind.END_ELEMENT || reader.depth() > depth);
        return collector.result();
    }

    /**
     * Writes data of this form where the writer stands, and does not finish it. Text may also be a number or a boolean.
     * In the grouped form, null is an empty element or an absent attribute.
     *
     * @throws IllegalArgumentException if the data is not of this form, or XML cannot hold it; the message has its path
     */
    public void write(Map<String, ?> data, XmlWriter writer) throws IOException {
        int deepest = options.limit(XmlLimit.DEPTH);
        DataEmitter emitter = isGrouped ? new GroupedEmitter(writer, deepest) : new OrderedEmitter(writer, deepest);
        emitter.emit(data);
    }

    /**
     * The data as a document, with no declaration and no indentation.
     *
     * @throws IllegalArgumentException as {@link #write} does, or if it has no root element
     */
    public String toXml(Map<String, ?> data) {
        StringWriter text = new StringWriter();
        try {
            XmlWriter writer = XmlWriter.to(text);
            write(data, writer);
            writer.finish();
        } catch (IllegalStateException rootless) {
            throw new IllegalArgumentException(rootless.getMessage(), rootless);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private DataCollector collector() {
        return isGrouped ? new GroupedCollector(lists) : new OrderedCollector();
    }
}
