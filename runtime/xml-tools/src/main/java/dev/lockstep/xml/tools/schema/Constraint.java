package dev.lockstep.xml.tools.schema;

import com.sun.xml.xsom.XSIdentityConstraint;
import com.sun.xml.xsom.XmlString;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An {@code xs:unique}, {@code xs:key} or {@code xs:keyref}, with its paths parsed. */
record Constraint(XSIdentityConstraint declared, Paths selector, List<Paths> fields) {
    /** Null stands for any. */
    private record NameTest(
            @Nullable String namespace, @Nullable String localName) {
        static NameTest of(String written, XmlString source) {
            int colon = written.indexOf(':');
            String localName = written.substring(colon + 1);
            String namespace = colon < 0 ? "" : source.resolvePrefix(written.substring(0, colon));
            return new NameTest(written.equals("*") ? null : namespace, localName.equals("*") ? null : localName);
        }

        boolean matches(QName name) {
            return (localName == null || localName.equals(name.getLocalPart()))
                    && (namespace == null || namespace.equals(name.getNamespaceURI()));
        }
    }

    private record Branch(
            boolean anyDepth,
            List<NameTest> steps,
            @Nullable NameTest attribute) {
        static Branch of(String written, XmlString source) {
            List<NameTest> steps = new ArrayList<>();
            NameTest attribute = null;
            for (String step :
                    written.replace("child::", "").replace("attribute::", "@").split("/", -1)) {
                if (step.startsWith("@")) {
                    attribute = NameTest.of(step.substring(1), source);
                } else if (!step.isEmpty() && !step.equals(".")) {
                    steps.add(NameTest.of(step, source));
                }
            }
            return new Branch(written.startsWith(".//"), steps, attribute);
        }

        boolean reaches(List<QName> open, int from) {
            int first = open.size() - steps.size();
            boolean reaches = anyDepth ? first >= from : first == from;
            for (int i = 0; reaches && i < steps.size(); i++) {
                reaches = steps.get(i).matches(open.get(first + i));
            }
            return reaches;
        }
    }

    /** The XPath of a selector or a field. */
    static final class Paths {
        private final List<Branch> branches;

        private Paths(XmlString xpath) {
            branches = Stream.of(xpath.value.replaceAll("\\s", "").split("\\|"))
                    .map(branch -> Branch.of(branch, xpath))
                    .toList();
        }

        /** Whether, from the element that makes so many open, it selects the innermost one or the given attribute of that. */
        boolean selects(List<QName> open, int from, @Nullable QName attribute) {
            for (Branch branch : branches) {
                NameTest test = branch.attribute();
                if ((test == null ? attribute == null : attribute != null && test.matches(attribute))
                        && branch.reaches(open, from)) {
                    return true;
                }
            }
            return false;
        }
    }

    static Constraint of(XSIdentityConstraint declared) {
        return new Constraint(
                declared,
                new Paths(declared.getSelector().getXPath()),
                declared.getFields().stream()
                        .map(field -> new Paths(field.getXPath()))
                        .toList());
    }

    boolean isKey() {
        return declared.getCategory() == XSIdentityConstraint.KEY;
    }

    boolean isReference() {
        return declared.getCategory() == XSIdentityConstraint.KEYREF;
    }

    @Override
    public String toString() {
        String kind = isKey() ? "key" : isReference() ? "keyref" : "unique constraint";
        return "the " + kind + " '" + declared.getName() + "' of <"
                + declared.getParent().getName() + ">";
    }
}
