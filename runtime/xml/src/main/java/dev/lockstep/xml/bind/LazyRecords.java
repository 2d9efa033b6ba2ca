package dev.lockstep.xml.bind;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The source of a stream of values. It closes its input at the end or at an error, without being asked. */
final class LazyRecords<T> extends Spliterators.AbstractSpliterator<T> {
    private final EngineLender.Loan loan;
    private final RecordCursor reading;
    private final Function<Object, T> copier;
    private boolean complete;

    LazyRecords(EngineLender.Loan loan, RecordCursor reading, Function<Object, T> copier) {
        super(Long.MAX_VALUE, ORDERED | NONNULL | IMMUTABLE);
        this.loan = loan;
        this.reading = reading;
        this.copier = copier;
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        T value = next();
        if (value != null) {
            action.accept(value);
        }
        return value != null;
    }

    /** Synchronized so that a close from elsewhere cannot lend out the engine while it runs. */
    private synchronized @Nullable T next() {
        if (complete) {
            return null;
        } else if (loan.isClosed()) {
            throw new IllegalStateException("The stream of records is closed, or has failed.");
        }
        T value = null;
        try {
            Object view = reading.next();
            complete = view == null;
            value = view == null ? null : copier.apply(view);
            return value;
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        } finally {
            if (value == null) {
                close();
            }
        }
    }

    synchronized void close() {
        try {
            loan.close();
        } catch (IOException unclosable) {
            throw new UncheckedIOException(unclosable);
        }
    }
}
