package dev.lockstep.examples.nmea;

import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * One sentence of NMEA 0183. Any field may be empty, and a decimal keeps the places that it came with.
 *
 * @param talker such as {@code GP}. That of a maker's own sentence is just {@code P}, so {@code PGRMC} is no RMC
 */
@Message("""
        ignore "\\r\\n";
        start: /[$!]/;
        checksum "*" hex{2} = xor {
            talker: /P|[A-OQ-Z][A-Z0-9]/;
            data: choice /[A-Z0-9]{1,12}/;
        }
        optional { "\\r"; } "\\n";
        """)
@EmitC("sentence")
public record Sentence(Start start, String talker, Data data) {
    public static Sentence of(String talker, Data data) {
        return new Sentence(Start.PLAIN, talker, data);
    }

    public enum Start {
        @Tag(text = "$")
        PLAIN,
        /** The fields wrap another protocol, such as AIS. */
        @Tag(text = "!")
        ENCAPSULATED
    }

    public sealed interface Data {}

    /**
     * A fix. Heights are in metres, and the age of the corrections is in seconds.
     *
     * @param station {@code ""} if there is none. It is absent only where a device ends the sentence a field early
     */
    @Tag(text = "GGA")
    @Message("""
            ","; time: optional message;
            ","; position: message;
            ","; quality: optional decimal{1};
            ","; satellites: optional decimal{1,3};
            ","; hdop: optional real;
            ","; altitude: optional signed real; ","; optional { "M"; }
            ","; separation: optional signed real; ","; optional { "M"; }
            ","; correctionAge: optional real;
            optional { ","; station: /[0-9A-Z]{0,4}/; }
            """)
    public record Gga(
            Optional<Time> time,
            Position position,
            Optional<Integer> quality,
            Optional<Integer> satellites,
            Optional<BigDecimal> hdop,
            Optional<BigDecimal> altitude,
            Optional<BigDecimal> separation,
            Optional<BigDecimal> correctionAge,
            Optional<String> station)
            implements Data {}

    /**
     * The recommended minimum. Angles are in degrees. Version 2.3 added the mode, and 4.1 the safety.
     *
     * @param variationSide E or W. Any letter is taken, as some transponders drop this field and so put the mode here
     */
    @Tag(text = "RMC")
    @Message("""
            ","; time: optional message;
            ","; status: optional /[AV]/;
            ","; position: message;
            ","; knots: optional real;
            ","; course: optional real;
            ","; date: optional message;
            ","; variation: optional real;
            ","; variationSide: optional /[A-Z]/;
            optional {
                ","; mode: optional /[A-Z]/;
                optional { ","; safety: optional /[A-Z]/; }
            }
            """)
    public record Rmc(
            Optional<Time> time,
            Optional<Status> status,
            Position position,
            Optional<BigDecimal> knots,
            Optional<BigDecimal> course,
            Optional<Date> date,
            Optional<BigDecimal> variation,
            Optional<String> variationSide,
            Optional<String> mode,
            Optional<String> safety)
            implements Data {}

    /** Any other sentence, to be passed on. Each of the fields has its comma before it. */
    @Tag(other = true)
    @Message("type: tag; fields: /(,[^$!*\\r\\n]*)?/;")
    public record Other(
            @Capacity(12) String type, @Capacity(240) String fields) implements Data {}

    /** UTC, which has leap seconds. */
    @Message("hour: decimal{2}; minute: decimal{2}; second: real{2}; check hour < 24 && minute < 60;")
    public record Time(int hour, int minute, BigDecimal second) {}

    /** The year is 0 to 99. */
    @Message("day: decimal{2}; month: decimal{2}; year: decimal{2}; check day <= 31 && month <= 12;")
    public record Date(int day, int month, int year) {}

    @Message("""
            latitude: optional message; ","; northSouth: optional /[NS]/; ",";
            longitude: optional message; ","; eastWest: optional /[EW]/;
            """)
    public record Position(
            Optional<Latitude> latitude,
            Optional<NorthSouth> northSouth,
            Optional<Longitude> longitude,
            Optional<EastWest> eastWest) {}

    @Message("degrees: decimal{2}; check degrees <= 90; minutes: real{2};")
    public record Latitude(int degrees, BigDecimal minutes) {}

    @Message("degrees: decimal{3}; check degrees <= 180; minutes: real{2};")
    public record Longitude(int degrees, BigDecimal minutes) {}

    public enum NorthSouth {
        @Tag(text = "N")
        NORTH,
        @Tag(text = "S")
        SOUTH
    }

    public enum EastWest {
        @Tag(text = "E")
        EAST,
        @Tag(text = "W")
        WEST
    }

    public enum Status {
        @Tag(text = "A")
        VALID,
        @Tag(text = "V")
        VOID
    }
}
