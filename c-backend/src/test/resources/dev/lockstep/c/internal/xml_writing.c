/* Drives the writers of the bindings in XmlWritingTest. */
#include "all.h"
#include "root.h"

#include <assert.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SET(member, text) (strcpy(member, text), member##_length = strlen(text))
#define COUNT(array) (sizeof(array) / sizeof *(array))

static char out[16384];
static uint64_t seed = 1;

static uint64_t bits(void) {
    seed ^= seed << 13;
    seed ^= seed >> 7;
    return seed ^= seed << 17;
}

static size_t below(size_t limit) {
    return (size_t)(bits() >> 8) % limit;
}

static size_t any_text(char *text) {
    static const char *const pieces[] = {"a", " ", "\t", "\n", "\r", "\r\n", "&", "<", ">", "]]>", "\"", "'", "&lt;",
        "\x7f", "\xc2\x85", "\xe2\x80\xa8", "\xed\x9f\xbf", "\xef\xbb\xbf", "\xef\xbf\xbd", "\xf4\x8f\xbf\xbf"};
    for (size_t n = below(9); n > 0; n--) {
        const char *piece = pieces[below(COUNT(pieces))];
        if (strlen(text) + strlen(piece) <= 12) strcat(text, piece);
    }
    return strlen(text);
}

static size_t any_bytes(uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) bytes[i] = (uint8_t)bits();
    return count;
}

static void any_note(all_note_t *note) {
    note->text_length = any_text(note->text);
    if ((note->has_lang = below(2))) note->lang_length = any_text(note->lang);
    note->seen_[0] = true;
}

/* The record is as a reader would leave it, so that the two can be compared byte for byte. */
static void any_record(all_t *r) {
    memset(r, 0, sizeof *r);
    memset(r->seen_, true, sizeof r->seen_);
    r->id = (int64_t)bits();
    r->name_length = any_text(r->name);
    r->colour = below(2) ? ALL_COLOUR_RED : ALL_COLOUR_BLACK;
    if ((r->has_guid = below(2))) r->guid_length = any_text(r->guid);
    if ((r->has_permanent = r->has_guid && below(2))) r->permanent = below(2);
    if ((r->has_next = below(2))) r->next_length = any_text(r->next);
    if ((r->has_previous = below(2))) r->previous_length = any_text(r->previous);
    if ((r->has_x = below(2))) any_bytes((uint8_t *)&r->x, sizeof r->x);
    if ((r->has_y = below(2))) any_bytes((uint8_t *)&r->y, sizeof r->y);
    if (isnan(r->x)) r->x = INFINITY;
    if (isnan(r->y)) r->y = -0.0f;
    if ((r->has_own = below(2))) r->own = bits();
    if ((r->has_time = below(2))) {
        r->time.seconds = (int64_t)bits() / 1024;
        r->time.nanos = (uint32_t)below(1000000000);
    }
    if ((r->has_key = below(2))) any_bytes(r->key, 16);
    if ((r->has_data = below(2))) r->data_length = any_bytes(r->data, 1 + below(12));
    r->blobs_count = below(4);
    for (size_t i = 0; i < r->blobs_count; i++) r->blobs_length[i] = any_bytes(r->blobs[i], below(13));
    r->tags_count = below(4);
    for (size_t i = 0; i < r->tags_count; i++) r->tags_length[i] = any_text(r->tags[i]);
    r->parts_count = below(4);
    for (size_t i = 0; i < r->parts_count; i++) {
        r->parts[i].kind = below(2) ? ALL_PARTS_NOTE : ALL_PARTS_GAP;
        if (r->parts[i].kind == ALL_PARTS_NOTE) any_note(&r->parts[i].as.note);
    }
    if ((r->has_end = below(2))) {
        r->end.kind = below(2) ? ALL_END_NOTE : ALL_END_GAP;
        if (r->end.kind == ALL_END_NOTE) any_note(&r->end.as.note);
    }
    if ((r->has_remark = below(2))) any_note(&r->remark);
}

static bool is_next(const all_t *record, void *user) {
    const all_t **expected = user;
    return memcmp(record, (*expected)++, sizeof *record) == 0;
}

static void check_reading(const all_t *records, size_t count, size_t length) {
    all_state_t state;
    const all_t *expected = records;
    all_start(&state, is_next, NULL, &expected);
    all_feed((uint8_t *)out, (uint8_t *)out + length, &state);
    assert(all_end(&state) == LOCKSTEP_XML_OK && expected == records + count);
}

static void check_every_size(const all_t *records, size_t count, size_t length) {
    for (size_t size = 0; size <= length; size++) {
        char *buffer = size == 0 ? NULL : calloc(size, 1);
        lockstep_xml_write_result_t result = all_write(buffer, size, records, count);
        assert(result.code == (size < length ? LOCKSTEP_XML_WRITE_NO_ROOM : LOCKSTEP_XML_WRITE_OK));
        assert(result.length == length);
        for (size_t i = 0; i < size; i++) assert(buffer[i] == (size < length ? 0 : out[i]));
        free(buffer);
    }
}

static void check_pieces(const all_t *records, size_t count, size_t length) {
    static char joined[sizeof out];
    size_t at = all_write_opening(joined, length).length;
    for (size_t i = 0; i < count; i++) at += all_write_record(joined + at, length - at, &records[i]).length;
    at += all_write_closing(joined + at, length - at).length;
    assert(at == length && memcmp(joined, out, length) == 0);
}

