package dev.lockstep.examples.dimmer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Bytes;
import dev.lockstep.examples.board.Firmware;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The Java client talks to the C on an emulated Cortex-M board. */
@Timeout(180)
class DimmerFirmwareTest {
    @TempDir
    static Path build;

    @Test
    void answersEachRequest() throws IOException, InterruptedException {
        try (Firmware.Running board = firmware().start()) {
            DimmerClient client = new DimmerClient(board.output(), board.input());
            List<Integer> percents = new ArrayList<>(List.of(0, 0, 0, 0));

            assertThat(client.ask(new Dimmer.GetStatus())).isEqualTo(new Dimmer.Status("", 0, percents));
            assertThat(client.ask(new Dimmer.Rename("Küche"))).isEqualTo(new Dimmer.Status("Küche", 0, percents));
            assertThat(client.ask(new Dimmer.SetLevel(4, 1))).isEqualTo(new Dimmer.Refusal(Dimmer.Reason.NO_SUCH_LAMP));
            assertThat(client.ask(new Dimmer.SetLevel(3, 101))).isEqualTo(new Dimmer.Refusal(Dimmer.Reason.TOO_BRIGHT));
            assertThat(client.ask(new Dimmer.Unknown(9, Bytes.wrap(new byte[] {1, 0, 2}))))
                    .isEqualTo(new Dimmer.Refusal(Dimmer.Reason.UNKNOWN_REQUEST));
            Random random = new Random(4);
            for (int i = 0; i < 50; i++) {
                Dimmer.SetLevel request = new Dimmer.SetLevel(random.nextInt(4), random.nextInt(101));
                percents.set(request.lamp(), request.percent());
                assertThat(client.ask(request)).isEqualTo(new Dimmer.Status("Küche", 0, percents));
            }
        }
    }

    @Test
    void aDamagedRequestIsCountedAndRepeated() throws IOException, InterruptedException {
        try (Firmware.Running board = firmware().start()) {
            OutputStream noisy = new FilterOutputStream(board.input()) {
                private int sent;

                @Override
                public void write(int next) throws IOException {
                    out.write(++sent == 6 ? next ^ 0x10 : next);
                }
            };
            Dimmer.SetLevel request = new Dimmer.SetLevel(1, 75);

            assertThat(new DimmerClient(board.output(), noisy).ask(request))
                    .isEqualTo(new Dimmer.Status("", DimmerWire.sizeOf(new Dimmer(1, request)), List.of(0, 75, 0, 0)));
        }
    }

    @Test
    void aClosedLineIsAnError() {
        DimmerClient client = new DimmerClient(InputStream.nullInputStream(), OutputStream.nullOutputStream());

        assertThatThrownBy(() -> client.ask(new Dimmer.GetStatus())).hasRootCauseMessage("the line has closed");
    }

    private static Firmware firmware() {
        return new Firmware(Firmware.SOURCES.resolve("dimmer"), build);
    }
}
