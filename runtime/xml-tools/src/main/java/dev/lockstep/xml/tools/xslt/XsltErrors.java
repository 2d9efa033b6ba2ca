package dev.lockstep.xml.tools.xslt;

import dev.lockstep.xml.XmlException;
import dev.lockstep.xml.internal.produce.Origin;
import dev.lockstep.xml.tools.tree.LargeStack;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import net.sf.saxon.expr.instruct.TerminationException;
import net.sf.saxon.lib.ErrorReporter;
import net.sf.saxon.s9api.Location;
import net.sf.saxon.s9api.Message;
import net.sf.saxon.s9api.XmlProcessingError;
import net.sf.saxon.trans.XPathException;
import org.jspecify.annotations.Nullable;

/** What goes wrong in one compilation or run, as our own exceptions. */
final class XsltErrors implements ErrorReporter {
    private static final String ENDLESS = "the templates recurse without end, or the document is nested too deeply";

    /** A failure that is not Saxon's own. A stylesheet may catch it; if not, it learns its place on the way out. */
    private record Refusal(String message, Function<Origin, Exception> placed) {}

    private final List<Origin> origins;
    private final List<XmlProcessingError> errors = new ArrayList<>();
    private final List<Refusal> refusals = new ArrayList<>();
    private @Nullable Message stop;
    private @Nullable RuntimeException ofHandler;

    XsltErrors(List<Origin> origins) {
        this.origins = origins;
    }

    /** Saxon often keeps only the message of a cause, so that is how a refusal is known again. */
    XPathException refuse(Function<Origin, Exception> placed) {
        String message = "the resource could not be read [" + refusals.size() + "]";
        refusals.add(new Refusal(message, placed));
        return new XPathException(message, "FODC0002");
    }

    void deliver(Message message, Consumer<String> handler) {
        if (message.isTerminate()) {
            stop = message;
            return;
        }
        try {
            handler.accept(message.getStringValue());
        } catch (RuntimeException failure) {
            ofHandler = failure;
            throw failure;
        }
    }

    @Override
    public void report(XmlProcessingError error) {
        if (!error.isWarning()) {
            errors.add(error);
        }
    }

    /** Runs a task of Saxon's. */
    <T> T guard(Callable<T> task) throws IOException {
        Exception failure;
        try {
            T result = LargeStack.call(task);
            if (ofHandler == null) {
                return result;
            }
            failure = ofHandler;
        } catch (CompletionException thrown) {
            failure = ofHandler != null ? ofHandler : explain(thrown);
        }
        if (failure instanceof IOException unreadable) {
            throw unreadable;
        }
        throw (RuntimeException) failure;
    }

    private Exception explain(CompletionException thrown) {
        XPathException dynamic = null;
        for (Throwable cause = thrown.getCause(); cause != null; cause = cause.getCause()) {
            if (cause instanceof StackOverflowError || cause instanceof XPathException.StackOverflow) {
                return origin(null).error(ENDLESS);
            } else if (cause instanceof VirtualMachineError error) {
                throw error;
            } else if (cause instanceof XmlException || cause instanceof IOException) {
                return (Exception) cause;
            } else if (cause instanceof TerminationException && stop != null) {
                return origin(stop.getLocation())
                        .error("the stylesheet stopped: "
                                + stop.getStringValue().strip());
            } else if (dynamic == null && cause instanceof XPathException own) {
                dynamic = own;
            }
        }
        if (!errors.isEmpty()) {
            Exception first = placed(errors.get(0).getMessage(), errors.get(0).getLocation());
            errors.stream()
                    .skip(1)
                    .forEach(error -> first.addSuppressed(placed(error.getMessage(), error.getLocation())));
            return first;
        } else if (dynamic != null) {
            return placed(String.valueOf(dynamic.getMessage()), dynamic.getLocator());
        }
        return LargeStack.rootCause(thrown) instanceof RuntimeException other ? other : thrown;
    }

    private Exception placed(String message, @Nullable Location location) {
        Origin origin = origin(location);
        return refusals.stream()
                .filter(refusal -> message.contains(refusal.message()))
                .findFirst()
                .map(refusal -> refusal.placed().apply(origin))
                .orElseGet(() -> origin.error(message.strip()));
    }

    /** The stylesheet's root, if there is no better place. */
    Origin origin(@Nullable Location location) {
        int element = location == null ? 0 : location.getLineNumber();
        return origins.get(element >= 1 && element <= origins.size() ? element - 1 : 0);
    }
}
