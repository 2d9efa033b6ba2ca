package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stack of entities being read: it enters and leaves parameter entities, each of which has a space on both sides. */
final class DtdScanner {
    /** Abandons a declaration, since part of it is in an entity that was not read. */
    static final class Incomplete extends RuntimeException {
        private static final long serialVersionUID = 1;

        Incomplete() {
            super(null, null, false, false);
        }
    }

    final NameReader names;

    /** The innermost entity. Passing blanks may change it. */
    EntityFrame in;

    /** An undeclared entity in the current declaration, which is the likely cause of any error in it. */
    @Nullable
    String missing;

    private final Dtd.Context context;
    private final DeclarationTable declared;
    private final DtdLimits budget;
    private final ExternalTexts externals;
    private final Set<String> open = new HashSet<>();

    DtdScanner(EntityFrame doctype, Dtd.Context context, DeclarationTable declared, DtdLimits budget) {
        this.in = doctype;
        this.context = context;
        this.declared = declared;
        this.budget = budget;
        this.names = new NameReader(context, budget);
        this.externals = new ExternalTexts(context, budget);
    }

    /** Passes blanks inside a declaration, with the edges of parameter entities, and says whether there were any. */
    boolean blanks() throws IOException {
        boolean any = false;
        while (true) {
            any |= in.skipBlanks();
            if (leavePart()) {
                any = true;
            } else if (!atReference()) {
                return any;
            } else {
                enterPart();
                any = true;
            }
        }
    }

    /** An entity that is declared nowhere stands for nothing. One that was not read could stand for anything. */
    private void enterPart() throws IOException {
        boolean complete = declared.isComplete();
        if (!enter(EntityFrame.Use.IN_DECLARATION)) {
            String name = in.text.substring(in.reference, in.at - 1);
            if (!complete || declared.parameterEntity(name) != null) {
                throw new Incomplete();
            }
            missing = name;
        }
    }

    void blanksBefore(String what) throws IOException {
        if (!blanks()) {
            throw in.expected("a space and " + what);
        }
    }

    /** A blank and a name, which nearly every declaration begins with. */
    String qualifiedName(String what) throws IOException {
        blanksBefore(what);
        return names.qualified(in, what);
    }

    String plainName(String what) throws IOException {
        blanksBefore(what);
        return names.plain(in, what);
    }

    /** One of some words, which is returned. */
    String keyword(List<String> choices, String what) {
        int from = in.at;
        String word = (in.skip("#") ? "#" : "") + in.word();
        if (choices.contains(word)) {
            return word;
        }
        in.at = from;
        String capitals = word.toUpperCase(Locale.ROOT);
        throw choices.contains(capitals)
                ? in.errorAt(from, "'" + word + "' must be in capitals: " + capitals)
                : in.expected(what);
    }

    private boolean atReference() {
        return in.peek() == '%'
                && in.at + 1 < in.text.length()
                && Characters.isNameStart(in.text.codePointAt(in.at + 1));
    }

    /** Reads a reference from its {@code %}, and goes on in the entity's text, or returns false if that cannot be had. */
    boolean enter(EntityFrame.Use use) throws IOException {
        in.reference = in.at++;
        String name = "%" + names.reference(in);
        if (use != EntityFrame.Use.BETWEEN_DECLARATIONS && in.inInternalSubset()) {
            throw in.errorAt(
                    in.reference,
                    "in the internal subset, " + name + "; may stand only between declarations, not inside one");
        }
        declared.general.mayBeDeclaredElsewhere();
        Optional<EntityFrame> entity;
        try {
            entity = open(name, use);
        } catch (MalformedException malformed) {
            throw in.errorAt(in.reference, malformed.reason());
        }
        if (entity.isPresent()) {
            open.add(name);
        }
        return moveTo(name, entity);
    }

    /** Goes on in the external subset, once the DOCTYPE has been read, or returns false. */
    boolean enterSubset(XmlResolver.Request request) throws IOException {
        return moveTo(request.name(), openExternal(request, EntityFrame.Use.BETWEEN_DECLARATIONS, null));
    }

    private Optional<EntityFrame> openExternal(
            XmlResolver.Request request, EntityFrame.Use use, @Nullable EntityFrame outer) throws IOException {
        Optional<EntityFrame> entity = externals.open(request, use, outer);
        if (entity.isEmpty() && declared.unopened == null) {
            declared.unopened = request.systemId();
        }
        return entity;
    }

    private boolean moveTo(String name, Optional<EntityFrame> entity) {
        if (entity.isEmpty()) {
            declared.unread(name);
            return false;
        }
        in = entity.get();
        if (in.use == EntityFrame.Use.BETWEEN_DECLARATIONS) {
            declared.add(new Declaration.StartEntity(name));
        }
        return true;
    }

    private Optional<EntityFrame> open(String name, EntityFrame.Use use) throws IOException {
        if (open.contains(name)) {
            throw new MalformedException("the entity " + name + "; refers to itself");
        } else if (in.depth >= context.options().limit(XmlLimit.ENTITY_DEPTH)) {
            throw MalformedException.beyond(XmlLimit.ENTITY_DEPTH, context.options());
        }
        context.expansion().countExpansion();
        Declaration declaration = declared.parameterEntity(name);
        if (declaration instanceof Declaration.InternalEntity internal) {
            budget.expand(internal.value());
            return Optional.of(new EntityFrame(internal, use, in));
        } else if (declaration instanceof Declaration.ExternalEntity external) {
            return openExternal(external.request(), use, in);
        }
        String undeclared = "the entity " + name + "; is not declared";
        if (context.standalone() && in.isDoctype()) {
            throw new MalformedException(undeclared);
        }
        budget.expand("");
        declared.invalid(undeclared, in.origin(in.reference));
        return Optional.empty();
    }

    /** Leaves an entity that was referred to inside a declaration, if this is its end. */
    boolean leavePart() {
        boolean ends = in.use == EntityFrame.Use.IN_DECLARATION && in.peek() == EntityFrame.END;
        if (ends) {
            leave();
        }
        return ends;
    }

    void leave() {
        if (in.use == EntityFrame.Use.BETWEEN_DECLARATIONS) {
            declared.add(new Declaration.EndEntity(in.name));
        }
        open.remove(in.name);
        in = Objects.requireNonNull(in.outer);
    }

    /** For a delimiter just read. That it is in another entity than its partner makes a document invalid, no more. */
    void pairWith(EntityFrame opening, String what) {
        if (opening != in) {
            declared.invalid(what + " begins in one entity and ends in another", in.origin(in.at - 1));
        }
    }
}
