package dev.lockstep.cli.xml;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.tools.XmlSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lists all of a document's validity errors. Only one that has none goes on to the next job. */
public final class ValidityCheck implements Job {
    private final boolean againstDtd;
    private final List<XmlSchema> schemas;
    private final @Nullable Job next;

    public ValidityCheck(boolean againstDtd, List<XmlSchema> schemas, @Nullable Job next) {
        this.againstDtd = againstDtd;
        this.schemas = schemas;
        this.next = next;
    }

    /** Several are compiled as one, and each may refer to the files beside it. */
    public static Optional<XmlSchema> xsd(List<XmlFile> schemas) {
        return xsd(schemas, new ArrayList<>());
    }

    /** Each file stays open while the next is loaded, and itself explains why it cannot be opened. */
    private static Optional<XmlSchema> xsd(List<XmlFile> schemas, List<XmlInput> opened) {
        XmlFile next = schemas.get(opened.size());
        XmlResolver any = schemas.stream()
                .<XmlResolver>map(XmlFile::references)
                .reduce(XmlResolver::or)
                .orElseThrow();
        Optional<Optional<XmlSchema>> loaded = next.load(() -> {
            opened.add(next.input());
            return opened.size() < schemas.size()
                    ? xsd(schemas, opened)
                    : Optional.of(XmlSchema.xsd(opened, next.options().withResolver(any)));
        });
        return loaded.flatMap(schema -> schema);
    }

    /** The syntax is told by the content, so that a file may have any name. */
    public static Optional<XmlSchema> relaxNg(XmlFile schema) {
        return schema.load(() -> {
            schema.allowRereading();
            return schema.startsWithMarkup()
                    ? XmlSchema.relaxNg(schema.input(), schema.options())
                    : XmlSchema.relaxNgCompact(schema.input(), schema.options());
        });
    }

    @Override
    public void run(XmlFile document) throws IOException {
        XmlOptions options = document.options().withValidityHandler(document::reject);
        List<XmlOptions> passes = new ArrayList<>();
        if (againstDtd) {
            passes.add(options.withDtdValidation(true));
        }
        schemas.forEach(schema -> passes.add(options.withValidator(schema)));
        if (next != null || passes.size() > 1) {
            document.allowRereading();
        }
        for (XmlOptions pass : passes) {
            try (XmlReader reader = new XmlReader(pass).open(document.input())) {
                while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                    // Reading is what validates.
                }
            }
        }
        if (next != null && !document.isBad()) {
            next.run(document);
        }
    }
}
