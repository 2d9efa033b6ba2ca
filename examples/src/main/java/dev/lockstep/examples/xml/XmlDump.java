package dev.lockstep.examples.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlBindingException;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlRecordParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.Consumer;

/**
 * Prints a line for each record on standard input, then a verdict. The argument names a binding, such as {@code TrackPoint}.
 * Its twin in C is {@code xml_dump.c}. The two word their errors differently, after a tab.
 */
public final class XmlDump {
    private XmlDump() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        PrintWriter out = new PrintWriter(System.out, false, UTF_8);
        XmlRecordParser parser = parser(binderOf(args[0]), out::println);
        parser.drain(System.in);
        out.println(verdict(parser));
        out.flush();
    }

    static XmlBinder<?> binderOf(String binding) throws ReflectiveOperationException {
        Class<?> generated = Class.forName(XmlDump.class.getPackageName() + "." + binding + "Xml");
        return (XmlBinder<?>) generated.getMethod("binder").invoke(null);
    }

    static XmlRecordParser parser(XmlBinder<?> binder, Consumer<String> lines) {
        return binder.withBadRecordHandler(error -> lines.accept(line("Bad record", error)))
                .parser(record -> lines.accept(RecordText.of(record)));
    }

    /** For a parser whose input has ended. */
    static String verdict(XmlRecordParser parser) {
        return parser.error()
                .map(error -> line(error instanceof XmlBindingException ? "Not for this binding" : "Malformed", error))
                .orElse("Well-formed");
    }

    private static String line(String kind, XmlException error) {
        return kind + "\t" + String.valueOf(error.getMessage()).replaceAll("[\\t\\n\\r]", " ");
    }
}
