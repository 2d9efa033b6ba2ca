/* A device's side of the connection. It needs no heap, and a buffer for one message. */
#ifndef SENSOR_H
#define SENSOR_H

#include "measurement.h"

/* The board's transport, such as a TCP socket. It returns false if the connection is lost. */
bool sensor_transmit(const uint8_t *bytes, size_t length);

/* Returns whether the measurement was sent. */
bool sensor_send(const measurement_t *measurement);

#endif
