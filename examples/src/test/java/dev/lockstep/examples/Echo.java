package dev.lockstep.examples;

import dev.lockstep.MessageCodec;
import dev.lockstep.MessageException;
import dev.lockstep.MessageParser;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;

/**
 * What a codec reads of some input.
 *
 * @param lines as {@code echo.h} prints them from C
 * @param rewritten each message written anew, with the damaged bytes left between them
 */
public record Echo<T>(List<T> messages, List<MessageException> damage, List<String> lines, byte[] rewritten) {
    public static <T> Echo<T> of(MessageCodec<T> codec, byte[] input, int chunkSize, Function<T, String> describe) {
        List<T> messages = new ArrayList<>();
        List<MessageException> damage = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        ByteArrayOutputStream rewritten = new ByteArrayOutputStream();
        MessageParser parser = codec.withBadRecordHandler(bad -> {
                    damage.add(bad);
                    lines.add("damage " + bad.start() + "+" + bad.length() + " at " + bad.offset() + " in '"
                            + bad.path() + "': " + bad.reason());
                    rewritten.write(input, (int) bad.start(), (int) bad.length());
                })
                .parser(message -> {
                    byte[] bytes = codec.toBytes(message);
                    messages.add(message);
                    lines.add(HexFormat.of().formatHex(bytes) + describe.apply(message));
                    rewritten.writeBytes(bytes);
                });
        for (int at = 0; at < input.length; at += chunkSize) {
            parser.feed(input, at, Math.min(chunkSize, input.length - at));
        }
        parser.end();
        return new Echo<>(messages, damage, lines, rewritten.toByteArray());
    }

    public long damagedBytes() {
        return damage.stream().mapToLong(MessageException::length).sum();
    }
}
