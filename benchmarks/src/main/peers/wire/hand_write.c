#include "hand.h"
#include "writing.h"

/* It checks no range. */
static size_t write_frame(uint8_t *out, size_t room, const frame_t *f) {
    if (room < FRAME) return 0;
    payload_t at = {(uint32_t)f->time, f->lat, f->lon, f->alt, f->rel, (int16_t)f->vx, (int16_t)f->vy, (int16_t)f->vz, (uint16_t)f->hdg};
    make_tables();
    out[0] = 0xfd;
    out[1] = PAYLOAD;
    memcpy(out + 2, &at, PAYLOAD);
    uint16_t crc = crc_of(out + 1, out + 30);
    memcpy(out + 30, &crc, sizeof crc);
    return FRAME;
}
