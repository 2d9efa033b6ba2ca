/* Timestamps, and the parts that they share with dates and times. */
#include "lockstep_xml_times.h"

/* Days are counted from a billion years before year 0, a multiple of 400, so that no year is negative. */
#define YEAR_ZERO INT32_C(1000000000)
#define EPOCH_DAY (INT64_C(2500000) * 146097 + 719468)
#define DAY INT32_C(86400)
#define MIN_SECOND (-INT64_C(31557014135596800))
#define MAX_SECOND INT64_C(31556889832780799)

/* A year counted from March ends with its leap day, and every five of its months have 153 days. */
int64_t lockstep_xml_first_day(int32_t year, unsigned month) {
    uint32_t years = (uint32_t) (year + YEAR_ZERO);
    if (month < 3) {
        years--;
        month += 12;
    }
    return (int64_t) years * 365 + (years / 4 - years / 100 + years / 400 + (153 * (month - 3) + 2) / 5) - EPOCH_DAY;
}

bool lockstep_xml_date_exists(const lockstep_xml_date *date) {
    /* The lengths of months need only the low bits of their first days. */
    return date->month >= 1 && date->month <= 12 && date->day >= 1
           && date->day <= (uint8_t) ((uint8_t) lockstep_xml_first_day(date->year, date->month + 1u)
                                      - (uint8_t) lockstep_xml_first_day(date->year, date->month));
}

uint8_t lockstep_xml_take_field(span *rest, char separator) {
    int tens = separator == 0 || lockstep_xml_take(rest, separator) ? lockstep_xml_take_digit(rest) : -1;
    int ones = lockstep_xml_take_digit(rest);
    return (uint8_t) (tens < 0 || ones < 0 ? 255 : tens * 10 + ones);
}

/* Four digits, or up to nine with no zero in front. */
bool lockstep_xml_take_year(span *rest, int32_t *year) {
    bool negative = lockstep_xml_take(rest, '-');
    int32_t digits = 0;
    int count = 0, digit;
    while ((digit = lockstep_xml_take_digit(rest)) >= 0) {
        if (++count > 9 || (count > 4 && digits < 1000)) {
            return false;
        }
        digits = digits * 10 + digit;
    }
    *year = negative ? -digits : digits;
    return count >= 4;
}

bool lockstep_xml_take_date(span *rest, lockstep_xml_date *date) {
    if (!lockstep_xml_take_year(rest, &date->year)) {
        return false;
    }
    date->month = lockstep_xml_take_field(rest, '-');
    date->day = lockstep_xml_take_field(rest, '-');
    return lockstep_xml_date_exists(date);
}

bool lockstep_xml_take_t(span *rest) {
    return lockstep_xml_take(rest, 'T') || lockstep_xml_take(rest, 't') || lockstep_xml_take(rest, ' ');
}

/* False if there is no digit, or one other than 0 past nanoseconds. */
static bool take_nanos(span *rest, uint32_t *nanos) {
    const char *first = rest->at;
    int digit;
    for (uint32_t place = UINT32_C(100000000); (digit = lockstep_xml_take_digit(rest)) >= 0; place /= 10) {
        if (place == 0 && digit > 0) {
            return false;
        }
        *nanos += place * (unsigned) digit;
    }
    return rest->at != first;
}

bool lockstep_xml_take_time(span *rest, lockstep_xml_time *time) {
    time->hour = lockstep_xml_take_field(rest, 0);
    time->minute = lockstep_xml_take_field(rest, ':');
    time->second = 0;
    time->nanos = 0;
    if (lockstep_xml_take(rest, ':')) {
        time->second = lockstep_xml_take_field(rest, 0);
        if ((lockstep_xml_take(rest, '.') || lockstep_xml_take(rest, ',')) && !take_nanos(rest, &time->nanos)) {
            return false;
        }
    }
    /* A leap second ends a quarter of an hour in any zone. As in Java, it is read as the second before. */
    if (time->second == 60 && time->minute % 15 == 14) {
        time->second = 59;
    }
    return time->hour == 24 ? (time->minute | time->second | time->nanos) == 0
                            : time->hour < 24 && time->minute < 60 && time->second < 60;
}

bool lockstep_xml_take_zone(span *rest, int *minutes) {
    bool west;
    int hours, more = 0;
    if (rest->at == rest->end) {
        return true;
    }
    lockstep_xml_take(rest, ' ');
    *minutes = 0;
    west = lockstep_xml_take(rest, '-');
    if (!west && !lockstep_xml_take(rest, '+')) {
        return lockstep_xml_is_word(rest, "Z") || lockstep_xml_is_word(rest, "z") || lockstep_xml_is_word(rest, "UTC")
               || lockstep_xml_is_word(rest, "GMT");
    }
    hours = lockstep_xml_take_field(rest, 0);
    if (rest->at != rest->end) {
        lockstep_xml_take(rest, ':');
        more = lockstep_xml_take_field(rest, 0);
    }
    *minutes = (west ? -1 : 1) * (hours * 60 + more);
    return rest->at == rest->end && more < 60 && hours * 60 + more <= MAX_OFFSET;
}

