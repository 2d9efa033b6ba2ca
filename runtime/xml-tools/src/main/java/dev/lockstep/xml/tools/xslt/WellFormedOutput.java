package dev.lockstep.xml.tools.xslt;

import dev.lockstep.xml.internal.wellformed.XmlRules;
import java.io.IOException;
import java.util.Properties;
import net.sf.saxon.Configuration;
import net.sf.saxon.lib.SerializerFactory;
import net.sf.saxon.serialize.Emitter;
import net.sf.saxon.serialize.XMLEmitter;
import net.sf.saxon.str.UnicodeString;
import net.sf.saxon.trans.XPathException;
import net.sf.saxon.z.IntIterator;

/** Refuses the control characters of XML 1.1 in a result of XML 1.0. Saxon would write references that no parser reads. */
class WellFormedOutput extends SerializerFactory {
    WellFormedOutput(Configuration configuration) {
        super(configuration);
    }

    @Override
    protected Emitter newXMLEmitter(Properties output) {
        if ("1.1".equals(output.getProperty("version"))) {
            return super.newXMLEmitter(output);
        }
        return new XMLEmitter() {
            @Override
            protected void writeEscape(UnicodeString text, boolean inAttribute) throws IOException, XPathException {
                for (IntIterator characters = text.codePoints(); characters.hasNext(); ) {
                    int c = characters.next();
                    if (XmlRules.isOnlyInXml11(c)) {
                        throw new XPathException(
                                "the result has U+%04X, which XML 1.0 does not allow; give xsl:output version=\"1.1\""
                                        .formatted(c),
                                "SERE0006");
                    }
                }
                super.writeEscape(text, inAttribute);
            }
        };
    }
}
