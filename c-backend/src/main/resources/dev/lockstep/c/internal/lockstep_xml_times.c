/* Timestamps. Years are counted from a billion before year 0, a multiple of 400, so that none is negative. */
#include "lockstep_xml_spans.h"

#define YEAR_ZERO UINT32_C(1000000000)
#define EPOCH_DAY (INT64_C(2500000) * 146097 + 719468)
#define DAY INT32_C(86400)
#define MIN_SECOND (-INT64_C(31557014135596800))
#define MAX_SECOND INT64_C(31556889832780799)

/* Since 1970. A year counted from March ends with its leap day, and every five of its months have 153 days. */
static int64_t first_day(uint32_t year, unsigned month) {
    if (month < 3) {
        year--;
        month += 12;
    }
    return (int64_t) year * 365 + (year / 4 - year / 100 + year / 400 + (153 * (month - 3) + 2) / 5) - EPOCH_DAY;
}

/* Two digits after each of the separators. */
static bool take_fields(span *rest, const char *separators, uint8_t *fields) {
    for (; *separators != '\0'; separators++) {
        int tens = lockstep_xml_take(rest, *separators) ? lockstep_xml_take_digit(rest) : -1;
        int ones = lockstep_xml_take_digit(rest);
        if (tens < 0 || ones < 0) {
            return false;
        }
        *fields++ = (uint8_t) (tens * 10 + ones);
    }
    return true;
}

/* Four digits, or up to nine with no zero in front. Returns 0 for anything else. */
static uint32_t take_year(span *rest) {
    bool negative = lockstep_xml_take(rest, '-');
    uint32_t year = 0;
    int count = 0, digit;
    while ((digit = lockstep_xml_take_digit(rest)) >= 0) {
        if (++count > 9 || (count > 4 && year < 1000)) {
            return 0;
        }
        year = year * 10 + (unsigned) digit;
    }
    return count < 4 ? 0 : negative ? YEAR_ZERO - year : YEAR_ZERO + year;
}

/* False if there is no digit, or if one is above the highest allowed, which past nanoseconds is 0. */
static bool take_nanos(span *rest, int highest, uint32_t *nanos) {
    const char *first = rest->at;
    int digit;
    for (uint32_t place = UINT32_C(100000000); (digit = lockstep_xml_take_digit(rest)) >= 0; place /= 10) {
        if (digit > (place > 0 ? highest : 0)) {
            return false;
        }
        *nanos += place * (unsigned) digit;
    }
    return rest->at != first;
}

static bool take_zone(span *rest, int *minutes) {
    uint8_t fields[2];
    bool west = rest->at != rest->end && *rest->at == '-';
    *minutes = 0;
    if (lockstep_xml_take(rest, 'Z')) {
        return true;
    }
    if (!take_fields(rest, west ? "-:" : "+:", fields) || fields[1] > 59 || fields[0] * 60 + fields[1] > 14 * 60) {
        return false;
    }
    *minutes = (west ? -1 : 1) * (fields[0] * 60 + fields[1]);
    return true;
}

lockstep_xml_value_status lockstep_xml_read_timestamp(const char *text, size_t length, lockstep_xml_timestamp *value) {
    enum { MONTH, DATE, HOUR, MINUTE, SECOND, FIELDS };
    uint8_t field[FIELDS];
    span rest;
    uint32_t year;
    int64_t day;
    int32_t second;
    int zone;
    lockstep_xml_trim(&rest, text, length);
    year = take_year(&rest);
    value->nanos = 0;
    if (year == 0 || !take_fields(&rest, "--T::", field)
        || (lockstep_xml_take(&rest, '.') && !take_nanos(&rest, field[HOUR] < 24 ? 9 : 0, &value->nanos))
        || !take_zone(&rest, &zone) || rest.at != rest.end
        || field[MONTH] < 1 || field[MONTH] > 12 || field[DATE] < 1 || field[MINUTE] > 59 || field[SECOND] > 59) {
        return LOCKSTEP_XML_VALUE_MALFORMED;
    }
    second = (int32_t) (field[HOUR] * 60 + field[MINUTE]) * 60 + field[SECOND];
    day = first_day(year, field[MONTH]) + (field[DATE] - 1);
    if (second > DAY || day >= first_day(year, field[MONTH] + 1u)) {
        return LOCKSTEP_XML_VALUE_MALFORMED;
    }
    value->seconds = day * DAY + (second - (int32_t) zone * 60);
    return value->seconds < MIN_SECOND || value->seconds > MAX_SECOND ? LOCKSTEP_XML_VALUE_RANGE : LOCKSTEP_XML_VALUE_OK;
}

static char *put_field(char *at, char separator, uint32_t value, unsigned width) {
    *at = separator;
    return lockstep_xml_put_digits(at + 1, value, width);
}

size_t lockstep_xml_write_timestamp(char *text, size_t capacity, const lockstep_xml_timestamp *value) {
    char made[LOCKSTEP_XML_MAX_VALUE_TEXT];
    char *at = made;
    uint64_t elapsed;
    int64_t day;
    uint32_t second, year;
    unsigned month = 12;
    if (value->seconds < MIN_SECOND || value->seconds > MAX_SECOND || value->nanos > UINT32_C(999999999)) {
        return 0;
    }
    elapsed = (uint64_t) (value->seconds + EPOCH_DAY * DAY);
    second = (uint32_t) (elapsed % DAY);
    day = (int64_t) (elapsed / DAY) - EPOCH_DAY;
    year = (uint32_t) (elapsed / DAY * 400 / 146097) + 1; /* Not too early, and at most one too late. */
    while (first_day(year, 1) > day) {
        year--;
    }
    while (first_day(year, month) > day) {
        month--;
    }
    at = year < YEAR_ZERO ? put_field(at, '-', YEAR_ZERO - year, 4) : lockstep_xml_put_digits(at, year - YEAR_ZERO, 4);
    at = put_field(at, '-', month, 2);
    at = put_field(at, '-', (uint32_t) (day - first_day(year, month) + 1), 2);
    at = put_field(at, 'T', second / 3600, 2);
    at = put_field(at, ':', second / 60 % 60, 2);
    at = put_field(at, ':', second % 60, 2);
    if (value->nanos != 0) {
        at = put_field(at, '.', value->nanos, 9);
        while (at[-1] == '0') {
            at--;
        }
    }
    *at++ = 'Z';
    return lockstep_xml_copy_text(text, capacity, made, (size_t) (at - made));
}
