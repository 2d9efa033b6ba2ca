package dev.lockstep.cli.bind.read;

import com.sun.xml.xsom.XSAnnotation;
import com.sun.xml.xsom.XSComponent;
import com.sun.xml.xsom.parser.AnnotationContext;
import com.sun.xml.xsom.parser.AnnotationParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Takes the prose from an annotation. Where one part is marked as the definition, by its element as in UBL or by its
 * {@code source} as in ISO 20022 and Maven, the rest is bookkeeping.
 */
public final class Documentation extends AnnotationParser {
    private static final Set<String> DEFINITIONS = Set.of("definition", "description");
    private static final Set<String> BLOCKS =
            Set.of("documentation", "p", "para", "div", "li", "h1", "h2", "h3", "pre");
    private static final String BREAK = "\n\n";

    private final StringBuilder all = new StringBuilder();
    private final StringBuilder definition = new StringBuilder();

    Documentation() {}

    /** Paragraphs of plain text, each on one line. */
    public static List<String> of(XSComponent component) {
        XSAnnotation annotation = component.getAnnotation();
        List<String> paragraphs = new ArrayList<>();
        if (annotation != null && annotation.getAnnotation() instanceof String text) {
            for (String paragraph : text.split("\\n[ \\t]*\\n", -1)) {
                if (!paragraph.isBlank()) {
                    paragraphs.add(paragraph.strip().replaceAll("\\s+", " "));
                }
            }
        }
        return paragraphs;
    }

    @Override
    public ContentHandler getContentHandler(
            AnnotationContext context, String parent, ErrorHandler errors, EntityResolver resolver) {
        return new Collector();
    }

    @Override
    public Object getResult(@Nullable Object earlier) {
        return (earlier == null ? "" : earlier + BREAK) + (definition.toString().isBlank() ? all : definition);
    }

    private final class Collector extends DefaultHandler {
        private static final int OUTSIDE = Integer.MAX_VALUE;

        private int depth;
        private int documentationAt = OUTSIDE;
        private int definitionAt = OUTSIDE;

        @Override
        public void startElement(String namespace, String local, String name, Attributes attributes) {
            depth++;
            String role = local;
            if (documentationAt == OUTSIDE && local.equals("documentation")) {
                documentationAt = depth;
                role = String.valueOf(attributes.getValue("source"));
            }
            if (definitionAt == OUTSIDE && DEFINITIONS.contains(role.toLowerCase(Locale.ROOT))) {
                definitionAt = depth;
            }
            append(depth == definitionAt || BLOCKS.contains(local) ? BREAK : local.equals("br") ? " " : "");
        }

        @Override
        public void endElement(String namespace, String local, String name) {
            append(BLOCKS.contains(local) ? BREAK : "");
            documentationAt = depth == documentationAt ? OUTSIDE : documentationAt;
            definitionAt = depth == definitionAt ? OUTSIDE : definitionAt;
            depth--;
        }

        @Override
        public void characters(char[] text, int start, int length) {
            append(new String(text, start, length));
        }

        private void append(String text) {
            if (documentationAt != OUTSIDE) {
                all.append(text);
                definition.append(definitionAt != OUTSIDE ? text : "");
            }
        }
    }
}
