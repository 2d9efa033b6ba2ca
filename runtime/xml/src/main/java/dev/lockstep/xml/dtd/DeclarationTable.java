package dev.lockstep.xml.dtd;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What has been declared so far. The first declaration of anything is the one that binds. */
final class DeclarationTable {
    final List<Declaration> inOrder = new ArrayList<>();
    final List<Dtd.Invalidity> invalidities = new ArrayList<>();
    final Map<String, ContentModel> models = new HashMap<>();
    final Map<String, AttributeList> attributes = new HashMap<>();
    final GeneralEntities general;

    /** The system identifier of the first part of the DTD that the resolver did not open. */
    @Nullable
    String unopened;

    private final Map<String, Declaration> parameters = new HashMap<>();
    private final boolean standalone;
    private boolean complete = true;

    DeclarationTable(boolean standalone) {
        this.standalone = standalone;
        this.general = new GeneralEntities(standalone);
    }

    /** False after an unread parameter entity, which might have declared the same entities and attributes first. */
    boolean isBinding() {
        return complete || standalone;
    }

    /** Whether every entity so far was read, so that one that is not declared here is declared nowhere. */
    boolean isComplete() {
        return complete;
    }

    void unread(String entity) {
        add(new Declaration.SkippedEntity(entity));
        complete = false;
    }

    void add(Declaration declaration) {
        inOrder.add(declaration);
    }

    void invalid(String reason, DeclarationPosition origin) {
        invalidities.add(new Dtd.Invalidity(reason, origin));
    }

    void element(Declaration.Element element) {
        models.putIfAbsent(element.name(), element.model());
        add(element);
    }

    void entity(String name, Declaration entity, DeclarationPosition origin) {
        if (isBinding()
                && (name.startsWith("%")
                        ? parameters.putIfAbsent(name, entity) == null
                        : general.declare(name, entity, origin.external()))) {
            add(entity);
        }
    }

    @Nullable
    Declaration parameterEntity(String name) {
        return parameters.get(name);
    }

    void attribute(Declaration.Attribute declaration, List<String> skippedInDefault) {
        if (!isBinding()) {
            return;
        }
        AttributeList list = attributes.computeIfAbsent(
                declaration.element(), element -> new AttributeList(new HashMap<>(), new ArrayList<>()));
        AttributeList.Attribute attribute = new AttributeList.Attribute(
                declaration.name(),
                declaration.type() == Declaration.Attribute.Type.ENUMERATION
                        ? "NMTOKEN"
                        : declaration.type().name(),
                Optional.ofNullable(declaration.defaultValue()).map(value -> value.getBytes(StandardCharsets.UTF_8)),
                skippedInDefault);
        if (list.byName().putIfAbsent(attribute.name(), attribute) == null) {
            add(declaration);
            if (attribute.defaultValue().isPresent()) {
                list.defaulted().add(attribute);
            }
        }
    }
}
