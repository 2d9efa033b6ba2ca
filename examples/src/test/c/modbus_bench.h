/* What our drivers of Modbus share with that of libmodbus: the device that a server plays, and a client's script.
   Script.java has the same. */
#ifndef MODBUS_BENCH_H
#define MODBUS_BENCH_H

#include "loopback.h"

enum { UNIT = 17, BITS = 2100, REGISTERS = 200, MOST_VALUES = 2000 };

static inline bool discrete_input(int address) { return address % 3 == 0; }
static inline uint16_t input_register(int address) { return (uint16_t)(address * 321); }

/* An argument of a client: "FUNCTION ADDRESS COUNT", and then any values to write. */
typedef struct {
    int function, address, count;
    uint16_t values[MOST_VALUES];
} step_t;

static inline step_t step_of(char *text) {
    step_t step = {0, 0, 0, {0}};
    step.function = (int)strtol(text, &text, 10);
    step.address = (int)strtol(text, &text, 10);
    step.count = (int)strtol(text, &text, 10);
    for (int i = 0; *text && i < MOST_VALUES; i++) step.values[i] = (uint16_t)strtol(text, &text, 10);
    return step;
}

#define PRINT_VALUES(values, count) \
    do { \
        printf("ok"); \
        for (size_t i = 0; i < (size_t)(count); i++) printf(" %d", (int)(values)[i]); \
        putchar('\n'); \
    } while (0)

#endif
