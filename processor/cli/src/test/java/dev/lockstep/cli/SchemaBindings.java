package dev.lockstep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.xml.XmlBinder;
import dev.lockstep.xml.XmlInput;
import dev.lockstep.xml.XmlNode;
import dev.lockstep.xml.XmlReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.SAXException;

/** What {@code lockstep bind} wrote in the package {@code p}, compiled and loaded. */
record SchemaBindings(Path folder, Outcome outcome, ClassLoader classes, Class<?> root) {
    /** @param programs more sources for the package */
    static SchemaBindings of(Path folder, String root, List<Path> programs, String... arguments) throws Exception {
        Outcome outcome = bind(folder, arguments);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        Path classes = compile(folder, programs);
        ClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, SchemaBindings.class.getClassLoader());
        return new SchemaBindings(folder, outcome, loader, loader.loadClass("p." + root));
    }

    /** Gives the folder of the classes, and of all that the processor made. */
    static Path compile(Path folder, List<Path> programs) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<String> javac = new ArrayList<>(List.of("-d", classes.toString(), "-encoding", "UTF-8", "-Werror"));
        javac.addAll(List.of("-Xlint:all,-processing,-path", "-Xdoclint:all,-missing"));
        String path = System.getProperty("java.class.path");
        javac.addAll(List.of("-cp", path, "-processorpath", path));
        try (Stream<Path> sources = Files.list(folder.resolve("p"))) {
            Stream.concat(sources, programs.stream()).map(Path::toString).forEach(javac::add);
        }
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, log, log, javac.toArray(String[]::new));
        assertThat(status).as(log.toString(UTF_8)).isZero();
        return classes;
    }

    static Outcome bind(Path folder, String... arguments) {
        return Outcome.of(
                Stream.concat(Stream.of("bind", "--package", "p", "-d", folder.toString()), Arrays.stream(arguments))
                        .toArray(String[]::new));
    }

    static Path resource(String name) throws Exception {
        return Path.of(SchemaBindings.class.getResource("bind/" + name).toURI());
    }

    /** With each run of blanks as one space. */
    String source(String type) throws IOException {
        return Files.readString(folder.resolve("p/" + type + ".java")).replaceAll("\\s+", " ");
    }

    Object read(String document) throws Exception {
        return ((XmlBinder<?>) xmlMethod("binder").invoke(null)).read(document.getBytes(UTF_8));
    }

    String write(Object record) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        xmlMethod("write", root, OutputStream.class).invoke(null, record, out);
        return out.toString(UTF_8);
    }

    /** What a program that is a {@link Supplier} gives. */
    Object made(String program) throws Exception {
        return ((Supplier<?>) classes.loadClass("p." + program).getConstructor().newInstance()).get();
    }

    /** Requires that a document is written back with nothing lost or added, and gives what was written. */
    String roundTrip(String document) throws Exception {
        String written = write(read(document));
        assertThat(String.join("\n", content(written))).isEqualTo(String.join("\n", content(document)));
        return written;
    }

    static void validate(String document, Path... schemas) throws IOException, SAXException {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        Stream<Source> xml = Stream.of(new StreamSource(Main.class.getResourceAsStream("bind/read/xml.xsd")));
        factory.newSchema(Stream.concat(xml, Arrays.stream(schemas).map(each -> new StreamSource(each.toFile())))
                        .toArray(Source[]::new))
                .newValidator()
                .validate(new StreamSource(new StringReader(document)));
    }

    private Method xmlMethod(String name, Class<?>... parameters) throws ReflectiveOperationException {
        return classes.loadClass(root.getName() + "Xml").getMethod(name, parameters);
    }

    /** A line for each tag and text, without prefixes, comments and indentation. */
    private static List<String> content(String document) throws IOException {
        List<String> lines = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        try (XmlReader reader = new XmlReader().open(XmlInput.ofText(document))) {
            while (reader.next() != XmlNode.Kind.END_DOCUMENT) {
                if (reader.kind() == XmlNode.Kind.TEXT || reader.kind() == XmlNode.Kind.CDATA) {
                    text.append(reader.text());
                } else if (reader.kind() == XmlNode.Kind.START_ELEMENT || reader.kind() == XmlNode.Kind.END_ELEMENT) {
                    if (!text.isEmpty() && !text.toString().matches("\\s*\\n\\s*")) {
                        lines.add("'" + text + "'");
                    }
                    text.setLength(0);
                    lines.add(reader.kind() == XmlNode.Kind.END_ELEMENT ? "end" : startTag(reader));
                }
            }
        }
        return lines;
    }

    private static String startTag(XmlNode tag) {
        Map<String, String> attributes = new TreeMap<>();
        for (int i = 0; i < tag.attributeCount(); i++) {
            String value = tag.attributeValue(i).toString();
            if (tag.attributeLocalName(i).equals("type")
                    && tag.attributeNamespace(i).endsWith("-instance")) {
                int colon = value.indexOf(':');
                value = tag.lookupNamespace(value.substring(0, Math.max(colon, 0))) + " " + value.substring(colon + 1);
            }
            attributes.put(tag.attributeNamespace(i) + " " + tag.attributeLocalName(i), value);
        }
        return tag.namespace() + " " + tag.localName() + " " + attributes;
    }
}
