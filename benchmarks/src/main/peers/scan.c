/* The limit for any parser: it looks at every byte and only counts the line feeds, in a loop that compilers vectorise. */
#include "turns.h"

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    uint64_t count = 0;
    size_t at = 0;
    (void)chunk;
    for (; at + 128 <= size; at += 128) {
        uint8_t in_block = 0;
        for (size_t i = 0; i < 128; i++) in_block += bytes[at + i] == '\n';
        count += in_block;
    }
    for (; at < size; at++) count += bytes[at] == '\n';
    return count;
}
