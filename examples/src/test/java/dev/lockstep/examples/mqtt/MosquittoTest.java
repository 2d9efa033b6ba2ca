package dev.lockstep.examples.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Bytes;
import dev.lockstep.examples.CProgram;
import dev.lockstep.examples.Child;
import dev.lockstep.examples.Loopback;
import dev.lockstep.examples.mqtt.ControlPacket.Body;
import dev.lockstep.examples.mqtt.ControlPacket.ConnAck;
import dev.lockstep.examples.mqtt.ControlPacket.Connect;
import dev.lockstep.examples.mqtt.ControlPacket.Disconnect;
import dev.lockstep.examples.mqtt.ControlPacket.Grant;
import dev.lockstep.examples.mqtt.ControlPacket.PingReq;
import dev.lockstep.examples.mqtt.ControlPacket.PingResp;
import dev.lockstep.examples.mqtt.ControlPacket.PubAck;
import dev.lockstep.examples.mqtt.ControlPacket.PubComp;
import dev.lockstep.examples.mqtt.ControlPacket.PubRec;
import dev.lockstep.examples.mqtt.ControlPacket.PubRel;
import dev.lockstep.examples.mqtt.ControlPacket.Publish;
import dev.lockstep.examples.mqtt.ControlPacket.Qos;
import dev.lockstep.examples.mqtt.ControlPacket.SubAck;
import dev.lockstep.examples.mqtt.ControlPacket.Subscribe;
import dev.lockstep.examples.mqtt.ControlPacket.Subscription;
import dev.lockstep.examples.mqtt.ControlPacket.UnsubAck;
import dev.lockstep.examples.mqtt.ControlPacket.Unsubscribe;
import dev.lockstep.examples.mqtt.ControlPacket.Verdict;
import dev.lockstep.examples.mqtt.ControlPacket.Will;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clients in Java and C talk through a real broker. */
class MosquittoTest {
    private static final CProgram RELAY =
            new CProgram("mqtt_relay", List.of(CProgram.GENERATED.resolve("control_packet.c")));
    private static final ConnAck ACCEPTED = new ConnAck(false, Verdict.ACCEPTED);

    @Test
    void javaSubscribesPingsAndLeaves(@TempDir Path folder) throws Exception {
        try (Mosquitto broker = Mosquitto.start(folder);
                Client sensor = Client.connected(broker, "sensor");
                Client display = Client.connected(broker, "display")) {
            Publish reading =
                    new Publish("hall/\u00b0C", Bytes.copyOf("21.5"), Qos.AT_LEAST_ONCE, Optional.of(7), true, false);
            assertThat(sensor.ask(reading)).isEqualTo(new PubAck(7));

            display.subscribe("hall/+");
            Publish retained = display.receivePublish();
            assertThat(retained)
                    .usingRecursiveComparison()
                    .ignoringFields("id", "payload")
                    .isEqualTo(reading);
            assertThat(retained.payload()).isEqualTo(reading.payload());

            assertThat(display.ask(new Unsubscribe(2, List.of("hall/+", "other"))))
                    .isEqualTo(new UnsubAck(2));
            assertThat(sensor.ask(reading)).isEqualTo(new PubAck(7));
            assertThat(display.ask(new PingReq())).isEqualTo(new PingResp());
            display.send(new Disconnect());
            broker.process().await("Client display disconnected\\.");
        }
    }

    @Test
    void theBrokerSendsAWillAndRefusesASessionWithNoName(@TempDir Path folder) throws Exception {
        try (Mosquitto broker = Mosquitto.start(folder);
                Client watcher = Client.connected(broker, "watcher");
                Client nameless = Client.of(broker)) {
            watcher.subscribe("state");
            try (Client pump = Client.of(broker)) {
                Optional<Will> will = Optional.of(new Will("state", Bytes.copyOf("lost")));
                Optional<Bytes> password = Optional.of(Bytes.copyOf("unchecked"));
                assertThat(pump.ask(new Connect(
                                "pump", true, 600, will, Qos.AT_MOST_ONCE, false, Optional.of("guest"), password)))
                        .isEqualTo(ACCEPTED);
                broker.process().await("as pump \\(p2, c1, k600, u'guest'\\)");
            }
            assertThat(watcher.receivePublish()).isEqualTo(Publish.of("state", Bytes.copyOf("lost")));

            assertThat(nameless.ask(new Connect(
                            "",
                            false,
                            0,
                            Optional.empty(),
                            Qos.AT_MOST_ONCE,
                            false,
                            Optional.empty(),
                            Optional.empty())))
                    .isEqualTo(new ConnAck(false, Verdict.BAD_CLIENT_ID));
        }
    }

