package dev.lockstep.xml.tools.schema;

import com.thaiopensource.resolver.Identifier;
import com.thaiopensource.resolver.Input;
import com.thaiopensource.resolver.Resolver;
import com.thaiopensource.util.PropertyMapBuilder;
import com.thaiopensource.validate.IncorrectSchemaException;
import com.thaiopensource.validate.Schema;
import com.thaiopensource.validate.SchemaReader;
import com.thaiopensource.validate.ValidateProperty;
import com.thaiopensource.validate.prop.rng.RngProperty;
import com.thaiopensource.validate.rng.CompactSchemaReader;
import com.thaiopensource.validate.rng.SAXSchemaReader;
import dev.lockstep.xml.XmlValidator;
import java.io.IOException;
import java.io.StringReader;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Compiles RELAX NG with Jing. It is loaded only once Jing is known to be there. */
final class RelaxNg {
    private RelaxNg() {}

    static XmlValidator compile(SchemaFile root, SchemaFiles files, Language syntax) throws IOException, SAXException {
        SchemaReader reader =
                syntax == Language.RELAX_NG ? SAXSchemaReader.getInstance() : CompactSchemaReader.getInstance();
        Schema schema;
        try {
            schema = read(reader, root, files, true);
        } catch (IncorrectSchemaException withIds) {
            // Those rules are an extra. A schema that breaks only them is still correct RELAX NG.
            files.forgetErrors();
            try {
                schema = read(reader, root, files, false);
            } catch (IncorrectSchemaException incorrect) {
                throw new SAXException("the schema is not correct RELAX NG", incorrect);
            }
        }
        Schema compiled = schema;
        return errors -> new RelaxNgCheck(compiled, errors);
    }

    private static Schema read(SchemaReader reader, SchemaFile root, SchemaFiles files, boolean checkIds)
            throws IOException, SAXException, IncorrectSchemaException {
        PropertyMapBuilder properties = new PropertyMapBuilder();
        properties.put(ValidateProperty.ERROR_HANDLER, files);
        properties.put(ValidateProperty.RESOLVER, new Includes(files));
        if (checkIds) {
            RngProperty.CHECK_ID_IDREF.add(properties);
        }
        InputSource source = new InputSource(new StringReader(root.text()));
        source.setSystemId(files.alias(root));
        return reader.createSchema(source, properties.toPropertyMap());
    }

    private record Includes(SchemaFiles files) implements Resolver {
        @Override
        public void resolve(Identifier identifier, Input input) {
            SchemaFile file = files.referredTo(identifier.getUriReference(), identifier.getBase());
            input.setUri(files.alias(file));
            input.setCharacterStream(new StringReader(file.text()));
        }

        @Override
        public void open(Input input) throws IOException {
            if (!input.isOpen()) {
                throw new IOException(input.getUri() + " did not come from the resolver");
            }
        }
    }
}
