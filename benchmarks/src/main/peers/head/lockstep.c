#include "request_head.c"
#include "turns.h"

static request_head_state_t parser;
static uint64_t total;

void request_head_header_hook(request_head_state_t *state, uint8_t last) {
    (void)last;
    total += state->value_counter;
}

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    request_head_result_t result = request_head_start(&parser);
    total = 0;
    for (const uint8_t *at = bytes, *end = bytes + size, *next; at < end; at = next) {
        next = chunk_end(at, end, chunk);
        result = request_head_feed(at, next, &parser);
    }
    return result == REQUEST_HEAD_DONE ? total : REFUSED;
}
