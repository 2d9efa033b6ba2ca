/* Each type's conversion, in the one form that the tables can point to. */
#include "lockstep_xml_private.h"

/* Byte by byte, since the member may be of any integer or enum type. A size of 0 stores nothing. */
void lockstep_xml_store_integer(void *member, size_t size, uint64_t value) {
    const uint16_t one = 1;
    const unsigned char *bytes = (const unsigned char *)&value;
    if (*(const unsigned char *)&one == 0) bytes += sizeof value - size;
    for (size_t i = 0; i < size; i++) ((unsigned char *)member)[i] = bytes[i];
}

static uint64_t all_ones(const lockstep_xml_conversion_t *c) {
    return UINT64_MAX >> (64 - 8 * c->field->size);
}

lockstep_xml_value_status lockstep_xml_to_signed(const lockstep_xml_conversion_t *c) {
    int64_t value = 0;
    lockstep_xml_value_status status = lockstep_xml_read_signed(c->text, c->length, (int64_t)(all_ones(c) / 2), &value);
    lockstep_xml_store_integer(c->value, c->field->size, (uint64_t)value);
    return status;
}

lockstep_xml_value_status lockstep_xml_to_unsigned(const lockstep_xml_conversion_t *c) {
    uint64_t value = 0;
    lockstep_xml_value_status status = lockstep_xml_read_unsigned(c->text, c->length, all_ones(c), &value);
    lockstep_xml_store_integer(c->value, c->field->size, value);
    return status;
}

lockstep_xml_value_status lockstep_xml_to_enum(const lockstep_xml_conversion_t *c) {
    for (size_t constant = 0; c->field->spellings[constant] != NULL; constant++) {
        const char *spelling = c->field->spellings[constant];
        size_t i = 0;
        while (i < c->length && spelling[i] == c->text[i]) i++;
        if (i == c->length && spelling[i] == 0) {
            lockstep_xml_store_integer(c->value, c->field->size, constant);
            return LOCKSTEP_XML_VALUE_OK;
        }
    }
    return LOCKSTEP_XML_VALUE_MALFORMED;
}

lockstep_xml_value_status lockstep_xml_to_bool(const lockstep_xml_conversion_t *c) {
    return lockstep_xml_read_bool(c->text, c->length, (bool *)c->value);
}

lockstep_xml_value_status lockstep_xml_to_float(const lockstep_xml_conversion_t *c) {
    return lockstep_xml_read_float(c->text, c->length, (float *)c->value);
}

#if DBL_MANT_DIG == 53
lockstep_xml_value_status lockstep_xml_to_double(const lockstep_xml_conversion_t *c) {
    return lockstep_xml_read_double(c->text, c->length, (double *)c->value);
}
#endif

lockstep_xml_value_status lockstep_xml_to_timestamp(const lockstep_xml_conversion_t *c) {
    return lockstep_xml_read_timestamp_in(
        c->text, c->length, LOCKSTEP_XML_ASSUMED_ZONE(c->field), (lockstep_xml_timestamp *)c->value);
}

lockstep_xml_value_status lockstep_xml_to_uuid(const lockstep_xml_conversion_t *c) {
    return lockstep_xml_read_uuid(c->text, c->length, (uint8_t *)c->value);
}

lockstep_xml_value_status lockstep_xml_to_base64(const lockstep_xml_conversion_t *c) {
    return lockstep_xml_read_base64(c->text, c->length, (uint8_t *)c->value, c->field->size, c->value_length);
}

lockstep_xml_value_status lockstep_xml_to_hex(const lockstep_xml_conversion_t *c) {
    return lockstep_xml_read_hex(c->text, c->length, (uint8_t *)c->value, c->field->size, c->value_length);
}
