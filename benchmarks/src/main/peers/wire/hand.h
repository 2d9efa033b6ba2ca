/* What the hand-written reader and writer of frames share. They assume a little-endian processor. */
#include <string.h>

#include "turns.h"

enum { FRAME = 32, PAYLOAD = 28 };

static uint16_t tables[8][256];

static void make_tables(void) {
    if (tables[0][1] != 0) return;
    for (unsigned i = 0; i < 256; i++) {
        unsigned crc = i;
        for (int bit = 0; bit < 8; bit++) crc = crc >> 1 ^ (crc & 1) * 0x8408;
        tables[0][i] = (uint16_t)crc;
    }
    for (int k = 1; k < 8; k++) {
        for (int i = 0; i < 256; i++) tables[k][i] = tables[k - 1][i] >> 8 ^ tables[0][tables[k - 1][i] & 0xff];
    }
}

static inline uint16_t crc_of(const uint8_t *p, const uint8_t *end) {
    unsigned crc = 0xffff;
    for (; end - p >= 8; p += 8) {
        uint64_t w;
        memcpy(&w, p, sizeof w);
        w ^= crc;
        crc = tables[7][w & 0xff] ^ tables[6][w >> 8 & 0xff] ^ tables[5][w >> 16 & 0xff] ^ tables[4][w >> 24 & 0xff] ^
              tables[3][w >> 32 & 0xff] ^ tables[2][w >> 40 & 0xff] ^ tables[1][w >> 48 & 0xff] ^ tables[0][w >> 56];
    }
    for (; p < end; p++) crc = crc >> 8 ^ tables[0][(crc ^ *p) & 0xff];
    return (uint16_t)crc;
}

/* The payload as it lies on the wire, which has no padding. */
typedef struct {
    uint32_t time;
    int32_t lat, lon, alt, rel;
    int16_t vx, vy, vz;
    uint16_t hdg;
} payload_t;
