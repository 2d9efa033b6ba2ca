package dev.lockstep.xml.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The XML declaration of a document, or the text declaration of an external entity. */
public record XmlDeclaration(Optional<String> version, Optional<String> encoding, Optional<Boolean> standalone) {
    private static final String BLANKS = "[ \\t\\r\\n]";
    private static final Pattern PAIR = Pattern.compile(
            "([^= \\t\\r\\n]++)" + BLANKS + "*+=" + BLANKS + "*+(\"[^\"]*+\"|'[^']*+')(?:" + BLANKS + "++|\\z)");
    private static final List<String> ORDER = List.of("version", "encoding", "standalone");

    /** Reads what stands between {@code <?xml} with its blanks and {@code ?>}. */
    public static XmlDeclaration parse(String data, boolean ofEntity) {
        Map<String, String> values = pairs(data, ofEntity ? ORDER.subList(0, 2) : ORDER);
        String required = ofEntity ? "encoding" : "version";
        if (!values.containsKey(required)) {
            throw new MalformedException("the XML declaration must give the " + required);
        }
        return new XmlDeclaration(
                checked(values, "version", "1\\.[0-9]+", "1.0"),
                checked(values, "encoding", "[A-Za-z][A-Za-z0-9._-]*", "a name such as UTF-8"),
                checked(values, "standalone", "yes|no", "yes or no").map("yes"::equals));
    }

    /** Checks the text declaration of an external entity, which may not be of a later version than its document. */
    public static void checkOfEntity(String data, String documentVersion) {
        String version = parse(data, true).version().orElse("1.0");
        if (!version.equals("1.0") && !version.equals(documentVersion)) {
            throw new MalformedException(
                    "this entity is XML " + version + ", but the document is XML " + documentVersion);
        }
    }

    private static Map<String, String> pairs(String data, List<String> allowed) {
        Map<String, String> values = new HashMap<>();
        Matcher pair = PAIR.matcher(data);
        int latest = -1;
        for (int at = 0; at < data.length(); at = pair.end()) {
            if (!pair.region(at, data.length()).lookingAt()) {
                throw new MalformedException(
                        "the XML declaration must be name=\"value\" pairs with a space between them");
            }
            if (allowed.indexOf(pair.group(1)) <= latest) {
                throw new MalformedException("'" + pair.group(1) + "' is out of place: this declaration may have "
                        + String.join(", ", allowed) + ", in that order");
            }
            latest = allowed.indexOf(pair.group(1));
            values.put(pair.group(1), pair.group(2).substring(1, pair.group(2).length() - 1));
        }
        return values;
    }

    private static Optional<String> checked(Map<String, String> values, String name, String form, String example) {
        String value = values.get(name);
        if (value != null && !value.matches(form)) {
            throw new MalformedException(
                    "the " + name + " in the XML declaration is '" + value + "', and must be " + example);
        }
        return Optional.ofNullable(value);
    }
}
