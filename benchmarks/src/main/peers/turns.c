/*
 * Usage: PROGRAM FILE CHUNK
 *
 * For each count of milliseconds on standard input, reads the file over and over for that long. Then prints the
 * nanoseconds for one reading, -1 for the allocation that it does not measure, and the last answer.
 */
#define _POSIX_C_SOURCE 200809L
#include "turns.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

static uint8_t *load(const char *path, size_t *size) {
    FILE *file = fopen(path, "rb");
    long length = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    uint8_t *bytes = length < 0 ? NULL : calloc((size_t)length + 1, 1);
    *size = (size_t)length;
    if (!bytes || fseek(file, 0, SEEK_SET) != 0 || fread(bytes, 1, *size, file) != *size) {
        perror(path);
        exit(1);
    }
    fclose(file);
    return bytes;
}

int main(int argc, char **argv) {
    /* Volatile, so that no optimiser can see that every reading is the same. */
    uint64_t (*volatile reading)(const uint8_t *, size_t, size_t) = read_input;
    size_t size, chunk = argc == 3 ? strtoul(argv[2], NULL, 10) : 0;
    if (chunk == 0) {
        fprintf(stderr, "Usage: %s FILE CHUNK\n", argv[0]);
        return 2;
    }
    uint8_t *bytes = load(argv[1], &size);
    size_t batch = 1 + 200000 / (size + 1); /* Enough work to hide the cost of the clock. */
    for (long milliseconds; scanf("%ld", &milliseconds) == 1;) {
        uint64_t answer = 0;
        double start = now(), elapsed, readings = 0;
        do {
            for (size_t i = 0; i < batch; i++) answer = reading(bytes, size, chunk);
            readings += (double)batch;
            elapsed = now() - start;
        } while (elapsed < (double)milliseconds * 1e6);
        printf("%.3f -1 %" PRId64 "\n", elapsed / readings, (int64_t)answer);
        fflush(stdout);
    }
    free(bytes);
    return 0;
}
