#include "cobs.h"

#define NAME cobs
#include "echo.h"

static void describe(const cobs_t *packet) {
    putchar(' ');
    print_hex(packet->data, packet->data_length);
}
