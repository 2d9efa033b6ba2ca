package dev.lockstep.examples.nmea;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Hooks;

/**
 * NMEA 0183. Every sentence has its checksum verified, and the GGA and RMC of any talker are read into typed fields. No
 * input makes the parser fail: it reports what is broken, and goes on with the next sentence.
 *
 * <p>There is no floating point. A measurement is a {@code long} of billionths of its unit, or {@link #EMPTY}. Decimals
 * after the ninth are dropped, and more than nine whole digits break the sentence, so nothing overflows. A count or a
 * part of a date is an {@code int}, or -1 when its field is empty or absent.
 */
@Grammar("""
        local int{unsigned, size 1} computed;
        local int{unsigned, size 1} stated;
        local int{size 8} number;
        local int whole;

        parser {
            line = 1;
            loop {
                case {
                    "$", "!" -> { checked_sentence(); }
                    "\\n" -> { line = [line + 1]; }
                    "\\r", " ", "\\t", "ef bb bf"b -> { }
                    end -> { finish; }
                    else -> { stray(); skip_to_next_sentence(); }
                }
            }
        }

        macro checked_sentence() {
            delete address;
            fault = NONE;
            try {
                checksum computed = xor { body(); }
                "*";
                stated = read hex{2};
                if stated != computed { fault = BAD_CHECKSUM; }
                if fault == NONE { sentence(); } else { broken(); }
            } catch {
                // The byte that did not fit is still to be read, so a "$" here begins the next sentence.
                case {
                    /[^$!\\r\\n]/ -> { fault = MALFORMED; }
                    else -> { fault = CUT_SHORT; }
                }
                broken();
                skip_to_next_sentence();
            }
        }

        macro skip_to_next_sentence() {
            loop { case { /[^$!\\n]/ -> { } else -> { break; } } }
        }

        macro body() {
            // A leading P is a maker's own sentence, not a talker: PGRMC is no RMC.
            foreach {
                greedy case {
                    prio 1 /[A-OQ-Z][A-Z0-9]GGA/ -> { kind = GGA; }
                    prio 1 /[A-OQ-Z][A-Z0-9]RMC/ -> { kind = RMC; }
                    /[A-Z0-9]+/ -> { kind = OTHER; }
                }
            } do { address += [$last]; }
            if kind == GGA { gga(); } elif kind == RMC { rmc(); }
            case { "," -> { /[^$!*\\r\\n]*/; } else -> { } }
        }

        macro gga() {
            time_of_day();
            position();
            count(quality);
            count(satellites);
            measurement(hdop);
            measurement(altitude); letter(/M?/);
            measurement(separation); letter(/M?/);
        }

        macro rmc() {
            time_of_day();
            valid = false;
            case { "," -> { case { "A" -> { valid = true; } "V" -> { } else -> { } } } else -> { } }
            position();
            measurement(speed);
            measurement(course);
            date();
        }

        // Each of the fields below begins with its comma. A sentence may stop before any of them, and the rest are then
        // empty. A macro is copied to each use and a rule is not, so the bulky ones are rules.

        rule time_of_day {
            empty(time);
            case { "," -> { optional { clock(); } } else -> { } }
        }

        macro clock() {
            time = read truncated fixed 9{6}; // hhmmss, where the second may be a leap second
            in_range([time < 240000000000000]);
            in_range([time % 10000000000000 < 6000000000000 && time % 100000000000 < 61000000000]);
            time = [time / 10000000000000 * 3600000000000
                    + time / 100000000000 % 100 * 60000000000
                    + time % 100000000000];
        }

        macro date() {
            day = -1; month = -1; year = -1;
            case { "," -> { optional { calendar(); } } else -> { } }
        }

        macro calendar() {
            day = read decimal{2};
            month = read decimal{2};
            year = read decimal{2};
            in_range([day >= 1 && day <= 31 && month >= 1 && month <= 12]);
        }

        rule position {
            angle(latitude, 90, "N", "S");
            angle(longitude, 180, "E", "W");
        }

        macro angle(out x, expr limit, match plus, match minus) {
            degrees_and_minutes();
            if number < 0 {
                empty(x);
                case { "," -> { case { plus, minus -> { } else -> { } } } else -> { } }
            } else {
                in_range([number % 100000000000 < 60000000000 && number <= limit * 100000000000]);
                x = [number / 100000000000 * 1000000000 + (number % 100000000000 + 30) / 60];
                ",";
                case { plus -> { } minus -> { x = [-x]; } }
            }
        }

        rule degrees_and_minutes {
            empty(number);
            case { "," -> { optional { number = read truncated fixed 9{1,5}; } } else -> { } } // dddmm.mmm
        }

        macro measurement(out x) { number_or_empty(); x = [number]; }

        rule number_or_empty {
            empty(number);
            case { "," -> { optional { number = read signed truncated fixed 9{1,9}; } } else -> { } }
        }

        macro count(out n) { whole_or_empty(); n = [whole]; }

        rule whole_or_empty {
            whole = -1;
            case { "," -> { optional { whole = read decimal{1,9}; } } else -> { } }
        }

        macro letter(match unit) { case { "," -> { unit; } else -> { } } }

        macro empty(out x) { x = [-9223372036854775807 - 1]; }

        macro in_range(expr holds) { if !holds { fault = OUT_OF_RANGE; } }
        """)
