package dev.lockstep.fuzz;

import dev.lockstep.Bytes;
import dev.lockstep.IntList;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import java.util.OptionalLong;

/** A message that ends only where the next byte, or the end of the input, says so. */
public interface Datagram {
    String LAYOUT = "ignore \"\\r\\n\"; body: choice /[A-Z]{2}/;";

    Body body();

    sealed interface Body {}

    @Tag(text = "RE")
    @Message("checksum u16le = fletcher { content: bytes; }")
    record Rest(@Capacity(30) Bytes content) implements Body {}

    @Tag(text = "LI")
    @Message("items: repeat u16be; last: u8;")
    record Items(@MaxItems(8) IntList items, int last) implements Body {}

    @Tag(other = true)
    @Message("word: tag; number: optional signed decimal;")
    record Other(@Capacity(2) String word, OptionalLong number) implements Body {}
}
