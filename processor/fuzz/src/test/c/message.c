/* Messages in C: both shapes, whole and in chunks, must give the same messages and damage, and what the writer makes of a
 * message must read back as one that is written alike. */
#include "message_fast_datagram.h"
#include "message_fast_packet.h"
#include "message_small_datagram.h"
#include "message_small_packet.h"
#include "trace.h"

typedef void parse_t(const uint8_t *data, size_t size, size_t longest, trace_t *trace);

static trace_t expected, actual, once, again;
static bool reply;

static bool on_error(const lockstep_message_error_t *error, void *trace) {
    note(trace, "%d at %llu, %lu from %llu, %s: %s\n", (int)error->code, (unsigned long long)error->offset,
         (unsigned long)error->length, (unsigned long long)error->start, error->path, error->reason);
    return true;
}

static void clear(trace_t *trace) {
    trace->length = 0;
    trace->text[0] = '\0';
}

/* A message is shown as the bytes that it is written as. */
static void show(const uint8_t *bytes, size_t size, parse_t *parse, trace_t *trace) {
    if (trace != &again) clear(&once);
    for (size_t i = 0; i < size; i++) note(trace == &again ? trace : &once, "%02x", bytes[i]);
    if (trace == &again) return;
    note(trace, "%s\n", once.text);
    parse(bytes, size, size, &again);
    require_same("What was written and read back", once.text, again.text);
}

/* Each chunk is a block of its own, so that the sanitizer sees a read past its end, or after its call. */
#define DEFINE(p, ARGUMENTS, SET_INPUTS)                                                      \
    static parse_t p##_parse;                                                                 \
    static bool p##_note(const p##_t *message, void *trace) {                                 \
        uint8_t bytes[1000];                                                                  \
        p##_write_result_t result = p##_write ARGUMENTS;                                      \
        if (result.code == LOCKSTEP_MESSAGE_TOO_LONG) return true; /* As in MessageTarget. */ \
        require_same("Writing", "", result.reason);                                           \
        show(bytes, result.length, p##_parse, trace);                                         \
        return true;                                                                          \
    }                                                                                         \
    static void p##_parse(const uint8_t *data, size_t size, size_t longest, trace_t *trace) { \
        p##_state_t *state = malloc(sizeof *state);                                           \
        clear(trace);                                                                         \
        p##_start(state, p##_note, on_error, trace);                                          \
        SET_INPUTS;                                                                           \
        for (size_t at = 0, length; at < size; at += length) {                                \
            length = longest < size ? 1 + (at * 31 + size) % longest : size;                  \
            if (length > size - at) length = size - at;                                       \
            uint8_t *chunk = memcpy(malloc(length), data + at, length);                       \
            p##_feed(chunk, chunk + length, state);                                           \
            free(chunk);                                                                      \
        }                                                                                     \
        p##_end(state);                                                                       \
        free(state);                                                                          \
    }

DEFINE(message_fast_packet, (bytes, sizeof bytes, message, reply), state->inputs.reply = reply)
DEFINE(message_small_packet, (bytes, sizeof bytes, message, reply), state->inputs.reply = reply)
DEFINE(message_fast_datagram, (bytes, sizeof bytes, message), (void)0)
DEFINE(message_small_datagram, (bytes, sizeof bytes, message), (void)0)

static void compare(parse_t *small, parse_t *fast, const uint8_t *data, size_t size) {
    size_t longest = (size_t)1 << size % 7;
    small(data, size, size, &expected);
    small(data, size, longest, &actual);
    require_same("The small shape in chunks", expected.text, actual.text);
    fast(data, size, size, &actual);
    require_same("The fast shape", expected.text, actual.text);
    fast(data, size, longest, &actual);
    require_same("The fast shape in chunks", expected.text, actual.text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    reply = size % 4 == 3;
    compare(message_small_packet_parse, message_fast_packet_parse, data, size);
    compare(message_small_datagram_parse, message_fast_datagram_parse, data, size);
    return 0;
}
