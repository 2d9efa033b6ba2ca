package dev.lockstep.xml.sax;

import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.dtd.Declaration;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.jaxp.SystemIds;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Tells the handlers of a DTD that has been read. */
record DtdEvents(SaxSettings settings, Handlers handlers) {
    void report(Dtd dtd, @Nullable String systemId) throws SAXException {
        handlers.lexical().startDTD(dtd.rootName(), dtd.publicId(), systemId);
        for (Declaration declaration : dtd.declarations()) {
            report(declaration);
        }
        handlers.lexical().endDTD();
    }

    private void report(Declaration declaration) throws SAXException {
        if (declaration instanceof Declaration.Element element) {
            handlers.declarations()
                    .elementDecl(element.name().intern(), element.model().text());
        } else if (declaration instanceof Declaration.Attribute attribute) {
            handlers.declarations()
                    .attributeDecl(
                            attribute.element().intern(),
                            attribute.name().intern(),
                            attribute.typeText(),
                            attribute.mode(),
                            attribute.defaultValue());
        } else if (declaration instanceof Declaration.InternalEntity entity) {
            handlers.declarations().internalEntityDecl(entity.name().intern(), entity.value());
        } else if (declaration instanceof Declaration.ExternalEntity entity) {
            XmlResolver.Request id = entity.request();
            handlers.declarations()
                    .externalEntityDecl(entity.name().intern(), id.publicId(), uri(id.baseUri(), id.systemId()));
        } else if (declaration instanceof Declaration.UnparsedEntity entity) {
            XmlResolver.Request id = entity.request();
            handlers.dtd()
                    .unparsedEntityDecl(
                            entity.name().intern(),
                            id.publicId(),
                            uri(id.baseUri(), id.systemId()),
                            entity.notation().intern());
        } else if (declaration instanceof Declaration.Notation notation) {
            handlers.dtd()
                    .notationDecl(
                            notation.name().intern(),
                            notation.publicId(),
                            uri(notation.baseUri(), notation.systemId()));
        } else {
            reportBetweenDeclarations(declaration);
        }
    }

    private void reportBetweenDeclarations(Declaration item) throws SAXException {
        boolean boundaries = settings.has(Feature.PARAMETER_ENTITY_BOUNDARIES);
        if (item instanceof Declaration.Comment comment) {
            handlers.lexical()
                    .comment(comment.text().toCharArray(), 0, comment.text().length());
        } else if (item instanceof Declaration.Instruction instruction) {
            handlers.content().processingInstruction(instruction.target().intern(), instruction.data());
        } else if (item instanceof Declaration.SkippedEntity skipped) {
            // SAX allows a skipped "[dtd]", but the JDK never reports one, and JDOM takes it for a bad name.
            if (!skipped.name().equals(Declaration.EXTERNAL_SUBSET)) {
                handlers.content().skippedEntity(skipped.name().intern());
            }
        } else if (item instanceof Declaration.StartEntity start && boundaries) {
            handlers.lexical().startEntity(start.name().intern());
        } else if (item instanceof Declaration.EndEntity end && boundaries) {
            handlers.lexical().endEntity(end.name().intern());
        }
    }

    private @Nullable String uri(@Nullable String base, @Nullable String systemId) {
        return systemId != null && settings.has(Feature.RESOLVE_DTD_URIS)
                ? SystemIds.resolve(base, systemId)
                : systemId;
    }
}
