/* Bytes as hex, as a UUID and as Base64. */
#include "lockstep_xml_spans.h"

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
    lockstep_xml_trim(&rest, text, length);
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
    lockstep_xml_trim(&rest, text, length);
    for (int i = 0; i < 16; i++) {
        if ((follows_hyphen(i) && !lockstep_xml_take(&rest, '-')) || !take_hex_pair(&rest, &value[i])) {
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
        } else if (!lockstep_xml_is_blank(text[i])) {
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
