package dev.lockstep.fuzz;

import dev.lockstep.dynamic.DynamicXmlBinding;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlRecordParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The Java bindings: generated and made at run time, pulled and pushed, and written back. */
public final class BindingTarget {
    private static final int LONGEST_NUMBER = 10_000;
    private static final XmlOptions OPTIONS = XmlOptions.defaults()
            .withLimit(XmlLimit.ENTITY_ALLOWANCE, 1 << 14)
            .withLimit(XmlLimit.ENTITY_AMPLIFICATION, 4);
    private static final XmlBinder<Rich> DYNAMIC = DynamicXmlBinding.of(Rich.class, MethodHandles.lookup());

    private BindingTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        check(input);
    }

    /** Returns the count of good records, and every error. */
    static String check(byte[] input) throws IOException {
        Outcome<Rich> whole = pull(RichXml.binder(), input);
        whole.require("pushed in chunks", push(RichXml.binder(), RichXml::copyOf, input));
        whole.require("bound at run time", push(DYNAMIC, RichXml::copyOf, input));
        pull(FastSearchXml.binder(), input)
                .require("a search in chunks", push(FastSearchXml.binder(), FastSearchXml::copyOf, input));
        whole.records().stream().map(BindingTarget::withPlainDecimals).forEach(BindingTarget::writeBack);
        return whole.records().size() + " good " + whole.errors();
    }

    /** A decimal is written with no exponent, so it reads back with no negative scale, and may be too long to write. */
    private static Rich withPlainDecimals(Rich record) {
        return RichXml.builder(record)
                .decimal(record.decimal()
                        .map(BigDecimal::toPlainString)
                        .filter(text -> text.length() <= LONGEST_NUMBER)
                        .map(BigDecimal::new))
                .children(record.children().stream()
                        .map(BindingTarget::withPlainDecimals)
                        .toList())
                .build();
    }

    private static void writeBack(Rich record) {
        var written = new ByteArrayOutputStream();
        try {
            RichXml.write(record, written);
            Rich again = RichXml.read(written.toByteArray());
            if (!again.equals(record)) {
                throw new AssertionError(record + " was written, and read back as " + again);
            }
        } catch (IOException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private static <T> Outcome<T> pull(XmlBinder<T> binder, byte[] input) throws IOException {
        var outcome = new Outcome<T>(new ArrayList<>(), new ArrayList<>());
        try {
            binder.withOptions(OPTIONS)
                    .withBadRecordHandler(outcome::note)
                    .forEachView(input, view -> outcome.records().add(binder.copyOf(view)));
        } catch (XmlException error) {
            outcome.note(error);
        }
        return outcome;
    }

    private static <T> Outcome<T> push(XmlBinder<T> binder, UnaryOperator<T> copier, byte[] input) {
        var outcome = new Outcome<T>(new ArrayList<>(), new ArrayList<>());
        XmlRecordParser parser = binder.withOptions(OPTIONS)
                .withBadRecordHandler(outcome::note)
                .viewParser(view -> outcome.records().add(copier.apply(view)));
        Chunks.of(input).forEach(parser::feed);
        parser.end();
        parser.error().ifPresent(outcome::note);
        return outcome;
    }

    private record Outcome<T>(List<T> records, List<String> errors) {
        void note(XmlException error) {
            errors.add(XmlTrace.describe(error));
        }

        void require(String what, Outcome<T> other) {
            Same.lines(what, errors, other.errors);
            if (!records.equals(other.records)) {
                throw new AssertionError(what + "\n  expected: " + records + "\n   but was: " + other.records);
            }
        }
    }
}
