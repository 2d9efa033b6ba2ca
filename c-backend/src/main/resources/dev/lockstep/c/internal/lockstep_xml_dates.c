/* Dates, times and exact decimals. Each type has a take_ and a print_, from which a macro makes its five functions.
 * A take_ has all the text, and the zone to assume. A print_ gives NULL for a value that does not exist. */
#include "lockstep_xml_dates.h"
#include "lockstep_xml_times.h"

typedef lockstep_xml_value_status status_t;

/* Room for the longest text of these types. */
enum { TEXT_ROOM = LOCKSTEP_XML_MAX_SCALE + 8, A_LEAP_YEAR = 2000 };

static status_t ok_if(bool fits) {
    return fits ? LOCKSTEP_XML_VALUE_OK : LOCKSTEP_XML_VALUE_MALFORMED;
}

/* Dates */

/* A date's zone is checked and left out. It has only XML Schema's forms, since -05 could be a month or a day. */
static bool ends_date(span *rest) {
    int zone;
    return (rest->at == rest->end || *rest->at == 'Z' || (rest->end - rest->at == 6 && *rest->at != ' '))
           && lockstep_xml_take_zone(rest, &zone);
}

static bool is_year(int32_t year) {
    return year >= -MAX_YEAR && year <= MAX_YEAR;
}

static bool is_date(int32_t year, uint8_t month, uint8_t day) {
    lockstep_xml_date date = {year, month, day};
    return is_year(year) && lockstep_xml_date_exists(&date);
}

static status_t take_year(span *rest, int zone, lockstep_xml_year *value) {
    (void) zone;
    return ok_if(lockstep_xml_take_year(rest, &value->year) && ends_date(rest));
}

static char *print_year(char *at, const lockstep_xml_year *value) {
    return is_year(value->year) ? lockstep_xml_print_year(at, value->year) : NULL;
}

static status_t take_year_month(span *rest, int zone, lockstep_xml_year_month *value) {
    bool has_year = lockstep_xml_take_year(rest, &value->year);
    (void) zone;
    value->month = lockstep_xml_take_field(rest, '-');
    return ok_if(has_year && is_date(value->year, value->month, 1) && ends_date(rest));
}

static char *print_year_month(char *at, const lockstep_xml_year_month *value) {
    if (!is_date(value->year, value->month, 1)) return NULL;
    return lockstep_xml_print_field(lockstep_xml_print_year(at, value->year), '-', value->month, 2);
}

static status_t take_month_day(span *rest, int zone, lockstep_xml_month_day *value) {
    bool has_dash = lockstep_xml_take(rest, '-');
    (void) zone;
    value->month = lockstep_xml_take_field(rest, '-');
    value->day = lockstep_xml_take_field(rest, '-');
    return ok_if(has_dash && is_date(A_LEAP_YEAR, value->month, value->day) && ends_date(rest));
}

static char *print_month_day(char *at, const lockstep_xml_month_day *value) {
    if (!is_date(A_LEAP_YEAR, value->month, value->day)) return NULL;
    *at++ = '-';
    return lockstep_xml_print_field(lockstep_xml_print_field(at, '-', value->month, 2), '-', value->day, 2);
}

static status_t take_date(span *rest, int zone, lockstep_xml_date *value) {
    (void) zone;
    return ok_if(lockstep_xml_take_date(rest, value) && ends_date(rest));
}

static char *print_date(char *at, const lockstep_xml_date *value) {
    return is_date(value->year, value->month, value->day) ? lockstep_xml_print_date(at, value) : NULL;
}

/* Times */

static bool take_clock(span *rest, lockstep_xml_time *time) {
    bool exists = lockstep_xml_take_time(rest, time);
    if (time->hour == 24) time->hour = 0;
    return exists;
}

/* This and the next pass on a NULL. */
static char *print_clock(char *at, const lockstep_xml_time *time, unsigned digits) {
    bool exists = time->hour < 24 && time->minute < 60 && time->second < 60 && time->nanos < UINT32_C(1000000000);
    return at != NULL && exists && digits <= 9 ? lockstep_xml_print_time(at, time, digits) : NULL;
}

static char *print_offset(char *at, int minutes, char zero_sign) {
    if (at == NULL || minutes < -MAX_OFFSET || minutes > MAX_OFFSET) return NULL;
    if (minutes == 0 && zero_sign != '+' && zero_sign != '-') {
        *at = 'Z';
        return at + 1;
    } else {
        uint32_t size = (uint32_t) (minutes < 0 ? -minutes : minutes);
        at = lockstep_xml_print_field(at, minutes < 0 || (minutes == 0 && zero_sign == '-') ? '-' : '+', size / 60, 2);
        return lockstep_xml_print_field(at, ':', size % 60, 2);
    }
}

