import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.dynamic.DynamicXmlBinding;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Prints the generated and the run-time value that a file holds. Where there is no file, as in a recording, it writes one. */
final class StoredValues {
    private StoredValues() {}

    public static void main(String[] args) throws Exception {
        byte[] xml = Cargo.XML.getBytes(UTF_8);
        List<Cargo> fresh = List.of(
                CargoXml.read(xml),
                DynamicXmlBinding.of(Cargo.class, MethodHandles.lookup()).read(xml));
        Path file = Path.of(args[0]);
        if (Files.notExists(file)) {
            try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
                out.writeObject(fresh);
            }
        }
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
            List<?> stored = (List<?>) in.readObject();
            for (Object value : stored) {
                Getters.of(value, Cargo.class).forEach((name, result) -> System.out.println(name + " " + result));
            }
            System.out.println("Equal to values read now: " + stored.equals(fresh));
        }
    }
}
