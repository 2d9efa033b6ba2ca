package dev.lockstep.xml.valid;

import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlValidityException;
import dev.lockstep.xml.dtd.Declaration;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.internal.resolve.UnreadException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks one document against its DTD, a node at a time. */
public final class DtdValidation {
    private final XmlNode node;
    private final LexicalFacts spelling;
    private final Consumer<XmlValidityException> errors;
    private final String rootName;
    private final DtdRules rules;
    private final ContentCheck content;
    private final AttributeCheck attributes;

    private DtdValidation(
            Dtd dtd, XmlNode node, LexicalFacts spelling, boolean namespaces, Consumer<XmlValidityException> errors) {
        this.node = node;
        this.spelling = spelling;
        this.errors = errors;
        this.rootName = dtd.rootName();
        this.rules = new DtdRules(dtd, namespaces, errors);
        this.content = new ContentCheck(node, spelling, errors);
        this.attributes = new AttributeCheck(node, spelling, rules, namespaces, errors);
    }

    /**
     * Checks the DTD itself. If it is missing or was not read in full, that is the only error, and the result is null.
     *
     * @param node the parser's view, which is at each node in turn
     */
    public static @Nullable DtdValidation begin(
            Dtd dtd, XmlNode node, LexicalFacts spelling, boolean namespaces, Consumer<XmlValidityException> errors) {
        if (dtd == Dtd.NONE) {
            errors.accept(new XmlValidityException(
                    "the document has no DOCTYPE, so there is no DTD to validate it against", node));
            return null;
        }
        String unread = unread(dtd);
        if (unread != null) {
            errors.accept(notRead(unread, node));
            return null;
        }
        return new DtdValidation(dtd, node, spelling, namespaces, errors);
    }

    /** Checks the node that the parser is at. */
    public void check(boolean inStartTag) {
        if (spelling.hadMergedCdata()) {
            content.text();
        }
        switch (node.kind()) {
            case START_ELEMENT -> startTag();
            case END_ELEMENT -> {
                content.endTag();
                if (node.depth() == 0) {
                    attributes.endOfRoot();
                }
            }
            case TEXT, CDATA -> content.text();
            case COMMENT -> content.other("a comment");
            case PROCESSING_INSTRUCTION -> content.other("a processing instruction");
            case START_ENTITY -> content.other("a reference to an entity");
            case SKIPPED_ENTITY -> skippedEntity(inStartTag);
            default -> {}
        }
    }

    private void startTag() {
        if (node.depth() == 0 && !node.name().equals(rootName)) {
            errors.accept(new XmlValidityException(
                    "the root element is <" + node.name() + ">, but the DOCTYPE names <" + rootName + ">", node));
        }
        ElementRule element = rules.element(node.name());
        content.startTag(element);
        attributes.startTag(element);
    }

    private void skippedEntity(boolean inStartTag) {
        String entity = "the entity &" + node.name() + ";";
        if (rules.externalEntities.contains(node.name()) && !inStartTag) {
            content.unknownContent();
            errors.accept(notRead(entity, node));
        } else {
            errors.accept(new XmlValidityException(entity + " is not declared", node));
        }
    }

    private static @Nullable String unread(Dtd dtd) {
        Map<String, String> externals = new HashMap<>();
        externals.put(Declaration.EXTERNAL_SUBSET, "the DTD '" + dtd.systemId() + "'");
        for (Declaration declaration : dtd.declarations()) {
            if (declaration instanceof Declaration.ExternalEntity entity
                    && entity.name().startsWith("%")) {
                externals.put(
                        entity.name(),
                        "the entity " + entity.name() + "; ('"
                                + entity.request().systemId() + "')");
            } else if (declaration instanceof Declaration.SkippedEntity skipped
                    && externals.containsKey(skipped.name())) {
                return externals.get(skipped.name());
            }
        }
        return null;
    }

    private static XmlValidityException notRead(String what, XmlNode node) {
        return UnreadException.error(
                what + " was not read, so the document cannot be validated",
                "; give a resolver that opens it",
                reason -> new XmlValidityException(reason, node));
    }
}
