package dev.lockstep.workbench.binding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.internal.binding.Name;
import dev.lockstep.compiler.internal.binding.Route;
import dev.lockstep.workbench.tools.Dice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Spells a document in one of the many ways that mean the same. The library's writer knows only the usual one. */
final class Markup {
    private final Dice dice;
    private final StringBuilder out = new StringBuilder();
    private final boolean isLatin1;
    private final String indent;

    /** The chance in a hundred of each unusual spelling. */
    private final int oddness;

    Markup(Dice dice) {
        this.dice = dice;
        this.isLatin1 = dice.percent(8);
        this.indent = dice.pick("", "", "\n  ", "\r\n\t");
        this.oddness = dice.pick(List.of(0, 0, 5, 25));
    }

    byte[] of(Element root) {
        if (isLatin1) {
            out.append("<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>");
        } else {
            out.append(isOdd() ? "\ufeff" : "").append(dice.pick("", "<?xml version='1.0' encoding='UTF-8'?>\n"));
        }
        aside();
        if (isOdd()) {
            out.append(dice.pick("<!DOCTYPE d>", "<!DOCTYPE d SYSTEM 'd.dtd'>", "<!DOCTYPE d [<!ELEMENT d ANY>]>"));
        }
        element(root, "", Map.of(Name.XML, "xml"));
        aside();
        return out.toString().getBytes(isLatin1 ? ISO_8859_1 : UTF_8);
    }

    private boolean isOdd() {
        return dice.percent(oddness);
    }

    private void aside() {
        if (isOdd()) {
            out.append(dice.pick("<!-- a - b -->", "<?target data?>", "<!---->"));
        }
    }

    private void element(Element element, String outerDefault, Map<String, String> outerPrefixes) {
        Map<String, String> prefixes = new HashMap<>(outerPrefixes);
        StringBuilder rest = new StringBuilder();
        String namespace = element.name.namespace();
        boolean needsNoDefault =
                element.type.filter(type -> type.namespace().isEmpty()).isPresent();
        boolean isPrefixed = !namespace.isEmpty() && (needsNoDefault || namespace.equals(Name.XML) || isOdd());
        String ownDefault = needsNoDefault ? "" : isPrefixed ? outerDefault : namespace;
        if (!ownDefault.equals(outerDefault)) {
            attribute("xmlns", ownDefault, rest);
        }
        String tag = isPrefixed ? qualified(element.name, prefixes, rest) : element.name.local();
        element.type.ifPresent(
                type -> element.attributes.put(Route.Condition.XSI_TYPE, qualified(type, prefixes, rest)));
        element.attributes.forEach((name, value) -> attribute(qualified(name, prefixes, rest), value, rest));
        out.append('<').append(tag).append(rest).append(isOdd() ? " " : "");
        if (element.content.isEmpty() && dice.percent(70)) {
            out.append("/>");
            return;
        }
        out.append('>');
        boolean hasText = element.children().size() < element.content.size();
        for (Element.Node node : element.content) {
            aside();
            if (node instanceof Element.Child child) {
                out.append(hasText ? "" : indent);
                element(child.element(), ownDefault, prefixes);
            } else {
                text(((Element.Text) node).text());
            }
        }
        out.append("</").append(tag).append(isOdd() ? "\n>" : ">");
    }

    /** Declares a prefix, if the name needs one and has none. */
    private String qualified(Name name, Map<String, String> prefixes, StringBuilder tag) {
        if (name.namespace().isEmpty()) {
            return name.local();
        }
        if (!prefixes.containsKey(name.namespace())) {
            String prefix = "p" + prefixes.size();
            prefixes.put(name.namespace(), prefix);
            attribute("xmlns:" + prefix, name.namespace(), tag);
        }
        return prefixes.get(name.namespace()) + ":" + name.local();
    }

    private void attribute(String name, String value, StringBuilder tag) {
        String quote = isOdd() ? "'" : "\"";
        tag.append(isOdd() ? "\n" : " ").append(name).append(isOdd() ? " = " : "=");
        tag.append(quote).append(escaped(value)).append(quote);
    }

    private void text(String text) {
        if (isOdd() && !text.contains("]]>") && !isLatin1) {
            out.append("<![CDATA[").append(text).append("]]>");
        } else {
            out.append(escaped(text));
        }
    }

    private String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(character -> {
            int named = "&<>\"'".indexOf(character);
            if ((isLatin1 && character > 0xff) || dice.percent(character < ' ' ? 50 : oddness / 5)) {
                escaped.append(dice.percent(50) ? "&#" + character : "&#x" + Integer.toHexString(character))
                        .append(';');
            } else if (named >= 0) {
                escaped.append(
                        List.of("&amp;", "&lt;", "&gt;", "&quot;", "&apos;").get(named));
            } else {
                escaped.appendCodePoint(character);
            }
        });
        return escaped.toString();
    }
}
