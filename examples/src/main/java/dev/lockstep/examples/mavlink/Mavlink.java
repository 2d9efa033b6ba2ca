package dev.lockstep.examples.mavlink;

import dev.lockstep.Bytes;
import dev.lockstep.annotations.Capacity;
import dev.lockstep.annotations.EmitC;
import dev.lockstep.annotations.Message;
import dev.lockstep.annotations.Tag;
import java.util.Optional;

/**
 * One frame of MAVLink 2, with eleven messages of the common dialect. Each message has a salt, which MAVLink calls its
 * CRC_EXTRA. A field that an older sender lacks reads as 0, and {@code pad} passes over those that a newer one adds.
 */
@Message("""
        "fd"b;
        checksum u16le = crc(width 16, poly 0x1021, init 0xffff, refin, refout) {
            size: u8;
            incompatibleFlags: u8;
            check incompatibleFlags <= 1;
            compatibleFlags: u8;
            sequence: u8;
            systemId: u8;
            componentId: u8;
            id: u24le;
            within [size] { body: choice [id]; }
        }
        if incompatibleFlags & 1 { signature: message; }
        """)
@EmitC("mavlink")
public interface Mavlink {
    int compatibleFlags();

    int sequence();

    int systemId();

    int componentId();

    Body body();

    Optional<Signature> signature();

    /** {@link Signing} makes and verifies it. */
    @Message("linkId: u8; bits lsb { timestamp: u48; hash: u48; }")
    interface Signature {
        int linkId();

        /** In units of 10 microseconds, since 2015 began. */
        long timestamp();

        /** The first 48 bits of a SHA-256 of the secret key and the frame. */
        long hash();
    }

    sealed interface Body {}

    /** What a system is and how it fares. Each sends it once a second. */
    @Tag(0)
    @Message("""
            salt 50;
            trimmed to 1 {
                customMode: u32le;
                type: u8; autopilot: u8; baseMode: u8; systemStatus: u8; mavlinkVersion: u8;
            }
            pad;
            """)
    non-sealed interface Heartbeat extends Body {
        long customMode();

        int type();

        int autopilot();

        int baseMode();

        int systemStatus();

        int mavlinkVersion();
    }

    /** The sensors, the load and the battery. The last three fields are extensions. */
    @Tag(1)
    @Message("""
            salt 124;
            trimmed to 1 {
                onboardControlSensorsPresent: u32le; onboardControlSensorsEnabled: u32le;
                onboardControlSensorsHealth: u32le;
                load: u16le; voltageBattery: u16le; currentBattery: i16le; dropRateComm: u16le; errorsComm: u16le;
                errorsCount1: u16le; errorsCount2: u16le; errorsCount3: u16le; errorsCount4: u16le;
                batteryRemaining: i8;
                onboardControlSensorsPresentExtended: u32le; onboardControlSensorsEnabledExtended: u32le;
                onboardControlSensorsHealthExtended: u32le;
            }
            pad;
            """)
    non-sealed interface SysStatus extends Body {
        long onboardControlSensorsPresent();

        long onboardControlSensorsEnabled();

        long onboardControlSensorsHealth();

        int load();

        int voltageBattery();

        int currentBattery();

        int dropRateComm();

        int errorsComm();

        int errorsCount1();

        int errorsCount2();

        int errorsCount3();

        int errorsCount4();

        int batteryRemaining();

        long onboardControlSensorsPresentExtended();

        long onboardControlSensorsEnabledExtended();

        long onboardControlSensorsHealthExtended();
    }

    @Tag(2)
    @Message("""
            salt 137;
            trimmed to 1 {
                timeUnixUsec: u64le; timeBootMs: u32le;
            }
            pad;
            """)
    non-sealed interface SystemTime extends Body {
        long timeUnixUsec();

        long timeBootMs();
    }

    @Tag(22)
    @Message("""
            salt 220;
            trimmed to 1 {
                paramValue: f32le; paramCount: u16le; paramIndex: u16le; paramId: bytes [16] padded; paramType: u8;
            }
            pad;
            """)
    non-sealed interface ParamValue extends Body {
        float paramValue();

        int paramCount();

        int paramIndex();

        String paramId();

        int paramType();
    }

