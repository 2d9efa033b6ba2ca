package dev.lockstep.xml.valid;

import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlValidityException;
import dev.lockstep.xml.dtd.Declaration.Attribute;
import dev.lockstep.xml.dtd.Declaration.Attribute.Presence;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Checks the attributes of start tags. To a DTD, the declarations of namespaces are attributes too. */
final class AttributeCheck {
    private final XmlNode tag;
    private final LexicalFacts spelling;
    private final DtdRules rules;
    private final Ids ids;
    private final boolean namespaces;
    private final Consumer<XmlValidityException> errors;

    private int requiredSeen;

    AttributeCheck(
            XmlNode tag,
            LexicalFacts spelling,
            DtdRules rules,
            boolean namespaces,
            Consumer<XmlValidityException> errors) {
        this.tag = tag;
        this.spelling = spelling;
        this.rules = rules;
        this.ids = new Ids(errors);
        this.namespaces = namespaces;
        this.errors = errors;
    }

    void startTag(ElementRule element) {
        requiredSeen = 0;
        for (int i = 0; i < tag.declarationCount(); i++) {
            attribute(element, declarationName(i), tag.declaredNamespace(i), spelling.isDeclarationSpecified(i));
        }
        for (int i = 0; i < tag.attributeCount(); i++) {
            attribute(element, tag.attributeName(i), tag.attributeValue(i), tag.isAttributeSpecified(i));
        }
        if (requiredSeen < element.required.size()) {
            reportMissing(element);
        }
        if (spelling.isStandalone()) {
            for (String name : spelling.collapsedAttributes()) {
                requireInternal(
                        Objects.requireNonNull(element.attributes.get(name)).declaration(), "is normalised by");
            }
        }
    }

    void endOfRoot() {
        ids.reportDangling();
    }

    /** The value becomes a string only if there is something to check. */
    private void attribute(ElementRule element, String name, Object value, boolean specified) {
        AttributeRule rule = element.attributes.get(name);
        if (rule == null) {
            if (element.declaration != null) {
                report("the attribute '" + name + "' is not declared for <" + element.name + ">");
            }
            return;
        }
        Attribute declared = rule.declaration();
        if (declared.presence() == Presence.REQUIRED) {
            requiredSeen++;
        } else if (!specified && spelling.isStandalone()) {
            requireInternal(declared, "takes its default from");
        }
        if (declared.type() != Attribute.Type.CDATA || declared.presence() == Presence.FIXED) {
            value(rule, value.toString(), specified);
        }
    }

    private void value(AttributeRule rule, String value, boolean specified) {
        Attribute declared = rule.declaration();
        String expected = declared.presence() == Presence.FIXED && !value.equals(declared.defaultValue())
                ? "its fixed value " + MessageParts.quoted(Objects.requireNonNull(declared.defaultValue()))
                : rule.expectedInsteadOf(value, namespaces);
        if (expected == null) {
            rule.tokens(value).forEach(token -> link(declared, token));
        } else if (specified) {
            // A bad default was reported at its declaration.
            report(MessageParts.attribute(declared) + " is " + MessageParts.quoted(value) + "; expected " + expected);
        }
    }

    private void link(Attribute declared, String name) {
        switch (declared.type()) {
            case ID -> ids.define(name, tag);
            case IDREF, IDREFS -> ids.refer(name, declared, tag);
            case ENTITY, ENTITIES -> {
                if (!rules.unparsedEntities.contains(name)) {
                    report(MessageParts.attribute(declared) + " names " + MessageParts.quoted(name)
                            + ", which is not declared as an unparsed (NDATA) entity");
                }
            }
            default -> {}
        }
    }

    private void reportMissing(ElementRule element) {
        Set<String> present = new HashSet<>();
        IntStream.range(0, tag.attributeCount()).forEach(i -> present.add(tag.attributeName(i)));
        IntStream.range(0, tag.declarationCount()).forEach(i -> present.add(declarationName(i)));
        for (Attribute required : element.required) {
            if (!present.contains(required.name())) {
                report("<" + element.name + "> lacks the required attribute '" + required.name() + "'");
            }
        }
    }

    private String declarationName(int index) {
        return tag.declaredPrefix(index).isEmpty() ? "xmlns" : "xmlns:" + tag.declaredPrefix(index);
    }

    private void requireInternal(Attribute declared, String reliance) {
        if (declared.origin().external()) {
            report("the document says standalone=\"yes\", but " + MessageParts.attribute(declared) + " " + reliance
                    + " an external declaration");
        }
    }

    private void report(String reason) {
        errors.accept(new XmlValidityException(reason, tag));
    }
}