static bool take_offset(span *rest, int zone, int16_t *minutes) {
    bool fits = lockstep_xml_take_zone(rest, &zone) && zone != LOCKSTEP_XML_NO_ZONE;
    *minutes = (int16_t) zone;
    return fits;
}

static status_t take_time(span *rest, int zone, lockstep_xml_time *value) {
    (void) zone;
    return ok_if(take_clock(rest, value) && rest->at == rest->end);
}

static char *print_time(char *at, const lockstep_xml_time *value) {
    return print_clock(at, value, 0);
}

static status_t take_offset_time(span *rest, int zone, lockstep_xml_offset_time *value) {
    return ok_if(take_clock(rest, &value->time) && take_offset(rest, zone, &value->offset_minutes));
}

static char *print_offset_time(char *at, const lockstep_xml_offset_time *value) {
    return print_offset(print_clock(at, &value->time, 0), value->offset_minutes, 0);
}

/* Dates with times */

/* 24:00:00 is the start of the next day. */
static bool take_both(span *rest, lockstep_xml_date *date, lockstep_xml_time *time) {
    if (!lockstep_xml_take_date(rest, date) || !lockstep_xml_take_t(rest) || !lockstep_xml_take_time(rest, time)) {
        return false;
    }
    if (time->hour == 24) {
        time->hour = 0;
        date->day++;
        if (!lockstep_xml_date_exists(date)) {
            date->day = 1;
            date->month = (uint8_t) (date->month % 12 + 1);
            date->year += date->month == 1;
        }
    }
    return is_year(date->year);
}

static char *print_both(char *at, const lockstep_xml_date *date, const lockstep_xml_time *time, unsigned digits) {
    at = print_date(at, date);
    if (at != NULL) *at++ = 'T';
    return print_clock(at, time, digits);
}

static status_t take_date_time(span *rest, int zone, lockstep_xml_date_time *value) {
    (void) zone;
    return ok_if(take_both(rest, &value->date, &value->time) && rest->at == rest->end);
}

static char *print_date_time(char *at, const lockstep_xml_date_time *value) {
    return print_both(at, &value->date, &value->time, 0);
}

static status_t take_offset_date_time(span *rest, int zone, lockstep_xml_offset_date_time *value) {
    return ok_if(take_both(rest, &value->date, &value->time) && take_offset(rest, zone, &value->offset_minutes));
}

static char *print_offset_date_time(char *at, const lockstep_xml_offset_date_time *value) {
    return print_offset(print_both(at, &value->date, &value->time, 0), value->offset_minutes, 0);
}

static status_t take_any_date_time(span *rest, int zone, lockstep_xml_any_date_time *value) {
    const char *fraction;
    char sign = 0;
    (void) zone;
    if (!take_both(rest, &value->date, &value->time)) return LOCKSTEP_XML_VALUE_MALFORMED;
    for (fraction = rest->at; fraction[-1] >= '0' && fraction[-1] <= '9';) fraction--;
    value->fraction_digits = (uint8_t) (fraction[-1] == ':' ? 0 : rest->at - fraction > 9 ? 9 : rest->at - fraction);
    value->has_offset = rest->at != rest->end;
    /* The text does not end with a blank, so something follows one. */
    if (value->has_offset) sign = rest->at[*rest->at == ' '];
    if (!take_offset(rest, 0, &value->offset_minutes)) return LOCKSTEP_XML_VALUE_MALFORMED;
    value->zero_sign = (char) (value->offset_minutes == 0 && (sign == '+' || sign == '-') ? sign : 0);
    return LOCKSTEP_XML_VALUE_OK;
}

static char *print_any_date_time(char *at, const lockstep_xml_any_date_time *value) {
    at = print_both(at, &value->date, &value->time, value->fraction_digits);
    return value->has_offset ? print_offset(at, value->offset_minutes, value->zero_sign) : at;
}

/* Decimals */

/* Adds a digit, unless the number would then be beyond an int64_t of that sign. */
static bool shift_in(uint64_t *magnitude, unsigned digit, bool negative) {
    if (*magnitude > INT64_MAX / 10) return false;
    *magnitude = *magnitude * 10 + digit;
    return *magnitude <= (uint64_t) INT64_MAX + negative;
}

/* Gives the digits as they are written, with no exponent. False if they, or the scale, are too many. */
static bool spell_out(const lockstep_xml_decimal *value, uint64_t *magnitude) {
    bool fits = value->scale >= -LOCKSTEP_XML_MAX_SCALE && value->scale <= LOCKSTEP_XML_MAX_SCALE;
    *magnitude = value->digits < 0 ? 0 - (uint64_t) value->digits : (uint64_t) value->digits;
    for (int32_t scale = value->scale; fits && scale < 0; scale++) fits = shift_in(magnitude, 0, value->digits < 0);
    return fits;
}

