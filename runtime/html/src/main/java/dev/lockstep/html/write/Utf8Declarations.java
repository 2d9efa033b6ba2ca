package dev.lockstep.html.write;

import dev.lockstep.html.HtmlAttribute;
import dev.lockstep.html.HtmlElement;
import dev.lockstep.html.HtmlTag;
import dev.lockstep.html.encoding.Encoding;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes what a page says of its own encoding true of UTF-8. */
final class Utf8Declarations {
    private static final Pattern WHOLE = Pattern.compile("(?s)(.+)");
    private static final Pattern IN_CONTENT_TYPE = Pattern.compile("(?i)charset\\s*+=\\s*+[\"']?\\s*+([^\\s\"';]+)");

    private Utf8Declarations() {}

    static String value(HtmlElement element, HtmlAttribute attribute) {
        if (element.tag() != HtmlTag.META) {
            return attribute.value();
        } else if (attribute.name().equals("charset")) {
            return relabelled(attribute.value(), WHOLE);
        }
        boolean contentType = attribute.name().equals("content")
                && element.attribute("http-equiv").orElse("").equalsIgnoreCase("content-type");
        return contentType ? relabelled(attribute.value(), IN_CONTENT_TYPE) : attribute.value();
    }

    private static String relabelled(String text, Pattern label) {
        Matcher found = label.matcher(text);
        return !found.find() || Encoding.UTF8.equals(Encoding.forLabel(found.group(1)))
                ? text
                : text.substring(0, found.start(1)) + "utf-8" + text.substring(found.end(1));
    }
}
