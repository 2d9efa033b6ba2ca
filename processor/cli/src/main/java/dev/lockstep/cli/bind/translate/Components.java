package dev.lockstep.cli.bind.translate;

import com.sun.xml.xsom.XSAttContainer;
import com.sun.xml.xsom.XSAttributeUse;
import com.sun.xml.xsom.XSComplexType;
import com.sun.xml.xsom.XSComponent;
import com.sun.xml.xsom.XSDeclaration;
import com.sun.xml.xsom.XSType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** Plain questions about XSOM's components. */
final class Components {
    /** XSOM keeps some in hash sets, and the same schema must always give the same source. */
    static final Comparator<XSComponent> AS_WRITTEN = Comparator.comparing((XSComponent component) ->
                    String.valueOf(component.getLocator().getSystemId()))
            .thenComparingInt(component -> component.getLocator().getLineNumber())
            .thenComparingInt(component -> component.getLocator().getColumnNumber());

    private Components() {}

    static QName nameOf(XSDeclaration declaration) {
        return new QName(declaration.getTargetNamespace(), declaration.getName());
    }

    static boolean isBuiltIn(XSType type) {
        // The schema for schemas has complex types of its own in that namespace.
        return type.isGlobal()
                && type.getTargetNamespace().equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                && (type.isSimpleType() || type.getName().equals("anyType"));
    }

    static boolean isAbstract(XSType type) {
        return type.isComplexType() && type.asComplexType().isAbstract();
    }

    static boolean isMixed(XSComplexType type) {
        XSType base = type.getBaseType();
        return type.isMixed()
                || (type.getDerivationMethod() == XSType.EXTENSION
                        && base.isComplexType()
                        && isMixed(base.asComplexType()));
    }

    /** Inherited ones first. A restriction's replaces the one that it narrows. */
    static List<XSAttributeUse> attributesOf(XSType type) {
        if (type.isSimpleType() || isBuiltIn(type)) {
            return List.of();
        }
        XSComplexType complex = type.asComplexType();
        List<XSAttributeUse> inherited = attributesOf(type.getBaseType());
        Set<XSAttributeUse> allowed = new HashSet<>(complex.getAttributeUses());
        List<XSAttributeUse> own = new ArrayList<>();
        addDeclared(complex, own);
        Map<QName, XSAttributeUse> uses = new LinkedHashMap<>();
        Stream.concat(inherited.stream(), own.stream()).forEach(use -> uses.put(nameOf(use.getDecl()), use));
        return uses.values().stream().filter(allowed::contains).toList();
    }

    private static void addDeclared(XSAttContainer container, List<XSAttributeUse> all) {
        container.getAttGroups().stream().sorted(AS_WRITTEN).forEach(group -> addDeclared(group, all));
        container.getDeclaredAttributeUses().stream().sorted(AS_WRITTEN).forEach(all::add);
    }

    /** Whether a type allows no attribute and no child that its base does not. */
    static boolean addsNothing(XSComplexType type) {
        return type.getDerivationMethod() == XSType.RESTRICTION
                ? attributeNames(type.getBaseType()).containsAll(attributeNames(type))
                : type.getContentType().asSimpleType() != null
                        && attributesOf(type).equals(attributesOf(type.getBaseType()));
    }

    private static List<QName> attributeNames(XSType type) {
        return attributesOf(type).stream().map(use -> nameOf(use.getDecl())).toList();
    }

    /** XSOM lets a type derive from itself, and would then never answer. */
    static void requireFiniteAncestry(XSType type) {
        Set<XSType> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (XSType at = type; !isBuiltIn(at); at = at.getBaseType()) {
            if (!seen.add(at)) {
                throw new UnbindableException(at, "the type " + at.getName() + " is derived from itself");
            }
        }
    }
}
