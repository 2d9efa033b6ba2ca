#include "lockstep_xml_values.h"

#if __STDC_HOSTED__ || defined(__cplusplus)
#include <string.h>
#else
/* A freestanding target may lack the header, but gcc and clang require these two of it. */
void *memcpy(void *to, const void *from, size_t size);
void *memset(void *to, int byte, size_t size);
#endif

/* Text */

typedef struct {
    const char *at;
    const char *end;
} span;

static bool is_blank(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

static void trim(span *rest, const char *text, size_t length) {
    for (; length > 0 && is_blank(*text); length--) {
        text++;
    }
    while (length > 0 && is_blank(text[length - 1])) {
        length--;
    }
    rest->at = text;
    rest->end = length > 0 ? text + length : text; /* An empty text may be null. */
}

static bool take(span *rest, char c) {
    if (rest->at == rest->end || *rest->at != c) {
        return false;
    }
    rest->at++;
    return true;
}

/* Whether it was a minus. */
static bool take_sign(span *rest) {
    return !take(rest, '+') && take(rest, '-');
}

/* Its value, or -1 if something else is next. */
static int take_digit(span *rest) {
    if (rest->at == rest->end || *rest->at < '0' || *rest->at > '9') {
        return -1;
    }
    return *rest->at++ - '0';
}

static bool is_word(const span *rest, const char *word) {
    const char *at = rest->at;
    for (; *word != '\0'; word++) {
        if (at == rest->end || *at++ != *word) {
            return false;
        }
    }
    return at == rest->end;
}

static size_t deliver(char *text, size_t capacity, const char *made, size_t length) {
    if (length <= capacity) {
        memcpy(text, made, length);
    }
    return length;
}

/* Puts at least `width` digits, and returns their end. */
static char *put_number(char *at, uint64_t value, unsigned width) {
    unsigned count = 1;
    for (uint64_t rest = value; rest > 9 || count < width; rest /= 10) {
        count++;
    }
    for (unsigned i = count; i > 0; i--, value /= 10) {
        at[i - 1] = (char) ('0' + value % 10);
    }
    return at + count;
}

/* Whole numbers and booleans */

/* Gives the value modulo 2^64, if it is from -below to max. */
static lockstep_xml_value_status
read_whole(const char *text, size_t length, uint64_t *value, uint64_t below, uint64_t max) {
    span rest;
    uint64_t magnitude = 0;
    bool negative, overflow = false;
    trim(&rest, text, length);
    negative = take_sign(&rest);
    do {
        int digit = take_digit(&rest);
        if (digit < 0) {
            return LOCKSTEP_XML_VALUE_MALFORMED;
        }
        overflow = overflow || magnitude > UINT64_MAX / 10;
        magnitude = magnitude * 10 + (unsigned) digit;
        overflow = overflow || magnitude < (unsigned) digit;
    } while (rest.at != rest.end);
    *value = negative ? 0 - magnitude : magnitude;
    return overflow || magnitude > (negative ? below : max) ? LOCKSTEP_XML_VALUE_RANGE : LOCKSTEP_XML_VALUE_OK;
}

lockstep_xml_value_status lockstep_xml_read_signed(const char *text, size_t length, int64_t max, int64_t *value) {
    /* An int64_t is two's complement, and may be written as its unsigned kin. */
    return read_whole(text, length, (uint64_t *) value, (uint64_t) max + 1, (uint64_t) max);
}

lockstep_xml_value_status lockstep_xml_read_unsigned(const char *text, size_t length, uint64_t max, uint64_t *value) {
    return read_whole(text, length, value, 0, max);
}

size_t lockstep_xml_write_signed(char *text, size_t capacity, int64_t value) {
    char made[20];
    char *end;
    made[0] = '-';
    end = value < 0 ? put_number(made + 1, 0 - (uint64_t) value, 1) : put_number(made, (uint64_t) value, 1);
    return deliver(text, capacity, made, (size_t) (end - made));
}

size_t lockstep_xml_write_unsigned(char *text, size_t capacity, uint64_t value) {
    char made[20];
    return deliver(text, capacity, made, (size_t) (put_number(made, value, 1) - made));
}

lockstep_xml_value_status lockstep_xml_read_bool(const char *text, size_t length, bool *value) {
    span rest;
    trim(&rest, text, length);
    *value = is_word(&rest, "true") || is_word(&rest, "1");
    return *value || is_word(&rest, "false") || is_word(&rest, "0") ? LOCKSTEP_XML_VALUE_OK
                                                                    : LOCKSTEP_XML_VALUE_MALFORMED;
}

size_t lockstep_xml_write_bool(char *text, size_t capacity, bool value) {
    return value ? deliver(text, capacity, "true", 4) : deliver(text, capacity, "false", 5);
}

/* Floating point. Both directions hold the number as an exact fraction, and divide it out a bit or a digit at a time. */

/* The largest term is twice 5^387, for 64 digits that begin at 1E-324: 900 bits. */
#define LIMBS 57u
/* Enough for LOCKSTEP_XML_MAX_DIGITS. */
#define DIGIT_LIMBS 14u
/* One more than a double ever needs, to round by. */
#define EXACT_DIGITS 18

typedef struct {
    uint16_t above[LIMBS];
    uint16_t below[LIMBS];
    unsigned limbs;
} fraction;

typedef struct {
    /* The lowest bit of the exponent field. */
    uint64_t unit;
    uint64_t infinity;
    /* The least positive number is 2 to this power. */
    int min_exponent;
    /* No two decimals of this many digits read as the same normal number. */
    int safe_digits;
} real_format;

static const real_format binary32 = {UINT64_C(1) << 23, UINT64_C(0xff) << 23, -149, 6};

static void multiply_add(uint16_t *term, unsigned limbs, unsigned factor, uint32_t carry) {
    for (; limbs > 0; limbs--, carry >>= 16) {
        carry += (uint32_t) *term * factor;
        *term++ = (uint16_t) carry;
    }
}

static void multiply_by_power(fraction *f, unsigned base, int power) {
    for (int left = power < 0 ? -power : power; left > 0; left--) {
        multiply_add(power < 0 ? f->below : f->above, f->limbs, base, 0);
    }
}

/* Has the sign of the fraction minus one. */
static int32_t compare_with_one(const fraction *f) {
    unsigned i = f->limbs - 1;
    while (i > 0 && f->above[i] == f->below[i]) {
        i--;
    }
    return (int32_t) f->above[i] - (int32_t) f->below[i];
}

static bool take_one(fraction *f) {
    uint32_t borrow = 0;
    if (compare_with_one(f) < 0) {
        return false;
    }
    for (unsigned i = 0; i < f->limbs; i++) {
        uint32_t difference = (uint32_t) f->above[i] - f->below[i] - borrow;
        f->above[i] = (uint16_t) difference;
        borrow = difference >> 31;
    }
    return true;
}

/* The bits of the number nearest to f->above * 10^power, where the former has `digits` digits. */
static uint64_t nearest(fraction *f, int digits, int power, const real_format *format) {
    uint64_t significand = 0;
    int32_t half;
    f->limbs = (unsigned) (digits * 4 + (power < 0 ? -power : power) * 3) / 16 + 2;
    if (f->limbs > LIMBS) {
        f->limbs = LIMBS;
    }
    f->below[0] = 1;
    multiply_by_power(f, 5, power);
    /* From here the number is (significand + f) * 2^(power + min_exponent). */
    power -= format->min_exponent;
    for (; compare_with_one(f) >= 0; power++) {
        multiply_add(f->below, f->limbs, 2, 0);
    }
    if (power < 0) {
        return 0;
    }
    for (;; power--) {
        multiply_add(f->above, f->limbs, 2, 0);
        if (power == 0 || significand >= format->unit) {
            break;
        }
        significand = significand * 2 + (take_one(f) ? 1u : 0u);
    }
    half = compare_with_one(f);
    if (half > 0 || (half == 0 && (significand & 1) != 0)) {
        significand++;
    }
    /* The hidden bit, and any carry out of the fraction, add to the exponent field. */
    return format->unit * (unsigned) power + significand;
}

/* Adds the exponent to the power, if there is one. False if it has no digits. */
static bool take_exponent(span *rest, int32_t *power) {
    int32_t exponent = 0;
    bool negative;
    if (!take(rest, 'E') && !take(rest, 'e')) {
        return true;
    }
    negative = take_sign(rest);
    do {
        int digit = take_digit(rest);
        if (digit < 0) {
            return false;
        }
        if (exponent < INT32_C(100000000)) {
            exponent = exponent * 10 + digit;
        }
    } while (rest->at != rest->end);
    *power += negative ? -exponent : exponent;
    return true;
}

static lockstep_xml_value_status read_real(const char *text, size_t length, const real_format *format, uint64_t *bits) {
    fraction f;
    span rest;
    int32_t digits = 0, zeros = 0, power = 0;
    bool point = false, any = false;
#if SIZE_MAX > 0xffffff
    if (length > 0xffffff) { /* So that no count overflows, and no run of zeros makes up for a capped exponent. */
        return LOCKSTEP_XML_VALUE_TOO_LONG;
    }
#endif
    trim(&rest, text, length);
    if (is_word(&rest, "NaN")) {
        *bits = format->infinity | format->unit >> 1;
        return LOCKSTEP_XML_VALUE_OK;
    }
    *bits = take_sign(&rest) ? format->infinity + format->unit : 0;
    if (is_word(&rest, "INF")) {
        *bits |= format->infinity;
        return LOCKSTEP_XML_VALUE_OK;
    }
    memset(&f, 0, sizeof f);
    for (;;) {
        int digit;
        point = point || take(&rest, '.');
        digit = take_digit(&rest);
        if (digit < 0) {
            break;
        }
        any = true;
        power -= point ? 1 : 0;
        if (digit > 0) {
            /* Zeros wait for a later digit, so that trailing ones take no room. */
            for (; zeros >= 0; zeros--, digits++) {
                multiply_add(f.above, DIGIT_LIMBS, 10, zeros == 0 ? (uint32_t) digit : 0);
            }
            zeros = 0;
        } else if (digits > 0) {
            zeros++;
        }
    }
    power += zeros;
    if (!any || !take_exponent(&rest, &power) || rest.at != rest.end) {
        return LOCKSTEP_XML_VALUE_MALFORMED;
    }
    if (digits > LOCKSTEP_XML_MAX_DIGITS) {
        return LOCKSTEP_XML_VALUE_TOO_LONG;
    }
    if (digits > 0) {
        bool far = digits + power <= -324 || digits + power > 309;
        uint64_t magnitude = far ? 0 : nearest(&f, (int) digits, (int) power, format);
        if (magnitude == 0 || magnitude >= format->infinity) {
            return LOCKSTEP_XML_VALUE_RANGE;
        }
        *bits |= magnitude;
    }
    return LOCKSTEP_XML_VALUE_OK;
}

/* Gives the first digits of a positive finite number, cut and not rounded, and returns the first one's power of ten. */
#ifdef __GNUC__
__attribute__((noinline)) /* Or its fraction would stay on the stack while the digits are read back. */
#endif
static int exact_digits(uint64_t bits, const real_format *format, uint8_t digits[EXACT_DIGITS]) {
    fraction f;
    int exponent = format->min_exponent, power, count = 0;
    int32_t top;
    if (bits >= format->unit) {
        exponent += (int) (bits / format->unit) - 1;
        bits = format->unit | (bits & (format->unit - 1));
    }
    memset(&f, 0, sizeof f);
    f.limbs = LIMBS;
    f.below[0] = 1;
    for (unsigned i = 0; i < 4; i++) {
        f.above[i] = (uint16_t) (bits >> (16 * i));
    }
    for (top = exponent; bits != 0; bits >>= 1) {
        top++;
    }
    /* The number is below 2^top, and so below 10^(power + 1). */
    power = (int) (top * 30103 / 100000);
    multiply_by_power(&f, 5, -power);
    multiply_by_power(&f, 2, exponent - power);
    while (count < EXACT_DIGITS) {
        uint8_t digit = 0;
        while (take_one(&f)) {
            digit++;
        }
        if (count > 0 || digit > 0) {
            digits[count++] = digit;
        } else {
            power--;
        }
        multiply_add(f.above, LIMBS, 10, 0);
    }
    return power;
}

/* Puts the digits rounded to `count`, with an exponent only if the number is very large or small. */
static char *put_rounded(char *at, const uint8_t exact[EXACT_DIGITS], int count, int power) {
    uint8_t digits[EXACT_DIGITS];
    bool up = exact[count] >= 5;
    int exponent = 0;
    memcpy(digits, exact, sizeof digits);
    while (count > 0 && digits[count - 1] == (up ? 9 : 0)) {
        count--;
    }
    if (count == 0) {
        digits[count++] = 1;
        power++;
    } else if (up) {
        digits[count - 1]++;
    }
    if (power < -10 || power > 20) {
        exponent = power;
        power = 0;
    }
    for (int i = power < 0 ? power : 0; i < count || i <= power; i++) {
        if (i == power + 1) {
            *at++ = '.';
        }
        *at++ = (char) ('0' + (i >= 0 && i < count ? digits[i] : 0));
    }
    if (exponent != 0) {
        *at++ = 'E';
        if (exponent < 0) {
            *at++ = '-';
        }
        at = put_number(at, (uint64_t) (exponent < 0 ? -exponent : exponent), 1);
    }
    return at;
}

static size_t write_real(char *text, size_t capacity, uint64_t bits, const real_format *format) {
    char made[LOCKSTEP_XML_MAX_VALUE_TEXT];
    uint8_t exact[EXACT_DIGITS];
    uint64_t magnitude = bits & (format->infinity + format->unit - 1), back;
    size_t minus = magnitude != bits ? 1u : 0u, length;
    int power, count = magnitude < format->unit ? 1 : format->safe_digits;
    if (magnitude > format->infinity) {
        return deliver(text, capacity, "NaN", 3);
    }
    if (magnitude == format->infinity) {
        return deliver(text, capacity, &"-INF"[1 - minus], 3 + minus);
    }
    if (magnitude == 0) {
        return deliver(text, capacity, &"-0"[1 - minus], 1 + minus);
    }
    made[0] = '-';
    power = exact_digits(magnitude, format, exact);
    do {
        length = (size_t) (put_rounded(made + minus, exact, count++, power) - made);
    } while (count < EXACT_DIGITS && (read_real(made, length, format, &back) != LOCKSTEP_XML_VALUE_OK || back != bits));
    return deliver(text, capacity, made, length);
}

lockstep_xml_value_status lockstep_xml_read_float(const char *text, size_t length, float *value) {
    uint64_t bits = 0;
    lockstep_xml_value_status status = read_real(text, length, &binary32, &bits);
    uint32_t narrow = (uint32_t) bits;
    memcpy(value, &narrow, sizeof narrow);
    return status;
}

size_t lockstep_xml_write_float(char *text, size_t capacity, float value) {
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return write_real(text, capacity, bits, &binary32);
}

#if DBL_MANT_DIG == 53
static const real_format binary64 = {UINT64_C(1) << 52, UINT64_C(0x7ff) << 52, -1074, 15};

lockstep_xml_value_status lockstep_xml_read_double(const char *text, size_t length, double *value) {
    uint64_t bits = 0;
    lockstep_xml_value_status status = read_real(text, length, &binary64, &bits);
    memcpy(value, &bits, sizeof bits);
    return status;
}

size_t lockstep_xml_write_double(char *text, size_t capacity, double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    return write_real(text, capacity, bits, &binary64);
}
#endif

/* Timestamps. Years are counted from a billion before year 0, a multiple of 400, so that none is negative. */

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
        int tens = take(rest, *separators) ? take_digit(rest) : -1;
        int ones = take_digit(rest);
        if (tens < 0 || ones < 0) {
            return false;
        }
        *fields++ = (uint8_t) (tens * 10 + ones);
    }
    return true;
}

