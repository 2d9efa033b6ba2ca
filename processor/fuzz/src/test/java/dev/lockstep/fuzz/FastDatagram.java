package dev.lockstep.fuzz;

import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Message;

@Message(Datagram.LAYOUT)
@EmitC("message_fast_datagram")
public interface FastDatagram extends Datagram {}
