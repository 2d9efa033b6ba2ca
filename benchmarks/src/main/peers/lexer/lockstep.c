#include "java_tokens.c"
#include "turns.h"

static uint64_t token_length;

void java_tokens_token_span(java_tokens_state_t *state, const uint8_t *bytes, size_t length, bool first, bool last) {
    (void)state, (void)bytes, (void)last;
    token_length = first ? length : token_length + length;
}

static inline uint64_t add_token(uint64_t answer, const java_tokens_state_t *state) {
    return mix(answer, (token_length << 8) + state->c.kind);
}

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    java_tokens_state_t state;
    java_tokens_result_t result;
    uint64_t answer = 0;
    java_tokens_start(&state);
    for (const uint8_t *at = bytes, *end = bytes + size, *next; at < end; at = next) {
        next = chunk_end(at, end, chunk);
        while (java_tokens_feed(&at, next, &state) == JAVA_TOKENS_YIELD_TOKEN) answer = add_token(answer, &state);
    }
    while ((result = java_tokens_end(&state)) == JAVA_TOKENS_YIELD_TOKEN) answer = add_token(answer, &state);
    return result == JAVA_TOKENS_DONE ? answer : REFUSED;
}
