package dev.lockstep.examples.mavlink;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Signs frames with a secret key, and verifies them. It is not for several threads.
 *
 * <p>It works on bytes, since a signature covers a frame as it was sent. That may have zeros or newer fields which a
 * {@link Mavlink} does not keep.
 */
public final class Signing {
    private static final int KEY_SIZE = 32;
    private static final int HASH_SIZE = 6;

    /** How much older than the latest timestamp the first frame of a stream may be. */
    private static final long MINUTE = 6_000_000;

    private record Stream(int systemId, int componentId, int linkId) {}

    private final byte[] key;
    private final Map<Stream, Long> lastOfStream = new HashMap<>();
    private long latest;

    /** The time is a {@linkplain Mavlink.Signature#timestamp timestamp}, later than any that was used with this key. */
    public Signing(byte[] key, long now) {
        if (key.length != KEY_SIZE) {
            throw new IllegalArgumentException("the key has " + key.length + " bytes, but must have " + KEY_SIZE);
        }
        this.key = key.clone();
        this.latest = now;
    }

    /** The bytes to send. Each frame gets a later timestamp than the one before, even if the clock has not moved. */
    public byte[] sign(Mavlink frame, int linkId, long now) {
        latest = Math.max(now, latest + 1);
        Mavlink.Signature blank = MavlinkWire.signatureBuilder()
                .linkId(linkId)
                .timestamp(latest)
                .hash(0)
                .build();
        byte[] bytes =
                MavlinkWire.toBytes(MavlinkWire.builder(frame).signature(blank).build());
        System.arraycopy(hash(bytes), 0, bytes, bytes.length - HASH_SIZE, HASH_SIZE);
        return bytes;
    }

    /**
     * Reads one frame. The result is empty if that is unsigned, forged or replayed.
     *
     * @throws dev.lockstep.MessageException if the bytes are not one whole frame
     */
    public Optional<Mavlink> verify(byte[] bytes) {
        Mavlink frame = MavlinkWire.read(bytes);
        Mavlink.Signature signature = frame.signature().orElse(null);
        if (signature == null
                || !MessageDigest.isEqual(
                        hash(bytes), Arrays.copyOfRange(bytes, bytes.length - HASH_SIZE, bytes.length))) {
            return Optional.empty();
        }
        Stream stream = new Stream(frame.systemId(), frame.componentId(), signature.linkId());
        if (signature.timestamp() <= lastOfStream.getOrDefault(stream, latest - MINUTE - 1)) {
            return Optional.empty();
        }
        lastOfStream.put(stream, signature.timestamp());
        latest = Math.max(latest, signature.timestamp());
        return Optional.of(frame);
    }

    /** Of the key, and all of a signed frame but the hash at its end. */
    private byte[] hash(byte[] frame) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(key);
            digest.update(frame, 0, frame.length - HASH_SIZE);
            return Arrays.copyOf(digest.digest(), HASH_SIZE);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
