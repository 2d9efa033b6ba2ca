package dev.lockstep.xml.tools.schema;

import com.thaiopensource.util.PropertyMapBuilder;
import com.thaiopensource.validate.Schema;
import com.thaiopensource.validate.ValidateProperty;
import com.thaiopensource.validate.Validator;
import dev.lockstep.xml.XmlValidityException;
import dev.lockstep.xml.internal.produce.Origin;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * One document's validation against RELAX NG. Jing copies the locator at each ID and reference, to report there later. SAX has
 * no offsets and only narrow lines, so the locator carries the whole position as its public identifier.
 */
final class RelaxNgCheck extends NodeEvents implements Locator {
    private final Validator validator;

    RelaxNgCheck(Schema schema, Consumer<XmlValidityException> errors) {
        super(errors);
        PropertyMapBuilder properties = new PropertyMapBuilder();
        properties.put(ValidateProperty.ERROR_HANDLER, this);
        this.validator = schema.createValidator(properties.toPropertyMap());
        validator.getContentHandler().setDocumentLocator(this);
    }

    @Override
    ContentHandler content() {
        return validator.getContentHandler();
    }

    @Override
    void declareEntity(String name) throws SAXException {
        DTDHandler handler = validator.getDTDHandler();
        if (handler != null) {
            handler.unparsedEntityDecl(name, null, "", "");
        }
    }

    @Override
    public void error(SAXParseException error) {
        Origin at = place;
        if (error.getPublicId() != null) {
            long[] numbers = Arrays.stream(error.getPublicId().split(" ", -1))
                    .mapToLong(Long::parseLong)
                    .toArray();
            at = new Origin.At(numbers[0], numbers[1], numbers[2], error.getSystemId());
        }
        found.add(at.invalid(String.valueOf(error.getMessage())));
    }

    @Override
    public String getPublicId() {
        return place.line() + " " + place.column() + " " + place.offset();
    }

    @Override
    public @Nullable String getSystemId() {
        return place.systemId();
    }

    @Override
    public int getLineNumber() {
        return (int) Math.min(place.line(), Integer.MAX_VALUE);
    }

    @Override
    public int getColumnNumber() {
        return (int) Math.min(place.column(), Integer.MAX_VALUE);
    }
}
