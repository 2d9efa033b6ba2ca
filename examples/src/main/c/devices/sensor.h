/* A device's side of the connection. It needs no heap, and a buffer for one message. */
#ifndef SENSOR_H
#define SENSOR_H

#include "measurement.h"

/* The board's transport, such as a TCP socket. It returns false if the connection is lost. */
bool sensor_transmit(const char *bytes, size_t length);

/* Call these in order for each connection, with any number of measurements. Each returns whether it was sent. */
bool sensor_begin(void);
bool sensor_send(const measurement_t *measurement);
bool sensor_finish(void);

#endif