@EmitC(value = "nmea", userPointer = true)
public interface Nmea {
    /** A measurement whose field was empty. In C it is {@code INT64_MIN}. */
    long EMPTY = Long.MIN_VALUE;

    /** One degree, metre, knot or second. */
    long UNIT = 1_000_000_000;

    /** The line of the input, from 1. */
    long line();

    /** The talker and the type, such as {@code GNGGA}. Of a broken sentence, as much as was read. */
    @Capacity(80)
    Bytes address();

    /** Which of the fields below a good sentence has set. */
    Kind kind();

    Fault fault();

    /** GGA and RMC: seconds since midnight, UTC. */
    long time();

    /** GGA and RMC: degrees north, to the nearest billionth. */
    long latitude();

    /** GGA and RMC: degrees east, to the nearest billionth. */
    long longitude();

    /** GGA: 0 without a fix, 1 for a plain one, 2 for a differential one, and so on. */
    int quality();

    /** GGA: how many are in use. */
    int satellites();

    /** GGA: the horizontal dilution of precision. */
    long hdop();

    /** GGA: metres above mean sea level. */
    long altitude();

    /** GGA: metres from the ellipsoid up to the geoid. */
    long separation();

    /** RMC: whether the receiver vouches for the fix. */
    boolean valid();

    /** RMC: knots over the ground. */
    long speed();

    /** RMC: degrees from true north. */
    long course();

    /** RMC: 1 to 31. */
    int day();

    /** RMC: 1 to 12. */
    int month();

    /** RMC: 0 to 99, as a sentence does not name the century. */
    int year();

    enum Kind {
        GGA,
        RMC,
        OTHER
    }

    enum Fault {
        NONE,
        /** The checksum is not that of the sentence. */
        BAD_CHECKSUM,
        /** The line or the input ended, or another sentence began, before both digits of the checksum. */
        CUT_SHORT,
        /** A byte does not belong where it is, or a field is too long. */
        MALFORMED,
        /** The checksum holds, but a time, a date or a position is impossible. */
        OUT_OF_RANGE
    }

    @Hooks
    interface Events<U> {
        /** A good sentence, reported on the last digit of its checksum. */
        void sentence(Nmea nmea, U user);

        /** A sentence that is not to be trusted: only the line, the address and the fault mean anything. */
        void broken(Nmea nmea, U user);

        /** Bytes outside any sentence, such as the tail of one that began before the log did. */
        void stray(Nmea nmea, U user);
    }
}
