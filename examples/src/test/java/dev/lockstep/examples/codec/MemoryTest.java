package dev.lockstep.examples.codec;

import static dev.lockstep.examples.codec.ReadingTest.hex;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.lockstep.MessageException;
import dev.lockstep.MessageParser;
import dev.lockstep.examples.codec.Layouts.Mixed;
import dev.lockstep.examples.codec.Layouts.Rich;
import dev.lockstep.examples.codec.Layouts.Stuffed;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class MemoryTest {
    private static final int ROUNDS = 2000;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private long sum;

    /** Any object in each round would come to at least 16 bytes a round. */
    private static void assertAllocatesNothing(Runnable work) {
        work.run();
        work.run();
        long before = THREADS.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < ROUNDS; i++) {
            work.run();
        }
        assertThat(THREADS.getCurrentThreadAllocatedBytes() - before).isLessThan(4 * ROUNDS);
    }

    private void touch(Rich view) {
        sum += view.odd()
                + view.mode().ordinal()
                + view.ints().getInt(1)
                + view.longs().getLong(0);
        sum += view.rows().get(0).getInt(1) + view.blobs().get(0).byteAt(0);
        sum += view.extra().orElseThrow().getInt(0) + view.note().orElseThrow().length();
        for (Rich.Part part : view.parts()) {
            sum += part instanceof Rich.Point point ? point.x() : 0;
        }
    }

    @Test
    void readingThroughAViewAllocatesNothing() {
        byte[] bytes = hex(ValuesTest.RICH.repeat(3));
        ByteBuffer direct = ByteBuffer.allocateDirect(bytes.length).put(bytes);
        Consumer<Rich> action = this::touch;
        MessageParser parser = LayoutsRichWire.viewParser(action);

        assertAllocatesNothing(() -> LayoutsRichWire.forEachView(bytes, action));
        assertAllocatesNothing(() -> parser.feed(direct.clear()));
        assertAllocatesNothing(() -> {
            for (int at = 0; at < bytes.length; at += 7) {
                parser.feed(bytes, at, Math.min(7, bytes.length - at));
            }
        });
        assertThat(sum).isEqualTo(3L * 3 * (ROUNDS + 2) * (-2 + 1 - 1 - 1 + 2 - 0x56 + 5 + 1 + 0x1234));
    }

    @Test
    void writingIntoABufferAllocatesNothing() {
        Rich rich = ValuesTest.rich();
        Stuffed stuffed = LayoutsStuffedWire.builder().id(1).text("\u00e9~").build();
        Mixed read = LayoutsMixedWire.read(hex("312e32353b 02c3a9 0001ffff 0a0b 0102 0304 0000"));
        // A value would hand out copies of its arrays.
        record Inner(Mixed.Leaf leaf, List<List<byte[]>> arrays) implements Mixed.Inner {}
        Inner inner = new Inner(read.inner().leaf(), read.inner().arrays());
        Mixed mixed = new Mixed(read.price(), read.name(), read.boxes(), read.grid(), inner, read.shape());
        for (ByteBuffer buffer : List.of(ByteBuffer.allocate(200), ByteBuffer.allocateDirect(200))) {
            byte[] bytes = hex(ValuesTest.RICH);
            Consumer<Rich> forward = view -> LayoutsRichWire.write(view, buffer.clear());

            assertAllocatesNothing(() -> LayoutsRichWire.write(rich, buffer.clear()));
            assertAllocatesNothing(() -> LayoutsStuffedWire.write(stuffed, buffer.clear()));
            assertAllocatesNothing(() -> LayoutsMixedWire.write(mixed, buffer.clear()));
            assertAllocatesNothing(() -> LayoutsRichWire.forEachView(bytes, forward));
        }
    }

    @Test
    void aSmallHeapIsEnoughForHostileInput() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-Xmx48m", "-cp", System.getProperty("java.class.path"), Hostile.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualToIgnoringWhitespace("TOO_LONG 1000 NEED_MORE");
        assertThat(process.waitFor()).isZero();
    }

    static final class Hostile {
        private Hostile() {}

        public static void main(String[] arguments) {
            MessageParser huge = LayoutsBlobWire.parser(blob -> {});
            huge.feed(ByteBuffer.allocate(4).putInt(0, 1 << 31));
            System.out.println(huge.error().map(MessageException::kind).orElseThrow());

            // Each is promised most of a megabyte, which never comes.
            List<MessageParser> waiting = new ArrayList<>();
            for (int i = 0; i < 1000; i++) {
                waiting.add(LayoutsBlobWire.parser(blob -> {}));
                waiting.get(i).feed(ByteBuffer.allocate(8).putInt(0, 900_000));
            }
            System.out.println(waiting.size());

            // Each message has its one large item in a new place, which storage that only grew would keep.
            MessageParser shifting = LayoutsShelfWire.viewParser(shelf -> {});
            ByteBuffer message = ByteBuffer.allocate(62_000);
            for (int place = 0; place < 1500; place++) {
                message.clear().putShort((short) (place + 1));
                for (int i = 0; i < place; i++) {
                    message.put((byte) 0);
                }
                message.put((byte) 0xe0).put((byte) 0xd4).put((byte) 0x03);
                shifting.feed(message.position(message.position() + 60_000).flip());
            }
            System.out.println(shifting.lastStatus());
        }
    }
}
