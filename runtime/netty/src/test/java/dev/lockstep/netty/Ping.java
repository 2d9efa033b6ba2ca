package dev.lockstep.netty;

import dev.lockstep.annotations.Message;

@Message("\"<\"; number: decimal; \">\";")
record Ping(int number) {}
