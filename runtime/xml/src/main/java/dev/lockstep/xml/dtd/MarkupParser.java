package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.dtd.Declaration.Attribute;
import dev.lockstep.xml.dtd.Declaration.Attribute.Presence;
import dev.lockstep.xml.syntax.Characters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads the four kinds of declaration. */
final class MarkupParser {
    private static final List<String> KINDS = List.of("ELEMENT", "ATTLIST", "ENTITY", "NOTATION");
    private static final List<String> TYPES =
            List.of("CDATA", "ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS", "NOTATION");
    private static final List<String> MODES = List.of("#REQUIRED", "#IMPLIED", "#FIXED");

    private final DtdScanner scanner;
    private final LiteralReader literals;
    private final DeclarationTable declared;
    private final ContentModelParser models;

    MarkupParser(DtdScanner scanner, LiteralReader literals, DeclarationTable declared, XmlOptions options) {
        this.scanner = scanner;
        this.literals = literals;
        this.declared = declared;
        this.models = new ContentModelParser(scanner, options);
    }

    /** Reads a declaration whose {@code <!} has just been read. */
    void declaration() throws IOException {
        EntityFrame opening = scanner.in;
        DeclarationPosition origin = opening.origin(opening.at - "<!".length());
        String kind = scanner.keyword(KINDS, "ELEMENT, ATTLIST, ENTITY, NOTATION or '--' after '<!'");
        try {
            switch (kind) {
                case "ELEMENT" -> element(origin);
                case "ATTLIST" -> attributes(origin);
                case "ENTITY" -> entity(origin);
                default -> notation(origin);
            }
            scanner.blanks();
        } catch (DtdScanner.Incomplete incomplete) {
            skipTo('>');
        }
        if (!scanner.in.skip(">")) {
            throw scanner.in.expected("'>' to end the " + kind + " declaration");
        }
        scanner.pairWith(opening, "a declaration");
    }

    /** Passes the rest of something that cannot be understood without an entity that was not read. */
    void skipTo(char delimiter) {
        while (scanner.in.peek() != delimiter) {
            if (literals.atQuote()) {
                literals.plain("a value");
            } else if (scanner.in.peek() != EntityFrame.END) {
                scanner.in.take();
            } else if (!scanner.leavePart()) {
                return;
            }
        }
    }

    private void element(DeclarationPosition origin) throws IOException {
        String name = scanner.qualifiedName("an element's name");
        scanner.blanksBefore("a content model");
        declared.element(new Declaration.Element(name, models.parse(), origin));
    }

    private void attributes(DeclarationPosition origin) throws IOException {
        String element = scanner.qualifiedName("an element's name");
        while (scanner.blanks() && Characters.isNamePart(scanner.in.peek())) {
            attribute(element, origin);
        }
        if (Characters.isNamePart(scanner.in.peek())) {
            throw scanner.in.expected("a space before the next attribute");
        }
    }

    private void attribute(String element, DeclarationPosition origin) throws IOException {
        String name = scanner.names.qualified(scanner.in, "an attribute's name");
        scanner.blanksBefore("the attribute's type");
        Attribute.Type type = scanner.in.peek() == '('
                ? Attribute.Type.ENUMERATION
                : Attribute.Type.valueOf(scanner.keyword(TYPES, "a type (" + String.join(", ", TYPES) + ") or '('"));
        if (type == Attribute.Type.NOTATION) {
            scanner.blanksBefore("the names of notations in parentheses");
        }
        List<String> values =
                type == Attribute.Type.NOTATION || type == Attribute.Type.ENUMERATION ? choices(type) : List.of();
        String defaults = "#REQUIRED, #IMPLIED, #FIXED or a default value in quotes";
        scanner.blanksBefore(defaults);
        Presence presence = literals.atQuote()
                ? Presence.DEFAULTED
                : Presence.valueOf(scanner.keyword(MODES, defaults).substring(1));
        if (presence == Presence.FIXED) {
            scanner.blanksBefore("the fixed value");
        }
        Set<String> skipped = new LinkedHashSet<>();
        String value = presence == Presence.FIXED || presence == Presence.DEFAULTED
                ? literals.defaultValue(type != Attribute.Type.CDATA, skipped)
                : null;
        declared.attribute(
                new Declaration.Attribute(element, name, type, values, presence, value, origin), List.copyOf(skipped));
    }

    private List<String> choices(Attribute.Type type) throws IOException {
        if (!scanner.in.skip("(")) {
            throw scanner.in.expected("'('");
        }
        List<String> values = new ArrayList<>();
        do {
            scanner.blanks();
            values.add(
                    type == Attribute.Type.NOTATION
                            ? scanner.names.plain(scanner.in, "a notation's name")
                            : scanner.names.token(scanner.in, "a value without quotes"));
            scanner.blanks();
        } while (scanner.in.skip("|"));
        if (!scanner.in.skip(")")) {
            throw scanner.in.expected("'|' or ')'");
        }
        return List.copyOf(values);
    }

    private void entity(DeclarationPosition origin) throws IOException {
        scanner.blanksBefore("an entity's name");
        boolean parameter = scanner.in.skip("%");
        String name = parameter
                ? "%" + scanner.plainName("an entity's name")
                : scanner.names.plain(scanner.in, "an entity's name");
        scanner.blanksBefore("the entity's value");
        if (literals.atQuote()) {
            literals.entityValue()
                    .ifPresent(value -> declared.entity(name, new Declaration.InternalEntity(name, value), origin));
            return;
        }
        XmlResolver.Request request =
                literals.externalId("a value in quotes, SYSTEM or PUBLIC", true).request(name, origin);
        if (!scanner.blanks() || !Characters.isNameStart(scanner.in.peek())) {
            declared.entity(name, new Declaration.ExternalEntity(name, request), origin);
            return;
        }
        int keyword = scanner.in.at;
        scanner.keyword(List.of("NDATA"), "NDATA or '>'");
        if (parameter) {
            throw scanner.in.errorAt(keyword, "a parameter entity is always parsed, and may not have NDATA");
        }
        String notation = scanner.plainName("a notation's name");
        declared.entity(name, new Declaration.UnparsedEntity(name, request, notation, origin), origin);
    }

    private void notation(DeclarationPosition origin) throws IOException {
        String name = scanner.plainName("a notation's name");
        scanner.blanksBefore("SYSTEM or PUBLIC");
        LiteralReader.ExternalId id = literals.externalId("SYSTEM or PUBLIC", false);
        declared.add(new Declaration.Notation(name, id.publicId(), id.systemId(), origin.systemId(), origin));
    }
}
