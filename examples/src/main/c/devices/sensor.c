#include "sensor.h"

bool sensor_send(const measurement_t *measurement) {
    uint8_t bytes[MEASUREMENT_MAX_SIZE];
    measurement_write_result_t written = measurement_write(bytes, sizeof bytes, measurement);
    return written.code == LOCKSTEP_MESSAGE_OK && sensor_transmit(bytes, written.length);
}
