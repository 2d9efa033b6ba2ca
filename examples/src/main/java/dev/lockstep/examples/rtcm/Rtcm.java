package dev.lockstep.examples.rtcm;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.MaxItems;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import java.util.List;

/** One frame of RTCM 3. Its number has twelve bits, so every body begins in the middle of a byte. */
@Message("""
        checksum u24be = crc(width 24, poly 0x864cfb) {
            "d3"b;
            bits { pad 6; size: u10; }
            within [size] { bits { body: choice u12; } }
        }
        """)
@EmitC("rtcm")
public interface Rtcm {
    Body body();

    sealed interface Body {}

    /** What a station has measured of the GPS satellites, on L1 and L2. */
    @Tag(1004)
    @Message("""
            bits {
                station: u12;
                millisecondOfWeek: u30;
                moreFollows: u1;
                count: u5;
                smoothed: u1;
                smoothingInterval: u3;
                satellites: repeat [count] message;
                align;
            }
            """)
    non-sealed interface Observations extends Body {
        int station();

        int millisecondOfWeek();

        boolean moreFollows();

        boolean smoothed();

        int smoothingInterval();

        @MaxItems(31)
        List<Satellite> satellites();
    }

    /** It has 125 bits. Ranges are in metres, and all but the first are differences from that one. */
    @Message("""
            bits {
                id: u6;
                l1Code: u1; l1Range: u24 / 50; l1Phase: i20 / 2000; l1LockTime: u7;
                lightMilliseconds: u8; l1CarrierToNoise: u8 / 4;
                l2Code: u2; l2Range: i14 / 50; l2Phase: i20 / 2000; l2LockTime: u7;
                l2CarrierToNoise: u8 / 4;
            }
            """)
    interface Satellite {
        int id();

        int l1Code();

        /** What is left of the range beyond its {@link #lightMilliseconds}. */
        double l1Range();

        double l1Phase();

        int l1LockTime();

        int lightMilliseconds();

        double l1CarrierToNoise();

        int l2Code();

        double l2Range();

        double l2Phase();

        int l2LockTime();

        double l2CarrierToNoise();
    }

    /** Where a station's antenna is, from the centre of the Earth, in tenths of a millimetre. */
    @Tag(1006)
    @Message("""
            bits {
                station: u12; itrfYear: u6;
                gps: u1; glonass: u1; galileo: u1; virtual: u1;
                x: i38; oneOscillator: u1; pad 1;
                y: i38; quarterCycle: u2;
                z: i38; height: u16;
            }
            """)
    non-sealed interface Position extends Body {
        int station();

        int itrfYear();

        boolean gps();

        boolean glonass();

        boolean galileo();

        boolean virtual();

        boolean oneOscillator();

        int quarterCycle();

        long x();

        long y();

        long z();

        int height();
    }

    /** The texts are ISO 8859-1, so they are kept as bytes. */
    interface Antenna {
        int station();

        @Capacity(31)
        Bytes antenna();

        int setup();

        @Capacity(31)
        Bytes antennaSerial();
    }

    @Tag(1008)
    @Message("bits { station: u12; } antenna: bytes u8; setup: u8; antennaSerial: bytes u8;")
    non-sealed interface AntennaDescription extends Body, Antenna {}

    @Tag(1033)
    @Message("""
            bits { station: u12; }
            antenna: bytes u8; setup: u8; antennaSerial: bytes u8;
            receiver: bytes u8; firmware: bytes u8; receiverSerial: bytes u8;
            """)
    non-sealed interface Equipment extends Body, Antenna {
        @Capacity(31)
        Bytes receiver();

        @Capacity(31)
        Bytes firmware();

        @Capacity(31)
        Bytes receiverSerial();
    }

    /** Any other number, kept whole so that it can be passed on. */
    @Tag(other = true)
    @Message("number: tag; bits { firstBits: u4; } rest: bytes;")
    non-sealed interface Other extends Body {
        int number();

        int firstBits();

        @Capacity(1021)
        Bytes rest();
    }
}
