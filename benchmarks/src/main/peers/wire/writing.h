/* Times write_frame, which the includer defines, on the structs of the input. They are read on the first call. */
#include <stdlib.h>

#include "frame.c"
#include "turns.h"

static size_t write_frame(uint8_t *out, size_t room, const frame_t *frame);

static frame_t *frames;
static size_t count;
static uint8_t *output;

static bool keep(const frame_t *frame, void *unused) {
    (void)unused;
    frames[count++] = *frame;
    return true;
}

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    (void)chunk;
    if (frames == NULL) {
        frame_state_t state;
        frames = malloc(size / FRAME_MAX_SIZE * sizeof *frames);
        output = malloc(size);
        if (frames == NULL || output == NULL) return REFUSED;
        frame_start(&state, keep, NULL, NULL);
        frame_feed(bytes, bytes + size, &state);
    }
    size_t p = 0;
    for (size_t i = 0; i < count; i++) p += write_frame(output + p, size - p, &frames[i]);
    uint64_t sum = 0;
    for (size_t at = FRAME_MAX_SIZE - 2; at < p; at += FRAME_MAX_SIZE) sum += (unsigned)(output[at] | output[at + 1] << 8);
    return sum;
}
