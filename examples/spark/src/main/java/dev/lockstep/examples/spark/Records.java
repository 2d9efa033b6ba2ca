package dev.lockstep.examples.spark;

import dev.lockstep.xml.XmlBinder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** The records of one task's files, parsed as Spark asks for them. At most one file is open. */
final class Records<T> implements Iterator<T> {
    private final Iterator<Path> files;
    private final Source<T> source;
    private final XmlBinder<T> binder;

    private Iterator<T> records = Collections.emptyIterator();
    private @Nullable Path file;
    private @Nullable InputStream in;
    private @Nullable Stream<T> stream;

    private Records(Iterator<Path> files, Source<T> source) {
        this.files = files;
        this.source = source;
        this.binder = source.binding().binder();
    }

    /** Spark drops an iterator unfinished after a limit, a failure or a cancellation, so the task's end closes the file. */
    static <T> Iterator<T> untilTaskEnds(Iterator<Path> files, Source<T> source) {
        Records<T> records = new Records<>(files, source);
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> records.closeFile());
        return records;
    }

    @Override
    public boolean hasNext() {
        while (!fileHasNext()) {
            closeFile();
            if (!files.hasNext()) {
                return false;
            }
            open(files.next());
        }
        return true;
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return records.next();
    }

    private boolean fileHasNext() {
        if (file == null) {
            return false;
        }
        try {
            return records.hasNext();
        } catch (UncheckedIOException failure) {
            throw Source.unreadable(file, Objects.requireNonNull(failure.getCause()));
        }
    }

    private void open(Path next) {
        file = next;
        try {
            in = source.open(next);
            stream = binder.stream(Source.named(in, next));
            records = stream.iterator();
        } catch (IOException failure) {
            throw Source.unreadable(next, failure);
        }
    }

    @SuppressWarnings("try") // The resources are named only to be closed, both of them even if one fails.
    private void closeFile() {
        if (file == null) {
            return;
        }
        Path closing = file;
        try (InputStream bytes = in;
                Stream<T> parser = stream) {
            file = null;
            in = null;
            stream = null;
        } catch (IOException failure) {
            throw Source.unreadable(closing, failure);
        }
    }
}
