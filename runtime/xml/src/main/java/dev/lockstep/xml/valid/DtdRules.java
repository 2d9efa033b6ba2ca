package dev.lockstep.xml.valid;

import dev.lockstep.xml.XmlValidityException;
import dev.lockstep.xml.dtd.ContentModel;
import dev.lockstep.xml.dtd.Declaration;
import dev.lockstep.xml.dtd.Declaration.Attribute;
import dev.lockstep.xml.dtd.Declaration.Attribute.Presence;
import dev.lockstep.xml.dtd.DeclarationPosition;
import dev.lockstep.xml.dtd.Dtd;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** A DTD's declarations by name. Gathering them checks the constraints that bind the DTD itself. */
final class DtdRules {
    final Set<String> unparsedEntities = new HashSet<>();
    final Set<String> externalEntities = new HashSet<>();

    private final Map<String, ElementRule> elements = new HashMap<>();
    private final Set<String> notations = new HashSet<>();
    private final Map<String, String> idAttributes = new HashMap<>();
    private final Map<String, String> notationAttributes = new HashMap<>();
    private final boolean namespaces;
    private final Consumer<XmlValidityException> errors;

    DtdRules(Dtd dtd, boolean namespaces, Consumer<XmlValidityException> errors) {
        this.namespaces = namespaces;
        this.errors = errors;
        dtd.invalidities().forEach(invalidity -> report(invalidity.origin(), invalidity.reason()));
        dtd.declarations().forEach(this::gather);
        // A declaration may name what is declared after it.
        for (Declaration declaration : dtd.declarations()) {
            if (declaration instanceof Attribute attribute) {
                add(attribute);
            } else if (declaration instanceof Declaration.UnparsedEntity entity) {
                requireNotation(entity.notation(), "the entity '" + entity.name() + "'", entity.origin());
            }
        }
    }

    ElementRule element(String name) {
        ElementRule rule = elements.get(name);
        return rule == null ? new ElementRule(name) : rule;
    }

    private void gather(Declaration declaration) {
        if (declaration instanceof Declaration.Element element) {
            add(element);
        } else if (declaration instanceof Declaration.UnparsedEntity entity) {
            unparsedEntities.add(entity.name());
        } else if (declaration instanceof Declaration.ExternalEntity entity) {
            externalEntities.add(entity.name());
        } else if (declaration instanceof Declaration.Notation notation && !notations.add(notation.name())) {
            report(notation.origin(), "the notation '" + notation.name() + "' is declared twice");
        }
    }

    private void add(Declaration.Element element) {
        ElementRule rule = elements.computeIfAbsent(element.name(), ElementRule::new);
        if (rule.declaration == null) {
            rule.declaration = element;
        } else {
            report(element.origin(), "the element <" + element.name() + "> is declared twice");
        }
        if (element.model() instanceof ContentModel.Mixed mixed) {
            requireDistinct(mixed.names(), "the content model of <" + element.name() + ">", element.origin());
        }
    }

    private void add(Attribute attribute) {
        ElementRule element = elements.computeIfAbsent(attribute.element(), ElementRule::new);
        AttributeRule rule = new AttributeRule(attribute);
        element.attributes.put(attribute.name(), rule);
        if (attribute.presence() == Presence.REQUIRED) {
            element.required.add(attribute);
        }
        String subject = MessageParts.attribute(attribute);
        requireDistinct(attribute.values(), subject, attribute.origin());
        checkDefault(rule);
        if (attribute.type() == Attribute.Type.ID) {
            requireOnlyOne(attribute, idAttributes);
        } else if (attribute.type() == Attribute.Type.NOTATION) {
            requireOnlyOne(attribute, notationAttributes);
            attribute.values().forEach(notation -> requireNotation(notation, subject, attribute.origin()));
            if (element.isEmpty()) {
                report(attribute.origin(), subject + " may not be a NOTATION, since the element is declared EMPTY");
            }
        }
        if (attribute.name().equals("xml:space")
                && (attribute.type() != Attribute.Type.ENUMERATION
                        || !Set.of("default", "preserve").containsAll(attribute.values()))) {
            report(attribute.origin(), subject + " must be declared as (default|preserve), or as one of the two");
        }
    }

    private void checkDefault(AttributeRule rule) {
        Attribute attribute = rule.declaration();
        String value = attribute.defaultValue();
        if (value == null) {
            return;
        }
        String expected = rule.expectedInsteadOf(value, namespaces);
        if (attribute.type() == Attribute.Type.ID) {
            report(
                    attribute.origin(),
                    MessageParts.attribute(attribute) + " is an ID, so it must be #IMPLIED or #REQUIRED");
        } else if (expected != null) {
            report(
                    attribute.origin(),
                    MessageParts.attribute(attribute) + " has the default " + MessageParts.quoted(value) + "; expected "
                            + expected);
        }
    }

    private void requireOnlyOne(Attribute attribute, Map<String, String> byElement) {
        String first = byElement.putIfAbsent(attribute.element(), attribute.name());
        if (first != null) {
            report(
                    attribute.origin(),
                    "<" + attribute.element() + "> may have only one " + attribute.type() + " attribute, but has '"
                            + first + "' and '" + attribute.name() + "'");
        }
    }

    private void requireDistinct(List<String> names, String subject, DeclarationPosition origin) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                report(origin, subject + " lists '" + name + "' twice");
            }
        }
    }

    private void requireNotation(String notation, String subject, DeclarationPosition origin) {
        if (!notations.contains(notation)) {
            report(origin, subject + " names the notation '" + notation + "', which is not declared");
        }
    }

    private void report(DeclarationPosition at, String reason) {
        errors.accept(new XmlValidityException(reason, at.systemId(), at.line(), at.column(), at.offset()));
    }
}
