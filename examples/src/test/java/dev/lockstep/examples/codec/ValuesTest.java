package dev.lockstep.examples.codec;

import static dev.lockstep.examples.codec.ReadingTest.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Bytes;
import dev.lockstep.DoubleList;
import dev.lockstep.FloatList;
import dev.lockstep.IntList;
import dev.lockstep.LongList;
import dev.lockstep.examples.codec.Layouts.Line;
import dev.lockstep.examples.codec.Layouts.Mixed;
import dev.lockstep.examples.codec.Layouts.Mode;
import dev.lockstep.examples.codec.Layouts.Rich;
import dev.lockstep.examples.codec.Layouts.Stuffed;
import dev.lockstep.examples.codec.Layouts.Tree;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValuesTest {
    /** Its float is a signalling NaN, which a trip through a double would change. */
    static final String RICH =
            "ff fffffe 01020304050607 01 09 0100807f  0001ffff ffffffffffffffff 3f800000 4000000000000000"
                    + "0102ff ff  02 01aa 00  03 0506 01bb  02 013412 0221";

    private static final String MIXED = "312e32353b 02c3a9 0001ffff 0a0b 0102 0304 0000";

    static Rich rich() {
        return LayoutsRichWire.builder()
                .small((byte) -1)
                .odd(-2)
                .wide(0x07060504030201L)
                .on(true)
                .mode(Mode.FAST)
                .ratio(Float.intBitsToFloat(0x7f800001))
                .ints(IntList.of(1, -1))
                .addLongs(-1)
                .addFloats(1)
                .doubles(List.of(2.0))
                .rows(List.of(IntList.of(1, 2), IntList.of()))
                .addBlobs(Bytes.wrap(hex("aa")))
                .addBlobs(Bytes.copyOf(""))
                .extra(IntList.of(5, 6))
                .note(Bytes.wrap(hex("bb")))
                .addParts(LayoutsRichWire.pointBuilder().x(0x1234).build())
                .addParts(LayoutsRichWire.markBuilder().build())
                .build();
    }

    private static Stuffed stuffed(int id, String text) {
        return LayoutsStuffedWire.builder().id(id).text(text).build();
    }

    @Test
    void valuesAndViewsAreReadAndWritten() {
        List<byte[]> written = new ArrayList<>();
        LayoutsRichWire.forEachView(hex(RICH), view -> written.add(LayoutsRichWire.toBytes(view)));

        assertThat(LayoutsRichWire.read(hex(RICH))).isEqualTo(rich()).hasSameHashCodeAs(rich());
        assertThat(LayoutsRichWire.toBytes(rich())).isEqualTo(hex(RICH));
        assertThat(written).containsExactly(hex(RICH));
        assertThat(rich().toString()).contains("rows=[[1, 2], []]", "parts=[Point[x=4660], Mark[]]");
    }

    @Test
    void aViewShowsNothingOfTheMessageBefore() {
        Rich bare = LayoutsRichWire.builder(rich())
                .extra(Optional.empty())
                .note(Optional.empty())
                .blobs(List.of())
                .rows(List.of(IntList.of(), IntList.of(3)))
                .parts(List.of(LayoutsRichWire.markBuilder().build()))
                .build();
        ByteBuffer buffer = ByteBuffer.allocate(300);
        List.of(rich(), bare, rich()).forEach(message -> LayoutsRichWire.write(message, buffer));

        assertThat(LayoutsRichWire.readAll(buffer.flip())).containsExactly(rich(), bare, rich());
    }

    @Test
    void aValueIsSerializable() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            Rich value = rich();
            assertThat(value.extra()).isSameAs(value.extra());
            out.writeObject(value);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            Rich back = (Rich) in.readObject();
            assertThat(back).isEqualTo(rich());
            assertThat(back.extra()).contains(IntList.of(5, 6));
        }
    }

    @Test
    void recordsAndInterfacesHoldEachOther() {
        List<Mixed> both = LayoutsMixedWire.readAll(hex(MIXED + MIXED.replace("0102", "0708")));
        Mixed first = both.get(0);

        assertThat(first.price()).isEqualTo(new BigDecimal("1.25"));
        assertThat(first.name()).isEqualTo("\u00e9");
        assertThat(first.boxes()).containsExactly(1, 65535);
        assertThat(first.grid().get(0)).containsExactly(hex("0a"), hex("0b"));
        assertThat(first.shape()).isEqualTo(new Mixed.None());
        assertThat(first.inner().leaf()).isEqualTo(new Mixed.Leaf(Bytes.copyOf(hex("0102"))));
        first.inner().arrays().get(0).get(0)[0] = 9;
        assertThat(first.inner()).isEqualTo(LayoutsMixedWire.read(hex(MIXED)).inner());
        assertThat(first.inner().toString()).startsWith("Inner[arrays=[[0304]]");
        assertThat(LayoutsMixedWire.toBytes(LayoutsMixedWire.builder(first).build()))
                .isEqualTo(hex(MIXED));
    }

    @Test
    void aRecordIsCopiedDeeplyAndBuilt() {
        List<Tree> children = new LinkedList<>(List.of(new Tree(2, List.of()), new Tree(3, List.of())));
        Tree tree = new Tree(1, children);
        Tree copy = LayoutsTreeWire.copyOf(tree);

        assertThat(LayoutsTreeWire.toBytes(tree)).isEqualTo(hex("0102 0200 0300"));
        children.clear();
        assertThat(LayoutsTreeWire.read(hex("0102 0200 0300"))).isEqualTo(copy);
        assertThat(LayoutsTreeWire.builder().value(4).addChildren(copy).build()).isEqualTo(new Tree(4, List.of(copy)));
        assertThatIllegalStateException()
                .isThrownBy(LayoutsTreeWire.builder()::build)
                .withMessageContaining("value()");
    }

    @Test
    void aRefusalNamesTheFieldAndWritesNothing() {
        Tree leaf = new Tree(0, List.of());
        Tree tooLarge = new Tree(1, List.of(leaf, new Tree(2, List.of(new Tree(256, List.of())))));
        for (ByteBuffer buffer : List.of(ByteBuffer.allocate(9), ByteBuffer.allocateDirect(9))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> LayoutsTreeWire.write(tooLarge, buffer))
                    .withMessageStartingWith("cannot write Tree: children[1].children[0].value: ");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> LayoutsTreeWire.write(new Tree(1, Arrays.asList(leaf, null)), buffer))
                    .withMessageStartingWith("cannot write Tree: children[1]: ");
            assertThatIllegalArgumentException().isThrownBy(() -> LayoutsLineWire.write(new Line(null), buffer));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> LayoutsStuffedWire.write(stuffed(1, "\ud800"), buffer));
            assertThatThrownBy(() -> LayoutsRichWire.write(rich(), buffer)).isInstanceOf(BufferOverflowException.class);
            assertThat(buffer).isEqualTo(ByteBuffer.allocate(9));
        }
    }

    @Test
    void everyTargetGetsTheSameBytes() throws IOException {
        Stuffed message = stuffed(0x7e, "\u20ac\ud83d\ude00}");
        byte[] expected = hex("7e 7d5e e282ac f09f9880 7d5d 7e");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LayoutsStuffedWire.write(message, out);

        assertThat(out.toByteArray()).isEqualTo(expected);
        assertThat(LayoutsStuffedWire.sizeOf(message))
                .isEqualTo(expected.length)
                .isLessThan(LayoutsStuffedWire.maxSize());
        assertThat(LayoutsStuffedWire.read(expected)).isEqualTo(message);
        for (ByteBuffer buffer : List.of(ByteBuffer.allocate(16).position(2).slice(), ByteBuffer.allocateDirect(14))) {
            LayoutsStuffedWire.write(message, buffer.position(1));
            assertThat(buffer.flip().position(1)).isEqualTo(ByteBuffer.wrap(expected));
        }
    }

    @Test
    void aGetterMayWriteAndThreadsMayShareTheCodec() {
        record Nosy(int id) implements Stuffed {
            @Override
            public String text() {
                return "n" + LayoutsStuffedWire.toBytes(stuffed(9, "something else")).length;
            }
        }
        assertThat(IntStream.range(0, 2000).parallel())
                .allMatch(i -> LayoutsStuffedWire.read(LayoutsStuffedWire.toBytes(new Nosy(i & 0xff)))
                        .equals(stuffed(i & 0xff, "n17")));
    }

    @Test
    void listsOfPrimitivesAreImmutableLists() {
        int[] items = {1, 2};
        IntList list = IntList.of(items);
        items[0] = 9;

        assertThat(list.getInt(0)).isEqualTo(1);
        assertThat(list.toIntArray()).containsExactly(1, 2);
        assertThat((Object) list).isEqualTo(List.of(1, 2)).hasSameHashCodeAs(List.of(1, 2));
        assertThat((Object) IntList.copyOf(list)).isSameAs(list);
        assertThat(LongList.copyOf(new LinkedList<>(List.of(3L))).getLong(0)).isEqualTo(3);
        assertThat((Object) FloatList.of(Float.NaN)).isEqualTo(List.of(Float.NaN));
        assertThat((Object) DoubleList.of(0.0)).isNotEqualTo(DoubleList.of(-0.0));
        assertThatThrownBy(() -> list.set(0, 1)).isInstanceOf(UnsupportedOperationException.class);
    }
}
