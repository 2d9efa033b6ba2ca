package dev.lockstep.xml.dtd;

import dev.lockstep.xml.syntax.MalformedException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The general entities, and the rules on which of them a reference may name. */
final class GeneralEntities {
    /** A null entity is an unparsed one. */
    private record Binding(@Nullable Entity entity, boolean declaredExternally) {}

    private final Map<String, Binding> byName = new HashMap<>();
    private final boolean standalone;
    private boolean allInDocument = true;

    GeneralEntities(boolean standalone) {
        this.standalone = standalone;
    }

    /** Says whether this is the name's first declaration. */
    boolean declare(String name, Declaration declaration, boolean externally) {
        if (byName.containsKey(name)) {
            return false;
        }
        Entity entity = null;
        if (declaration instanceof Declaration.InternalEntity internal) {
            entity = new Entity.Internal(name, internal.value().getBytes(StandardCharsets.UTF_8));
        } else if (declaration instanceof Declaration.ExternalEntity external) {
            entity = new Entity.External(name, external.request());
        }
        byName.put(name, new Binding(entity, externally));
        return true;
    }

    /** The DTD has an external subset or refers to a parameter entity. */
    void mayBeDeclaredElsewhere() {
        allInDocument = false;
    }

    /** Whether a reference in the document to an undeclared entity is a fatal error. */
    boolean mustBeDeclared() {
        return standalone || allInDocument;
    }

    /**
     * The parsed entity of a name, or null if it is undeclared and need not be.
     *
     * @param strict whether the reference is bound by the constraint Entity Declared
     */
    @Nullable
    Entity find(String name, boolean strict) {
        Binding binding = byName.get(name);
        if (binding == null) {
            if (strict) {
                throw new MalformedException(undeclared(name));
            }
            return null;
        } else if (strict && binding.declaredExternally) {
            throw new MalformedException("the document says standalone=\"yes\", but &" + name
                    + "; is declared in the external DTD or in a parameter entity");
        } else if (binding.entity == null) {
            throw new MalformedException("&" + name + "; is an unparsed (NDATA) entity, which cannot be referred to;"
                    + " give its name in an attribute of type ENTITY");
        }
        return binding.entity;
    }

    static String undeclared(String name) {
        String reason = "the entity &" + name + "; is not declared";
        OptionalInt character = HtmlEntityHints.character(name);
        return character.isEmpty()
                ? reason
                : reason + "; it is an HTML entity, which XML does not know: write &#" + character.getAsInt() + ";";
    }
}
