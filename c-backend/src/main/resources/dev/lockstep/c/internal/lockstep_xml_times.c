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
    uint32_t years, centuries;
    if (month < 3) {
        year--;
        month += 12;
    }
    years = (uint32_t) (year + YEAR_ZERO);
    centuries = years / 100;
    return (int64_t) years * 365 + (years / 4 - centuries + centuries / 4 + 153 * (month + 1) / 5) - (EPOCH_DAY + 122);
}

bool lockstep_xml_date_exists(const lockstep_xml_date *date) {
    /* The length of a month needs only the low bits of two first days. */
    uint8_t length = (uint8_t) (lockstep_xml_first_day(date->year, date->month + 1u) - lockstep_xml_first_day(date->year, date->month));
    return date->month - 1u < 12 && date->day - 1u < length;
}

uint8_t lockstep_xml_take_field(span *rest, char separator) {
    int tens = separator == 0 || lockstep_xml_take(rest, separator) ? lockstep_xml_take_digit(rest) : -1;
    int ones = lockstep_xml_take_digit(rest);
    return (uint8_t) ((tens | ones) < 0 ? 255 : tens * 10 + ones);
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
    char c = rest->at == rest->end ? 0 : *rest->at++;
    return c == 'T' || c == 't' || c == ' ';
}

/* False if there is no digit, or one other than 0 past nanoseconds. */
static bool take_nanos(span *rest, uint32_t *nanos) {
    uint32_t place = UINT32_C(1000000000);
    int digit = lockstep_xml_take_digit(rest);
    do {
        place /= 10;
        if ((unsigned) digit > (place == 0 ? 0u : 9u)) {
            return false;
        }
        *nanos += place * (unsigned) digit;
    } while ((digit = lockstep_xml_take_digit(rest)) >= 0);
    return true;
}

bool lockstep_xml_take_time(span *rest, lockstep_xml_time *time) {
    time->second = 0;
    time->nanos = 0;
    time->hour = lockstep_xml_take_field(rest, 0);
    time->minute = lockstep_xml_take_field(rest, ':');
    if (lockstep_xml_take(rest, ':')) {
        uint8_t second = lockstep_xml_take_field(rest, 0);
        /* A leap second ends a quarter of an hour in any zone. As in Java, it is read as the second before. */
        time->second = (uint8_t) (second - (second == 60 && (time->minute + 1) % 15 == 0));
        if ((lockstep_xml_take(rest, '.') || lockstep_xml_take(rest, ',')) && !take_nanos(rest, &time->nanos)) {
            return false;
        }
    }
    return time->minute < 60 && time->second < 60 && time->hour + ((time->minute | time->second | time->nanos) != 0) <= 24;
}

bool lockstep_xml_take_zone(span *rest, int *minutes) {
    char sign;
    int size, more = 0;
    if (rest->at == rest->end) {
        return true;
    }
    lockstep_xml_take(rest, ' ');
    *minutes = 0;
    if (lockstep_xml_which_word(rest, "Z\0z\0UTC\0GMT\0") != 0) {
        return true;
    }
    sign = lockstep_xml_take(rest, '-') ? 0 : '+';
    size = lockstep_xml_take_field(rest, sign) * 60;
    if (rest->at != rest->end) {
        lockstep_xml_take(rest, ':');
        more = lockstep_xml_take_field(rest, 0);
    }
    size += more;
    *minutes = sign == 0 ? -size : size;
    return rest->at == rest->end && more < 60 && size <= MAX_OFFSET;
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
    value->seconds = lockstep_xml_first_day(date.year, date.month) * DAY
                     + ((((int32_t) (date.day - 1) * 24 + time.hour) * 60 + time.minute - zone) * 60 + time.second);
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
