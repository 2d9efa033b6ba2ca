/* Lists whose items are all in one text, with blanks between them. */
#include "lockstep_xml_private.h"
#include "lockstep_xml_writer.h"

/* The field stands for the whole text, and its value is the struct. The next field describes the list. */
lockstep_xml_value_status lockstep_xml_to_items(const lockstep_xml_conversion_t *c) {
    unsigned char *object = (unsigned char *)c->value;
    const field_t *list = c->field + 1;
    size_t *count = size_at(object, list->presence);
    lockstep_xml_conversion_t item = {list, c->text, 0, NULL, NULL};
    for (const char *at = c->text, *end = at + c->length; at != end;) {
        lockstep_xml_value_status status = LOCKSTEP_XML_VALUE_OK;
        if (*count == list->max_items) return LOCKSTEP_XML_VALUE_TOO_MANY;
        for (item.text = at; at != end && !is_space((uint8_t)*at);) at++;
        item.length = (size_t)(at - item.text);
        item.value = object + list->offset + *count * list->stride;
        item.value_length = list->inner == 0 ? NULL : size_at(object, list->inner) + *count;
        ++*count;
        if (list->convert != NULL) {
            status = list->convert(&item);
        } else if (item.length > list->size) {
            status = LOCKSTEP_XML_VALUE_TOO_LONG;
        } else {
            memcpy(item.value, item.text, item.length);
            *item.value_length = item.length;
        }
        if (status != LOCKSTEP_XML_VALUE_OK) return status;
        while (at != end && is_space((uint8_t)*at)) at++;
    }
    return LOCKSTEP_XML_VALUE_OK;
}

/* Each item is then put as text, for which no tag must seem to be open. */
void lockstep_xml_begin_items(lockstep_xml_writer_t *w, const char *name) {
    if (name != NULL) {
        lockstep_xml_put_markup(w, " ");
        lockstep_xml_put_markup(w, name);
        lockstep_xml_put_markup(w, "=\"");
        w->in_tag = false;
    }
}

void lockstep_xml_end_items(lockstep_xml_writer_t *w, const char *name) {
    if (name != NULL) {
        lockstep_xml_put_markup(w, "\"");
        w->in_tag = true;
    }
}

/* A character at a time, since a quote needs its escape only in an attribute. */
void lockstep_xml_put_word(lockstep_xml_writer_t *w, const char *name, const char *text, size_t length, size_t max) {
    if (length > max || text[length] != 0) {
        lockstep_xml_refuse(w, LOCKSTEP_XML_WRITE_BAD_LENGTH);
        return;
    }
    if (length == 0) lockstep_xml_refuse(w, LOCKSTEP_XML_WRITE_AMBIGUOUS);
    for (size_t at = 0; at < length;) {
        char character[5];
        size_t count = 0;
        do {
            character[count++] = text[at++];
        } while (count < 4 && !begins_character((uint8_t)text[at]));
        character[count] = 0;
        if (is_space((uint8_t)character[0])) lockstep_xml_refuse(w, LOCKSTEP_XML_WRITE_AMBIGUOUS);
        if (name != NULL && character[0] == '"' && count == 1) {
            lockstep_xml_put_markup(w, "&quot;");
        } else {
            lockstep_xml_put_string(w, NULL, character, count, count);
        }
    }
}

void lockstep_xml_put_enum_word(lockstep_xml_writer_t *w, const char *name, unsigned value, const char *const *spellings) {
    size_t length = 0;
    const char *spelling = lockstep_xml_spelling(w, value, spellings, &length);
    if (spelling != NULL) lockstep_xml_put_word(w, name, spelling, length, length);
}
