package dev.lockstep.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.IntList;
import dev.lockstep.MessageCodec;
import dev.lockstep.MessageException;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DynamicMessageTest {
    private static final byte[] TREE = HexFormat.of().parseHex("0702010203010200aa");

    @Message("id: u8; n: u8; levels: repeat [n] u8; body: choice u8; key: bytes [2]; depth 4;")
    interface Tree {
        int id();

        IntList levels();

        Body body();

        byte[] key();

        default int first() {
            return levels().getInt(0);
        }
    }

    sealed interface Body {}

    @Tag(3)
    @Message("has: u8; if has { weight: u8; }")
    record Leaf(OptionalInt weight) implements Body {
        Leaf {
            if (weight.orElse(0) == 99) {
                throw new IllegalArgumentException("too heavy");
            }
        }
    }

    @Tag(4)
    @Message("tree: message;")
    record Branch(Tree tree) implements Body {}

    @Message("id: u16be;")
    record Narrow(byte id) {}

    @Test
    void valuesAreImmutableEqualAndSerializable() throws Exception {
        MessageCodec<Tree> codec = DynamicMessage.of(Tree.class);
        Tree tree = codec.read(TREE);
        tree.key()[0] = 1;
        assertThat(tree)
                .isEqualTo(codec.read(TREE))
                .hasSameHashCodeAs(codec.read(TREE))
                .isEqualTo(DynamicMessage.of(Tree.class).read(TREE))
                .isNotEqualTo(codec.read(HexFormat.of().parseHex("0802010203010200aa")))
                .hasToString("Tree[body=Leaf[weight=OptionalInt[2]], id=7, key=00aa, levels=[1, 2]]");
        assertThat(tree.first()).isEqualTo(1);
        assertThat(codec.copyOf(tree)).isSameAs(tree);
        assertThat(codec.toBytes(tree)).isEqualTo(TREE);

        MessageCodec<Stored> stored = DynamicMessage.of(Stored.class);
        Stored value = stored.read(new byte[] {1, 2, 3, 4});
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        Stored back = (Stored) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(back).isEqualTo(value).hasSameHashCodeAs(value);
        assertThat(value).isEqualTo(back);
        assertThat(stored.toBytes(back)).containsExactly(1, 2, 3, 4);
    }

    @Message("levels: repeat [2] u8; rows: repeat [1] repeat [1] bytes [2];")
    interface Stored {
        IntList levels();

        List<List<byte[]>> rows();
    }

    @Test
    void aConstructorThatThrowsIsDamage() {
        assertThatThrownBy(
                        () -> DynamicMessage.of(Tree.class).read(HexFormat.of().parseHex("070003016300aa")))
                .isInstanceOf(MessageException.class)
                .hasRootCauseMessage("too heavy");
    }

    @Test
    void mistakesAreInTheWordsOfTheProcessor() {
        assertThatThrownBy(() -> DynamicMessage.of(Narrow.class))
                .isInstanceOf(InvalidGrammarException.class)
                .hasMessageContaining("id");
        assertThatThrownBy(() -> DynamicMessage.of(Body.class)).hasMessageContaining("Body has no @Message");
        assertThatThrownBy(() -> DynamicMessage.of(String.class)).hasMessageContaining("is not open");
    }

    @Test
    void aTypeOfAnotherLoaderUnloadsWithIt(@TempDir Path folder) throws Exception {
        Workshop shop = new Workshop(folder).with("app/Ping.java", """
                package app;

                @dev.lockstep.annotations.Message("id: u8;")
                interface Ping { int id(); }
                """);
        assertThat(shop.compile(
                        "-proc:none", "-cp", Workshop.home(Message.class).toString()))
                .isEmpty();
        assertCollected(useOnce(shop));
    }

    private static WeakReference<?> useOnce(Workshop shop) throws Exception {
        try (URLClassLoader loader = shop.load()) {
            Class<?> type = loader.loadClass("app.Ping");
            assertThat(DynamicMessage.of(type).read(new byte[] {5}))
                    .isEqualTo(DynamicMessage.of(type).read(new byte[] {5}))
                    .hasToString("Ping[id=5]");
            return new WeakReference<>(loader);
        }
    }

    @Test
    void theClassesOfACodecUnloadWhileItsTypeStays() {
        assertCollected(classOfAValue());
    }

    private static WeakReference<?> classOfAValue() {
        MessageCodec<Tree> codec = DynamicMessage.of(Tree.class);
        Tree tree = codec.read(TREE);
        assertThat(codec.toBytes(tree)).isEqualTo(TREE);
        assertThat(tree).isEqualTo(codec.read(TREE));
        return new WeakReference<>(tree.getClass());
    }

    static void assertCollected(WeakReference<?> reference) {
        for (int i = 0; i < 20 && !reference.refersTo(null); i++) {
            System.gc();
        }
        assertThat(reference.get()).isNull();
    }
}
