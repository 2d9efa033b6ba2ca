#include "hand.h"

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    uint64_t sum = 0;
    (void)chunk;
    make_tables();
    for (const uint8_t *p = bytes, *end = bytes + size; end - p >= FRAME;) {
        if (p[0] != 0xfd || p[1] != PAYLOAD || crc_of(p + 1, p + 30) != (p[30] | p[31] << 8)) {
            p++;
            continue;
        }
        payload_t at;
        memcpy(&at, p + 2, PAYLOAD);
        sum += (uint64_t)((int64_t)at.time + at.lat + at.lon + at.alt + at.rel + at.vx + at.vy + at.vz + at.hdg);
        p += FRAME;
    }
    return sum;
}
