package dev.lockstep.cli.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.internal.wellformed.Escaping;
import dev.lockstep.xml.internal.wellformed.XmlRules;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes a whole document as Canonical XML 1.0, with comments. */
public final class Canonical implements Job {
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");

    /** Java's own order, by UTF-16 units, differs beyond U+FFFF. */
    private static final Comparator<String> BY_CODE_POINTS = (left, right) ->
            left.equals(right) ? 0 : Arrays.compareUnsigned(left.getBytes(UTF_8), right.getBytes(UTF_8));

    private final OutputStream out;

    /** For each prefix in scope, its namespaces, innermost first. */
    private final Map<String, Deque<String>> scopes = new HashMap<>();

    private boolean rootSeen;

    public Canonical(OutputStream out) {
        this.out = out;
    }

    @Override
    public void run(XmlFile document) throws IOException {
        scopes.clear();
        rootSeen = false;
        try (XmlReader reader = document.open()) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                write(reader, document);
            }
        }
    }

    private void write(XmlNode node, XmlFile document) throws IOException {
        switch (node.kind()) {
            case START_ELEMENT -> start(node);
            case END_ELEMENT -> end(node);
            case TEXT, CDATA ->
                put(Escaping.CANONICAL_TEXT.apply(ofXml10(node.text().toString(), node)));
            case COMMENT -> aside(node, "<!--", "-->");
            case PROCESSING_INSTRUCTION ->
                aside(node, "<?" + node.name() + (node.text().isEmpty() ? "" : " "), "?>");
            case SKIPPED_ENTITY -> throw Origin.of(node).error(document.whySkipped(node));
            case DOCTYPE -> document.warnOfUnreadDtd(node);
            case XML_DECLARATION, START_ENTITY, END_ENTITY, END_DOCUMENT -> {}
        }
    }

    private void start(XmlNode tag) throws IOException {
        rootSeen = true;
        Map<String, String> declared = enter(tag);
        put("<" + tag.name());
        for (var declaration : declared.entrySet()) {
            String prefix = declaration.getKey();
            attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, declaration.getValue());
        }
        Comparator<Integer> order = Comparator.<Integer, String>comparing(tag::attributeNamespace, BY_CODE_POINTS)
                .thenComparing(tag::attributeLocalName, BY_CODE_POINTS);
        for (int i :
                IntStream.range(0, tag.attributeCount()).boxed().sorted(order).toList()) {
            attribute(tag.attributeName(i), ofXml10(tag.attributeValue(i).toString(), tag));
        }
        out.write('>');
    }

    /** Returns the tag's declarations in order, without those that change nothing. */
    private Map<String, String> enter(XmlNode tag) {
        Map<String, String> declared = new TreeMap<>(BY_CODE_POINTS);
        for (int i = 0; i < tag.declarationCount(); i++) {
            String prefix = tag.declaredPrefix(i);
            String namespace = tag.declaredNamespace(i);
            if (!namespace.isEmpty() && !SCHEME.matcher(namespace).lookingAt()) {
                throw Origin.of(tag)
                        .error("the namespace '" + namespace + "' is a relative URI, which Canonical XML forbids");
            }
            if (namespace.isEmpty() && !prefix.isEmpty()) {
                throw Origin.of(tag)
                        .error("Canonical XML is XML 1.0, which cannot undeclare the prefix '" + prefix + "'");
            }
            Deque<String> scope = scopes.computeIfAbsent(prefix, unused -> new ArrayDeque<>());
            if (!prefix.equals("xml") && !namespace.equals(scope.isEmpty() ? "" : scope.element())) {
                declared.put(prefix, namespace);
            }
            scope.push(namespace);
        }
        return declared;
    }

    private void end(XmlNode tag) throws IOException {
        put("</" + tag.name() + ">");
        for (int i = 0; i < tag.declarationCount(); i++) {
            scopes.computeIfPresent(tag.declaredPrefix(i), (prefix, scope) -> {
                scope.pop();
                return scope.isEmpty() ? null : scope;
            });
        }
    }

    /** Outside the root, a line feed stands on the side that faces it. */
    private void aside(XmlNode node, String opening, String closing) throws IOException {
        put(node.depth() == 0 && rootSeen ? "\n" + opening : opening);
        node.text().writeTo(out);
        put(rootSeen ? closing : closing + "\n");
    }

    private static String ofXml10(String text, XmlNode node) {
        for (int i = 0; i < text.length(); i++) {
            if (XmlRules.isOnlyInXml11(text.charAt(i))) {
                throw Origin.of(node)
                        .error("Canonical XML is XML 1.0, which does not allow U+%04X".formatted((int) text.charAt(i)));
            }
        }
        return text;
    }

    private void attribute(String name, String value) throws IOException {
        put(" " + name + "=\"" + Escaping.CANONICAL_ATTRIBUTE.apply(value) + '"');
    }

    private void put(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }
}
