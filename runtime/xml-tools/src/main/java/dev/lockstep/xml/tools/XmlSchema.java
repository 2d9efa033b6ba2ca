package dev.lockstep.xml.tools;

import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.XmlValidator;
import dev.lockstep.xml.XmlValidityException;
import dev.lockstep.xml.tools.schema.Language;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A compiled XML Schema or RELAX NG schema, which threads may share. Give it to {@link XmlOptions#withValidator} to validate
 * while reading or binding, or call {@link #validate}.
 *
 * <p>What a schema includes or imports is opened only by the resolver of the options that it is compiled with. A document's
 * {@code xsi:schemaLocation} is ignored. A faulty schema gives an {@link dev.lockstep.xml.XmlException} at its first error, with the others as
 * {@linkplain Throwable#getSuppressed suppressed} exceptions.
 */
public final class XmlSchema implements XmlValidator {
    private final XmlValidator compiled;

    private XmlSchema(XmlValidator compiled) {
        this.compiled = compiled;
    }

    /** An XML Schema 1.0 that is complete in one document. */
    public static XmlSchema xsd(XmlInput schema) throws IOException {
        return xsd(schema, XmlOptions.defaults());
    }

    /** An XML Schema 1.0, whose other documents are opened by the resolver of the options. */
    public static XmlSchema xsd(XmlInput schema, XmlOptions options) throws IOException {
        return xsd(List.of(schema), options);
    }

    /**
     * Several XML Schemas as one, in any order and of any namespaces. The resolver is asked for the name of a namespace
     * that is imported with no location, unless one of the documents defines it.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static XmlSchema xsd(List<XmlInput> schemas, XmlOptions options) throws IOException {
        if (schemas.isEmpty()) {
            throw new IllegalArgumentException("Give at least one schema");
        }
        return new XmlSchema(Language.XSD.compile(schemas, options));
    }

    /**
     * RELAX NG in its XML syntax.
     *
     * @throws IllegalStateException if {@code org.relaxng:jing} is not on the class path
     */
    public static XmlSchema relaxNg(XmlInput schema) throws IOException {
        return relaxNg(schema, XmlOptions.defaults());
    }

    /** As {@link #relaxNg(XmlInput)}, with the resolver and limits of the options. */
    public static XmlSchema relaxNg(XmlInput schema, XmlOptions options) throws IOException {
        return new XmlSchema(Language.RELAX_NG.compile(List.of(schema), options));
    }

    /**
     * RELAX NG in its compact syntax.
     *
     * @throws IllegalStateException if {@code org.relaxng:jing} is not on the class path
     */
    public static XmlSchema relaxNgCompact(XmlInput schema) throws IOException {
        return relaxNgCompact(schema, XmlOptions.defaults());
    }

    /** As {@link #relaxNgCompact(XmlInput)}, with the resolver and limits of the options. */
    public static XmlSchema relaxNgCompact(XmlInput schema, XmlOptions options) throws IOException {
        return new XmlSchema(Language.RELAX_NG_COMPACT.compile(List.of(schema), options));
    }

    /**
     * Reads a document, and returns all its errors: none if it is valid.
     *
     * @throws dev.lockstep.xml.XmlException if it is not well-formed
     */
    public List<XmlValidityException> validate(XmlInput document) throws IOException {
        return validate(document, XmlOptions.defaults());
    }

    /** The same, with these options in all but their validator and validity handler. */
    public List<XmlValidityException> validate(XmlInput document, XmlOptions options) throws IOException {
        List<XmlValidityException> errors = new ArrayList<>();
        // The check lists an entity that was not read among the errors.
        XmlOptions listing =
                options.withValidator(this).withValidityHandler(errors::add).withSkippedEntities(true);
        try (XmlReader reader = new XmlReader(listing)) {
            reader.open(document);
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                // Reading is what validates.
            }
        }
        return List.copyOf(errors);
    }

    @Override
    public Check begin(Consumer<XmlValidityException> errors) {
        return compiled.begin(errors);
    }
}
