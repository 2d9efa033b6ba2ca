package dev.lockstep.cli.xpath;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names that an expression seems to use. An operator such as {@code div} may be among them.
 *
 * @param plain those of elements, written without a prefix
 */
public record ExpressionNames(Set<String> prefixes, Set<String> plain) {
    private static final String NAME = "[_\\p{L}][-_.\\u00b7\\p{L}\\p{M}\\p{N}]*+";
    private static final Pattern TOKEN = Pattern.compile("'[^']*'|\"[^\"]*\"|(?<other>(?:[@$]|attribute\\s*::)\\s*)?"
            + "(?<name>" + NAME + ")(?:(?<call>\\s*(?:\\(|::))|(?<local>:(?:\\*|" + NAME + ")))?");

    public static ExpressionNames in(String expression) {
        ExpressionNames names = new ExpressionNames(new LinkedHashSet<>(), new LinkedHashSet<>());
        for (Matcher token = TOKEN.matcher(expression); token.find(); ) {
            if (token.group("local") != null) {
                names.prefixes.add(token.group("name"));
            } else if (token.group("name") != null && token.group("other") == null && token.group("call") == null) {
                names.plain.add(token.group("name"));
            }
        }
        names.prefixes.remove("xml");
        return names;
    }
}
