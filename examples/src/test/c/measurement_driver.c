/* Plays a device for each "DEVICE COUNT" of the input, and prints each transmission as a line of hexadecimal. */
#include <stdio.h>

#include "sensor.h"

bool sensor_transmit(const uint8_t *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) printf("%02x", bytes[i]);
    return puts("") >= 0;
}

int main(void) {
    int device, count;
    while (scanf("%d %d", &device, &count) == 2) {
        for (int i = 0; i < count; i++) {
            measurement_t measurement = {.device = device, .sequence = i, .celsius = device / 8.0 - i};
            if ((device + i) % 3 == 0) {
                measurement.has_alarm = true;
                measurement.alarm_length =
                    (size_t)snprintf(measurement.alarm, sizeof measurement.alarm, "<%d> & %d \302\260C", device, i);
            }
            if (!sensor_send(&measurement)) return 1;
        }
    }
    return 0;
}
