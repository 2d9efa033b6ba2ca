#include "sensor.h"

/* Room for the longest message, even if every byte of its alarm must be escaped. */
static char text[512];

static bool transmit(lockstep_xml_write_result_t written) {
    return written.code == LOCKSTEP_XML_WRITE_OK && sensor_transmit(text, written.length);
}

bool sensor_begin(void) { return transmit(measurement_write_opening(text, sizeof text)); }

bool sensor_send(const measurement_t *measurement) {
    return transmit(measurement_write_record(text, sizeof text, measurement));
}

bool sensor_finish(void) { return transmit(measurement_write_closing(text, sizeof text)); }
