package dev.lockstep.xml.tools.schema;

import com.sun.xml.xsom.XSAttributeDecl;
import com.sun.xml.xsom.XSAttributeUse;
import com.sun.xml.xsom.XSComplexType;
import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSIdentityConstraint;
import com.sun.xml.xsom.XSParticle;
import com.sun.xml.xsom.XSSchemaSet;
import com.sun.xml.xsom.XSSimpleType;
import com.sun.xml.xsom.XSTerm;
import com.sun.xml.xsom.XSType;
import com.sun.xml.xsom.XSWildcard;
import com.sun.xml.xsom.XmlString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Finds what a schema declares for an element or an attribute, which the JDK does not tell. Threads may share it. */
final class Declarations {
    /** What is said of the text of an element or an attribute. */
    record Value(SimpleType type, @Nullable String byDefault, boolean fixed) {}

    /** What a type allows in its elements. */
    record Content(
            Map<QName, XSElementDecl> children,
            List<XSWildcard> wildcards,
            Map<QName, Value> attributes,
            @Nullable XSWildcard otherAttributes,
            @Nullable SimpleType text) {}

    private final XSSchemaSet components;
    private final Map<XSType, Content> contents = new ConcurrentHashMap<>();
    private final Map<XSSimpleType, SimpleType> simpleTypes = new ConcurrentHashMap<>();
    private final Map<XSIdentityConstraint, Constraint> constraints = new ConcurrentHashMap<>();

    Declarations(XSSchemaSet components) {
        this.components = components;
    }

    /** Whether a wildcard takes the child, and says not to look at it. */
    boolean skips(Content parent, QName child) {
        if (parent.wildcards().isEmpty() || parent.children().containsKey(child)) {
            return false;
        }
        return parent.wildcards().stream()
                        .filter(wildcard -> wildcard.acceptsNamespace(child.getNamespaceURI()))
                        .mapToInt(this::mode)
                        .min()
                        .orElse(XSWildcard.LAX)
                == XSWildcard.SKIP;
    }

    /** XSOM has the one wildcard of {@code anyType} skip, where the standard has it lax. */
    private int mode(XSWildcard wildcard) {
        return wildcard.equals(components.getAnyType().getAttributeWildcard()) ? XSWildcard.LAX : wildcard.getMode();
    }

    /** The members of a substitution group, and what a wildcard takes, are global. */
    @Nullable
    XSElementDecl element(@Nullable Content parent, QName name) {
        XSElementDecl local = parent == null ? null : parent.children().get(name);
        return local != null ? local : components.getElementDecl(name.getNamespaceURI(), name.getLocalPart());
    }

    Content content(@Nullable XSElementDecl element, @Nullable QName xsiType) {
        XSType type = xsiType == null ? null : components.getType(xsiType.getNamespaceURI(), xsiType.getLocalPart());
        if (type == null) {
            type = element == null ? components.getAnyType() : element.getType();
        }
        return contents.computeIfAbsent(type, this::describe);
    }

    Value attribute(Content owner, QName name) {
        Value declared = owner.attributes().get(name);
        if (declared != null) {
            return declared;
        }
        XSWildcard wildcard = owner.otherAttributes();
        XSAttributeDecl global = wildcard == null || mode(wildcard) == XSWildcard.SKIP
                ? null
                : components.getAttributeDecl(name.getNamespaceURI(), name.getLocalPart());
        return global == null
                ? new Value(simple(components.getAnySimpleType()), null, false)
                : value(simple(global.getType()), null, global.getFixedValue());
    }

    static Value value(SimpleType type, @Nullable XmlString byDefault, @Nullable XmlString fixed) {
        return fixed != null
                ? new Value(type, fixed.value, true)
                : new Value(type, byDefault == null ? null : byDefault.value, false);
    }

    Constraint constraint(XSIdentityConstraint declared) {
        return constraints.computeIfAbsent(declared, Constraint::of);
    }

    private Content describe(XSType type) {
        if (type.isSimpleType()) {
            return new Content(Map.of(), List.of(), Map.of(), null, simple(type.asSimpleType()));
        }
        XSComplexType complex = type.asComplexType();
        XSSimpleType text = complex.getContentType().asSimpleType();
        Content content = new Content(
                new HashMap<>(),
                new ArrayList<>(),
                new HashMap<>(),
                complex.getAttributeWildcard(),
                text == null ? null : simple(text));
        for (XSAttributeUse use : complex.getAttributeUses()) {
            XSAttributeDecl attribute = use.getDecl();
            content.attributes()
                    .put(
                            new QName(attribute.getTargetNamespace(), attribute.getName()),
                            value(simple(attribute.getType()), use.getDefaultValue(), use.getFixedValue()));
        }
        gather(complex.getContentType().asParticle(), content);
        return content;
    }

    private static void gather(@Nullable XSParticle particle, Content into) {
        if (particle == null || particle.getMaxOccurs().signum() == 0) {
            return;
        }
        XSTerm term = particle.getTerm();
        if (term.isElementDecl()) {
            XSElementDecl element = term.asElementDecl();
            into.children().putIfAbsent(new QName(element.getTargetNamespace(), element.getName()), element);
        } else if (term.isWildcard()) {
            into.wildcards().add(term.asWildcard());
        } else {
            for (XSParticle child : term.isModelGroup()
                    ? term.asModelGroup()
                    : term.asModelGroupDecl().getModelGroup()) {
                gather(child, into);
            }
        }
    }

    private SimpleType simple(XSSimpleType type) {
        return simpleTypes.computeIfAbsent(type, SimpleType::new);
    }
}
