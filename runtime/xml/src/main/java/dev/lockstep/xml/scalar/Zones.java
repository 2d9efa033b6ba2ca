package dev.lockstep.xml.scalar;

import dev.lockstep.generated.BadValue;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;

/** The zones of times that give no offset. */
final class Zones {
    static final String EXPECTED = "a zone after the time: an offset such as +0100, or a name that means one thing,"
            + " such as GMT, EST or CEST";

    private Zones() {}

    /** Refuses to guess where clocks change. */
    static ZonedDateTime place(LocalDateTime time, ZoneId zone) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
        if (offsets.size() != 1) {
            throw new BadValue(
                    "a zone after this time, which clocks in " + zone + (offsets.isEmpty() ? " skip" : " show twice"));
        }
        return time.atZone(zone);
    }

    /** The American names mean what RFC 822 says. Others that stand for several zones, such as IST and BST, are left out. */
    static ZoneId named(String name) {
        return ZoneId.of(
                switch (name.toUpperCase(Locale.ROOT)) {
                    case "HST" -> "-10";
                    case "AKST", "HDT" -> "-9";
                    case "PST", "AKDT" -> "-8";
                    case "MST", "PDT" -> "-7";
                    case "CST", "MDT" -> "-6";
                    case "EST", "CDT" -> "-5";
                    case "EDT" -> "-4";
                    case "BRT" -> "-3";
                    case "NDT" -> "-02:30";
                    case "BRST" -> "-2";
                    case "GMT", "UT", "UTC", "Z", "WET" -> "Z";
                    case "CET", "MET", "MEZ", "WEST", "WAT" -> "+1";
                    case "CEST", "MEST", "MESZ", "EET", "SAST", "CAT" -> "+2";
                    case "EEST", "EAT", "IDT", "TRT" -> "+3";
                    // It was four hours ahead from 2011 to 2014, and is otherwise three.
                    case "MSK" -> "Europe/Moscow";
                    case "PKT" -> "+5";
                    case "NPT" -> "+05:45";
                    case "ICT", "WIB" -> "+7";
                    case "AWST", "HKT", "SGT", "MYT", "PHT", "WITA" -> "+8";
                    case "JST", "KST" -> "+9";
                    case "ACST" -> "+09:30";
                    case "AEST" -> "+10";
                    case "ACDT" -> "+10:30";
                    case "AEDT" -> "+11";
                    case "NZST" -> "+12";
                    case "NZDT" -> "+13";
                    default -> throw new BadValue(EXPECTED);
                });
    }
}
