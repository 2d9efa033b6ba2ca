package dev.lockstep.fuzz;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Message;

@Message(Packet.LAYOUT)
@EmitC("message_fast_packet")
public interface FastPacket extends Packet {}