/* Prints each document and then the strings that a parser must find in it, with a NUL after each. */
static void seeded(void) {
    for (size_t round = 0; round < 300; round++) {
        all_t records[3];
        size_t count = round % 4;
        lockstep_xml_write_result_t result;
        for (size_t i = 0; i < COUNT(records); i++) any_record(&records[i]);
        result = all_write(out, sizeof out, records, count);
        assert(result.code == LOCKSTEP_XML_WRITE_OK);
        check_reading(records, count, result.length);
        if (count > 0) check_pieces(records, count, result.length);
        if (round < 12) check_every_size(records, count, result.length);
        printf("%.*s%c", (int)result.length, out, 0);
        for (size_t i = 0; i < count; i++) printf("%s|%s|", records[i].name, records[i].guid);
        putchar(0);
    }
}

static void show(lockstep_xml_write_result_t result) {
    static const char *const codes[] = {"OK", "ROOM", "TEXT", "LENGTH", "COUNT", "VALUE", "AMBIGUOUS"};
    if (result.code == LOCKSTEP_XML_WRITE_OK) {
        printf("%.*s", (int)result.length, out);
    } else {
        assert(result.length == 0 && out[0] == 0);
        printf("%s %zu %s\n", codes[result.code], result.record, result.field);
    }
}

static void layout(void) {
    static all_t r[2];
    r[1].id = INT64_MIN;
    SET(r[1].name, "<\"\t\n>");
    SET(r[1].guid, "a&\r\n");
    r[1].has_guid = r[1].has_permanent = r[1].has_next = r[1].has_x = r[1].has_y = r[1].has_own = true;
    r[1].x = 1.5;
    r[1].parts_count = 2;
    r[1].parts[0].kind = ALL_PARTS_GAP;
    r[1].parts[1].as.note.has_lang = true;
    SET(r[1].parts[1].as.note.lang, "en");
    show(all_write(out, sizeof out, r, 2));
}

static void root(void) {
    static root_t r[2];
    r[0].n = 7;
    show(root_write(out, sizeof out, r, 1));
    memset(out, 0, sizeof out);
    show(root_write(out, sizeof out, r, 0));
    show(root_write(out, sizeof out, r, 2));
}

#define TRY(change) (memset(two, 0, sizeof two), change, show(all_write(out, sizeof out, two, 2)))

static void refusals(void) {
    all_t two[2], *r = &two[1];
    TRY(r->name_length = 13);
    TRY(strcpy(r->name, "no length"));
    TRY(r->name_length = 1);
    TRY(r->tags_count = 4);
    TRY(r->parts_count = SIZE_MAX);
    TRY((r->blobs_count = 1, r->blobs_length[0] = 13));
    TRY((r->has_data = true, r->data_length = SIZE_MAX));
    TRY(r->colour = (all_colour_t)2);
    TRY((r->parts_count = 1, r->parts[0].kind = (all_parts_kind_t)-1));
    TRY((r->has_end = true, r->end.kind = (all_end_kind_t)2));
    TRY((r->has_time = true, r->time.nanos = 1000000000));
    TRY((r->has_remark = true, SET(r->remark.text, "\b")));
    TRY(r->has_permanent = true);
    TRY(r->has_data = true);
}

static void bad_text(void) {
    static const char *const texts[] = {"\x01", "a\x1f", "\x80", "\xc0\x80", "\xc1\xbf", "\xc3", "\xc3<", "\xe0\x9f\xbf",
        "\xe2\x82", "\xed\xa0\x80", "\xed\xbf\xbf", "\xef\xbf\xbe", "\xef\xbf\xbf", "\xf0\x8f\xbf\xbf",
        "\xf4\x90\x80\x80", "\xf8\x88\x80\x80\x80", "\xff"};
    all_t two[2];
    for (size_t i = 0; i < COUNT(texts); i++) {
        TRY(SET(two[1].name, texts[i]));
        assert(all_write(NULL, 0, two, 2).code == LOCKSTEP_XML_WRITE_BAD_TEXT);
    }
}

static lockstep_xml_write_code_t word(const char *text) {
    lockstep_xml_writer_t w;
    lockstep_xml_begin_writing(&w, out, sizeof out);
    lockstep_xml_put_word(&w, "name", text, strlen(text), 6);
    return lockstep_xml_finish_writing(&w).code;
}

static void words(void) {
    assert(word("") == LOCKSTEP_XML_WRITE_AMBIGUOUS);
    assert(word("a b") == LOCKSTEP_XML_WRITE_AMBIGUOUS && word("a\n") == LOCKSTEP_XML_WRITE_AMBIGUOUS);
    assert(word("a\x80") == LOCKSTEP_XML_WRITE_BAD_TEXT && word("\xc3") == LOCKSTEP_XML_WRITE_BAD_TEXT);
    assert(word("1234567") == LOCKSTEP_XML_WRITE_BAD_LENGTH);
    assert(word("\"<a") == LOCKSTEP_XML_WRITE_OK);
    puts(out);
}

int main(int count, char **arguments) {
    assert(count == 2);
    if (strcmp(arguments[1], "seeded") == 0) seeded();
    if (strcmp(arguments[1], "layout") == 0) layout();
    if (strcmp(arguments[1], "root") == 0) root();
    if (strcmp(arguments[1], "refusals") == 0) refusals();
    if (strcmp(arguments[1], "words") == 0) words();
    if (strcmp(arguments[1], "text") == 0) bad_text();
    return 0;
}
