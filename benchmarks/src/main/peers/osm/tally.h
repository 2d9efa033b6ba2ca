/* Tally.java in C. */
#include <string.h>

#include "turns.h"

static inline uint64_t bits_of(double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

static inline uint64_t utf16_length(const char *utf8) {
    uint64_t units = 0;
    for (const uint8_t *at = (const uint8_t *)utf8; *at; at++) units += ((*at & 0xc0) != 0x80) + (*at >= 0xf0);
    return units;
}

static inline uint64_t add_node(uint64_t answer, int64_t id, double latitude, double longitude) {
    return mix(mix(mix(answer, (uint64_t)id), bits_of(latitude)), bits_of(longitude));
}

static inline uint64_t add_tag(uint64_t answer, const char *key, const char *value) {
    return mix(mix(answer, utf16_length(key)), utf16_length(value));
}