    @Test
    void cRelaysWhatJavaPublishesAtEachQuality(@TempDir Path folder) throws Exception {
        try (Mosquitto broker = Mosquitto.start(folder);
                Child relay = RELAY.start(Integer.toString(broker.port()));
                Client asker = Client.connected(broker, "asker");
                Client hearer = Client.connected(broker, "hearer")) {
            relay.await("granted 2 and 0");
            hearer.subscribe("answer");
            Random random = new Random(1);
            for (Qos qos : Qos.values()) {
                // Their lengths take one, two and three bytes.
                for (int size : new int[] {0, 200, 32_768}) {
                    byte[] payload = new byte[size];
                    random.nextBytes(payload);
                    asker.publish("ask", Bytes.wrap(payload), qos);

                    Publish answer = hearer.receivePublish();
                    assertThat(answer.qos()).isEqualTo(qos);
                    assertThat(answer.payload().toByteArray()).isEqualTo(payload);
                }
            }
            asker.publish("leave", Bytes.copyOf(""), Qos.AT_MOST_ONCE);

            assertThat(relay.finish()).isEmpty();
            assertThat(hearer.receivePublish()).isEqualTo(Publish.of("answer", Bytes.copyOf("gone")));
        }
    }

    private record Client(Socket socket, Iterator<ControlPacket> packets) implements AutoCloseable {
        static Client of(Mosquitto broker) throws IOException {
            Socket socket = Loopback.connect(broker.port());
            return new Client(
                    socket, ControlPacketWire.stream(socket.getInputStream()).iterator());
        }

        static Client connected(Mosquitto broker, String name) throws IOException {
            Client client = of(broker);
            assertThat(client.ask(Connect.of(name, 0))).isEqualTo(ACCEPTED);
            return client;
        }

        void send(Body body) throws IOException {
            ControlPacketWire.write(new ControlPacket(body), socket.getOutputStream());
        }

        Body ask(Body body) throws IOException {
            send(body);
            return packets.next().body();
        }

        void subscribe(String filter) throws IOException {
            assertThat(ask(new Subscribe(1, List.of(new Subscription(filter, Qos.EXACTLY_ONCE)))))
                    .isEqualTo(new SubAck(1, List.of(Grant.EXACTLY_ONCE)));
        }

        void publish(String topic, Bytes payload, Qos qos) throws IOException {
            int id = 0xabcd;
            if (qos == Qos.AT_MOST_ONCE) {
                send(Publish.of(topic, payload));
                return;
            }
            Body reply = ask(new Publish(topic, payload, qos, Optional.of(id), false, false));
            assertThat(reply).isEqualTo(qos == Qos.AT_LEAST_ONCE ? new PubAck(id) : new PubRec(id));
            if (qos == Qos.EXACTLY_ONCE) {
                assertThat(ask(new PubRel(id))).isEqualTo(new PubComp(id));
            }
        }

        Publish receivePublish() throws IOException {
            Publish publish = (Publish) packets.next().body();
            if (publish.qos() == Qos.AT_LEAST_ONCE) {
                send(new PubAck(publish.id().orElseThrow()));
            } else if (publish.qos() == Qos.EXACTLY_ONCE) {
                int id = publish.id().orElseThrow();
                assertThat(ask(new PubRec(id))).isEqualTo(new PubRel(id));
                send(new PubComp(id));
            }
            return publish;
        }

        @Override
        public void close() throws IOException {
            socket.close();
        }
    }
}
