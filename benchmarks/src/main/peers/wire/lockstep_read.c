#include "frame.c"
#include "turns.h"

static bool add(const frame_t *at, void *sum) {
    *(uint64_t *)sum += (uint64_t)(at->time + at->lat + at->lon + at->alt + at->rel + at->vx + at->vy + at->vz + at->hdg);
    return true;
}

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    uint64_t sum = 0;
    frame_state_t state;
    frame_start(&state, add, NULL, &sum);
    for (const uint8_t *at = bytes, *end = bytes + size, *next; at < end; at = next) {
        next = chunk_end(at, end, chunk);
        frame_feed(at, next, &state);
    }
    return frame_end(&state) == LOCKSTEP_MESSAGE_OK ? sum : REFUSED;
}
