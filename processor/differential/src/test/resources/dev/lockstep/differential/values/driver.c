/* Each line of input is a kind and a text in hex. Each line of output is the value read and its text as written again,
 * or why it was refused. Every buffer has the exact size, so that the sanitizer sees any step outside. */
#include "lockstep_xml_dates.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SHOW(status, print, writer, ...) \
    do { \
        lockstep_xml_value_status result = status; \
        if (result == LOCKSTEP_XML_VALUE_OK) { \
            size_t needed = writer(NULL, 0, __VA_ARGS__); \
            char *written = malloc(needed); \
            assert(needed == 0 || writer(written + 1, needed - 1, __VA_ARGS__) == needed); \
            assert(writer(written, needed, __VA_ARGS__) == needed); \
            print; \
            putchar(' '); \
            fwrite(written, 1, needed, stdout); \
            free(written); \
        } else { \
            fputs(result == LOCKSTEP_XML_VALUE_TOO_LONG ? "too long" : "refused", stdout); \
        } \
    } while (0)

#define SHOW_TIME(type) \
    do { \
        lockstep_xml_##type value; \
        SHOW(lockstep_xml_read_##type(text, length, &value), printf("time"), lockstep_xml_write_##type, &value); \
    } while (0)

static void print_hex(const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        printf("%02x", bytes[i]);
    }
}

static void convert(const char *kind, char *text, size_t length) {
    union { int64_t s; uint64_t u; uint32_t narrow; double d; float f; bool b; lockstep_xml_timestamp t; uint8_t id[16]; } v;
    uint8_t *bytes = (uint8_t *) text;
    size_t count;
    int width;
    if (sscanf(kind, "INT%d", &width) == 1) {
        SHOW(lockstep_xml_read_signed(text, length, INT64_MAX >> (64 - width), &v.s), printf("%" PRIx64, v.u), lockstep_xml_write_signed, v.s);
    } else if (sscanf(kind, "UINT%d", &width) == 1) {
        SHOW(lockstep_xml_read_unsigned(text, length, UINT64_MAX >> (64 - width), &v.u), printf("%" PRIx64, v.u), lockstep_xml_write_unsigned, v.u);
    } else if (strcmp(kind, "BOOL") == 0) {
        SHOW(lockstep_xml_read_bool(text, length, &v.b), printf("%d", v.b), lockstep_xml_write_bool, v.b);
    } else if (strcmp(kind, "FLOAT") == 0) {
        SHOW(lockstep_xml_read_float(text, length, &v.f), printf("%" PRIx32, v.narrow), lockstep_xml_write_float, v.f);
    } else if (strcmp(kind, "DOUBLE") == 0) {
        SHOW(lockstep_xml_read_double(text, length, &v.d), printf("%" PRIx64, v.u), lockstep_xml_write_double, v.d);
    } else if (strcmp(kind, "TIMESTAMP") == 0) {
        SHOW(lockstep_xml_read_timestamp(text, length, &v.t), printf("%" PRId64 "+%" PRIu32, v.t.seconds, v.t.nanos), lockstep_xml_write_timestamp, &v.t);
    } else if (strcmp(kind, "YEAR") == 0) {
        SHOW_TIME(year);
    } else if (strcmp(kind, "YEAR_MONTH") == 0) {
        SHOW_TIME(year_month);
    } else if (strcmp(kind, "MONTH_DAY") == 0) {
        SHOW_TIME(month_day);
    } else if (strcmp(kind, "DATE") == 0) {
        SHOW_TIME(date);
    } else if (strcmp(kind, "TIME") == 0) {
        SHOW_TIME(time);
    } else if (strcmp(kind, "DATE_TIME") == 0) {
        SHOW_TIME(date_time);
    } else if (strcmp(kind, "OFFSET_TIME") == 0) {
        SHOW_TIME(offset_time);
    } else if (strcmp(kind, "OFFSET_DATE_TIME") == 0) {
        SHOW_TIME(offset_date_time);
    } else if (strcmp(kind, "ANY_DATE_TIME") == 0) {
        SHOW_TIME(any_date_time);
    } else if (strcmp(kind, "DECIMAL") == 0) {
        lockstep_xml_decimal d;
        SHOW(lockstep_xml_read_decimal(text, length, &d), printf("%" PRId64 "/%" PRId32, d.digits, d.scale), lockstep_xml_write_decimal, &d);
    } else if (strcmp(kind, "UUID") == 0) {
        SHOW(lockstep_xml_read_uuid(text, length, v.id), print_hex(v.id, 16), lockstep_xml_write_uuid, v.id);
    } else if (strcmp(kind, "BASE64") == 0) {
        SHOW(lockstep_xml_read_base64(text, length, bytes, length, &count), print_hex(bytes, count), lockstep_xml_write_base64, bytes, count);
    } else {
        SHOW(lockstep_xml_read_hex(text, length, bytes, length, &count), print_hex(bytes, count), lockstep_xml_write_hex, bytes, count);
    }
    putchar('\n');
}