static status_t take_decimal(span *rest, int zone, lockstep_xml_decimal *value) {
    /* Far beyond any scale that is kept, and small enough not to overflow. */
    const int32_t far = INT32_C(100000000);
    bool negative = lockstep_xml_take_sign(rest), fits = true, has_digit = false, has_point = false;
    uint64_t magnitude = 0;
    int digit;
    (void) zone;
    value->scale = 0;
    for (;;) {
        if ((digit = lockstep_xml_take_digit(rest)) >= 0) {
            has_digit = true;
            fits = fits && shift_in(&magnitude, (unsigned) digit, negative) && value->scale < far;
            value->scale += fits && has_point;
        } else if (!has_point && lockstep_xml_take(rest, '.')) {
            has_point = true;
        } else {
            break;
        }
    }
    if (has_digit && (lockstep_xml_take(rest, 'e') || lockstep_xml_take(rest, 'E'))) {
        bool smaller = lockstep_xml_take_sign(rest);
        int32_t exponent = 0;
        for (has_digit = false; (digit = lockstep_xml_take_digit(rest)) >= 0; has_digit = true) {
            fits = fits && exponent < far;
            if (fits) exponent = exponent * 10 + digit;
        }
        value->scale += smaller ? exponent : -exponent;
    }
    if (!has_digit || rest->at != rest->end) return LOCKSTEP_XML_VALUE_MALFORMED;
    if (!fits) return LOCKSTEP_XML_VALUE_RANGE;
    value->digits = negative && magnitude > 0 ? -(int64_t) (magnitude - 1) - 1 : (int64_t) magnitude;
    return spell_out(value, &magnitude) ? LOCKSTEP_XML_VALUE_OK : LOCKSTEP_XML_VALUE_RANGE;
}

static char *print_decimal(char *at, const lockstep_xml_decimal *value) {
    uint64_t magnitude;
    unsigned places = value->scale > 0 ? (unsigned) value->scale : 0;
    char *end;
    if (!spell_out(value, &magnitude)) return NULL;
    if (value->digits < 0) *at++ = '-';
    end = lockstep_xml_put_digits(at, magnitude, places + 1);
    if (places == 0) return end;
    for (at = end; places > 0; places--, at--) at[0] = at[-1];
    *at = '.';
    return end + 1;
}

/* The functions of each type */

static void put_printed(lockstep_xml_writer_t *w, const char *name, const char *text, char *end) {
    if (end == NULL) {
        lockstep_xml_refuse(w, LOCKSTEP_XML_WRITE_BAD_VALUE);
    } else {
        *end = 0;
        lockstep_xml_put_string(w, name, text, (size_t) (end - text), TEXT_ROOM);
    }
}

#define DEFINE(type) \
    static status_t read_##type##_in(const char *text, size_t length, int zone, lockstep_xml_##type *value) { \
        span rest; \
        lockstep_xml_trim(&rest, text, length); \
        return take_##type(&rest, zone, value); \
    } \
    status_t lockstep_xml_read_##type(const char *text, size_t length, lockstep_xml_##type *value) { \
        return read_##type##_in(text, length, LOCKSTEP_XML_NO_ZONE, value); \
    } \
    status_t lockstep_xml_to_##type(const lockstep_xml_conversion_t *c) { \
        return read_##type##_in(c->text, c->length, LOCKSTEP_XML_ASSUMED_ZONE(c->field), (lockstep_xml_##type *) c->value); \
    } \
    size_t lockstep_xml_write_##type(char *text, size_t capacity, const lockstep_xml_##type *value) { \
        char made[TEXT_ROOM]; \
        char *end = print_##type(made, value); \
        return end == NULL ? 0 : lockstep_xml_copy_text(text, capacity, made, (size_t) (end - made)); \
    } \
    void lockstep_xml_put_##type(lockstep_xml_writer_t *w, const char *name, const lockstep_xml_##type *value) { \
        char text[TEXT_ROOM]; \
        put_printed(w, name, text, print_##type(text, value)); \
    } \
    bool lockstep_xml_is_##type(const lockstep_xml_##type *value, const char *text, size_t length) { \
        char mine[TEXT_ROOM], theirs[TEXT_ROOM]; \
        lockstep_xml_##type other; \
        return lockstep_xml_read_##type(text, length, &other) == LOCKSTEP_XML_VALUE_OK \
               && lockstep_xml_is_bytes(mine, lockstep_xml_write_##type(mine, sizeof mine, value), theirs, \
                                        lockstep_xml_write_##type(theirs, sizeof theirs, &other)); \
    }

DEFINE(year)
DEFINE(year_month)
DEFINE(month_day)
DEFINE(date)
DEFINE(time)
DEFINE(date_time)
DEFINE(offset_time)
DEFINE(offset_date_time)
DEFINE(any_date_time)
DEFINE(decimal)
