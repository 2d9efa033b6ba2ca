package dev.lockstep.xml.engine;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.dtd.AttributeList;
import dev.lockstep.xml.dtd.Dtd;
import dev.lockstep.xml.syntax.ExpansionBudget;
import dev.lockstep.xml.syntax.MalformedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Collects the attributes of a start tag, then applies the DTD and the namespaces to it. */
final class StartTag {
    /** Up to this many attributes, comparing each pair is cheaper than a set. */
    private static final int FEW = 16;

    final Attributes attributes = new Attributes();

    /** The attributes of this tag that lost spaces because of their type in the DTD. */
    final List<String> collapsed = new ArrayList<>();

    /** The references that this tag's default values lack, until the engine takes them. */
    final List<Engine.Skipped> skippedInDefaults = new ArrayList<>();

    private final XmlOptions options;
    private final Prolog prolog;
    private final SymbolTable symbols;
    private final NamespaceStack namespaces;
    private final ElementStack elements;
    private final ExpansionBudget expansion;
    private final int maxAttributes;
    private final int maxValueBytes;

    private long number;
    private long valueBytes;

    /** Whether any attribute is more than a plain name and value. */
    private boolean special;

    StartTag(
            XmlOptions options,
            Prolog prolog,
            SymbolTable symbols,
            NamespaceStack namespaces,
            ElementStack elements,
            ExpansionBudget expansion) {
        this.elements = elements;
        this.options = options;
        this.prolog = prolog;
        this.symbols = symbols;
        this.namespaces = namespaces;
        this.expansion = expansion;
        this.maxAttributes = options.limit(XmlLimit.ATTRIBUTES);
        this.maxValueBytes = options.limit(XmlLimit.VALUE_LENGTH);
    }

    void begin() {
        attributes.clear();
        number++;
        valueBytes = 0;
        special = false;
        collapsed.clear();
    }

    void attribute(Symbol name) {
        if (name.lastTag == number) {
            throw new MalformedException("the attribute '" + name.text + "' is given twice");
        } else if (attributes.count() >= maxAttributes) {
            throw MalformedException.beyond(XmlLimit.ATTRIBUTES, options);
        }
        name.lastTag = number;
        special |= name.role != Symbol.Role.PLAIN;
        attributes.add(name);
    }

    void value(byte[] bytes, int from, int to) {
        grown(to - from);
        attributes.append(bytes, from, to);
    }

    void value(int codePoint) {
        int before = attributes.rewriting().length();
        attributes.append(codePoint);
        grown(attributes.rewriting().length() - before);
    }

    void value(Dtd dtd, String entity, Consumer<String> skipped) {
        int before = attributes.rewriting().length();
        dtd.expandInAttribute(entity, attributes.rewriting(), skipped);
        attributes.rewritten();
        grown(attributes.rewriting().length() - before);
    }

    /** A reference that was not read is kept until the tag ends, so it counts as it was written. */
    void skipped(String entity) {
        grown(entity.length() + "&;".length());
    }

    private void grown(int bytes) {
        valueBytes += bytes;
        if (valueBytes > maxValueBytes) {
            throw MalformedException.beyond(XmlLimit.VALUE_LENGTH, options);
        }
    }

    /** For the innermost element. */
    void complete(Dtd dtd) {
        ElementType element = elements.top().type;
        if (dtd != Dtd.NONE) {
            applyDeclarations(element.name, dtd);
        }
        if (special) {
            applySpecialAttributes(elements.openScope());
        }
        String namespace = NamespaceStack.of(element.name);
        if (!same(element.namespace, namespace)) {
            element.namespace = namespace;
        }
    }

    /** As {@link #complete}, for a tag that was recalled and is not plain. */
    void repeat(TagShape shape) {
        collapsed.clear();
        ElementStack.Element scope = elements.openScope();
        for (TagShape.Binding declaration : shape.declarations) {
            namespaces.bind(declaration.prefix(), declaration.namespace(), true);
        }
        for (int i = 0; i < shape.names.length; i++) {
            if (i < shape.specified) {
                collapse(i);
            } else {
                byte[] value = shape.defaults[i - shape.specified];
                expansion.charge(value.length);
                attributes.addDefault(value);
            }
            inherit(i, scope);
        }
    }

