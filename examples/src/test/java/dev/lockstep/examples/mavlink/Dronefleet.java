package dev.lockstep.examples.mavlink;

import io.dronefleet.mavlink.Mavlink2Message;
import io.dronefleet.mavlink.MavlinkConnection;
import io.dronefleet.mavlink.annotations.MavlinkFieldInfo;
import io.dronefleet.mavlink.annotations.MavlinkMessageInfo;
import io.dronefleet.mavlink.common.Attitude;
import io.dronefleet.mavlink.common.CommandAck;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.CommonDialect;
import io.dronefleet.mavlink.common.GlobalPositionInt;
import io.dronefleet.mavlink.common.GpsRawInt;
import io.dronefleet.mavlink.common.ParamValue;
import io.dronefleet.mavlink.common.Statustext;
import io.dronefleet.mavlink.common.SysStatus;
import io.dronefleet.mavlink.common.SystemTime;
import io.dronefleet.mavlink.common.VfrHud;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.protocol.MavlinkPacket;
import io.dronefleet.mavlink.serialization.payload.reflection.ReflectionPayloadSerializer;
import io.dronefleet.mavlink.util.EnumValue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The other implementation. Its annotations say what each message holds, so no layout is repeated here. */
final class Dronefleet {
    static final List<Class<?>> KNOWN = List.of(
            Heartbeat.class,
            SysStatus.class,
            SystemTime.class,
            ParamValue.class,
            GpsRawInt.class,
            Attitude.class,
            GlobalPositionInt.class,
            VfrHud.class,
            CommandLong.class,
            CommandAck.class,
            Statustext.class);

    private Dronefleet() {}

    /** From none to most of its fields are zero, so that payloads are trimmed to many lengths. */
    static Object random(Class<?> type, Random random) throws ReflectiveOperationException {
        Object builder = type.getMethod("builder").invoke(null);
        double zeros = random.nextDouble();
        for (Method getter : getters(type).values()) {
            Object value = value(getter, random, random.nextDouble() < zeros ? 0 : random.nextLong());
            builder.getClass()
                    .getMethod(getter.getName(), getter.getReturnType())
                    .invoke(builder, value);
        }
        return builder.getClass().getMethod("build").invoke(builder);
    }

    private static Object value(Method getter, Random random, long bits) {
        MavlinkFieldInfo field = getter.getAnnotation(MavlinkFieldInfo.class);
        int unused = Long.SIZE - Byte.SIZE * field.unitSize();
        long number = field.signed() ? bits >> unused : bits >>> unused;
        Class<?> type = getter.getReturnType();
        if (type == String.class) {
            return "ABCDEFGHIJKLMNOPQRSTUVWXYZ_".repeat(2).substring(0, random.nextInt(field.arraySize() + 1));
        } else if (type == EnumValue.class) {
            return EnumValue.create((int) number);
        } else if (type == BigInteger.class) {
            return BigInteger.valueOf(number >>> 1);
        } else if (type == float.class) {
            return (int) bits / 1000f;
        } else if (type == int.class) {
            return (int) number;
        }
        return number;
    }

    static byte[] frame(int sequence, Object message) {
        return frame(sequence, message, trimmed(message));
    }

    /** As dronefleet sends it, with all the zeros at its end. */
    static byte[] untrimmedFrame(int sequence, Object message) {
        return frame(sequence, message, payload(message));
    }

    private static byte[] frame(int sequence, Object message, byte[] payload) {
        MavlinkMessageInfo info = message.getClass().getAnnotation(MavlinkMessageInfo.class);
        return MavlinkPacket.createUnsignedMavlink2Packet(sequence & 0xff, 7, 9, info.id(), info.crc(), payload)
                .getRawBytes();
    }

    static byte[] signed(Object message, int linkId, long timestamp, byte[] key) {
        MavlinkMessageInfo info = message.getClass().getAnnotation(MavlinkMessageInfo.class);
        return MavlinkPacket.createSignedMavlink2Packet(
                        0, 7, 9, info.id(), info.crc(), trimmed(message), linkId, timestamp, key)
                .getRawBytes();
    }

    private static byte[] trimmed(Object message) {
        byte[] payload = payload(message);
        int length = payload.length;
        while (length > 1 && payload[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(payload, length);
    }

    private static byte[] payload(Object message) {
        return new ReflectionPayloadSerializer().serialize(message);
    }

    static Mavlink2Message<?> read(byte[] frame) throws IOException {
        return (Mavlink2Message<?>)
                MavlinkConnection.builder(new ByteArrayInputStream(frame), OutputStream.nullOutputStream())
                        .defaultDialect(new CommonDialect())
                        .build()
                        .next();
    }

    /** What a message of either implementation gives for each getter of the type, in a form that can be compared. */
    static Map<String, String> fields(Class<?> type, Object message) throws ReflectiveOperationException {
        Class<?> owner = message instanceof Mavlink.Body
                ? Class.forName(Mavlink.class.getName() + "$" + type.getSimpleName())
                : type;
        Map<String, String> fields = new TreeMap<>();
        for (String name : getters(type).keySet()) {
            Object value = owner.getMethod(name).invoke(message);
            fields.put(
                    name,
                    value instanceof EnumValue<?> constant
                            ? Integer.toUnsignedString(constant.value())
                            : value.toString());
        }
        return fields;
    }

    private static Map<String, Method> getters(Class<?> type) {
        Map<String, Method> getters = new TreeMap<>();
        Stream.of(type.getMethods())
                .filter(method -> method.isAnnotationPresent(MavlinkFieldInfo.class))
                .forEach(method -> getters.put(method.getName(), method));
        return getters;
    }
}
