package dev.lockstep.fuzz;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Message;

@Message(Datagram.LAYOUT)
@EmitC(value = "message_small_datagram", shape = EmitC.Shape.SMALL)
public interface SmallDatagram extends Datagram {}
