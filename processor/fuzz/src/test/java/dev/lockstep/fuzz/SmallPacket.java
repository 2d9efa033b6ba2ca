package dev.lockstep.fuzz;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Message;

@Message(Packet.LAYOUT)
@EmitC(value = "message_small_packet", shape = EmitC.Shape.SMALL)
public interface SmallPacket extends Packet {}
