/* A driver for a message, whose prefix is NAME. For each that it reads it prints the bytes that write it again, and then
   calls describe(). For each stretch of damage it prints the error. */
#ifndef ECHO_H
#define ECHO_H

#include "driver.h"

#define JOINED(a, b) a##_##b
#define PREFIXED(a, b) JOINED(a, b)
#define OWN(name) PREFIXED(NAME, name)

static void describe(const OWN(t) *message);

static bool on_message(const OWN(t) *message, void *user) {
    static uint8_t bytes[1 << 16];
    (void)user;
    OWN(write_result_t) result = OWN(write)(bytes, sizeof bytes, message);
    if (result.code != 0) abort();
    print_hex(bytes, result.length);
    describe(message);
    putchar('\n');
    return true;
}

static bool on_error(const lockstep_message_error_t *error, void *user) {
    (void)user;
    printf("damage %lu+%lu at %lu in '%s': %s\n", (unsigned long)error->start, (unsigned long)error->length,
           (unsigned long)error->offset, error->path, error->reason);
    return true;
}

int main(int argc, char **argv) {
    static OWN(state_t) state;
    chunk_t chunk = chunks_of(argc, argv);
    OWN(start)(&state, on_message, on_error, NULL);
    while (next_chunk(&chunk)) {
        if (OWN(feed)(chunk.start, chunk.end, &state) != 0) abort();
    }
    return OWN(end)(&state) != 0;
}

#endif