static void check_limits(void) {
    lockstep_xml_timestamp late = {INT64_MAX, 0}, overfull = {0, 1000000000};
    lockstep_xml_date no_day = {2023, 2, 29}, no_year = {INT32_MIN, 1, 1};
    lockstep_xml_offset_time no_hour = {{24, 0, 0, 0}, 0}, no_zone = {{0, 0, 0, 0}, 841};
    lockstep_xml_decimal large = {10, -18}, fine = {1, INT32_MAX};
    uint8_t two[2];
    size_t count;
    int64_t whole;
    double real;
    assert(lockstep_xml_read_hex("0102", 4, two, 2, &count) == LOCKSTEP_XML_VALUE_OK && count == 2);
    assert(lockstep_xml_read_hex("010203", 6, two, 2, &count) == LOCKSTEP_XML_VALUE_TOO_LONG);
    assert(lockstep_xml_read_base64("AQI=", 4, two, 2, &count) == LOCKSTEP_XML_VALUE_OK && count == 2);
    assert(lockstep_xml_read_base64("AQID", 4, two, 2, &count) == LOCKSTEP_XML_VALUE_TOO_LONG);
    assert(lockstep_xml_read_signed("128", 3, INT8_MAX, &whole) == LOCKSTEP_XML_VALUE_RANGE);
    assert(lockstep_xml_read_signed(NULL, 0, INT8_MAX, &whole) == LOCKSTEP_XML_VALUE_MALFORMED);
    assert(lockstep_xml_read_double("2e308", 5, &real) == LOCKSTEP_XML_VALUE_RANGE);
    assert(lockstep_xml_write_timestamp(NULL, 0, &late) == 0 && lockstep_xml_write_timestamp(NULL, 0, &overfull) == 0);
    assert(lockstep_xml_write_date(NULL, 0, &no_day) == 0 && lockstep_xml_write_date(NULL, 0, &no_year) == 0);
    assert(lockstep_xml_write_offset_time(NULL, 0, &no_hour) == 0 && lockstep_xml_write_offset_time(NULL, 0, &no_zone) == 0);
    assert(lockstep_xml_write_decimal(NULL, 0, &large) == 0 && lockstep_xml_write_decimal(NULL, 0, &fine) == 0);
    assert(lockstep_xml_write_hex(NULL, 0, two, SIZE_MAX) == SIZE_MAX);
    assert(lockstep_xml_write_base64(NULL, 0, two, SIZE_MAX) == SIZE_MAX);
}

int main(void) {
    static char kind[32], hex[16384];
    check_limits();
    while (scanf("%31s %16383s", kind, hex) == 2) {
        size_t length = strlen(hex) / 2; /* The digits follow an x, since there may be none. */
        char *text = malloc(length);
        for (size_t i = 0; i < length; i++) {
            char pair[] = {hex[2 * i + 1], hex[2 * i + 2], '\0'};
            text[i] = (char) strtol(pair, NULL, 16);
        }
        convert(kind, text, length);
        free(text);
    }
    return 0;
}
