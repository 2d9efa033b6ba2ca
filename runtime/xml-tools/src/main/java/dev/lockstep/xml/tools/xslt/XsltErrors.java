package dev.lockstep.xml.tools.xslt;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.tools.XmlTrees;
import dev.lockstep.xml.tools.internal.Nodes;
import dev.lockstep.xml.tools.tree.LargeStack;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.TransformerException;
import org.jspecify.annotations.Nullable;

/** What goes wrong in one compilation or run. The JDK flattens or swallows exceptions, so the true one is kept here. */
final class XsltErrors implements ErrorListener {
    private static final Pattern PLACED = Pattern.compile("(?:^|: )line (\\d{1,9}): (.*)", Pattern.DOTALL);
    private static final Pattern STOPPED = Pattern.compile(StylesheetEvents.STOP + "(\\d{1,9}) (.*)", Pattern.DOTALL);

    private final List<Origin> origins;
    private final Consumer<String> messages;
    private final List<String> errors = new ArrayList<>();
    private final Map<String, Integer> references = new HashMap<>();
    private final Map<String, Integer> values = new HashMap<>();
    private @Nullable Exception first;

    XsltErrors(List<Origin> origins, Consumer<String> messages) {
        this.origins = origins;
        this.messages = messages;
    }

    void noteValue(String value) {
        values.putIfAbsent(value, origins.size());
    }

    /** Some errors have no line, but quote an expression or a prefix. Returns the first element that has it, or else the root. */
    private int quotedIn(String message) {
        int from = message.indexOf('\'') + 1;
        String quoted = message.substring(from, Math.max(from, message.lastIndexOf('\'')));
        String literal = Pattern.quote(quoted);
        Pattern use = Pattern.compile("(?:^|\\{)" + literal + "(?:$|})|(?<![\\w.-])" + literal + ":(?!:)");
        return values.entrySet().stream()
                .filter(value ->
                        !quoted.isEmpty() && use.matcher(value.getKey()).find())
                .mapToInt(Map.Entry::getValue)
                .min()
                .orElse(1);
    }

    void noteReference(String href) {
        references.put(href, origins.size());
    }

    /** The import or include that names a URI, or else the root. */
    int referrer(String href) {
        return references.getOrDefault(href, 1);
    }

    void keep(Exception failure) {
        if (first == null) {
            first = failure;
        }
    }

    /** Messages come this way. */
    @Override
    public void warning(TransformerException warning) {
        String text = textOf(String.valueOf(warning.getMessage()));
        Matcher stopped = STOPPED.matcher(text);
        if (stopped.matches()) {
            keep(at(
                    Integer.parseInt(stopped.group(1)),
                    "the stylesheet stopped: " + stopped.group(2).strip()));
            return;
        }
        try {
            messages.accept(text);
        } catch (RuntimeException failure) {
            keep(failure);
            throw failure;
        }
    }

    /** The JDK gives a message as XML. */
    private static String textOf(String markup) {
        try {
            return Nodes.stringValue(XmlTrees.load(XmlInput.ofText("<m>" + markup + "</m>")));
        } catch (IOException | XmlException notXml) {
            return markup;
        }
    }

    @Override
    public void error(TransformerException error) {
        errors.add(String.valueOf(error.getMessage()));
    }

    @Override
    public void fatalError(TransformerException error) {
        error(error);
    }

    /** Runs a task of the JDK's, and throws what it met, even if it went on. */
    <T> T guard(Callable<T> task) throws IOException {
        T result;
        try {
            result = LargeStack.call(task);
        } catch (CompletionException failure) {
            throwKept();
            Throwable root = LargeStack.rootCause(failure);
            if (root instanceof StackOverflowError) {
                throw at(1, "the templates recurse without end, or the document is nested too deeply");
            } else if (root instanceof IOException output) {
                throw output;
            } else if (root instanceof VirtualMachineError error) {
                throw error;
            }
            throw reported(Objects.requireNonNullElse(root.getMessage(), "it is not valid XSLT 1.0"));
        }
        throwKept();
        if (!errors.isEmpty()) {
            throw reported(errors.get(0));
        }
        return result;
    }

    private void throwKept() throws IOException {
        if (first instanceof IOException failure) {
            throw failure;
        } else if (first instanceof RuntimeException failure) {
            throw failure;
        }
    }

    private XmlException reported(String fallback) {
        List<XmlException> placed = errors.stream()
                .distinct()
                .map(PLACED::matcher)
                .filter(Matcher::find)
                .map(error -> at(Integer.parseInt(error.group(1)), error.group(2)))
                .toList();
        if (placed.isEmpty()) {
            return at(quotedIn(fallback), fallback);
        }
        placed.stream().skip(1).forEach(placed.get(0)::addSuppressed);
        return placed.get(0);
    }

    /** At an element of the stylesheet, counted from 1, which is its root. */
    XmlException at(int element, String reason) {
        Origin at = element >= 1 && element <= origins.size() ? origins.get(element - 1) : new Origin.At(1, 1, 0, null);
        return at.error(reason);
    }
}
