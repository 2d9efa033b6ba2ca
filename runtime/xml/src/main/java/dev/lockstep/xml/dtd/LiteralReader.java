package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.MalformedException;
import dev.lockstep.xml.syntax.Utf8Builder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what a DTD puts in quotes. A literal ends in the entity in which it began. */
final class LiteralReader {
    /** Only a notation may lack the system identifier. */
    record ExternalId(@Nullable String publicId, @Nullable String systemId) {
        XmlResolver.Request request(String name, DeclarationPosition declaration) {
            return new XmlResolver.Request(name, publicId, Objects.requireNonNull(systemId), declaration.systemId());
        }
    }

    private static final String PUBLIC_ID_MARKS = " \r\n-'()+,./:=?;!*#@$_%";

    private final DtdScanner scanner;
    private final DeclarationTable declared;
    private final AttributeExpander expander;
    private final DtdLimits budget;
    private final boolean standalone;
    private final Utf8Builder value = new Utf8Builder();
    private final Set<String> undeclared = new HashSet<>();

    /** Whether an undeclared entity in a default is fatal depends on whether a parameter entity is referred to later. */
    private @Nullable XmlException firstUndeclared;

    LiteralReader(
            DtdScanner scanner,
            DeclarationTable declared,
            AttributeExpander expander,
            DtdLimits budget,
            boolean standalone) {
        this.scanner = scanner;
        this.declared = declared;
        this.expander = expander;
        this.budget = budget;
        this.standalone = standalone;
    }

    boolean atQuote() {
        return scanner.in.peek() == '"' || scanner.in.peek() == '\'';
    }

    /** Passes the opening quote, and returns the index of the closing one. */
    private int open(String what) {
        EntityFrame in = scanner.in;
        if (!atQuote()) {
            throw in.expected(what + " in quotes");
        }
        int end = in.text.indexOf(in.peek(), in.at + 1);
        if (end < 0) {
            throw in.errorAt(in.at, "this quote is not closed before the end of " + in.description());
        }
        in.at++;
        return end;
    }

    String plain(String what) {
        int end = open(what);
        String text = scanner.in.between(scanner.in.at, end);
        scanner.in.at = end + 1;
        return text;
    }

    ExternalId externalId(String what, boolean needsSystemId) throws IOException {
        String publicId = null;
        if (scanner.keyword(List.of("SYSTEM", "PUBLIC"), what).equals("PUBLIC")) {
            scanner.blanksBefore("a public identifier");
            publicId = publicId();
        }
        boolean spaced = scanner.blanks();
        if (publicId != null && !needsSystemId && !atQuote()) {
            return new ExternalId(publicId, null);
        } else if (!spaced) {
            throw scanner.in.expected("a space and a system identifier in quotes");
        }
        return new ExternalId(publicId, plain("a system identifier"));
    }

    private String publicId() {
        EntityFrame in = scanner.in;
        int end = open("a public identifier");
        int from = in.at;
        for (; in.at < end; in.at++) {
            int c = in.peek();
            if (c >= 0x80 || !(Character.isLetterOrDigit(c) || PUBLIC_ID_MARKS.indexOf(c) >= 0)) {
                throw in.errorAt(in.at, "a public identifier may not contain " + Characters.describe(c));
            }
        }
        in.at++;
        return collapsed(in.text.substring(from, end).replace('\r', ' ').replace('\n', ' '));
    }

    /** The replacement text, or nothing if part of it is in an entity that was not read. */
    Optional<String> entityValue() throws IOException {
        EntityFrame home = scanner.in;
        int end = open("a value");
        StringBuilder text = new StringBuilder();
        boolean complete = true;
        while (scanner.in != home || home.at < end) {
            EntityFrame in = scanner.in;
            if (in.peek() == EntityFrame.END) {
                scanner.leave();
            } else if (in.peek() == '%') {
                complete &= scanner.enter(EntityFrame.Use.IN_LITERAL);
            } else if (in.skip("&#")) {
                // The tokenizer takes the controls of XML 1.1 only as references, in an entity's text too.
                int c = scanner.names.character(in);
                text.append(Characters.isAllowed(c) ? Character.toString(c) : "&#" + c + ";");
            } else if (in.skip("&")) {
                text.append('&').append(scanner.names.reference(in)).append(';');
            } else {
                text.appendCodePoint(in.take());
            }
        }
        home.at++;
        return complete ? Optional.of(text.toString()) : Optional.empty();
    }

    /** An attribute's default, normalised. The entities that it lacks are added to {@code skipped}. */
    String defaultValue(boolean tokenized, Set<String> skipped) {
        EntityFrame in = scanner.in;
        int end = open("a default value");
        value.truncate(0);
        while (in.at < end) {
            if (in.peek() == '<') {
                throw in.errorAt(in.at, BuiltInReferences.LESS_THAN + ", or look for a missing closing quote");
            } else if (in.skip("&#")) {
                value.append(scanner.names.character(in));
            } else if (in.skip("&")) {
                reference(in, skipped);
            } else {
                int c = in.take();
                value.append(Characters.isBlank(c) ? ' ' : c);
            }
        }
        in.at++;
        String text = new String(value.array(), 0, value.length(), StandardCharsets.UTF_8);
        return tokenized ? collapsed(text) : text;
    }

    private void reference(EntityFrame in, Set<String> skipped) {
        int from = in.at - 1;
        String name = scanner.names.reference(in);
        if (BuiltInReferences.predefined(name) != BuiltInReferences.NONE) {
            value.append(BuiltInReferences.predefined(name));
        } else if (declared.isBinding()) {
            int before = value.length();
            try {
                expander.expand(name, standalone && in.isDoctype(), value, before + budget.room(), unknown -> {
                    skipped.add(unknown);
                    undeclared(unknown, in, from);
                });
                budget.take(value.length() - before);
            } catch (MalformedException malformed) {
                throw in.errorAt(from, malformed.reason());
            }
        }
    }

    private void undeclared(String name, EntityFrame in, int at) {
        String reason = GeneralEntities.undeclared(name);
        if (firstUndeclared == null && in.isDoctype()) {
            firstUndeclared = in.errorAt(at, reason + " (a default value can use only entities declared before it)");
        }
        if (undeclared.add(name)) {
            declared.invalid(reason, in.origin(at));
            declared.add(new Declaration.SkippedEntity(name));
        }
    }

    /** For the end of the internal subset. */
    void checkEntitiesWereDeclared() {
        if (firstUndeclared != null && declared.general.mustBeDeclared()) {
            throw firstUndeclared;
        }
    }

    /** Without spaces at the ends, and with one for each run of them. */
    private static String collapsed(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) != ' ') {
                boolean beginsWord = i > 0 && text.charAt(i - 1) == ' ' && !result.isEmpty();
                result.append(beginsWord ? " " : "").append(text.charAt(i));
            }
        }
        return result.toString();
    }
}
