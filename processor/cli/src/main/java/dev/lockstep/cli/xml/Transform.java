package dev.lockstep.cli.xml;

import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.tools.XmlStylesheet;
import dev.lockstep.xml.tools.XmlTrees;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Applies a stylesheet, and writes the result or hands it to the next job. */
public final class Transform implements Job {
    private final XmlFile source;
    private final XmlStylesheet stylesheet;
    private final OutputStream out;
    private final @Nullable Job next;

    private Transform(XmlFile source, XmlStylesheet stylesheet, OutputStream out, @Nullable Job next) {
        this.source = source;
        this.stylesheet = stylesheet;
        this.out = out;
        this.next = next;
    }

    /**
     * Nothing if the stylesheet is faulty, which has then been explained.
     *
     * @param usage makes the exception for a parameter that the stylesheet does not have
     */
    public static Optional<Job> of(
            XmlFile source,
            Map<String, String> values,
            Function<String, RuntimeException> usage,
            OutputStream out,
            @Nullable Job next) {
        return source.load(() -> XmlStylesheet.compile(source.input(), source.options()))
                .map(compiled -> {
                    XmlStylesheet stylesheet = compiled.withMessageHandler(source.messages()::say);
                    for (Map.Entry<String, String> parameter : values.entrySet()) {
                        if (!compiled.parameters().contains(parameter.getKey())) {
                            throw usage.apply(unknown(parameter.getKey(), compiled.parameters()));
                        }
                        stylesheet = stylesheet.withParameter(parameter.getKey(), parameter.getValue());
                    }
                    return new Transform(source, stylesheet, out, next);
                });
    }

    private static String unknown(String name, List<String> declared) {
        return "--param: the stylesheet has no parameter '" + name + "'; it has "
                + (declared.isEmpty() ? "none" : String.join(", ", declared)) + ".";
    }

    @Override
    public void run(XmlFile document) throws IOException {
        FileResolver own = document.references();
        XmlResolver resolver = request -> ReferencePurpose.DOCUMENTS.covers(request)
                ? own.resolve(request, source.references()::openIfPermitted)
                : own.resolve(request);
        XmlStylesheet ready = stylesheet.withOptions(document.options().withResolver(resolver));
        if (next == null) {
            ByteArrayOutputStream whole = new ByteArrayOutputStream();
            ready.transform(document.input(), whole);
            document.warnOfUnreadDtd(null);
            whole.writeTo(out);
        } else {
            document.replaceWith(XmlTrees.walk(ready.transformToTree(document.input())));
            document.warnOfUnreadDtd(null);
            next.run(document);
        }
    }
}
