package dev.lockstep.compiler.internal.diagram;

import dev.lockstep.compiler.internal.message.Extent;
import dev.lockstep.compiler.internal.message.Form;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Meaning;
import dev.lockstep.compiler.internal.message.Tags;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes how a field lies on the wire, much as a layout would. */
final class FormText {
    private FormText() {}

    static String of(Form form, Layout layout) {
        return switch (form.kind()) {
            case NUMBER -> number((Form.Numeric) form);
            case TEXT -> text((Form.Text) form);
            case NESTED -> layout.body(((Form.Nested) form).struct()).name();
            case REPEAT -> list((Form.Repeat) form) + of(((Form.Repeat) form).item(), layout);
            case CHOICE ->
                ((Form.Choice) form).selector() instanceof Form.Selector.Here here
                        ? "choice " + of(here.form(), layout)
                        : "choice ["
                                + ((Form.Selector.Earlier) ((Form.Choice) form).selector())
                                        .tag()
                                        .text() + "]";
            case PREFIXED ->
                bytes(((Form.Prefixed) form).prefix().bytes()) + " " + of(((Form.Prefixed) form).item(), layout);
            case TAG -> "tag";
            case SALT -> "salt";
        };
    }

    static String of(Tags tags) {
        return tags.isOther()
                ? "other"
                : Stream.concat(
                                tags.numbers().stream()
                                        .map(range ->
                                                range.least() + (range.isConstant() ? "" : " to " + range.most())),
                                tags.words().stream().map(FormText::bytes))
                        .collect(Collectors.joining(", "));
    }

    /** In quotes if they are all printable, and otherwise in hexadecimal. */
    static String bytes(String bytes) {
        return bytes.matches("[ -~\\r\\n]*")
                ? '"' + bytes.replace("\r", "\\r").replace("\n", "\\n") + '"'
                : HexFormat.ofDelimiter(" ").formatHex(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static String number(Form.Numeric number) {
        String format = number.encoding().text();
        if (number.meaning() instanceof Meaning.Ieee) {
            return "f" + format.substring(1);
        }
        return number.raw().isConstant() ? format + " = " + number.raw().least() : format;
    }

    private static String text(Form.Text text) {
        String kind = text.isUtf8() ? "text" : "bytes";
        Extent extent = text.extent();
        if (extent instanceof Extent.Counted counted) {
            return kind + " [" + counted.count().text() + "]";
        } else if (extent instanceof Extent.Padded padded) {
            return kind + " [" + padded.count().text() + "], padded";
        } else if (extent instanceof Extent.Prefixed prefixed) {
            return kind + " after their count, " + number(prefixed.count());
        } else if (extent instanceof Extent.Until until) {
            return kind + " until " + bytes(until.mark());
        }
        return extent instanceof Extent.Matched matched ? matched.text() : kind + " to the end";
    }

    private static String list(Form.Repeat list) {
        if (list.ending() instanceof Form.Ending.Counted counted) {
            return "repeat [" + counted.count().text() + "] ";
        }
        return list.ending() instanceof Form.Ending.Until until
                ? "repeat until " + bytes(until.mark()) + " "
                : "repeat ";
    }
}
