package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.MalformedException;
import dev.lockstep.xml.syntax.XmlVersion;

/** Reads names and references, under the limit on length and the rules of namespaces. */
final class NameReader {
    private final XmlOptions options;
    private final DtdLimits budget;
    private final XmlVersion version;
    private final int maxLength;

    NameReader(Dtd.Context context, DtdLimits budget) {
        this.budget = budget;
        this.options = context.options();
        this.version = context.rules();
        this.maxLength = options.limit(XmlLimit.NAME_LENGTH);
    }

    /** A name token, which may begin with any character of a name. */
    String token(EntityFrame in, String what) {
        budget.keep(in);
        int from = in.at;
        String token = in.word();
        if (token.isEmpty()) {
            throw in.expected(what);
        } else if (DtdLimits.utf8Length(token) > maxLength) {
            throw in.errorAt(
                    from,
                    MalformedException.beyond(XmlLimit.NAME_LENGTH, options).reason());
        }
        return token;
    }

    /** Of an element or an attribute. */
    String qualified(EntityFrame in, String what) {
        String name = name(in, what);
        if (options.namespaces() && !Characters.isQualified(name)) {
            throw in.errorAt(
                    in.at - name.length(),
                    "with namespaces, a name may have only one colon, between a prefix and a local name: '" + name
                            + "'");
        }
        return name;
    }

    /** Of an entity, a notation or an instruction's target. */
    String plain(EntityFrame in, String what) {
        String name = name(in, what);
        if (options.namespaces() && name.indexOf(':') >= 0) {
            throw in.errorAt(
                    in.at - name.length(), "with namespaces, " + what + " may not have a colon: '" + name + "'");
        }
        return name;
    }

    private String name(EntityFrame in, String what) {
        int first = in.peek();
        if (Characters.isNameStart(first)) {
            return token(in, what);
        }
        throw Characters.isNamePart(first)
                ? in.errorAt(in.at, what + " may not begin with " + Characters.describe(first))
                : in.expected(what);
    }

    /** The name in a reference whose {@code &} or {@code %} has just been read. */
    String reference(EntityFrame in) {
        int from = in.at - 1;
        String name = Characters.isNameStart(in.peek()) ? plain(in, "an entity's name") : "";
        if (!name.isEmpty() && in.skip(";")) {
            return name;
        } else if (in.text.charAt(from) == '&') {
            throw in.errorAt(from, BuiltInReferences.BARE_AMPERSAND);
        }
        throw in.errorAt(
                from,
                "'%' must begin a reference that ends in ';'; for a percent sign in a value, write &#37;, and to declare"
                        + " a parameter entity, put a space after the '%'");
    }

    /** The character of a reference whose {@code &#} has just been read. */
    int character(EntityFrame in) {
        int from = in.at - "&#".length();
        String digits = in.word();
        try {
            return BuiltInReferences.character(in.skip(";") ? digits : "", version);
        } catch (MalformedException malformed) {
            throw in.errorAt(from, malformed.reason());
        }
    }
}
