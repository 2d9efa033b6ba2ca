package dev.lockstep.benchmarks.nmea;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Grammar;
import dev.lockstep.annotations.Hooks;

/** Splits each sentence into its fields and verifies its checksum. What is broken is passed over, up to the next one. */
@Grammar("""
        local int{unsigned, size 1} computed;
        local int{unsigned, size 1} stated;

        parser {
            loop {
                /[^$]*/;
                case {
                    "$" -> { try { checked_sentence(); } catch { } }
                    end -> { finish; }
                }
            }
        }

        macro checked_sentence() {
            delete address;
            checksum computed = xor {
                address += /[A-Z0-9]+/;
                loop {
                    case {
                        "," -> { delete text; text += /[^,*$\\r\\n]*/; field(); }
                        else -> { break; }
                    }
                }
            }
            "*";
            stated = read hex{2};
            if stated == computed { sentence(); }
        }
        """)
@EmitC("nmea_log")
public interface NmeaLog {
    @Capacity(15)
    Bytes address();

    @Capacity(79)
    Bytes text();

    @Hooks
    interface Events {
        void field(NmeaLog log);

        void sentence(NmeaLog log);
    }
}
