/* Numbers of the usual forms, for the fast shape. All others, and all errors, go to the general conversions. */
#include "lockstep_xml_private.h"

/* So many digits fit an int64_t. */
enum { MOST_DIGITS = 18 };

/* The digits of a number, as a whole number that has `places` of them after its point. */
typedef struct {
    uint64_t digits;
    size_t places;
    bool negative, point;
} decimal_t;

static inline uint64_t eight_bytes(const char *text) {
    const unsigned char *b = (const unsigned char *)text;
    return b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 | (uint64_t)b[3] << 24 | (uint64_t)b[4] << 32
           | (uint64_t)b[5] << 40 | (uint64_t)b[6] << 48 | (uint64_t)b[7] << 56;
}

static inline const char *add_digits(const char *at, const char *end, uint64_t *sum) {
    for (; sizeof(size_t) >= 8 && end - at >= 8; at += 8) {
        uint64_t lanes = eight_bytes(at) ^ UINT64_C(0x3030303030303030);
        if (((lanes | (lanes + UINT64_C(0x0606060606060606))) & UINT64_C(0xf0f0f0f0f0f0f0f0)) != 0) break;
        /* Each step joins neighbours: to pairs of digits, to fours, and to all eight. */
        lanes = (lanes * 10 + (lanes >> 8)) & UINT64_C(0x00ff00ff00ff00ff);
        lanes = (lanes * 100 + (lanes >> 16)) & UINT64_C(0x0000ffff0000ffff);
        *sum = *sum * 100000000 + (uint32_t)(lanes * 10000 + (lanes >> 32));
    }
    for (; at != end && *at >= '0' && *at <= '9'; at++) *sum = *sum * 10 + (unsigned)(*at - '0');
    return at;
}

/* An optional minus, digits, and optionally a point and more digits. */
static inline bool read_decimal(const lockstep_xml_conversion_t *c, decimal_t *d) {
    const char *first, *at, *end = c->text + c->length;
    if (c->length == 0) return false;
    d->negative = *c->text == '-';
    d->digits = 0;
    d->places = 0;
    first = c->text + d->negative;
    at = add_digits(first, end, &d->digits);
    if (at == first) return false;
    d->point = at != end && *at == '.';
    if (d->point) {
        d->places = (size_t)(end - at - 1);
        at = add_digits(at + 1, end, &d->digits);
    }
    return at == end && end - first - d->point <= MOST_DIGITS;
}

static inline lockstep_xml_value_status put_whole(const lockstep_xml_conversion_t *c, uint64_t value) {
    if (c->field->size == sizeof value) {
        memcpy(c->value, &value, sizeof value);
    } else {
        lockstep_xml_store_integer(c->value, c->field->size, value);
    }
    return LOCKSTEP_XML_VALUE_OK;
}

lockstep_xml_value_status lockstep_xml_fast_signed(const lockstep_xml_conversion_t *c) {
    decimal_t d;
    if (!read_decimal(c, &d) || d.point || d.digits >> (8 * c->field->size - 1) != 0) return lockstep_xml_to_signed(c);
    return put_whole(c, d.negative ? 0 - d.digits : d.digits);
}

lockstep_xml_value_status lockstep_xml_fast_unsigned(const lockstep_xml_conversion_t *c) {
    decimal_t d;
    if (!read_decimal(c, &d) || d.point || d.negative || d.digits >> (8 * c->field->size - 1) > 1) {
        return lockstep_xml_to_unsigned(c);
    }
    return put_whole(c, d.digits);
}

#if DBL_MANT_DIG == 53 && defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD == 0 && !defined(__FAST_MATH__)
static inline bool rounds_to_nearest(void) {
    volatile double tiny = 1e-30;
    return 1 + tiny == 1 - tiny;
}

/* The quotient of two exact doubles is rounded once, and so is the nearest. */
static inline bool divide_exactly(const lockstep_xml_conversion_t *c, double *value) {
    static const double powers[MOST_DIGITS] = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17};
    decimal_t d;
    if (!read_decimal(c, &d) || d.digits >> 53 != 0 || !rounds_to_nearest()) return false;
    *value = (double)(int64_t)d.digits / powers[d.places];
    if (d.negative) *value = -*value;
    return true;
}

lockstep_xml_value_status lockstep_xml_fast_double(const lockstep_xml_conversion_t *c) {
    return divide_exactly(c, (double *)c->value) ? LOCKSTEP_XML_VALUE_OK : lockstep_xml_to_double(c);
}

/* A second rounding can go wrong only from halfway between two floats, which the 29 bits that they lack show. */
lockstep_xml_value_status lockstep_xml_fast_float(const lockstep_xml_conversion_t *c) {
    double wide;
    uint64_t bits;
    if (!divide_exactly(c, &wide)) return lockstep_xml_to_float(c);
    memcpy(&bits, &wide, sizeof bits);
    if ((bits & UINT32_C(0x1fffffff)) == UINT32_C(0x10000000)) return lockstep_xml_to_float(c);
    *(float *)c->value = (float)wide;
    return LOCKSTEP_XML_VALUE_OK;
}
#else
#if DBL_MANT_DIG == 53
lockstep_xml_value_status lockstep_xml_fast_double(const lockstep_xml_conversion_t *c) {
    return lockstep_xml_to_double(c);
}
#endif

lockstep_xml_value_status lockstep_xml_fast_float(const lockstep_xml_conversion_t *c) {
    return lockstep_xml_to_float(c);
}
#endif
