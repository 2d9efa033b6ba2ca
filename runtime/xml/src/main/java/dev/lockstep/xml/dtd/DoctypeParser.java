package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a DOCTYPE and its two subsets: all that stands around and between the declarations. */
final class DoctypeParser {
    /** What the DOCTYPE itself says. */
    record Doctype(
            String text,
            String rootName,
            @Nullable String publicId,
            @Nullable String systemId,
            @Nullable String internalSubset) {}

    private final XmlOptions options;
    private final DeclarationTable declared;
    private final DtdLimits budget;
    private final DtdScanner scanner;
    private final LiteralReader literals;
    private final MarkupParser markup;

    /** For each open INCLUDE section, the entity that its {@code <![} is in. */
    private final Deque<EntityFrame> sections = new ArrayDeque<>();

    DoctypeParser(byte[] doctype, Dtd.Context context, DeclarationTable declared, AttributeExpander expander) {
        this.budget = new DtdLimits(context);
        budget.take(doctype.length);
        DeclarationPosition start =
                new DeclarationPosition(context.systemId(), context.line(), context.column(), context.offset(), false);
        EntityText source = EntityText.decode(doctype, doctype.length, start, context.width());
        this.options = context.options();
        this.declared = declared;
        this.scanner = new DtdScanner(
                new EntityFrame("", source, EntityFrame.Use.BETWEEN_DECLARATIONS, null), context, declared, budget);
        this.literals = new LiteralReader(scanner, declared, expander, budget, context.standalone());
        this.markup = new MarkupParser(scanner, literals, declared, options);
    }

    Doctype parse(Dtd.Subsets subsets) throws IOException {
        EntityFrame in = scanner.in;
        DeclarationPosition origin = in.origin(0);
        in.skip("<!DOCTYPE");
        String rootName = scanner.qualifiedName("the root element's name");
        LiteralReader.ExternalId id = new LiteralReader.ExternalId(null, null);
        if (in.skipBlanks() && in.peek() != '[' && in.peek() != '>') {
            id = literals.externalId("SYSTEM, PUBLIC, '[' or '>'", true);
            in.skipBlanks();
        } else {
            id = subsets.subsetFor(rootName)
                    .map(given -> new LiteralReader.ExternalId(given.publicId(), given.systemId()))
                    .orElse(id);
        }
        if (id.systemId() != null) {
            declared.general.mayBeDeclaredElsewhere();
        }
        String internalSubset = null;
        if (in.skip("[")) {
            int from = in.at;
            subset();
            internalSubset = in.between(from, in.at++);
            literals.checkEntitiesWereDeclared();
            in.skipBlanks();
        }
        if (!in.skip(">")) {
            throw in.expected(internalSubset == null ? "'[' or '>'" : "'>' to end the DOCTYPE");
        } else if (in.peek() != EntityFrame.END) {
            // Whoever cut the DOCTYPE out of its document disagrees about where it ends, and the rest must not go
            // unread.
            throw in.expected("nothing after the '>' that ends the DOCTYPE");
        }
        if (id.systemId() != null && scanner.enterSubset(id.request(Declaration.EXTERNAL_SUBSET, origin))) {
            subset();
            declared.add(new Declaration.EndEntity(Declaration.EXTERNAL_SUBSET));
        }
        return new Doctype(in.between(0, in.at), rootName, id.publicId(), id.systemId(), internalSubset);
    }

    /** Reads up to the {@code ]} of the internal subset, or the end of the external one. */
    private void subset() throws IOException {
        while (true) {
            EntityFrame in = scanner.in;
            in.skipBlanks();
            if (in.peek() == EntityFrame.END && in.openSections > 0) {
                throw unclosedSection();
            } else if (in.outer == null && in.peek() == (in.isDoctype() ? ']' : EntityFrame.END)) {
                return;
            } else if (in.outer != null && in.peek() == EntityFrame.END) {
                scanner.leave();
            } else {
                budget.keep(in);
                explainedItem(in);
            }
        }
    }

    private void explainedItem(EntityFrame in) throws IOException {
        try {
            item(in);
            scanner.missing = null;
        } catch (XmlException error) {
            if (scanner.missing == null) {
                throw error;
            }
            String reason = "the entity " + scanner.missing + "; is not declared; without it, " + error.reason();
            throw new XmlException(reason, error.systemId().orElse(null), error.line(), error.column(), error.offset());
        }
    }

