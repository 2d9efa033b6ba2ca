package dev.lockstep.xml.stax;

import dev.lockstep.xml.dtd.Declaration;
import dev.lockstep.xml.dtd.Dtd;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.NotationDeclaration;
import org.jspecify.annotations.Nullable;

/** The general entities and the notations of a DTD, as events. */
final class DtdDeclarations {
    private final Map<String, EntityDeclaration> entities = new LinkedHashMap<>();
    private final List<NotationDeclaration> notations = new ArrayList<>();

    DtdDeclarations(Dtd dtd, Location at) {
        for (Declaration declaration : dtd.declarations()) {
            if (declaration instanceof Declaration.InternalEntity entity) {
                add(new EntityEvent(entity.name(), entity.value(), null, null, at));
            } else if (declaration instanceof Declaration.ExternalEntity entity) {
                add(new EntityEvent(entity.name(), null, entity.request(), null, at));
            } else if (declaration instanceof Declaration.UnparsedEntity entity) {
                add(new EntityEvent(entity.name(), null, entity.request(), entity.notation(), at));
            } else if (declaration instanceof Declaration.Notation notation) {
                notations.add(new NotationEvent(notation.name(), notation.publicId(), notation.systemId(), at));
            }
        }
    }

    private void add(EntityDeclaration entity) {
        if (!entity.getName().startsWith("%")) {
            entities.put(entity.getName(), entity);
        }
    }

    List<EntityDeclaration> entities() {
        return List.copyOf(entities.values());
    }

    List<NotationDeclaration> notations() {
        return List.copyOf(notations);
    }

    /** Null unless the entity is declared and internal. */
    @Nullable
    String replacementText(String name) {
        EntityDeclaration entity = entities.get(name);
        return entity == null ? null : entity.getReplacementText();
    }
}
