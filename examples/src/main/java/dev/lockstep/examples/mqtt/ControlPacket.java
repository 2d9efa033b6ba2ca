package dev.lockstep.examples.mqtt;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import java.util.List;
import java.util.Optional;

/**
 * One packet of MQTT 3.1.1, in either direction. The first four bits are its type, and what the next four mean depends on
 * that, so each body begins in the middle of a byte.
 *
 * <p>A message is held whole, so the capacities below bound it. {@link Mqtt} streams payloads of any size.
 */
@Message("bits { body: choice u4; }")
@EmitC("control_packet")
public record ControlPacket(Body body) {
    public static final int MAX_TEXT = 256;
    public static final int MAX_PAYLOAD = 32_768;
    public static final int MAX_FILTERS = 16;

    private static final String FLAGS_0 = "bits { flags: u4 = 0; } size: varint{4};";
    private static final String FLAGS_2 = "bits { flags: u4 = 2; } size: varint{4};";
    private static final String ID = "id: u16be; check id != 0;";

    public sealed interface Body {}

    public enum Qos {
        @Tag(0)
        AT_MOST_ONCE,
        @Tag(1)
        AT_LEAST_ONCE,
        @Tag(2)
        EXACTLY_ONCE
    }

    /** The flags that announce a will, a user and a password have no getters: the writer derives them. */
    @Tag(1)
    @Message(FLAGS_0 + """
            within [size] {
                "00 04"b; "MQTT"; level: u8 = 4;
                bits {
                    hasUser: u1; hasPassword: u1; willRetain: u1; willQos: u2; hasWill: u1; cleanSession: u1;
                    reserved: u1 = 0;
                }
                check hasWill || (willQos == AT_MOST_ONCE && !willRetain);
                check hasUser || !hasPassword;
                keepAliveSeconds: u16be;
                clientId: bytes u16be;
                if hasWill { will: message; }
                if hasUser { user: bytes u16be; }
                if hasPassword { password: bytes u16be; }
            }
            """)
    public record Connect(
            @Capacity(MAX_TEXT) String clientId,
            boolean cleanSession,
            int keepAliveSeconds,
            Optional<Will> will,
            Qos willQos,
            boolean willRetain,
            @Capacity(MAX_TEXT) Optional<String> user,
            @Capacity(MAX_TEXT) Optional<Bytes> password)
            implements Body {
        /** A clean session with no will and no login. */
        public static Connect of(String clientId, int keepAliveSeconds) {
            return new Connect(
                    clientId,
                    true,
                    keepAliveSeconds,
                    Optional.empty(),
                    Qos.AT_MOST_ONCE,
                    false,
                    Optional.empty(),
                    Optional.empty());
        }
    }

    /** What the broker publishes if the client goes without a {@link Disconnect}. */
    @Message("topic: bytes u16be; payload: bytes u16be;")
    public record Will(
            @Capacity(MAX_TEXT) String topic,
            @Capacity(1024) Bytes payload) {}

    @Tag(2)
    @Message(FLAGS_0 + "within [size] { sessionPresent: u8; verdict: u8; }")
    public record ConnAck(boolean sessionPresent, Verdict verdict) implements Body {}

    public enum Verdict {
        @Tag(0)
        ACCEPTED,
        @Tag(1)
        BAD_VERSION,
        @Tag(2)
        BAD_CLIENT_ID,
        @Tag(3)
        UNAVAILABLE,
        @Tag(4)
        BAD_LOGIN,
        @Tag(5)
        NOT_AUTHORISED
    }

    @Tag(3)
    @Message("""
            bits { duplicate: u1; qos: u2; retain: u1; }
            size: varint{4};
            within [size] {
                topic: bytes u16be;
                if qos != AT_MOST_ONCE { id: u16be; check id != 0; }
                payload: bytes;
            }
            """)
    public record Publish(
            @Capacity(MAX_TEXT) String topic,
            @Capacity(MAX_PAYLOAD) Bytes payload,
            Qos qos,
            Optional<Integer> id,
            boolean retain,
            boolean duplicate)
            implements Body {
        /** Sent at most once, and not retained. */
        public static Publish of(String topic, Bytes payload) {
            return new Publish(topic, payload, Qos.AT_MOST_ONCE, Optional.empty(), false, false);
        }
    }

    @Tag(4)
    @Message(FLAGS_0 + "within [size] {" + ID + "}")
    public record PubAck(int id) implements Body {}

    @Tag(5)
    @Message(FLAGS_0 + "within [size] {" + ID + "}")
    public record PubRec(int id) implements Body {}

    @Tag(6)
    @Message(FLAGS_2 + "within [size] {" + ID + "}")
    public record PubRel(int id) implements Body {}

    @Tag(7)
    @Message(FLAGS_0 + "within [size] {" + ID + "}")
    public record PubComp(int id) implements Body {}

    @Tag(8)
    @Message(FLAGS_2 + "check size > 2; within [size] {" + ID + "subscriptions: repeat message; }")
    public record Subscribe(int id, @MaxItems(MAX_FILTERS) List<Subscription> subscriptions) implements Body {}

    @Message("filter: bytes u16be; qos: u8;")
    public record Subscription(@Capacity(MAX_TEXT) String filter, Qos qos) {}

    @Tag(9)
    @Message(FLAGS_0 + "check size > 2; within [size] {" + ID + "grants: repeat u8; }")
    public record SubAck(int id, @MaxItems(MAX_FILTERS) List<Grant> grants) implements Body {}

    public enum Grant {
        @Tag(0)
        AT_MOST_ONCE,
        @Tag(1)
        AT_LEAST_ONCE,
        @Tag(2)
        EXACTLY_ONCE,
        @Tag(0x80)
        REFUSED
    }

    @Tag(10)
    @Message(FLAGS_2 + "check size > 2; within [size] {" + ID + "filters: repeat bytes u16be; }")
    public record Unsubscribe(
            int id,
            @MaxItems(MAX_FILTERS) @Capacity(MAX_TEXT) List<String> filters) implements Body {}

    @Tag(11)
    @Message(FLAGS_0 + "within [size] {" + ID + "}")
    public record UnsubAck(int id) implements Body {}

    @Tag(12)
    @Message(FLAGS_0 + "within [size] { }")
    public record PingReq() implements Body {}

    @Tag(13)
    @Message(FLAGS_0 + "within [size] { }")
    public record PingResp() implements Body {}

    @Tag(14)
    @Message(FLAGS_0 + "within [size] { }")
    public record Disconnect() implements Body {}
}
