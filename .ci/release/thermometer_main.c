/* Parses each argument with the C of the thermometer's grammar file. */
#include <stdio.h>
#include <string.h>

#include "thermometer.h"

void thermometer_reading_hook(thermometer_state_t *state, uint8_t last) {
    (void)last;
    printf("%ld tenths, ", (long)state->c.tenths);
}

int main(int argc, char **argv) {
    for (int i = 1; i < argc; i++) {
        const uint8_t *text = (const uint8_t *)argv[i];
        thermometer_state_t state;
        thermometer_start(&state);
        thermometer_feed(text, text + strlen(argv[i]), &state);
        puts(thermometer_end(&state) == THERMOMETER_DONE ? "done" : "failed");
    }
    return 0;
}
