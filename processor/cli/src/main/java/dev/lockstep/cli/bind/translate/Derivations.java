package dev.lockstep.cli.bind.translate;

import com.sun.xml.xsom.XSComplexType;
import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSSchemaSet;
import com.sun.xml.xsom.XSType;
import dev.lockstep.cli.bind.model.Gap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which types an element may have. */
final class Derivations {
    private final Map<XSType, List<XSComplexType>> heirs = new HashMap<>();

    Derivations(XSSchemaSet schemas) {
        List<XSComplexType> all = new ArrayList<>();
        schemas.iterateTypes().forEachRemaining(Components::requireFiniteAncestry);
        schemas.iterateComplexTypes().forEachRemaining(all::add);
        all.removeIf(Components::isBuiltIn);
        all.sort(Components.AS_WRITTEN);
        for (XSComplexType type : all) {
            XSType base = type.getBaseType();
            // A redefinition derives from the type that it replaces.
            while (!Components.isBuiltIn(base) && base.getRedefinedBy() != null) {
                base = base.getBaseType();
            }
            if (base.isComplexType() && !Components.isBuiltIn(base)) {
                heirs.computeIfAbsent(base, unused -> new ArrayList<>()).add(type);
            }
        }
    }

    /** The other types that its {@code xsi:type} may name, and that get a record. */
    List<XSComplexType> of(XSElementDecl element) {
        return unbound(element).isPresent() ? List.of() : all(element);
    }

    /**
     * Why they get none. Where many types narrow one text, such as a string with an ID, a family would make each use of that
     * into a choice.
     */
    Optional<Gap> unbound(XSElementDecl element) {
        XSType declared = element.getType();
        List<XSComplexType> all = all(element);
        long narrower = all.stream().filter(heir -> narrows(heir, declared)).count();
        if (narrower == 0
                || Components.isAbstract(declared)
                || declared.asComplexType().getContentType().asSimpleType() == null) {
            return Optional.empty();
        }
        return Optional.of(narrower == all.size() ? Gap.NARROWER_TYPE : Gap.DERIVED_TYPE);
    }

    private static boolean narrows(XSType heir, XSType declared) {
        return heir.equals(declared)
                || (Components.addsNothing(heir.asComplexType()) && narrows(heir.getBaseType(), declared));
    }

    private List<XSComplexType> all(XSElementDecl element) {
        List<XSComplexType> found = new ArrayList<>();
        addHeirs(element, element.getType(), found);
        return found;
    }

    boolean canOccur(XSElementDecl element) {
        return !element.isAbstract()
                && !(Components.isAbstract(element.getType()) && of(element).isEmpty());
    }

    private void addHeirs(XSElementDecl element, XSType base, List<XSComplexType> found) {
        for (XSComplexType heir : heirs.getOrDefault(base, List.of())) {
            int method = heir.getDerivationMethod();
            if (!element.isSubstitutionDisallowed(method)
                    && !element.getType().asComplexType().isSubstitutionProhibited(method)) {
                if (!heir.isAbstract()) {
                    found.add(heir);
                }
                addHeirs(element, heir, found);
            }
        }
    }
}
