package dev.lockstep.xml.tools.xslt;

import java.util.Properties;
import net.sf.saxon.Configuration;
import net.sf.saxon.serialize.Emitter;
import net.sf.saxon.serialize.HTML40Emitter;
import net.sf.saxon.trans.XPathException;

/** In XSLT 1.0, HTML is version 4 unless the stylesheet asks for 5. It gets no DOCTYPE unasked, and may have any character. */
final class Html4Output extends WellFormedOutput {
    Html4Output(Configuration configuration) {
        super(configuration);
    }

    @Override
    protected Emitter newHTMLEmitter(Properties output) {
        if (output.getProperty("html-version", output.getProperty("version", ""))
                .startsWith("5")) {
            return super.newHTMLEmitter(output);
        }
        return new HTML40Emitter() {
            @Override
            public void setOutputProperties(Properties given) throws XPathException {
                Properties fixed = new Properties(given);
                fixed.setProperty("html-version", "4.0");
                fixed.setProperty("version", "4.0");
                super.setOutputProperties(fixed);
            }

            @Override
            protected boolean rejectControlCharacters() {
                return false;
            }
        };
    }
}
