/* What a contestant in C defines. turns.c times it. */
#ifndef TURNS_H
#define TURNS_H

#include <stddef.h>
#include <stdint.h>

/* The answer of a contestant that could not read its input. */
#define REFUSED UINT64_MAX

/* Reads the whole input afresh and gives the answer. A NUL follows the last byte. Only Lockstep heeds the chunk size. */
uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk);

/* Adds a value to an answer so that order matters, as Answers.mix does in Java. */
static inline uint64_t mix(uint64_t answer, uint64_t value) { return answer * 31 + value; }

/* The end of the chunk that begins at `at`. */
static inline const uint8_t *chunk_end(const uint8_t *at, const uint8_t *end, size_t chunk) {
    return (size_t)(end - at) > chunk ? at + chunk : end;
}

#endif
