package dev.lockstep.processor;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileManager;
import javax.tools.StandardLocation;

/**
 * Finds the order in which a type's methods were declared. Compilers keep it in class files, but ecj sorts the methods of
 * a class file by name before a processor sees them, so there the file itself is read.
 */
final class MethodOrder {
    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;

    private final ProcessingEnvironment environment;
    private final Elements elements;
    private final Predicate<Element> beingCompiled;

    MethodOrder(ProcessingEnvironment environment, Predicate<Element> beingCompiled) {
        this.environment = environment;
        this.elements = environment.getElementUtils();
        this.beingCompiled = beingCompiled;
    }

    /** The methods' names, or nothing if the compiler has sorted them and does not give the class file. */
    Optional<List<String>> of(TypeElement type) {
        List<String> shown = methodsOf(type);
        if (beingCompiled.test(type) || shown.size() < 2 || !isSorted(shown) || !sortsClassFiles()) {
            return Optional.of(shown);
        }
        String folder = elements.getPackageOf(type).getQualifiedName().toString();
        String binary = elements.getBinaryName(type).toString();
        String file = binary.substring(binary.lastIndexOf('.') + 1) + ".class";
        // An incremental build has the other classes of its own project among its output.
        return read(StandardLocation.CLASS_PATH, folder, file)
                .or(() -> read(StandardLocation.CLASS_OUTPUT, folder, file))
                .filter(names -> names.containsAll(shown));
    }

    /** {@code Iterator} declares {@code forEachRemaining} last. */
    private boolean sortsClassFiles() {
        return isSorted(methodsOf(elements.getTypeElement("java.util.Iterator")));
    }

    private static boolean isSorted(List<String> names) {
        return names.equals(names.stream().sorted().toList());
    }

    private static List<String> methodsOf(TypeElement type) {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .map(method -> method.getSimpleName().toString())
                .toList();
    }

    private Optional<List<String>> read(JavaFileManager.Location location, String folder, String file) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(
                environment.getFiler().getResource(location, folder, file).openInputStream()))) {
            in.skipNBytes(8); // The magic number and the version.
            String[] texts = constants(in);
            in.skipNBytes(6); // The flags, the class and its superclass.
            in.skipNBytes(2L * in.readUnsignedShort()); // The interfaces.
            members(in, texts); // The fields.
            return Optional.of(members(in, texts));
        } catch (IOException | IllegalArgumentException notThere) {
            return Optional.empty();
        }
    }

    /** The texts in the constant pool, by index. The tags are in section 4.4 of the JVM's specification. */
    private static String[] constants(DataInputStream in) throws IOException {
        String[] texts = new String[in.readUnsignedShort()];
        int index = 1;
        while (index < texts.length) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case UTF8 -> texts[index] = in.readUTF();
                case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
                case LONG, DOUBLE -> in.skipNBytes(8);
                default -> throw new IOException("a constant has the unknown tag " + tag);
            }
            index += tag == LONG || tag == DOUBLE ? 2 : 1;
        }
        return texts;
    }

    private static List<String> members(DataInputStream in, String[] texts) throws IOException {
        List<String> names = new ArrayList<>();
        for (int members = in.readUnsignedShort(); members > 0; members--) {
            in.skipNBytes(2); // The flags.
            names.add(texts[in.readUnsignedShort()]);
            in.skipNBytes(2); // The descriptor.
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                in.skipNBytes(2);
                in.skipNBytes(Integer.toUnsignedLong(in.readInt()));
            }
        }
        return names;
    }
}
