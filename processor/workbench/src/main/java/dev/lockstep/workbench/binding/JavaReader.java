package dev.lockstep.workbench.binding;

import dev.lockstep.compiler.internal.value.ItemType;
import dev.lockstep.workbench.tools.Reflection;
import dev.lockstep.workbench.value.JavaValues;
import dev.lockstep.workbench.value.Octets;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlRecordParser;
import dev.lockstep.xml.XmlWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The class that the processor writes for a binding. It reads values and views in turn. */
final class JavaReader {
    private final XmlBinder<Object> binder;
    private final JavaValues values;
    private final ItemType records;
    private final boolean writes;
    private int readings;

    @SuppressWarnings("unchecked") // It is given only records that it has made.
    JavaReader(Class<?> type, JavaValues values, ItemType records, boolean writes) {
        this.binder = (XmlBinder<Object>)
                Reflection.get(Reflection.method(Reflection.generated(type, "Xml"), "binder"), null);
        this.values = values;
        this.records = records;
        this.writes = writes;
    }

    List<Finding> read(Feeding feeding) {
        List<Finding> findings = new ArrayList<>();
        XmlBinder<Object> skipping = binder.withBadRecordHandler(bad -> findings.add(fault(false, bad)));
        Consumer<Object> action = record -> findings.add(
                new Finding.Good(values.value(record, records), writes ? written(record) : Optional.empty()));
        // Three does not divide the number of ways to cut an input, so each of those meets both.
        XmlRecordParser parser = readings++ % 3 == 0 ? skipping.viewParser(action) : skipping.parser(action);
        feeding.chunks().forEach(chunk -> parser.feed(Octets.array(chunk)));
        parser.end();
        parser.error().ifPresent(error -> findings.add(fault(true, error)));
        return findings;
    }

    private static Finding fault(boolean isFatal, XmlException error) {
        return new Finding.Fault(
                isFatal, Finding.Cause.DOCUMENT, error.line() + ":" + error.column(), error.reason(), "");
    }

    private Optional<String> written(Object record) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            XmlWriter xml = XmlWriter.to(out).declaration();
            binder.write(List.of(record), xml);
            xml.finish();
            return Optional.of(Octets.of(out.toByteArray()));
        } catch (IllegalArgumentException refusal) {
            return Optional.empty();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
