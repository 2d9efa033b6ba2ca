package dev.lockstep.examples.tutorial;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;

/** All that a thermometer and its server say to each other. */
@Message("""
        "a5"b;
        checksum u16le = crc(width 16, poly 0x1021, init 0xffff) {
            device: u16le;
            size: u8; // It has no getter, so the writer computes it.
            within [size] { body: choice u8; }
        }
        """)
@EmitC("packet") // javac writes PacketWire, packet.c and packet.h
public record Packet(int device, Body body) {
    public sealed interface Body {}

    @Tag(1)
    @Message("celsius: i16le / 100; humidity: u8;")
    public record Reading(double celsius, int humidity) implements Body {}

    @Tag(2)
    @Message("on: u8;")
    public record Fan(boolean on) implements Body {}
}
