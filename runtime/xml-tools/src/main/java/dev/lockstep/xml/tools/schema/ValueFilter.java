package dev.lockstep.xml.tools.schema;

import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSIdentityConstraint;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.NamespaceSupport;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Stands before the JDK's validator, and takes over what that does badly: identity constraints, and two kinds of value.
 * The JDK counts a character beyond U+FFFF as two, and takes quadratic time to match a pattern. In place of such a value
 * it is shown {@link #STAND_IN}, and what it says of that is dropped.
 */
final class ValueFilter extends XMLFilterImpl {
    /** No document has this character. */
    static final String STAND_IN = "\uFFFF";

    /** Up to this length, the JDK matches a pattern about as fast as it reads. */
    private static final int SHORT = 500;

    /** The same for a pattern such as {@code (\w{1,9} ?){1,9}}, on which it takes exponential time. */
    private static final int SHORT_FOR_COUNTED = 16;

    /** The limit for a value that only the JDK can judge. */
    private static final int MAX_MATCHED = 20_000;

    private static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

    private record Element(@Nullable XSElementDecl declared, Declarations.Content content, boolean nil) {}

    private final Declarations declarations;
    private final BuiltInTypes builtIns;

    /** Whether the JDK was shown the schema without its lengths, so that all of them are checked here. */
    private final boolean lengthsHidden;

    private final NodeEvents check;
    private final KeyTables keys;
    private final NamespaceSupport namespaces = new NamespaceSupport();
    private final Map<String, String> newPrefixes = new HashMap<>();
    private final Deque<Element> open = new ArrayDeque<>();

    /** The text of the innermost element, if that is held back until its end. */
    private @Nullable StringBuilder text;

    /** The depth within an element that a wildcard skips. */
    private int skipped;

    ValueFilter(Declarations declarations, BuiltInTypes builtIns, boolean lengthsHidden, NodeEvents check) {
        this.declarations = declarations;
        this.builtIns = builtIns;
        this.lengthsHidden = lengthsHidden;
        this.check = check;
        this.keys = new KeyTables(check.found::add);
    }

    @Override
    public void startPrefixMapping(String prefix, String namespace) throws SAXException {
        newPrefixes.put(prefix, namespace);
        super.startPrefixMapping(prefix, namespace);
    }

    @Override
    public void startElement(String namespace, String localName, String written, Attributes given) throws SAXException {
        // A child makes a simple value invalid, whatever its text.
        text = null;
        namespaces.pushContext();
        newPrefixes.forEach(namespaces::declarePrefix);
        newPrefixes.clear();
        QName name = new QName(namespace, localName);
        Declarations.Content parent = open.isEmpty() ? null : open.element().content();
        if (skipped > 0 || (parent != null && declarations.skips(parent, name))) {
            skipped++;
            super.startElement(namespace, localName, written, given);
            return;
        }
        XSElementDecl declared = declarations.element(parent, name);
        String xsiType = given.getValue(XSI, "type");
        Declarations.Content content =
                declarations.content(declared, xsiType == null ? null : Canonical.name(xsiType.strip(), namespaces));
        String nil = Objects.requireNonNullElse(given.getValue(XSI, "nil"), "").strip();
        open.push(new Element(declared, content, nil.equals("true") || nil.equals("1")));
        List<XSIdentityConstraint> constraints = declared == null ? List.of() : declared.getIdentityConstraints();
        keys.start(
                name,
                constraints.isEmpty()
                        ? List.of()
                        : constraints.stream().map(declarations::constraint).toList(),
                check.place);
        super.startElement(namespace, localName, written, attributes(content, given));
        if (content.text() != null && (content.text().readsCharacters() || keys.wants(null))) {
            text = new StringBuilder();
        }
    }

    private Attributes attributes(Declarations.Content owner, Attributes given) {
        AttributesImpl shown = new AttributesImpl(given);
        for (int i = 0; i < given.getLength(); i++) {
            QName name = new QName(given.getURI(i), given.getLocalName(i));
            Declarations.Value declared = declarations.attribute(owner, name);
            if (isJudgedHere(declared, given.getValue(i), "attribute.3", given.getQName(i))) {
                shown.setValue(i, STAND_IN);
            }
            offer(name, declared.type(), given.getValue(i));
        }
        owner.attributes().forEach((name, declared) -> {
            if (declared.byDefault() != null && given.getIndex(name.getNamespaceURI(), name.getLocalPart()) < 0) {
                offer(name, declared.type(), declared.byDefault());
            }
        });
        return shown;
    }

    private void offer(QName attribute, SimpleType type, String value) {
        if (keys.wants(attribute)) {
            keys.offer(attribute, field(type, value), false, check.place);
        }
    }

    private Optional<KeyTables.Field> field(SimpleType type, String value) {
        return Optional.of(new KeyTables.Field(value.strip(), type.identity(value, builtIns, namespaces)));
    }

    @Override
    public void characters(char[] chars, int start, int length) throws SAXException {
        if (text == null) {
            super.characters(chars, start, length);
        } else {
            text.append(chars, start, length);
        }
    }

    @Override
    public void endElement(String namespace, String localName, String written) throws SAXException {
        if (skipped > 0) {
            skipped--;
        } else {
            endValue(open.pop(), written);
            keys.end();
        }
        super.endElement(namespace, localName, written);
        namespaces.popContext();
    }

    private void endValue(Element element, String name) throws SAXException {
        SimpleType type = element.content().text();
        XSElementDecl declared = element.declared();
        String value = Objects.toString(text, "");
        text = null;
        Optional<KeyTables.Field> field = Optional.empty();
        boolean isField = keys.wants(null);
        if (type != null) {
            Declarations.Value rules = declared == null
                    ? Declarations.value(type, null, null)
                    : Declarations.value(type, declared.getDefaultValue(), declared.getFixedValue());
            boolean written = !element.nil() && !(value.isEmpty() && rules.byDefault() != null);
            String shown = written && isJudgedHere(rules, value, "type.3.1.3", name) ? STAND_IN : value;
            super.characters(shown.toCharArray(), 0, shown.length());
            if (isField && !element.nil()) {
                field = field(type, value.isEmpty() ? Objects.requireNonNullElse(rules.byDefault(), "") : value);
            }
        } else if (isField) {
            check.found.add(check.place.invalid(
                    "cvc-id.3: <" + name + "> is a field of an identity constraint, but has no simple type."));
        }
        if (isField) {
            keys.offer(null, field, declared != null && declared.isNillable(), check.place);
        }
    }

    /** If so, any fault has been reported. */
    private boolean isJudgedHere(Declarations.Value declared, String value, String rule, String owner) {
        SimpleType type = declared.type();
        if (!type.readsCharacters()) {
            return false;
        }
        int quick = type.countsGroup() ? SHORT_FOR_COUNTED : SHORT;
        int matched = value.length() > quick ? type.longestMatched(value) : 0;
        if (!lengthsHidden && matched <= quick && value.codePointCount(0, value.length()) == value.length()) {
            return false;
        }
        SimpleType.Verdict verdict = type.judge(value, builtIns);
        if (verdict.fault() != null) {
            check.found.add(check.place.invalid(
                    "cvc-" + rule + ": The value of '" + owner + "' is not valid. " + verdict.fault()));
            return true;
        }
        boolean sure = verdict.sure() && !declared.fixed();
        if (!sure && matched > MAX_MATCHED) {
            throw check.place.error("the value of '" + owner + "' has more than " + MAX_MATCHED
                    + " characters, the limit for a pattern on a value of its type");
        }
        return sure;
    }
}
