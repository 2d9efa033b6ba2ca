/* Reads each text in cases.h and writes it again, on a processor whose int has 16 bits. */
#include "lockstep_xml_dates.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

static char out[64];

static size_t as_FLOAT(const char *text, size_t length) {
    float value;
    return lockstep_xml_read_float(text, length, &value) ? 0 : lockstep_xml_write_float(out, sizeof out, value);
}

static size_t as_INT64(const char *text, size_t length) {
    int64_t value;
    return lockstep_xml_read_signed(text, length, INT64_MAX, &value) ? 0 : lockstep_xml_write_signed(out, sizeof out, value);
}

static size_t as_TIMESTAMP(const char *text, size_t length) {
    lockstep_xml_timestamp value;
    return lockstep_xml_read_timestamp(text, length, &value) ? 0 : lockstep_xml_write_timestamp(out, sizeof out, &value);
}

static size_t as_ANY_DATE_TIME(const char *text, size_t length) {
    lockstep_xml_any_date_time value;
    return lockstep_xml_read_any_date_time(text, length, &value) ? 0 : lockstep_xml_write_any_date_time(out, sizeof out, &value);
}

static size_t as_DECIMAL(const char *text, size_t length) {
    lockstep_xml_decimal value;
    return lockstep_xml_read_decimal(text, length, &value) ? 0 : lockstep_xml_write_decimal(out, sizeof out, &value);
}

static size_t as_BASE64(const char *text, size_t length) {
    uint8_t bytes[32];
    size_t count;
    return lockstep_xml_read_base64(text, length, bytes, sizeof bytes, &count) ? 0 : lockstep_xml_write_base64(out, sizeof out, bytes, count);
}

static void put(char c) {
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t) c;
}

static void show(size_t length) {
    put('<');
    for (size_t i = 0; i < length; i++) {
        put(out[i]);
    }
    put('>');
    put('\n');
}

int main(void) {
    UCSR0B = 1 << TXEN0;
#include "cases.h"
    cli();
    sleep_cpu(); /* With interrupts off, this ends the simulation. */
    return 0;
}
