package dev.lockstep.xml.sax;

import dev.lockstep.xml.dtd.AttributeList;
import dev.lockstep.xml.engine.Engine;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ext.Attributes2;

/** A view of the current tag's attributes. Where declarations of namespaces count as attributes, they come first. */
final class TagAttributes implements Attributes2 {
    private final Engine engine;
    private final boolean namespaces;
    private final boolean withDeclarations;
    private final boolean xmlnsUris;
    private int declarations;
    private int length;

    TagAttributes(Engine engine, SaxSettings settings) {
        this.engine = engine;
        this.namespaces = settings.has(Feature.NAMESPACES);
        this.withDeclarations = settings.has(Feature.NAMESPACE_PREFIXES);
        this.xmlnsUris = settings.has(Feature.XMLNS_URIS);
    }

    TagAttributes ofCurrentTag() {
        declarations = withDeclarations ? engine.declarationCount() : 0;
        length = declarations + engine.attributeCount();
        return this;
    }

    /** A view that the application has kept must not show the engine's next document. */
    void detach() {
        length = 0;
    }

    private boolean has(int index) {
        return index >= 0 && index < length;
    }

    @Override
    public int getLength() {
        return length;
    }

    @Override
    public @Nullable String getURI(int index) {
        if (!has(index)) {
            return null;
        } else if (index >= declarations) {
            return engine.attributeNamespace(index - declarations);
        }
        return xmlnsUris ? XMLConstants.XMLNS_ATTRIBUTE_NS_URI : "";
    }

    @Override
    public @Nullable String getLocalName(int index) {
        if (!has(index)) {
            return null;
        } else if (index >= declarations) {
            return namespaces ? engine.attributeLocalName(index - declarations) : getQName(index);
        }
        String prefix = engine.declaredPrefix(index);
        return !xmlnsUris ? "" : prefix.isEmpty() ? "xmlns" : prefix;
    }

    @Override
    public @Nullable String getQName(int index) {
        if (!has(index)) {
            return null;
        } else if (index >= declarations) {
            return engine.attributeName(index - declarations);
        }
        String prefix = engine.declaredPrefix(index);
        return prefix.isEmpty() ? "xmlns" : ("xmlns:" + prefix).intern();
    }

    @Override
    public @Nullable String getType(int index) {
        if (!has(index)) {
            return null;
        } else if (index >= declarations) {
            return engine.attributeType(index - declarations);
        }
        AttributeList.Attribute declared = declared(index);
        return declared == null ? "CDATA" : declared.type();
    }

    @Override
    public @Nullable String getValue(int index) {
        if (!has(index)) {
            return null;
        }
        return index >= declarations ? engine.attributeString(index - declarations) : engine.declaredNamespace(index);
    }

    @Override
    public boolean isDeclared(int index) {
        return declared(checked(index)) != null;
    }

    @Override
    public boolean isSpecified(int index) {
        return checked(index) >= declarations
                ? engine.isAttributeSpecified(index - declarations)
                : engine.isDeclarationSpecified(index);
    }

    private AttributeList.@Nullable Attribute declared(int index) {
        return engine.dtd().attributesOf(engine.name()).byName().get(getQName(index));
    }

    @Override
    public int getIndex(String uri, String localName) {
        for (int i = 0; i < length; i++) {
            if (localName.equals(getLocalName(i)) && uri != null && uri.equals(getURI(i))) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public int getIndex(String name) {
        for (int i = 0; i < length; i++) {
            if (name.equals(getQName(i))) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public @Nullable String getType(String uri, String localName) {
        return getType(getIndex(uri, localName));
    }

    @Override
    public @Nullable String getType(String name) {
        return getType(getIndex(name));
    }

    @Override
    public @Nullable String getValue(String uri, String localName) {
        return getValue(getIndex(uri, localName));
    }

    @Override
    public @Nullable String getValue(String name) {
        return getValue(getIndex(name));
    }

    @Override
    public boolean isDeclared(String uri, String localName) {
        return isDeclared(found(getIndex(uri, localName), localName));
    }

    @Override
    public boolean isDeclared(String name) {
        return isDeclared(found(getIndex(name), name));
    }

    @Override
    public boolean isSpecified(String uri, String localName) {
        return isSpecified(found(getIndex(uri, localName), localName));
    }

    @Override
    public boolean isSpecified(String name) {
        return isSpecified(found(getIndex(name), name));
    }

    private int checked(int index) {
        if (!has(index)) {
            throw new ArrayIndexOutOfBoundsException("There is no attribute " + index + " among " + length);
        }
        return index;
    }

    private static int found(int index, String name) {
        if (index < 0) {
            throw new IllegalArgumentException("There is no attribute " + name);
        }
        return index;
    }
}
