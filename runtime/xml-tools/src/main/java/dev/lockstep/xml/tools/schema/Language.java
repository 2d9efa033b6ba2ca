package dev.lockstep.xml.tools.schema;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlValidator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** The kinds of schema. */
public enum Language {
    XSD,
    RELAX_NG,
    RELAX_NG_COMPACT;

    /** Only XML Schema takes more than one. */
    public XmlValidator compile(List<XmlInput> schemas, XmlOptions options) throws IOException {
        if (this != XSD) {
            requireJing();
        }
        SchemaFiles files = new SchemaFiles(this, options);
        List<SchemaFile> roots = new ArrayList<>();
        for (XmlInput schema : schemas) {
            roots.add(files.given(schema));
        }
        SchemaFile root = roots.get(0);
        try {
            XmlValidator compiled = this == XSD ? Xsd.compile(roots, files) : RelaxNg.compile(root, files, this);
            files.throwAnyError();
            return compiled;
        } catch (UncheckedIOException unreadable) {
            throw Objects.requireNonNull(unreadable.getCause());
        } catch (SAXException refused) {
            files.throwAnyError();
            throw refused instanceof SAXParseException placed
                    ? files.located(placed)
                    : root.at(-1, -1).error(String.valueOf(refused.getMessage()));
        } catch (StackOverflowError tooDeep) {
            // Both libraries recurse along references, which no limit on one file can bound.
            throw root.at(-1, -1).error("the schema's definitions are nested too deeply for this thread's stack");
        }
    }

    private static void requireJing() {
        try {
            // An application that is a module may still keep Jing on the class path.
            Language.class
                    .getModule()
                    .addReads(
                            Class.forName("com.thaiopensource.validate.Schema").getModule());
        } catch (ClassNotFoundException absent) {
            throw new IllegalStateException("RELAX NG needs Jing; add org.relaxng:jing to the class path", absent);
        }
    }
}
