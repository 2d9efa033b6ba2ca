package dev.lockstep.xml.tools.tree;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Node;

/** Keeps the internal subset beside its node, since the DOM has no way to set one. */
public final class Doctypes {
    private static final String KEY = "dev.lockstep.internalSubset";
    private static final String LITERAL = "(\"[^\"]*\"|'[^']*')";
    private static final Pattern PARTS = Pattern.compile(
            "<!DOCTYPE\\s+[^\\s\\[>]+\\s*(?:(?:SYSTEM|PUBLIC\\s*" + LITERAL + ")\\s*" + LITERAL
                    + ")?\\s*(?:\\[(.*)])?\\s*>",
            Pattern.DOTALL);

    private Doctypes() {}

    /** From a DOCTYPE that the parser has checked. */
    static DocumentType create(Document document, String name, String text) {
        Matcher parts = PARTS.matcher(text.replace("\r\n", "\n").replace('\r', '\n'));
        if (!parts.matches()) {
            throw new IllegalStateException("Not a DOCTYPE: " + text);
        }
        DocumentType doctype = document.getImplementation()
                .createDocumentType(name, unquoted(parts.group(1)), unquoted(parts.group(2)));
        document.appendChild(doctype);
        keep(doctype, parts.group(3));
        return doctype;
    }

    private static void keep(Node doctype, @Nullable Object subset) {
        doctype.setUserData(KEY, subset, (operation, key, data, original, copy) -> {
            if (copy != null) {
                keep(copy, data);
            }
        });
    }

    public static @Nullable String internalSubset(DocumentType doctype) {
        return doctype.getUserData(KEY) instanceof String subset ? subset : doctype.getInternalSubset();
    }

    static boolean mayDeclare(DocumentType doctype, String entity) {
        String subset = internalSubset(doctype);
        Pattern declaration = Pattern.compile("<!ENTITY\\s+(%|" + Pattern.quote(entity) + ")\\s");
        return doctype.getSystemId() != null
                || (subset != null && declaration.matcher(subset).find());
    }

    static String markup(DocumentType doctype) {
        String publicId = doctype.getPublicId();
        String systemId = doctype.getSystemId();
        StringBuilder text = new StringBuilder("<!DOCTYPE ").append(doctype.getName());
        if (publicId != null) {
            if (systemId == null || !publicId.matches("[-a-zA-Z0-9 \n'()+,./:=?;!*#@$_%]*")) {
                throw new IllegalArgumentException(
                        "a public identifier must be plain ASCII, and have a system identifier");
            }
            text.append(" PUBLIC \"").append(publicId).append("\" ").append(quoted(systemId));
        } else if (systemId != null) {
            text.append(" SYSTEM ").append(quoted(systemId));
        }
        String subset = internalSubset(doctype);
        return text.append(subset == null ? ">" : " [" + subset + "]>").toString();
    }

    private static String quoted(String systemId) {
        if (systemId.contains("\"") && systemId.contains("'")) {
            throw new IllegalArgumentException("a system identifier cannot hold both kinds of quote");
        }
        return systemId.contains("\"") ? "'" + systemId + "'" : '"' + systemId + '"';
    }

    private static @Nullable String unquoted(@Nullable String literal) {
        return literal == null ? null : literal.substring(1, literal.length() - 1);
    }
}
