package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.syntax.MalformedException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Reads the content model of an element's declaration. */
final class ContentModelParser {
    private static final class OpenGroup {
        final EntityFrame opening;
        final List<ContentModel.Particle> parts = new ArrayList<>();

        /** A comma or a bar, once there has been one. */
        int separator;

        OpenGroup(EntityFrame opening) {
            this.opening = opening;
        }
    }

    private final DtdScanner scanner;
    private final XmlOptions options;

    ContentModelParser(DtdScanner scanner, XmlOptions options) {
        this.scanner = scanner;
        this.options = options;
    }

    ContentModel parse() throws IOException {
        EntityFrame opening = scanner.in;
        if (!opening.skip("(")) {
            return ContentModel.Keyword.valueOf(
                    scanner.keyword(List.of("EMPTY", "ANY"), "EMPTY, ANY or a content model in parentheses"));
        }
        scanner.blanks();
        return scanner.in.peek() == '#' ? mixed(opening) : children(opening);
    }

    private ContentModel mixed(EntityFrame opening) throws IOException {
        scanner.keyword(List.of("#PCDATA"), "#PCDATA");
        List<String> names = new ArrayList<>();
        for (scanner.blanks(); !scanner.in.skip(")"); scanner.blanks()) {
            if (!scanner.in.skip("|")) {
                throw scanner.in.expected("'|' or ')' in a model with #PCDATA");
            }
            scanner.blanks();
            names.add(scanner.names.qualified(scanner.in, "an element's name"));
        }
        scanner.pairWith(opening, "a group");
        boolean starred = scanner.in.skip("*");
        if (!starred && !names.isEmpty()) {
            throw scanner.in.errorAt(scanner.in.at, "a model that mixes #PCDATA with elements must end in ')*'");
        }
        return new ContentModel.Mixed(List.copyOf(names), starred);
    }

    private ContentModel children(EntityFrame opening) throws IOException {
        Deque<OpenGroup> open = new ArrayDeque<>(List.of(new OpenGroup(opening)));
        while (true) {
            ContentModel.Particle particle = child(open);
            for (scanner.blanks(); scanner.in.skip(")"); scanner.blanks()) {
                OpenGroup closed = open.pop();
                closed.parts.add(particle);
                scanner.pairWith(closed.opening, "a group");
                ContentModel.Group group =
                        new ContentModel.Group(closed.separator == '|', List.copyOf(closed.parts), repeat());
                if (open.isEmpty()) {
                    return new ContentModel.Children(group);
                }
                particle = group;
            }
            open.element().parts.add(particle);
            separator(open.element());
        }
    }

    /** The next name, after any groups that open before it. */
    private ContentModel.Child child(Deque<OpenGroup> open) throws IOException {
        for (scanner.blanks(); scanner.in.peek() == '('; scanner.blanks()) {
            if (open.size() >= options.limit(XmlLimit.DEPTH)) {
                String reason =
                        MalformedException.beyond(XmlLimit.DEPTH, options).reason();
                throw scanner.in.errorAt(scanner.in.at, "this content model's groups count as " + reason);
            }
            scanner.in.at++;
            open.push(new OpenGroup(scanner.in));
        }
        EntityFrame in = scanner.in;
        if (in.text.startsWith("#PCDATA", in.at)) {
            throw in.errorAt(in.at, "#PCDATA must come first, in the outermost group, as in (#PCDATA|a|b)*");
        }
        return new ContentModel.Child(scanner.names.qualified(in, "an element's name"), repeat());
    }

    private void separator(OpenGroup group) {
        EntityFrame in = scanner.in;
        int found = in.peek();
        if (found != ',' && found != '|') {
            throw in.expected("',', '|' or ')'");
        } else if (group.separator != 0 && group.separator != found) {
            throw in.errorAt(in.at, "one group may not have both ',' and '|'; add parentheses, as in (a,(b|c))");
        }
        group.separator = in.take();
    }

    private ContentModel.Repeat repeat() {
        if (scanner.in.skip("?")) {
            return ContentModel.Repeat.OPTIONAL;
        } else if (scanner.in.skip("*")) {
            return ContentModel.Repeat.ANY_NUMBER;
        }
        return scanner.in.skip("+") ? ContentModel.Repeat.AT_LEAST_ONCE : ContentModel.Repeat.ONCE;
    }
}
