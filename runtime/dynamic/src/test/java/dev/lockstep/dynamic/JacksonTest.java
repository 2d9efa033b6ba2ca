package dev.lockstep.dynamic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.xml.XmlBinder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jackson gives the content of what a binding makes, or an error. It never leaves any out in silence. */
class JacksonTest {
    private static final String SOURCE = """
            import dev.lockstep.Bytes;
            import dev.lockstep.annotations.*;
            import dev.lockstep.xml.*;
            import java.util.*;

            public class Shop {
                record Part(@At("@id") long id) {}
                @XmlBinding("/item")
                interface Item {
                    @At("@n") int xCount();
                    @At("@name") String getName();
                    @At("@open") boolean isOpen();
                    @At("@code") Bytes code();
                    @At("part") List<Part> parts();
                }

                public static XmlBinder<?> generated() { return ShopItemXml.binder(); }
                public static XmlBinder<?> dynamic() {
                    return dev.lockstep.dynamic.DynamicXmlBinding.of(Item.class, java.lang.invoke.MethodHandles.lookup());
                }
            }
            """;

    @Test
    void aValueGivesItsFieldsAndAViewAnError(@TempDir Path folder) throws Exception {
        Workshop workshop = new Workshop(folder).with("Shop.java", SOURCE);
        assertThat(workshop.compile("--processor-path", System.getProperty("java.class.path")))
                .isEmpty();
        byte[] document = "<item n='2' name='Kite' open='1' code='abc'><part id='7'/></item>".getBytes(UTF_8);
        ObjectMapper json = new ObjectMapper();

        for (String kind : List.of("generated", "dynamic")) {
            XmlBinder<?> binder = (XmlBinder<?>) Workshop.call(workshop.load(), "Shop", kind);
            assertThat(json.readTree(json.writeValueAsString(binder.read(document))))
                    .as(kind)
                    .isEqualTo(json.readTree("""
                            {"xCount": 2, "name": "Kite", "open": true, "parts": [{"id": 7}],
                             "code": {"base64": "YWJj", "ascii": true, "empty": false}}"""));
            assertThatThrownBy(() -> binder.forEachView(document, json::valueToTree))
                    .as(kind)
                    .hasMessageContaining("Use the value that copyOf makes");
        }
    }
}
