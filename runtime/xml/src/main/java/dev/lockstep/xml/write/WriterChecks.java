package dev.lockstep.xml.write;

import static javax.xml.XMLConstants.XMLNS_ATTRIBUTE_NS_URI;
import static javax.xml.XMLConstants.XML_NS_URI;

import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.Repertoire;
import dev.lockstep.xml.syntax.XmlVersion;
import java.util.regex.Pattern;

/** Refuses what XML cannot carry, each with an {@link IllegalArgumentException}. */
public final class WriterChecks {
    private static final Pattern PUBLIC_ID = Pattern.compile("[-a-zA-Z0-9 '()+,./:=?;!*#@$_%]*");

    private final Repertoire repertoire;
    private final Name[] recent = new Name[256];

    public WriterChecks(Repertoire repertoire) {
        this.repertoire = repertoire;
    }

    /** A name that has passed. */
    public record Name(String written, String prefix, String local) {}

    public Name name(String name) {
        int slot = name.hashCode() & (recent.length - 1);
        Name known = recent[slot];
        if (known != null && known.written.equals(name)) {
            return known;
        }
        if (!Characters.isName(name) || !Characters.isQualified(name)) {
            throw new IllegalArgumentException("'" + name + "' is not an XML name");
        }
        literal(name, "a name");
        int colon = name.indexOf(':');
        recent[slot] = new Name(name, name.substring(0, Math.max(colon, 0)), name.substring(colon + 1));
        return recent[slot];
    }

    public Name name(String namespace, String name) {
        Name checked = name(name);
        characters(namespace, "a namespace");
        if (!checked.prefix.isEmpty() || namespace.equals(XMLNS_ATTRIBUTE_NS_URI)) {
            pairing(checked.prefix, namespace);
        }
        return checked;
    }

    public Name attributeName(String namespace, String name) {
        if (name.equals("xmlns") || name.startsWith("xmlns:")) {
            throw new IllegalArgumentException("'" + name + "' is not an attribute; call declare() before start()");
        }
        return name(namespace, name);
    }

    public void plainName(String name, String what) {
        if (!name(name).prefix.isEmpty()) {
            throw new IllegalArgumentException(what + " cannot have a colon: '" + name + "'");
        }
    }

    public void binding(String prefix, String namespace) {
        if (!prefix.isEmpty()) {
            plainName(prefix, "A prefix");
        }
        characters(namespace, "a namespace");
        pairing(prefix, namespace);
    }

    private static void pairing(String prefix, String namespace) {
        if (namespace.isEmpty() && !prefix.isEmpty()) {
            throw new IllegalArgumentException("The prefix '" + prefix + "' needs a namespace");
        } else if (prefix.equals("xml") != namespace.equals(XML_NS_URI)
                || prefix.equals("xmlns")
                || namespace.equals(XMLNS_ATTRIBUTE_NS_URI)) {
            throw new IllegalArgumentException("The prefix '" + prefix + "' cannot stand for " + namespace
                    + ": xml, xmlns and their namespaces are reserved");
        }
    }

    public void comment(String text) {
        literal(text, "a comment");
        if (text.contains("--") || text.endsWith("-")) {
            throw new IllegalArgumentException("A comment cannot hold '--' or end with '-'");
        }
    }

    public void instruction(String target, String data) {
        plainName(target, "An instruction's target");
        literal(data, "an instruction");
        if (target.equalsIgnoreCase("xml")) {
            throw new IllegalArgumentException("The target '" + target + "' is reserved; call declaration()");
        } else if (data.contains("?>") || (!data.isEmpty() && Characters.isBlank(data.charAt(0)))) {
            throw new IllegalArgumentException("An instruction's data cannot hold '?>' or start with white space");
        }
    }

    public void externalId(String publicId, String systemId) {
        literal(systemId, "a system identifier");
        if (!PUBLIC_ID.matcher(publicId).matches()) {
            throw new IllegalArgumentException("'" + publicId + "' is not a public identifier");
        } else if (!publicId.isEmpty() && systemId.isEmpty()) {
            throw new IllegalArgumentException("A public identifier needs a system identifier");
        } else if (systemId.contains("\"") && systemId.contains("'")) {
            throw new IllegalArgumentException("A system identifier cannot hold both kinds of quote");
        }
    }

    /** For a place where a character reference means nothing. */
    public void literal(String text, String where) {
        characters(text, where);
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            if (c == '\r') {
                throw new IllegalArgumentException("A carriage return in " + where + " would be read as a line feed");
            } else if (!repertoire.has(c)) {
                throw new IllegalArgumentException(repertoire.name() + " has no " + Characters.describe(c) + ", and "
                        + where + " cannot hold a character reference");
            }
        }
    }

    public void characters(CharSequence text, String where) {
        characters(text, where, repertoire.version());
    }

    public static void characters(CharSequence text, String where, XmlVersion version) {
        int at = 0;
        while (at < text.length()) {
            int c = Character.codePointAt(text, at);
            if (!version.carries(c)) {
                String half = Character.isSurrogate((char) c) ? "the lone surrogate " : "";
                throw new IllegalArgumentException(
                        "XML cannot carry " + half + Characters.describe(c) + ", at index " + at + " of " + where);
            }
            at += Character.charCount(c);
        }
    }
}
