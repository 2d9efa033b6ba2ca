package dev.lockstep.xml.bind;

import dev.lockstep.xml.BadRecordHandler;
import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlRecordParser;
import dev.lockstep.xml.XmlWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Each call borrows an engine, and a cursor over it. */
public final class Binder<T> implements XmlBinder<T> {
    private final Class<T> type;
    private final UnaryOperator<T> copier;
    private final Model model;
    private final RecordWriter writer;
    private final EngineLender engines;
    private final @Nullable BadRecordHandler handler;

    private Binder(
            Class<T> type,
            UnaryOperator<T> copier,
            Model model,
            RecordWriter writer,
            EngineLender engines,
            @Nullable BadRecordHandler handler) {
        this.type = type;
        this.copier = copier;
        this.model = model;
        this.writer = writer;
        this.engines = engines;
        this.handler = handler;
    }

    public static <T> XmlBinder<T> of(Class<T> type, UnaryOperator<T> copier, Model model, RecordWriter writer) {
        return new Binder<>(type, copier, model, writer, new EngineLender(model, XmlOptions.defaults()), null);
    }

    public Model model() {
        return model;
    }

    @Override
    public XmlBinder<T> withOptions(XmlOptions options) {
        return new Binder<>(
                type, copier, model, writer, new EngineLender(model, Objects.requireNonNull(options)), handler);
    }

    @Override
    public XmlBinder<T> withBadRecordHandler(BadRecordHandler newHandler) {
        return new Binder<>(type, copier, model, writer, engines, Objects.requireNonNull(newHandler));
    }

    @Override
    public void forEach(XmlInput input, Consumer<? super T> action) throws IOException {
        Objects.requireNonNull(action);
        try (EngineLender.Loan loan = engines.open(input)) {
            RecordCursor reading = loan.cursorForValues(handler);
            for (Object view = reading.next(); view != null; view = reading.next()) {
                action.accept(valueOf(view));
            }
        }
    }

    @Override
    public void forEachView(XmlInput input, Consumer<? super T> action) throws IOException {
        Objects.requireNonNull(action);
        try (EngineLender.Loan loan = engines.open(input)) {
            RecordCursor reading = loan.cursorForViews(handler);
            for (Object view = reading.next(); view != null; view = reading.next()) {
                action.accept(type.cast(view));
            }
        }
    }

    @Override
    public List<T> readAll(XmlInput input) throws IOException {
        List<T> values = new ArrayList<>();
        forEach(input, values::add);
        return List.copyOf(values);
    }

    @Override
    public T read(XmlInput input) throws IOException {
        try (EngineLender.Loan loan = engines.open(input)) {
            RecordCursor reading = loan.cursorForValues(handler);
            Object view = reading.next();
            if (view == null) {
                throw reading.errorAtEnd("expected one record, found none", model.records());
            }
            T value = valueOf(view);
            if (reading.next() != null) {
                throw reading.errorAtRecord("expected one record, found a second; readAll reads many");
            }
            return value;
        }
    }

    @Override
    public Stream<T> stream(XmlInput input) throws IOException {
        EngineLender.Loan loan = engines.open(input);
        LazyRecords<T> records = new LazyRecords<>(loan, loan.cursorForValues(handler), this::valueOf);
        return StreamSupport.stream(records, false).onClose(records::close);
    }

    @Override
    public XmlRecordParser parser(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        return viewParser(view -> action.accept(valueOf(view)));
    }

    @Override
    public XmlRecordParser viewParser(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        return new PushedRecords(model, engines.options, handler, view -> action.accept(type.cast(view)));
    }

    @Override
    public T copyOf(T record) {
        return copier.apply(Objects.requireNonNull(record));
    }

    @Override
    public void write(Iterable<? extends T> records, XmlWriter xml) throws IOException {
        writer.write(records, xml);
    }

    @Override
    public void writeElement(T record, XmlWriter xml) throws IOException {
        writer.writeElement(record, xml);
    }

    /** A Java record was made of values already. */
    private T valueOf(Object view) {
        return view instanceof Record ? type.cast(view) : copier.apply(type.cast(view));
    }
}