    private void item(EntityFrame in) throws IOException {
        int from = in.at;
        if (in.peek() == '%') {
            scanner.enter(EntityFrame.Use.BETWEEN_DECLARATIONS);
        } else if (in.skip("<!--")) {
            comment(in, from);
        } else if (in.skip("<![")) {
            section(in, from);
        } else if (in.skip("<!")) {
            markup.declaration();
        } else if (in.skip("<?")) {
            instruction(in, from);
        } else if (in.whole.openSections > 0 && in.skip("]]>")) {
            in.whole.openSections--;
            scanner.pairWith(sections.pop(), "a conditional section");
        } else if (in.skip("]]>")) {
            throw in.errorAt(from, "']]>' has no conditional section to close in " + in.whole.description());
        } else {
            throw in.expected(in.isDoctype() ? "a declaration, or ']>' to end the DOCTYPE" : "a declaration");
        }
    }

    private void comment(EntityFrame in, int from) {
        int end = in.text.indexOf("--", in.at);
        if (end < 0) {
            throw in.errorAt(from, "this comment is not closed before the end of " + in.description());
        } else if (!in.text.startsWith("-->", end)) {
            throw in.errorAt(end, "'--' is not allowed inside a comment");
        }
        declared.add(new Declaration.Comment(in.between(in.at, end)));
        in.at = end + "-->".length();
    }

    private void instruction(EntityFrame in, int from) {
        String target = scanner.names.plain(in, "an instruction's target");
        if (target.equals("xml")) {
            throw in.errorAt(from, "an XML declaration may stand only at the very start of a file");
        } else if (target.equalsIgnoreCase("xml")) {
            throw in.errorAt(from, "the target '" + target + "' is reserved");
        }
        int end = in.text.indexOf("?>", in.at);
        if (end != in.at && !in.skipBlanks()) {
            throw in.expected("a space or '?>' after the instruction's target");
        } else if (end < 0) {
            throw in.errorAt(from, "this instruction is not closed before the end of " + in.description());
        }
        declared.add(new Declaration.Instruction(target, in.between(in.at, end)));
        in.at = end + "?>".length();
    }

    private void section(EntityFrame opening, int from) throws IOException {
        if (opening.inInternalSubset()) {
            throw opening.errorAt(
                    from, "'<![' is not allowed in the internal subset; INCLUDE and IGNORE need an external DTD");
        }
        checkDepth(1);
        boolean included = false;
        try {
            scanner.blanks();
            included = scanner.keyword(List.of("INCLUDE", "IGNORE"), "INCLUDE or IGNORE")
                    .equals("INCLUDE");
            scanner.blanks();
        } catch (DtdScanner.Incomplete incomplete) {
            markup.skipTo('[');
        }
        if (!scanner.in.skip("[")) {
            throw scanner.in.expected("'[' to begin the conditional section");
        }
        scanner.pairWith(opening, "the start of a conditional section");
        if (included) {
            sections.push(opening);
            opening.whole.openSections++;
        } else {
            ignore();
            scanner.pairWith(opening, "a conditional section");
        }
    }

    /** In an ignored section, nothing but the brackets of sections means anything: not quotes, comments or references. */
    private void ignore() {
        int depth = 1;
        while (depth > 0) {
            EntityFrame in = scanner.in;
            if (in.skip("<![")) {
                checkDepth(++depth);
            } else if (in.skip("]]>")) {
                depth--;
            } else if (in.peek() != EntityFrame.END) {
                in.take();
            } else if (!scanner.leavePart()) {
                throw unclosedSection();
            }
        }
    }

    private void checkDepth(int more) {
        if (sections.size() + more > options.limit(XmlLimit.DEPTH)) {
            String reason = MalformedException.beyond(XmlLimit.DEPTH, options).reason();
            throw scanner.in.errorAt(scanner.in.at - "<![".length(), "these conditional sections count as " + reason);
        }
    }

    private XmlException unclosedSection() {
        return scanner.in.expected("']]>' to end a conditional section");
    }
}
