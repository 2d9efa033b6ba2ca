package dev.lockstep.examples.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code Type.member} that a page names in backticks, with any further members that are chained to it. */
record Mention(String place, String type, List<String> members) {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern CHAIN = Pattern.compile(
            "(?<![\\w./-])([A-Z]\\w*[a-z]\\w*)((?:(?:\\.|::)[A-Za-z_]\\w*(?:\\((?:[^()]|\\([^()]*\\))*\\))?)+)");
    private static final Pattern ARGUMENTS = Pattern.compile("\\((?:[^()]|\\([^()]*\\))*\\)");
    private static final Pattern FILE = Pattern.compile("\\.(java|kt|md|xml|xsd|json|txt)$");

    /** A table whose first heading is {@code `Type.`} lists members of that type in its first column. */
    private static final Pattern TABLE_OF_MEMBERS = Pattern.compile("\\| `(\\w+\\.)` \\|.*");

    static List<Mention> in(String page, String markdown) {
        List<Mention> mentions = new ArrayList<>();
        List<String> lines = markdown.lines().toList();
        boolean fenced = false;
        String owner = "";
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            fenced ^= line.strip().startsWith("```");
            Matcher heading = TABLE_OF_MEMBERS.matcher(line);
            if (heading.matches()) {
                owner = heading.group(1);
            } else if (!fenced) {
                owner = line.startsWith("|") ? owner : "";
                for (Matcher code = CODE.matcher(line); code.find(); ) {
                    String prefix = code.start() < line.indexOf(" | ") ? owner : "";
                    collect(page + ":" + (i + 1), prefix + code.group(1), mentions);
                }
            }
        }
        return mentions;
    }

    private static void collect(String place, String code, List<Mention> mentions) {
        // A chain's arguments may hold more chains, so the search goes on from the end of its type.
        Matcher chain = CHAIN.matcher(code);
        for (int from = 0; chain.find(from); from = chain.end(1)) {
            if (!FILE.matcher(chain.group()).find()) {
                String[] names =
                        ARGUMENTS.matcher(chain.group(2)).replaceAll("").split("\\.|::");
                mentions.add(new Mention(place, chain.group(1), List.of(names).subList(1, names.length)));
            }
        }
    }

    @Override
    public String toString() {
        return place + ": " + type + "." + String.join(".", members);
    }
}
