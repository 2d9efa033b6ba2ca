package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.ExpansionBudget;
import dev.lockstep.xml.syntax.MalformedException;
import dev.lockstep.xml.syntax.Utf8Builder;
import dev.lockstep.xml.syntax.XmlVersion;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Expands references in attribute values. Each entity's text is parsed once, and after that nothing is allocated. */
final class AttributeExpander {
    /** An entity's text as it reads in an attribute: stretches of normalised text, with a reference between each two. */
    private static final class Template {
        final String name;
        final int cost;
        final List<byte[]> texts = new ArrayList<>();
        final List<String> references = new ArrayList<>();

        // No entity is open twice, so the templates themselves can be the stack.
        boolean open;
        int next;

        @Nullable
        Template outer;

        Template(Entity.Internal entity) {
            this.name = entity.name();
            this.cost = entity.text().length;
        }
    }

    private final GeneralEntities entities;
    private final XmlOptions options;
    private final ExpansionBudget expansion;
    private final XmlVersion version;
    private final int maxDepth;
    private final int maxName;
    private final Map<String, Template> templates = new HashMap<>();
    private @Nullable Template innermost;
    private int depth;

    AttributeExpander(GeneralEntities entities, Dtd.Context context) {
        this.entities = entities;
        this.options = context.options();
        this.expansion = context.expansion();
        this.version = context.rules();
        this.maxDepth = options.limit(XmlLimit.ENTITY_DEPTH);
        this.maxName = options.limit(XmlLimit.NAME_LENGTH);
    }

    /** Appends an entity's text, refusing to let {@code into} grow past {@code maxLength}. */
    void expand(String name, boolean strict, Utf8Builder into, long maxLength, Consumer<String> skipped) {
        try {
            enter(name, strict, skipped);
            for (Template top = innermost; top != null; top = innermost) {
                byte[] text = top.texts.get(top.next);
                if ((long) into.length() + text.length > maxLength) {
                    throw MalformedException.beyond(XmlLimit.VALUE_LENGTH, options);
                }
                into.append(text, 0, text.length);
                if (top.next < top.references.size()) {
                    enter(top.references.get(top.next++), strict, skipped);
                } else {
                    leave(top);
                }
            }
        } catch (MalformedException malformed) {
            Template culprit = innermost;
            while (innermost != null) {
                leave(innermost);
            }
            throw culprit == null
                    ? malformed
                    : new MalformedException(
                            malformed.reason() + " (in the text of &" + culprit.name + ";)", malformed.getCause());
        }
    }

    private void enter(String name, boolean strict, Consumer<String> skipped) {
        Entity entity = entities.find(name, strict);
        if (entity == null) {
            expansion.charge(0);
            skipped.accept(name);
            return;
        }
        if (!(entity instanceof Entity.Internal internal)) {
            throw new MalformedException(
                    "&" + name + "; is an external entity, which an attribute's value may not refer to");
        }
        Template template = templates.get(name);
        if (template == null) {
            template = new Template(internal);
            templates.put(name, template);
        }
        if (template.open) {
            throw new MalformedException("the entity &" + name + "; refers to itself");
        } else if (depth >= maxDepth) {
            throw MalformedException.beyond(XmlLimit.ENTITY_DEPTH, options);
        }
        expansion.countExpansion();
        expansion.charge(template.cost);
        template.open = true;
        template.next = 0;
        template.outer = innermost;
        innermost = template;
        depth++;
        if (template.texts.isEmpty()) {
            parse(new String(internal.text(), StandardCharsets.UTF_8), template);
        }
    }

    private void leave(Template template) {
        template.open = false;
        innermost = template.outer;
        depth--;
    }

    private void parse(String text, Template into) {
        StringBuilder stretch = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '<') {
                throw new MalformedException(BuiltInReferences.LESS_THAN);
            } else if (c != '&') {
                stretch.append(Characters.isBlank(c) ? ' ' : c);
                continue;
            }
            int end = text.indexOf(';', at);
            String name = end < 0 ? "" : text.substring(at, end);
            at = end + 1;
            int character = name.startsWith("#")
                    ? BuiltInReferences.character(name.substring(1), version)
                    : BuiltInReferences.predefined(name);
            if (character != BuiltInReferences.NONE) {
                stretch.appendCodePoint(character);
            } else {
                into.references.add(checked(name));
                into.texts.add(stretch.toString().getBytes(StandardCharsets.UTF_8));
                stretch.setLength(0);
            }
        }
        into.texts.add(stretch.toString().getBytes(StandardCharsets.UTF_8));
    }

    private String checked(String name) {
        if (!Characters.isName(name)) {
            throw new MalformedException(BuiltInReferences.BARE_AMPERSAND);
        } else if (DtdLimits.utf8Length(name) > maxName) {
            throw MalformedException.beyond(XmlLimit.NAME_LENGTH, options);
        } else if (options.namespaces() && name.indexOf(':') >= 0) {
            throw new MalformedException("with namespaces, an entity's name may not have a colon: '" + name + "'");
        }
        return name;
    }
}
