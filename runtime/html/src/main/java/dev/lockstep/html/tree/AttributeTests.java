package dev.lockstep.html.tree;

import dev.lockstep.html.HtmlNamespace;
import dev.lockstep.html.select.Selector;
import dev.lockstep.html.token.AsciiText;

/** What an attribute selector asks of an element. */
final class AttributeTests {
    private AttributeTests() {}

    static boolean passes(Element element, Selector.Attribute test) {
        for (Attribute attribute : element.attributes) {
            if (AsciiText.equalsIgnoreCase(attribute.name(), test.name())) {
                boolean fold = test.valueCase() == Selector.Case.IGNORED
                        || (test.valueCase() == Selector.Case.IGNORED_IN_HTML
                                && element.namespace() == HtmlNamespace.HTML);
                return test.operator() == Selector.Operator.PRESENT || passes(attribute.value(), test, fold);
            }
        }
        return false;
    }

    private static boolean passes(String written, Selector.Attribute test, boolean fold) {
        String value = fold ? AsciiText.toLowerCase(written) : written;
        String wanted = fold ? AsciiText.toLowerCase(test.value()) : test.value();
        return switch (test.operator()) {
            case PRESENT -> true;
            case EQUALS -> value.equals(wanted);
            case WORD -> AsciiText.hasWord(value, wanted);
            case DASH -> value.equals(wanted) || (value.startsWith(wanted) && value.charAt(wanted.length()) == '-');
            case PREFIX -> !wanted.isEmpty() && value.startsWith(wanted);
            case SUFFIX -> !wanted.isEmpty() && value.endsWith(wanted);
            case SUBSTRING -> !wanted.isEmpty() && value.contains(wanted);
        };
    }
}
