/* Floats and doubles. Both directions hold an exact fraction, and divide it out a bit or a digit at a time. */
#include "lockstep_xml_spans.h"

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
    if (!lockstep_xml_take(rest, 'E') && !lockstep_xml_take(rest, 'e')) {
        return true;
    }
    negative = lockstep_xml_take_sign(rest);
    do {
        int digit = lockstep_xml_take_digit(rest);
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
    lockstep_xml_trim(&rest, text, length);
    if (lockstep_xml_which_word(&rest, "NaN\0") != 0) {
        *bits = format->infinity | format->unit >> 1;
        return LOCKSTEP_XML_VALUE_OK;
    }
    *bits = lockstep_xml_take_sign(&rest) ? format->infinity + format->unit : 0;
    if (lockstep_xml_which_word(&rest, "INF\0") != 0) {
        *bits |= format->infinity;
        return LOCKSTEP_XML_VALUE_OK;
    }
    memset(&f, 0, sizeof f);
    for (;;) {
        int digit;
        point = point || lockstep_xml_take(&rest, '.');
        digit = lockstep_xml_take_digit(&rest);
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
        at = lockstep_xml_put_digits(at, (uint64_t) (exponent < 0 ? -exponent : exponent), 1);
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
        return lockstep_xml_copy_text(text, capacity, "NaN", 3);
    }
    if (magnitude == format->infinity) {
        return lockstep_xml_copy_text(text, capacity, &"-INF"[1 - minus], 3 + minus);
    }
    if (magnitude == 0) {
        return lockstep_xml_copy_text(text, capacity, &"-0"[1 - minus], 1 + minus);
    }
    made[0] = '-';
    power = exact_digits(magnitude, format, exact);
    do {
        length = (size_t) (put_rounded(made + minus, exact, count++, power) - made);
    } while (count < EXACT_DIGITS && (read_real(made, length, format, &back) != LOCKSTEP_XML_VALUE_OK || back != bits));
    return lockstep_xml_copy_text(text, capacity, made, length);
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
