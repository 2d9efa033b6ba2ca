package dev.lockstep.cli.xml;

import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import dev.lockstep.xml.internal.produce.Origin;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** A first reading, which finds the elements whose white space is content. It keeps at most a bit for each element. */
final class WhitespaceSurvey {
    private static final int PAGE = 1 << 16;

    private static final class Element {
        final long number;
        boolean hasBlanks;
        boolean hasMarkup;
        boolean isContent;

        Element(long number) {
            this.number = number;
        }
    }

    private final Map<Long, BitSet> pages = new HashMap<>();
    private final Deque<Element> open = new ArrayDeque<>();
    private long count;

    private WhitespaceSurvey() {}

    static WhitespaceSurvey of(XmlFile document) throws IOException {
        WhitespaceSurvey survey = new WhitespaceSurvey();
        try (XmlReader reader = document.open()) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                // One in content can be written back as it was.
                if (reader.attributeOfEntity().isPresent()) {
                    throw Origin.of(reader).error(document.whySkipped(reader));
                }
                survey.take(reader);
            }
        }
        return survey;
    }

    /** Elements are numbered from 0, as they start. */
    boolean keepsBlanks(long element) {
        BitSet page = pages.get(element / PAGE);
        return page != null && page.get((int) (element % PAGE));
    }

    private void take(XmlNode node) {
        Element parent = open.peek();
        if (parent != null) {
            switch (node.kind()) {
                case TEXT -> {
                    parent.hasBlanks = true;
                    parent.isContent |= !node.isWhitespace();
                }
                case CDATA, SKIPPED_ENTITY -> parent.isContent = true;
                case END_ELEMENT -> end(open.pop());
                default -> parent.hasMarkup = true;
            }
        }
        if (node.kind() == XmlNode.Kind.START_ELEMENT) {
            Element element = new Element(count++);
            int space = node.attributeIndex("xml:space");
            element.isContent = space >= 0 && node.attributeValue(space).contentEquals("preserve");
            open.push(element);
        }
    }

    private void end(Element element) {
        if (element.isContent || (element.hasBlanks && !element.hasMarkup)) {
            pages.computeIfAbsent(element.number / PAGE, unused -> new BitSet()).set((int) (element.number % PAGE));
        }
    }
}
