package dev.lockstep.cli.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.cli.io.Json;
import dev.lockstep.xml.tools.XmlData;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Map;

/** Writes a document as one JSON value. */
public final class AsJson implements Job {
    private final XmlData form;
    private final boolean indents;
    private final Writer out;

    public AsJson(XmlData form, boolean indents, OutputStream out) {
        this.form = form;
        this.indents = indents;
        this.out = new OutputStreamWriter(out, UTF_8);
    }

    @Override
    public void run(XmlFile document) throws IOException {
        Map<String, Object> data = form.withOptions(document.options()).read(document.input());
        document.warnOfUnreadDtd(null);
        Json.write(data, indents, out);
        out.flush();
    }
}
