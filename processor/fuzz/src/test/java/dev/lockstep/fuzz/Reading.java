package dev.lockstep.fuzz;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.Base64Binary;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.Default;
import dev.lockstep.annotations.HexBinary;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.Unsigned;
import dev.lockstep.annotations.XmlBinding;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.UUID;

/** Every kind of getter that C has, with capacities so small that a fuzzer soon passes them. */
@XmlBinding(prefixes = "p=u")
public interface Reading {
    @At("@id")
    int id();

    @At("@p:on")
    Optional<Boolean> on();

    @At("@kind")
    @Default("LOW")
    Kind kind();

    @At("@tag")
    @Capacity(8)
    Optional<String> tag();

    @At("u")
    @Unsigned
    OptionalLong unsigned();

    @At("d")
    OptionalDouble precise();

    @At("f")
    Optional<Float> rough();

    @At("t")
    Optional<Instant> time();

    @At("uuid")
    Optional<UUID> uuid();

    @At("b64")
    @Base64Binary
    @Capacity(8)
    Optional<byte[]> base64();

    @At("hex")
    @HexBinary
    @Capacity(8)
    Optional<byte[]> hex();

    @At("s")
    @Capacity(12)
    @MaxItems(3)
    List<String> strings();

    @At("n")
    @MaxItems(3)
    List<Short> numbers();

    @At("l[@rel='a']/@href")
    @Capacity(8)
    Optional<String> link();

    @At("g")
    @MaxItems(2)
    List<Figure> figures();

    enum Kind {
        LOW,
        HIGH
    }

    sealed interface Figure {}

    non-sealed interface Dot extends Figure {
        @At("@x")
        byte across();
    }

    non-sealed interface Label extends Figure {
        @At("text()")
        @Capacity(6)
        String text();
    }
}