lockstep_xml_value_status
lockstep_xml_read_timestamp_in(const char *text, size_t length, int zone, lockstep_xml_timestamp *value) {
    span rest;
    lockstep_xml_date date;
    lockstep_xml_time time;
    lockstep_xml_trim(&rest, text, length);
    if (!lockstep_xml_take_date(&rest, &date) || !lockstep_xml_take_t(&rest) || !lockstep_xml_take_time(&rest, &time)
        || !lockstep_xml_take_zone(&rest, &zone) || zone == LOCKSTEP_XML_NO_ZONE) {
        return LOCKSTEP_XML_VALUE_MALFORMED;
    }
    value->seconds = (lockstep_xml_first_day(date.year, date.month) + (date.day - 1)) * DAY
                     + ((int32_t) (time.hour * 60 + time.minute - zone) * 60 + time.second);
    value->nanos = time.nanos;
    return value->seconds < MIN_SECOND || value->seconds > MAX_SECOND ? LOCKSTEP_XML_VALUE_RANGE : LOCKSTEP_XML_VALUE_OK;
}

lockstep_xml_value_status lockstep_xml_read_timestamp(const char *text, size_t length, lockstep_xml_timestamp *value) {
    return lockstep_xml_read_timestamp_in(text, length, LOCKSTEP_XML_NO_ZONE, value);
}

char *lockstep_xml_print_field(char *at, char separator, uint32_t value, unsigned width) {
    *at = separator;
    return lockstep_xml_put_digits(at + 1, value, width);
}

char *lockstep_xml_print_year(char *at, int32_t year) {
    return year < 0 ? lockstep_xml_print_field(at, '-', (uint32_t) -year, 4) : lockstep_xml_put_digits(at, (uint32_t) year, 4);
}

char *lockstep_xml_print_date(char *at, const lockstep_xml_date *date) {
    at = lockstep_xml_print_year(at, date->year);
    at = lockstep_xml_print_field(at, '-', date->month, 2);
    return lockstep_xml_print_field(at, '-', date->day, 2);
}

char *lockstep_xml_print_time(char *at, const lockstep_xml_time *time, unsigned digits) {
    char *point;
    at = lockstep_xml_put_digits(at, time->hour, 2);
    at = lockstep_xml_print_field(at, ':', time->minute, 2);
    point = lockstep_xml_print_field(at, ':', time->second, 2);
    at = lockstep_xml_print_field(point, '.', time->nanos, 9);
    while (at > point + 1 + digits && at[-1] == '0') {
        at--;
    }
    return at == point + 1 ? point : at;
}

size_t lockstep_xml_write_timestamp(char *text, size_t capacity, const lockstep_xml_timestamp *value) {
    char made[LOCKSTEP_XML_MAX_VALUE_TEXT];
    char *at;
    uint64_t elapsed;
    int64_t day;
    uint32_t second;
    lockstep_xml_date date;
    lockstep_xml_time time;
    if (value->seconds < MIN_SECOND || value->seconds > MAX_SECOND || value->nanos > UINT32_C(999999999)) {
        return 0;
    }
    elapsed = (uint64_t) (value->seconds + EPOCH_DAY * DAY);
    second = (uint32_t) (elapsed % DAY);
    day = (int64_t) (elapsed / DAY) - EPOCH_DAY;
    date.year = (int32_t) (elapsed / DAY * 400 / 146097) + 1 - YEAR_ZERO; /* Not too early, and at most one too late. */
    while (lockstep_xml_first_day(date.year, 1) > day) {
        date.year--;
    }
    date.month = 12;
    while (lockstep_xml_first_day(date.year, date.month) > day) {
        date.month--;
    }
    date.day = (uint8_t) (day - lockstep_xml_first_day(date.year, date.month) + 1);
    time.hour = (uint8_t) (second / 3600);
    time.minute = (uint8_t) (second / 60 % 60);
    time.second = (uint8_t) (second % 60);
    time.nanos = value->nanos;
    at = lockstep_xml_print_date(made, &date);
    *at++ = 'T';
    at = lockstep_xml_print_time(at, &time, 0);
    *at++ = 'Z';
    return lockstep_xml_copy_text(text, capacity, made, (size_t) (at - made));
}
