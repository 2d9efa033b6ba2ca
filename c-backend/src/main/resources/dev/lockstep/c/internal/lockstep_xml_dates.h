/* Dates, times and exact decimals, read and written as Lockstep's Java bindings do. The functions work as those of
 * lockstep_xml_values.h, and a writer returns 0 for a value that does not exist. */
#ifndef LOCKSTEP_XML_DATES_H
#define LOCKSTEP_XML_DATES_H

#include "lockstep_xml_tables.h"
#include "lockstep_xml_writer.h"

#ifdef __cplusplus
extern "C" {
#endif

/* As java.time.Year, YearMonth and MonthDay. */
typedef struct {
    int32_t year;
} lockstep_xml_year;

typedef struct {
    int32_t year;
    uint8_t month;
} lockstep_xml_year_month;

typedef struct {
    uint8_t month, day;
} lockstep_xml_month_day;

/* As java.time.LocalDateTime. */
typedef struct {
    lockstep_xml_date date;
    lockstep_xml_time time;
} lockstep_xml_date_time;

/* As java.time.OffsetTime and OffsetDateTime. An offset is east of UTC, and at most 14 hours. */
typedef struct {
    lockstep_xml_time time;
    int16_t offset_minutes;
} lockstep_xml_offset_time;

typedef struct {
    lockstep_xml_date date;
    lockstep_xml_time time;
    int16_t offset_minutes;
} lockstep_xml_offset_date_time;

/* As XmlDateTime. The last two members keep its spelling, and may be left 0. */
typedef struct {
    lockstep_xml_date date;
    lockstep_xml_time time;
    int16_t offset_minutes;
    bool has_offset;
    uint8_t fraction_digits; /* the fewest to write */
    char zero_sign;          /* '+' or '-' to write an offset of 0 in digits, and not as Z */
} lockstep_xml_any_date_time;

/* Messages have the same type. */
#ifndef LOCKSTEP_MESSAGE_DECIMAL
#define LOCKSTEP_MESSAGE_DECIMAL
typedef struct {
    int64_t digits;
    int32_t scale;
} lockstep_message_decimal_t;
#endif

/* As BigDecimal: the digits, divided by ten to the power of the scale. Without its point, the number fits an int64_t. */
typedef lockstep_message_decimal_t lockstep_xml_decimal;

#define LOCKSTEP_XML_MAX_SCALE 40

/* The last three of each are private to the generated code. */
#define LOCKSTEP_XML_DECLARE(type) \
    lockstep_xml_value_status lockstep_xml_read_##type(const char *text, size_t length, lockstep_xml_##type *value); \
    size_t lockstep_xml_write_##type(char *text, size_t capacity, const lockstep_xml_##type *value); \
    lockstep_xml_convert_t lockstep_xml_to_##type; \
    void lockstep_xml_put_##type(lockstep_xml_writer_t *w, const char *name, const lockstep_xml_##type *value); \
    bool lockstep_xml_is_##type(const lockstep_xml_##type *value, const char *text, size_t length)

LOCKSTEP_XML_DECLARE(year);
LOCKSTEP_XML_DECLARE(year_month);
LOCKSTEP_XML_DECLARE(month_day);
LOCKSTEP_XML_DECLARE(date);
LOCKSTEP_XML_DECLARE(time);
LOCKSTEP_XML_DECLARE(date_time);
LOCKSTEP_XML_DECLARE(offset_time);
LOCKSTEP_XML_DECLARE(offset_date_time);
LOCKSTEP_XML_DECLARE(any_date_time);
LOCKSTEP_XML_DECLARE(decimal);

#undef LOCKSTEP_XML_DECLARE

#ifdef __cplusplus
}
#endif

#endif