    private void collapse(int index) {
        if (!attributes.name(index).isCdata() && attributes.collapseSpaces(index)) {
            collapsed.add(attributes.name(index).symbol.text);
        }
    }

    /** Notes an attribute that holds for the element's content too. */
    private void inherit(int index, ElementStack.Element element) {
        Symbol.Role role = attributes.name(index).symbol.role;
        if (role == Symbol.Role.LANGUAGE) {
            elements.setLanguage(shared(index));
        } else if (role == Symbol.Role.SPACE) {
            element.preservesSpace = shared(index).equals("preserve");
        } else if (role == Symbol.Role.BASE) {
            element.base = shared(index);
        }
    }

    private void applyDeclarations(Symbol element, Dtd dtd) {
        AttributeList declared = symbols.attributesOf(element, dtd);
        boolean typed = !declared.byName().isEmpty();
        for (int i = 0; typed && i < attributes.count(); i++) {
            AttributeList.Attribute declaration = declared.byName().get(attributes.name(i).symbol.text);
            attributes.name(i).type = declaration == null ? "CDATA" : declaration.type();
            collapse(i);
        }
        attributes.endSpecified();
        for (int i = 0; i < declared.defaulted().size(); i++) {
            AttributeList.Attribute declaration = declared.defaulted().get(i);
            Symbol name = element.defaultNames.get(i);
            byte[] value = declaration.defaultValue().orElseThrow();
            if (name.lastTag != number) {
                expansion.charge(value.length);
                attribute(name);
                value(value, 0, value.length);
                attributes.name(attributes.count() - 1).type = declaration.type();
                for (int k = 0; k < declaration.skipped().size(); k++) {
                    String entity = declaration.skipped().get(k);
                    expansion.charge(entity.length());
                    skippedInDefaults.add(new Engine.Skipped(entity, name.text));
                }
            }
        }
    }

    private void applySpecialAttributes(ElementStack.Element element) {
        for (int i = 0; i < attributes.count(); i++) {
            Symbol name = attributes.name(i).symbol;
            if (name.role == Symbol.Role.DECLARATION) {
                namespaces.declare(
                        name.local == name ? name.prefix : name.local,
                        shared(i),
                        attributes.isSpecified(i),
                        prolog.rules());
            }
            inherit(i, element);
        }
        if (elements.declarationCount() > 0) {
            attributes.removeDeclarations();
        }
        int prefixed = 0;
        for (int i = 0; i < attributes.count(); i++) {
            AttributeName attribute = attributes.name(i);
            if (attribute.symbol.local != attribute.symbol) {
                attribute.namespace = NamespaceStack.of(attribute.symbol);
                prefixed++;
            }
        }
        if (prefixed > 1) {
            refuseTwins();
        }
    }

    /** A value as a string that is made only once. */
    private String shared(int index) {
        int from = attributes.offset(index);
        int to = from + attributes.length(index);
        return symbols.of(attributes.array(index), from, to, to).text;
    }

    /** Two prefixes may stand for one namespace. */
    private void refuseTwins() {
        int count = attributes.count();
        // Ordered, since the strings' hashes are open to collision.
        Map<String, Integer> seen = count > FEW ? new TreeMap<>() : Map.of();
        for (int i = 0; i < count; i++) {
            if (count > FEW) {
                Integer twin = seen.put(attributes.name(i).symbol.local.text + " " + attributes.name(i).namespace, i);
                if (twin != null) {
                    throw twins(twin, i);
                }
            }
            for (int j = 0; count <= FEW && j < i; j++) {
                if (same(attributes.name(i).symbol.local.text, attributes.name(j).symbol.local.text)
                        && same(attributes.name(i).namespace, attributes.name(j).namespace)) {
                    throw twins(j, i);
                }
            }
        }
    }

    private MalformedException twins(int first, int second) {
        return new MalformedException("'" + attributes.name(first).symbol.text + "' and '"
                + attributes.name(second).symbol.text + "' are the same attribute, since both prefixes stand for "
                + attributes.name(first).namespace);
    }

    @SuppressWarnings({"ReferenceEquality", "StringEquality"}) // Every symbol's text is interned.
    private static boolean same(String one, String other) {
        return one == other;
    }
}
