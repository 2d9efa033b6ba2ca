/* One buffer that ends in a sentinel, which is re2c's fastest way to meet the end of input. Fields stay in place. */
#include "turns.h"

static inline unsigned xor_of(const uint8_t *at, const uint8_t *end) {
    unsigned sum = 0;
    while (at < end) sum ^= *at++;
    return sum;
}

static inline unsigned hex(unsigned digit) { return (digit & 15) + 9 * (digit >> 6); }

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    const uint8_t *YYCURSOR = bytes, *YYMARKER = bytes, *start, *body = bytes;
    size_t address_length = 0, length;
    uint64_t answer = 0;
    (void)chunk;
between:
    start = YYCURSOR;
    /*!re2c
    re2c:define:YYCTYPE = uint8_t;
    re2c:yyfill:enable = 0;

    "$" [A-Z0-9]+ {
        body = start + 1;
        address_length = (size_t)(YYCURSOR - body);
        if (address_length > 15) goto between;
        goto fields;
    }
    [^$\x00]+ | "$" { goto between; }
    [\x00] { return start == bytes + size ? answer : REFUSED; }
    */
fields:
    start = YYCURSOR;
    /*!re2c
    "," [^,*$\r\n\x00]* {
        length = (size_t)(YYCURSOR - start - 1);
        if (length > 79) goto between;
        answer = mix(answer, length == 0 ? 0 : length + start[1]);
        goto fields;
    }
    "*" [0-9A-Fa-f]{2} {
        if (hex(start[1]) * 16 + hex(start[2]) == xor_of(body, start)) answer = mix(answer, address_length);
        goto between;
    }
    * { YYCURSOR = start; goto between; }
    */
}