/* Four digits, or up to nine with no zero in front. Returns 0 for anything else. */
static uint32_t take_year(span *rest) {
    bool negative = take(rest, '-');
    uint32_t year = 0;
    int count = 0, digit;
    while ((digit = take_digit(rest)) >= 0) {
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
    for (uint32_t place = UINT32_C(100000000); (digit = take_digit(rest)) >= 0; place /= 10) {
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
    if (take(rest, 'Z')) {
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
    trim(&rest, text, length);
    year = take_year(&rest);
    value->nanos = 0;
    if (year == 0 || !take_fields(&rest, "--T::", field)
        || (take(&rest, '.') && !take_nanos(&rest, field[HOUR] < 24 ? 9 : 0, &value->nanos))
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
    return put_number(at + 1, value, width);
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
    at = year < YEAR_ZERO ? put_field(at, '-', YEAR_ZERO - year, 4) : put_number(at, year - YEAR_ZERO, 4);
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
    return deliver(text, capacity, made, (size_t) (at - made));
}

/* Bytes */

static int hex_value(char c) {
    return c >= '0' && c <= '9' ? c - '0' : c >= 'a' && c <= 'f' ? c - 'a' + 10 : c >= 'A' && c <= 'F' ? c - 'A' + 10 : -1;
}

static bool take_hex_pair(span *rest, uint8_t *byte) {
    int high, low;
    if (rest->at == rest->end || rest->at + 1 == rest->end) {
        return false;
    }
    high = hex_value(*rest->at++);
    low = hex_value(*rest->at++);
    *byte = (uint8_t) (high * 16 + low);
    return high >= 0 && low >= 0;
}

/* The letter is the digit for ten, in the case wanted. */
static char *put_hex_pair(char *at, uint8_t byte, char letter) {
    for (int shift = 4; shift >= 0; shift -= 4) {
        int digit = byte >> shift & 15;
        *at++ = (char) (digit < 10 ? '0' + digit : letter + digit - 10);
    }
    return at;
}

lockstep_xml_value_status
lockstep_xml_read_hex(const char *text, size_t length, uint8_t *bytes, size_t capacity, size_t *count) {
    span rest;
    trim(&rest, text, length);
    for (*count = 0; rest.at != rest.end;) {
        uint8_t byte;
        if (!take_hex_pair(&rest, &byte)) {
            return LOCKSTEP_XML_VALUE_MALFORMED;
        }
        if (*count == capacity) {
            return LOCKSTEP_XML_VALUE_TOO_LONG;
        }
        bytes[(*count)++] = byte;
    }
    return LOCKSTEP_XML_VALUE_OK;
}

size_t lockstep_xml_write_hex(char *text, size_t capacity, const uint8_t *bytes, size_t count) {
    if (count > SIZE_MAX / 2) {
        return SIZE_MAX;
    }
    for (size_t i = 0; count * 2 <= capacity && i < count; i++) {
        text = put_hex_pair(text, bytes[i], 'A');
    }
    return count * 2;
}

static bool follows_hyphen(int uuid_byte) {
    return uuid_byte >= 4 && uuid_byte <= 10 && uuid_byte % 2 == 0;
}

lockstep_xml_value_status lockstep_xml_read_uuid(const char *text, size_t length, uint8_t value[16]) {
    span rest;
    trim(&rest, text, length);
    for (int i = 0; i < 16; i++) {
        if ((follows_hyphen(i) && !take(&rest, '-')) || !take_hex_pair(&rest, &value[i])) {
            return LOCKSTEP_XML_VALUE_MALFORMED;
        }
    }
    return rest.at == rest.end ? LOCKSTEP_XML_VALUE_OK : LOCKSTEP_XML_VALUE_MALFORMED;
}

size_t lockstep_xml_write_uuid(char *text, size_t capacity, const uint8_t value[16]) {
    for (int i = 0; capacity >= 36 && i < 16; i++) {
        if (follows_hyphen(i)) {
            *text++ = '-';
        }
        text = put_hex_pair(text, value[i], 'a');
    }
    return 36;
}

static int base64_value(char c) {
    if (c >= 'A' && c <= 'Z') {
        return c - 'A';
    }
    if (c >= 'a' && c <= 'z') {
        return c - 'a' + 26;
    }
    return c >= '0' && c <= '9' ? c - '0' + 52 : c == '+' ? 62 : c == '/' ? 63 : -1;
}

static char base64_digit(int value) {
    if (value >= 62) {
        return value == 62 ? '+' : '/';
    }
    return (char) (value < 26 ? 'A' + value : value < 52 ? 'a' + value - 26 : '0' + value - 52);
}

lockstep_xml_value_status
lockstep_xml_read_base64(const char *text, size_t length, uint8_t *bytes, size_t capacity, size_t *count) {
    unsigned bits = 0, held = 0;
    size_t padding = 0;
    *count = 0;
    for (size_t i = 0; i < length; i++) {
        int value = base64_value(text[i]);
        if (text[i] == '=') {
            padding++;
        } else if (value >= 0 && padding == 0) {
            bits = bits << 6 | (unsigned) value;
            held += 6;
        } else if (!is_blank(text[i])) {
            return LOCKSTEP_XML_VALUE_MALFORMED;
        }
        if (held >= 8) {
            if (*count == capacity) {
                return LOCKSTEP_XML_VALUE_TOO_LONG;
            }
            held -= 8;
            bytes[(*count)++] = (uint8_t) (bits >> held);
            bits &= (1u << held) - 1;
        }
    }
    return held < 6 && padding == held / 2 && bits == 0 ? LOCKSTEP_XML_VALUE_OK : LOCKSTEP_XML_VALUE_MALFORMED;
}

size_t lockstep_xml_write_base64(char *text, size_t capacity, const uint8_t *bytes, size_t count) {
    size_t length;
    if (count > SIZE_MAX / 4 * 3) {
        return SIZE_MAX;
    }
    length = (count + 2) / 3 * 4;
    for (size_t i = 0; length <= capacity && i < count; i += 3) {
        uint32_t group = 0;
        for (unsigned k = 0; k < 3; k++) {
            group = group << 8 | (i + k < count ? bytes[i + k] : 0u);
        }
        for (unsigned k = 0; k < 4; k++) {
            *text++ = (char) (i + k <= count ? base64_digit((int) (group >> (18 - 6 * k) & 63)) : '=');
        }
    }
    return length;
}
