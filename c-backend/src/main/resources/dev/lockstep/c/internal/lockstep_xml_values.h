/* Values in XML Schema's forms, read and written as Lockstep's Java bindings do.
 *
 * Nothing here allocates, keeps state or uses floating-point arithmetic. Compile with -ffunction-sections and link with
 * --gc-sections to keep only the functions that are called. */
#ifndef LOCKSTEP_XML_VALUES_H
#define LOCKSTEP_XML_VALUES_H

#include <float.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    LOCKSTEP_XML_VALUE_OK = 0,
    /* The text does not have the type's form, or names a day or time that does not exist. */
    LOCKSTEP_XML_VALUE_MALFORMED,
    /* The number is too large or too small for the type. */
    LOCKSTEP_XML_VALUE_RANGE,
    /* There are more than LOCKSTEP_XML_MAX_DIGITS digits, or more bytes than the capacity. */
    LOCKSTEP_XML_VALUE_TOO_LONG,
    /* A list has more items than it has room for. No function here gives this. */
    LOCKSTEP_XML_VALUE_TOO_MANY
} lockstep_xml_value_status;

/* The most digits in a float or double, from the first that is not zero to the last. */
#define LOCKSTEP_XML_MAX_DIGITS 64

/* Room for the text of any value here but Base64 and hex. */
#define LOCKSTEP_XML_MAX_VALUE_TEXT 40

/* Seconds since 1970-01-01T00:00:00Z, and 0 to 999999999 nanoseconds after that, as in java.time.Instant. */
typedef struct {
    int64_t seconds;
    uint32_t nanos;
} lockstep_xml_timestamp;

/* As java.time.LocalDate: months and days count from 1, and a year has at most nine digits. */
typedef struct {
    int32_t year;
    uint8_t month, day;
} lockstep_xml_date;

/* As java.time.LocalTime. */
typedef struct {
    uint8_t hour, minute, second;
    uint32_t nanos;
} lockstep_xml_time;

/* In place of a zone's minutes east of UTC. */
#define LOCKSTEP_XML_NO_ZONE (-1000)

/* A reader takes a complete text, which needs no terminator, and drops the blanks around it. After a failure the value
 * is unspecified. */

/* From -max - 1 to max: pass INT16_MAX for an int16_t. */
lockstep_xml_value_status lockstep_xml_read_signed(const char *text, size_t length, int64_t max, int64_t *value);
lockstep_xml_value_status lockstep_xml_read_unsigned(const char *text, size_t length, uint64_t max, uint64_t *value);
lockstep_xml_value_status lockstep_xml_read_bool(const char *text, size_t length, bool *value);
lockstep_xml_value_status lockstep_xml_read_float(const char *text, size_t length, float *value);
/* The zone is required. Digits past nanoseconds must be zeros. */
lockstep_xml_value_status lockstep_xml_read_timestamp(const char *text, size_t length, lockstep_xml_timestamp *value);
/* A text without a zone is taken to be so many minutes east of UTC. */
lockstep_xml_value_status
lockstep_xml_read_timestamp_in(const char *text, size_t length, int zone, lockstep_xml_timestamp *value);
/* The bytes are in the order written. */
lockstep_xml_value_status lockstep_xml_read_uuid(const char *text, size_t length, uint8_t value[16]);
/* These two may decode in place, with bytes equal to text. Base64 may have blanks inside. */
lockstep_xml_value_status
lockstep_xml_read_base64(const char *text, size_t length, uint8_t *bytes, size_t capacity, size_t *count);
lockstep_xml_value_status
lockstep_xml_read_hex(const char *text, size_t length, uint8_t *bytes, size_t capacity, size_t *count);

/* A writer returns the length of the text, and adds no terminator. If that is more than the capacity, it wrote nothing. */

size_t lockstep_xml_write_signed(char *text, size_t capacity, int64_t value);
size_t lockstep_xml_write_unsigned(char *text, size_t capacity, uint64_t value);
size_t lockstep_xml_write_bool(char *text, size_t capacity, bool value);
/* Rounded to the fewest digits that read back as the same value. */
size_t lockstep_xml_write_float(char *text, size_t capacity, float value);
/* In UTC. Returns 0 if the nanoseconds or the year have more than nine digits. */
size_t lockstep_xml_write_timestamp(char *text, size_t capacity, const lockstep_xml_timestamp *value);
size_t lockstep_xml_write_uuid(char *text, size_t capacity, const uint8_t value[16]);
/* These two return SIZE_MAX if the length does not fit a size_t. */
size_t lockstep_xml_write_base64(char *text, size_t capacity, const uint8_t *bytes, size_t count);
size_t lockstep_xml_write_hex(char *text, size_t capacity, const uint8_t *bytes, size_t count);

/* Where a double has only 32 bits, as on AVR, these are left out: it could not hold what Java's holds. */
#if DBL_MANT_DIG == 53
lockstep_xml_value_status lockstep_xml_read_double(const char *text, size_t length, double *value);
size_t lockstep_xml_write_double(char *text, size_t capacity, double value);
#endif

#ifdef __cplusplus
}
#endif

#endif
