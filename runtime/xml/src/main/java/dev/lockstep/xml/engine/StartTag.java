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
    private final SymbolTable symbols;
    private final NamespaceStack namespaces;
    private final ExpansionBudget expansion;
    private final int maxAttributes;
    private final int maxValueBytes;

    /** Whether the limits are too high for one stretch of input to pass them. */
    private final boolean takesAnyStretch;

    private long number;
    private long valueBytes;

    /** Whether any attribute is more than a plain name and value. */
    private boolean special;

    private boolean typed;

    StartTag(XmlOptions options, SymbolTable symbols, NamespaceStack namespaces, ExpansionBudget expansion) {
        this.options = options;
        this.symbols = symbols;
        this.namespaces = namespaces;
        this.expansion = expansion;
        this.maxAttributes = options.limit(XmlLimit.ATTRIBUTES);
        this.maxValueBytes = options.limit(XmlLimit.VALUE_LENGTH);
        this.takesAnyStretch = Math.min(maxValueBytes, options.limit(XmlLimit.NAME_LENGTH)) >= Tape.STRETCH;
    }

    void begin() {
        attributes.clear();
        number++;
        valueBytes = 0;
        special = false;
        typed = false;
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

    /** Takes the attributes that come next on the tape for as long as each is a whole name and at most one stretch of text.
     * It stops before a fault, so that it is met in the usual way. */
    void takePlainAttributes(EntityInput input, Symbol element) {
        long[] tokens = input.tape.tokens;
        int at = input.tape.next;
        if (Token.kind(tokens[at]) != Token.ATTRIBUTE_NAME || !takesAnyStretch) {
            return;
        }
        byte[] bytes = input.bytes;
        int readable = input.chunkEnd;
        int room = Math.min(attributes.room(), maxAttributes);
        long serial = number;
        int count = 0;
        int length = 0;
        Symbol name = element;
        attributes.readFrom(bytes);
        while (Token.kind(tokens[at]) == Token.ATTRIBUTE_NAME && count < room) {
            name = symbols.after(name, tokens[at], bytes, readable);
            if (name.lastTag == serial) {
                break;
            }
            name.lastTag = serial;
            if (name.role != Symbol.Role.PLAIN) {
                special = true;
            }
            long value = tokens[++at];
            if (Token.kind(value) == Token.TEXT) {
                attributes.put(count++, name, Token.start(value), Token.length(value));
                length += Token.length(value);
                at++;
            } else {
                attributes.put(count++, name, 0, 0);
            }
        }
        attributes.setCount(count);
        valueBytes = length;
        input.passTo(at);
    }

    /**
     * Passes over text, and over empty elements whose check needs nothing but their own tokens, keeping nothing of either.
     * It stops at anything else, a fault included, so that it is met in the usual way. There must be no DTD.
     */
    void passPlainContent(EntityInput input, Symbol parent) {
        long[] tokens = input.tape.tokens;
        int at = input.tape.next;
        while (takesAnyStretch) {
            int next = Token.kind(tokens[at]) == Token.TEXT ? at + 1 : pastPlainEmptyElement(input, parent, at);
            if (next == at) {
                break;
            }
            at = next;
        }
        input.passTo(at);
    }

    /** Only names that have followed one another before are tried: those are known to be well-formed. */
    private int pastPlainEmptyElement(EntityInput input, Symbol parent, int first) {
        long[] tokens = input.tape.tokens;
        byte[] bytes = input.bytes;
        int readable = input.chunkEnd;
        Symbol name = parent.child;
        if (Token.kind(tokens[first]) != Token.ELEMENT_NAME
                || !name.isAt(tokens[first], bytes, readable)
                || name.prefix.namespace == null) {
            return first;
        }
        long serial = ++number;
        int at = first + 1;
        while (Token.kind(tokens[at]) == Token.ATTRIBUTE_NAME) {
            name = name.follower;
            if (!name.isAt(tokens[at], bytes, readable) || name.role != Symbol.Role.PLAIN || name.lastTag == serial) {
                return first;
            }
            name.lastTag = serial;
            at += Token.kind(tokens[at + 1]) == Token.TEXT ? 2 : 1;
        }
        return Token.kind(tokens[at]) == Token.EMPTY_TAG_END && at - first <= maxAttributes ? at + 1 : first;
    }

    void value(byte[] bytes, int from, int to) {
        grown(to - from);
        attributes.append(bytes, from, to);
    }

    void value(int codePoint) {
        int before = attributes.rewriting().length();
        attributes.rewriting().append(codePoint);
        rewritten(before);
    }

    void value(Dtd dtd, String entity, Consumer<String> skipped) {
        int before = attributes.rewriting().length();
        dtd.expandInAttribute(entity, attributes.rewriting(), skipped);
        rewritten(before);
    }

    /** A reference that was not read is kept until the tag ends, so it counts as it was written. */
    void skipped(String entity) {
        grown(entity.length() + "&;".length());
    }

    private void rewritten(int before) {
        attributes.rewritten();
        grown(attributes.rewriting().length() - before);
    }

    private void grown(int bytes) {
        valueBytes += bytes;
        if (valueBytes > maxValueBytes) {
            throw MalformedException.beyond(XmlLimit.VALUE_LENGTH, options);
        }
    }

    /** The element is at the given depth, from 0. */
    void complete(ElementStack.Element element, int depth, Dtd dtd) {
        if (dtd != Dtd.NONE) {
            applyDeclarations(element.name, dtd);
        }
        element.outerDeclarations = namespaces.count();
        if (special) {
            applySpecialAttributes(element, depth);
        }
        String namespace = NamespaceStack.of(element.name);
        if (!same(element.namespace, namespace)) {
            element.namespace = namespace;
        }
    }

    String namespaceOf(int index) {
        if (!special) {
            return "";
        }
        Attributes.Attribute attribute = attributes.get(index);
        return attribute.name.local == attribute.name ? "" : attribute.namespace;
    }

    String typeOf(int index) {
        return typed ? attributes.get(index).type : "CDATA";
    }

    private void applyDeclarations(Symbol element, Dtd dtd) {
        if (element.declaredIn != dtd) {
            element.attributes = dtd.attributesOf(element.text);
            element.declaredIn = dtd;
        }
        AttributeList declared = element.attributes;
        collapsed.clear();
        typed = !declared.byName().isEmpty();
        for (int i = 0; typed && i < attributes.count(); i++) {
            AttributeList.Attribute declaration = declared.byName().get(attributes.get(i).name.text);
            attributes.get(i).type = declaration == null ? "CDATA" : declaration.type();
            if (!attributes.get(i).type.equals("CDATA")) {
                int written = attributes.get(i).length;
                attributes.collapseSpaces(i);
                if (attributes.get(i).length != written) {
                    collapsed.add(attributes.get(i).name.text);
                }
            }
        }
        attributes.endSpecified();
        for (int i = 0; i < declared.defaulted().size(); i++) {
            AttributeList.Attribute declaration = declared.defaulted().get(i);
            Symbol name = defaultName(element, i);
            byte[] value = declaration.defaultValue().orElseThrow();
            if (name.lastTag != number) {
                expansion.charge(value.length);
                attribute(name);
                value(value, 0, value.length);
                attributes.get(attributes.count() - 1).type = declaration.type();
                for (int k = 0; k < declaration.skipped().size(); k++) {
                    String entity = declaration.skipped().get(k);
                    expansion.charge(entity.length());
                    skippedInDefaults.add(new Engine.Skipped(entity, name.text));
                }
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing the lists would cost what the cache saves.
    private Symbol defaultName(Symbol element, int index) {
        if (element.defaultsOf != element.attributes) {
            element.defaultNames = element.attributes.defaulted().stream()
                    .map(declaration -> symbols.asTagName(symbols.of(declaration.name())))
                    .toList();
            element.defaultsOf = element.attributes;
        }
        return element.defaultNames.get(index);
    }

    private void applySpecialAttributes(ElementStack.Element element, int depth) {
        for (int i = 0; i < attributes.count(); i++) {
            Symbol name = attributes.get(i).name;
            if (name.role == Symbol.Role.DECLARATION) {
                namespaces.declare(name.local == name ? name.prefix : name.local, shared(i), attributes.isSpecified(i));
            } else if (name.role == Symbol.Role.LANGUAGE) {
                element.language = shared(i);
                element.languageFrom = depth;
            } else if (name.role == Symbol.Role.BASE) {
                element.base = shared(i);
            }
        }
        if (namespaces.count() > element.outerDeclarations) {
            attributes.removeDeclarations();
        }
        int prefixed = 0;
        for (int i = 0; i < attributes.count(); i++) {
            Attributes.Attribute attribute = attributes.get(i);
            if (attribute.name.local != attribute.name) {
                attribute.namespace = NamespaceStack.of(attribute.name);
                prefixed++;
            }
        }
        if (prefixed > 1) {
            refuseTwins();
        }
    }

    /** A value as a string that is made only once. */
    private String shared(int index) {
        Attributes.Attribute value = attributes.get(index);
        int to = value.arrayOffset() + value.length;
        return symbols.of(value.array(), value.arrayOffset(), to, to).text;
    }

    /** Two prefixes may stand for one namespace. */
    private void refuseTwins() {
        int count = attributes.count();
        // Ordered, since the strings' hashes are open to collision.
        Map<String, Integer> seen = count > FEW ? new TreeMap<>() : Map.of();
        for (int i = 0; i < count; i++) {
            if (count > FEW) {
                Integer twin = seen.put(attributes.get(i).name.local.text + " " + namespaceOf(i), i);
                if (twin != null) {
                    throw twins(twin, i);
                }
            }
            for (int j = 0; count <= FEW && j < i; j++) {
                if (same(attributes.get(i).name.local.text, attributes.get(j).name.local.text)
                        && same(namespaceOf(i), namespaceOf(j))) {
                    throw twins(j, i);
                }
            }
        }
    }

    private MalformedException twins(int first, int second) {
        return new MalformedException(
                "'" + attributes.get(first).name.text + "' and '" + attributes.get(second).name.text
                        + "' are the same attribute, since both prefixes stand for " + namespaceOf(first));
    }

    @SuppressWarnings({"ReferenceEquality", "StringEquality"}) // Every symbol's text is interned.
    private static boolean same(String one, String other) {
        return one == other;
    }
}
