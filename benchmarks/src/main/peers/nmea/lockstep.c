#include "nmea_log.c"
#include "turns.h"

static uint64_t answer;

void nmea_log_field_hook(nmea_log_state_t *state, uint8_t last) {
    (void)last;
    answer = mix(answer, state->text_counter == 0 ? 0 : state->text_counter + (uint8_t)state->c.text[0]);
}

void nmea_log_sentence_hook(nmea_log_state_t *state, uint8_t last) {
    (void)last;
    answer = mix(answer, state->address_counter);
}

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    nmea_log_state_t state;
    answer = 0;
    nmea_log_start(&state);
    for (const uint8_t *at = bytes, *end = bytes + size, *next; at < end; at = next) {
        next = chunk_end(at, end, chunk);
        nmea_log_feed(at, next, &state);
    }
    return nmea_log_end(&state) == NMEA_LOG_DONE ? answer : REFUSED;
}