    /** What the receiver itself reports. The fields from {@link #altEllipsoid} on are extensions. */
    @Tag(24)
    @Message("""
            salt 24;
            trimmed to 1 {
                timeUsec: u64le; lat: i32le; lon: i32le; alt: i32le;
                eph: u16le; epv: u16le; vel: u16le; cog: u16le; fixType: u8; satellitesVisible: u8;
                altEllipsoid: i32le; hAcc: u32le; vAcc: u32le; velAcc: u32le; hdgAcc: u32le; yaw: u16le;
            }
            pad;
            """)
    non-sealed interface GpsRawInt extends Body {
        long timeUsec();

        int lat();

        int lon();

        int alt();

        int eph();

        int epv();

        int vel();

        int cog();

        int fixType();

        int satellitesVisible();

        int altEllipsoid();

        long hAcc();

        long vAcc();

        long velAcc();

        long hdgAcc();

        int yaw();
    }

    /** In radians, and radians a second. */
    @Tag(30)
    @Message("""
            salt 39;
            trimmed to 1 {
                timeBootMs: u32le; roll: f32le; pitch: f32le; yaw: f32le;
                rollspeed: f32le; pitchspeed: f32le; yawspeed: f32le;
            }
            pad;
            """)
    non-sealed interface Attitude extends Body {
        long timeBootMs();

        float roll();

        float pitch();

        float yaw();

        float rollspeed();

        float pitchspeed();

        float yawspeed();
    }

    /** Degrees times 10^7, heights in millimetres, and speeds in centimetres a second. */
    @Tag(33)
    @Message("""
            salt 104;
            trimmed to 1 {
                timeBootMs: u32le; lat: i32le; lon: i32le; alt: i32le; relativeAlt: i32le;
                vx: i16le; vy: i16le; vz: i16le; hdg: u16le;
            }
            pad;
            """)
    non-sealed interface GlobalPositionInt extends Body {
        long timeBootMs();

        int lat();

        int lon();

        int alt();

        int relativeAlt();

        int vx();

        int vy();

        int vz();

        int hdg();
    }

    /** What a head-up display shows. */
    @Tag(74)
    @Message("""
            salt 20;
            trimmed to 1 {
                airspeed: f32le; groundspeed: f32le; alt: f32le; climb: f32le; heading: i16le; throttle: u16le;
            }
            pad;
            """)
    non-sealed interface VfrHud extends Body {
        float airspeed();

        float groundspeed();

        float alt();

        float climb();

        int heading();

        int throttle();
    }

    @Tag(76)
    @Message("""
            salt 152;
            trimmed to 1 {
                param1: f32le; param2: f32le; param3: f32le; param4: f32le;
                param5: f32le; param6: f32le; param7: f32le;
                command: u16le; targetSystem: u8; targetComponent: u8; confirmation: u8;
            }
            pad;
            """)
    non-sealed interface CommandLong extends Body {
        float param1();

        float param2();

        float param3();

        float param4();

        float param5();

        float param6();

        float param7();

        int command();

        int targetSystem();

        int targetComponent();

        int confirmation();
    }

    /** The fields from {@link #progress} on are extensions. */
    @Tag(77)
    @Message("""
            salt 143;
            trimmed to 1 {
                command: u16le; result: u8;
                progress: u8; resultParam2: i32le; targetSystem: u8; targetComponent: u8;
            }
            pad;
            """)
    non-sealed interface CommandAck extends Body {
        int command();

        int result();

        int progress();

        int resultParam2();

        int targetSystem();

        int targetComponent();
    }

    /** A long text comes in chunks, which may cut a character in two. So it is kept as bytes. */
    @Tag(253)
    @Message("""
            salt 83;
            trimmed to 1 {
                severity: u8; text: bytes [50] padded; id: u16le; chunkSeq: u8;
            }
            pad;
            """)
    non-sealed interface Statustext extends Body {
        int severity();

        Bytes text();

        int id();

        int chunkSeq();
    }

    /**
     * Any other message, kept whole so that it can be passed on. Its salt is not known, so any is taken, and only 8 of
     * the checksum's 16 bits are left to find damage.
     */
    @Tag(other = true)
    @Message("id: tag; crcExtra: salt; payload: bytes;")
    non-sealed interface Unknown extends Body {
        int id();

        int crcExtra();

        @Capacity(255)
        Bytes payload();
    }
}
