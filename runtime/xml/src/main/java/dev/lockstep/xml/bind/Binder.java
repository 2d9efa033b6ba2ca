package dev.lockstep.xml.bind;

import dev.lockstep.xml.BadRecordHandler;
import dev.lockstep.xml.BadValueHandler;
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

/** Each call borrows an engine, and a cursor over it. */
public final class Binder<T> implements XmlBinder<T> {
    private final Class<T> type;
    private final UnaryOperator<T> copier;
    private final Model model;
    private final RecordWriter writer;
    private final EngineLender engines;
    private final Handlers handlers;

    private Binder(
            Class<T> type,
            UnaryOperator<T> copier,
            Model model,
            RecordWriter writer,
            EngineLender engines,
            Handlers handlers) {
        this.type = type;
        this.copier = copier;
        this.model = model;
        this.writer = writer;
        this.engines = engines;
        this.handlers = handlers;
    }

    public static <T> XmlBinder<T> of(Class<T> type, UnaryOperator<T> copier, Model model, RecordWriter writer) {
        return new Binder<>(type, copier, model, writer, new EngineLender(model, XmlOptions.defaults()), Handlers.NONE);
    }

    Handlers handlers() {
        return handlers;
    }

    public Model model() {
        return model;
    }

    @Override
    public XmlBinder<T> withOptions(XmlOptions options) {
        return new Binder<>(
                type, copier, model, writer, new EngineLender(model, Objects.requireNonNull(options)), handlers);
    }

    @Override
    public XmlBinder<T> withBadRecordHandler(BadRecordHandler handler) {
        return with(new Handlers(Objects.requireNonNull(handler), handlers.values()));
    }

    @Override
    public XmlBinder<T> withBadValueHandler(BadValueHandler handler) {
        return with(new Handlers(handlers.records(), Objects.requireNonNull(handler)));
    }

    private XmlBinder<T> with(Handlers others) {
        return new Binder<>(type, copier, model, writer, engines, others);
    }

    @Override
    public void forEach(XmlInput input, Consumer<? super T> action) throws IOException {
        Objects.requireNonNull(action);
        try (EngineLender.Loan loan = engines.open(input)) {
            RecordCursor reading = loan.cursorForValues(handlers);
            for (Object view = reading.next(); view != null; view = reading.next()) {
                action.accept(valueOf(view));
            }
        }
    }

    @Override
    public void forEachView(XmlInput input, Consumer<? super T> action) throws IOException {
        Objects.requireNonNull(action);
        try (EngineLender.Loan loan = engines.open(input)) {
            RecordCursor reading = loan.cursorForViews(handlers);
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
            RecordCursor reading = loan.cursorForValues(handlers);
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
        LazyRecords<T> records = new LazyRecords<>(loan, loan.cursorForValues(handlers), this::valueOf);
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
        return new PushedRecords(model, engines.options, handlers, view -> action.accept(type.cast(view)));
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
    T valueOf(Object view) {
        return view instanceof Record ? type.cast(view) : copier.apply(type.cast(view));
    }
}
