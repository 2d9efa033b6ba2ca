/* From bytes to well-formed elements: decodes UTF-8, runs the tokenizer, and checks names and nesting. */
#include "lockstep_xml_private.h"

#define READER(tokens) ((reader_t *)(void *)(tokens))

extern inline bool lockstep_xml_same(const char *a, const char *b);
extern inline bool lockstep_xml_same_bytes(const char *a, const char *b, size_t length);
extern inline const char *lockstep_xml_local(const char *name);

const char *lockstep_xml_after(const char *text) {
    while (*text++ != 0) {}
    return text;
}

void lockstep_xml_fail(reader_t *r, lockstep_xml_code_t code) {
    lockstep_xml_error_t *error = r->error;
    if (error->code != LOCKSTEP_XML_OK) return;
    error->code = code;
    error->column = r->in_place != NULL && r->in_place->locate(r->in_place);
    error->column += r->column;
    error->line = r->line;
    error->field = "";
    error->element = r->depth > 0 ? r->names + r->element : "";
}

/* Names */

void lockstep_xml_hold(reader_t *r, char byte) {
    if (r->names_end < r->binding->name_room - 1) {
        r->names[r->names_end++] = byte;
    } else {
        lockstep_xml_fail(r, LOCKSTEP_XML_NAMES_FULL);
    }
}

static void encode(reader_t *r, uint32_t c, void (*put)(reader_t *, char)) {
    unsigned more = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    put(r, (char)(more == 0 ? c : (0xff80u >> more | c >> 6 * more) & 0xff));
    while (more-- > 0) put(r, (char)(0x80 | (c >> 6 * more & 0x3f)));
}

static bool fits_name(uint32_t c, bool first) {
    /* The first five ranges cannot begin a name. */
    static const uint16_t ranges[][2] = {
        {'-', '.'}, {'0', '9'}, {0xb7, 0xb7}, {0x300, 0x36f}, {0x203f, 0x2040},
        {'A', 'Z'}, {'_', '_'}, {'a', 'z'}, {0xc0, 0xd6}, {0xd8, 0xf6}, {0xf8, 0x2ff}, {0x370, 0x37d}, {0x37f, 0x1fff},
        {0x200c, 0x200d}, {0x2070, 0x218f}, {0x2c00, 0x2fef}, {0x3001, 0xd7ff}, {0xf900, 0xfdcf}, {0xfdf0, 0xfffd}};
    for (size_t i = first ? 5 : 0; i < sizeof ranges / sizeof ranges[0]; i++) {
        if (c >= ranges[i][0] && c <= ranges[i][1]) return true;
    }
    return c >= 0x10000 && c <= 0xeffff;
}

void lockstep_xml_spell(reader_t *r, uint32_t c) {
    bool first = r->names_end == r->local;
    if (c == ':' ? first || r->local != r->name : !fits_name(c, first)) lockstep_xml_fail(r, LOCKSTEP_XML_BAD_NAME);
    encode(r, c, lockstep_xml_hold);
    if (c == ':') r->local = r->names_end;
}

char *lockstep_xml_take_name(reader_t *r) {
    if (r->names_end == r->local) lockstep_xml_fail(r, LOCKSTEP_XML_BAD_NAME);
    r->names[r->names_end] = 0;
    r->names_end = r->local = r->name;
    return r->names + r->name;
}

static const char *take_name_without_colon(reader_t *r) {
    if (r->local != r->name) lockstep_xml_fail(r, LOCKSTEP_XML_BAD_NAME);
    return lockstep_xml_take_name(r);
}

void lockstep_xml_tokens_namePart_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    lockstep_xml_spell(READER(tokens), last < 0x80 ? last : READER(tokens)->character);
}

/* Text */

static void put_text(reader_t *r, char byte) {
    switch (r->mode) {
    case IN_CONTENT:
        if (r->depth == 0 && !is_space((uint8_t)byte)) lockstep_xml_fail(r, LOCKSTEP_XML_OUTSIDE_ROOT);
        if (r->record_depth != 0 || r->binding->follow != NULL) lockstep_xml_content_byte(r, byte);
        break;
    case IN_COMMENT:
        break;
    case IN_ATTRIBUTE:
    case IN_NAMESPACE:
        lockstep_xml_attribute_byte(r, byte);
        break;
    default:
        lockstep_xml_prolog_byte(r, byte);
    }
}

static void require_root(reader_t *r) {
    if (r->depth == 0 && r->mode == IN_CONTENT) lockstep_xml_fail(r, LOCKSTEP_XML_OUTSIDE_ROOT);
}

void lockstep_xml_tokens_text_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    encode(READER(tokens), last < 0x80 ? last : READER(tokens)->character, put_text);
}

void lockstep_xml_tokens_character_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    reader_t *r = READER(tokens);
    uint32_t c = (uint32_t)tokens->c.code;
    (void)last;
    if (!r->version_1_1 && !is_character(c)) lockstep_xml_fail(r, LOCKSTEP_XML_BAD_SYNTAX);
    require_root(r);
    encode(r, c, put_text);
}

void lockstep_xml_tokens_entityName_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    reader_t *r = READER(tokens);
    const char *name = take_name_without_colon(r);
    (void)last;
    require_root(r);
    for (const char *known = "<lt\0>gt\0&amp\0'apos\0\"quot\0"; *known != 0; known = lockstep_xml_after(known)) {
        if (lockstep_xml_same(name, known + 1)) {
            put_text(r, *known);
            return;
        }
    }
    /* The external subset, which is never read, may have declared it. */
    if (!r->external_subset || r->standalone) {
        lockstep_xml_fail(r, LOCKSTEP_XML_UNDECLARED_ENTITY);
    } else if (r->mode == IN_CONTENT) {
        lockstep_xml_content_byte(r, 0);
        lockstep_xml_unknown_children(r, r->depth);
    } else if (r->mode == IN_NAMESPACE) {
        lockstep_xml_unknown_children(r, r->depth - 1u);
    } else {
        lockstep_xml_attribute_gap(r);
    }
}

/* Comments, CDATA sections and instructions */

void lockstep_xml_tokens_comment_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    (void)last;
    READER(tokens)->mode = IN_COMMENT;
}

void lockstep_xml_tokens_cdata_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    (void)last;
    require_root(READER(tokens));
}

void lockstep_xml_tokens_target_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    reader_t *r = READER(tokens);
    const char *name = take_name_without_colon(r);
    (void)last;
    r->mode = IN_COMMENT;
    if ((name[0] | 0x20) != 'x' || (name[1] | 0x20) != 'm' || (name[2] | 0x20) != 'l' || name[3] != 0) return;
    /* The character after "<?xml" is the sixth. */
    if (r->line != 1 || r->column != 6 || !lockstep_xml_same(name, "xml")) {
        lockstep_xml_fail(r, LOCKSTEP_XML_BAD_DECLARATION);
    }
    r->mode = IN_DECLARATION;
    lockstep_xml_hold(r, ' ');
}

void lockstep_xml_tokens_sectionEnd_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    (void)last;
    if (READER(tokens)->mode == IN_DECLARATION) lockstep_xml_read_declaration(READER(tokens));
    READER(tokens)->mode = IN_CONTENT;
}

/* Elements */

void lockstep_xml_tokens_elementName_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    reader_t *r = READER(tokens);
    uint16_t end = r->names_end;
    (void)last;
    r->element_local = r->local;
    lockstep_xml_take_name(r);
    if (r->rooted) require_root(r);
    if (r->depth == r->binding->depth_room) lockstep_xml_fail(r, LOCKSTEP_XML_TOO_DEEP);
    r->names_end = end;
    lockstep_xml_hold(r, 0);
    r->element = r->name;
    r->name = r->local = r->names_end;
    r->depth++;
    r->rooted = true;
    r->tag = r->work_end;
    r->mode = IN_TAG;
}

void lockstep_xml_tokens_attributeName_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    (void)last;
    lockstep_xml_begin_attribute(READER(tokens), lockstep_xml_take_name(READER(tokens)));
}

void lockstep_xml_tokens_endName_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    reader_t *r = READER(tokens);
    const char *name = lockstep_xml_take_name(r);
    (void)last;
    if (r->depth == 0 || !lockstep_xml_same(name, r->names + r->element)) {
        lockstep_xml_fail(r, LOCKSTEP_XML_WRONG_END_TAG);
    }
    r->mode = IN_END_TAG;
}

static void close_element(reader_t *r) {
    if (r->error->code != LOCKSTEP_XML_OK) return;
    lockstep_xml_close(r);
    lockstep_xml_drop_namespaces(r);
    r->name = r->local = r->names_end = r->element;
    if (--r->depth == 0) return;
    do r->element--;
    while (r->element > 0 && r->names[r->element - 1] != 0);
}

void lockstep_xml_tokens_tagEnd_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    reader_t *r = READER(tokens);
    (void)last;
    if (r->mode == IN_END_TAG) {
        close_element(r);
    } else if (r->error->code == LOCKSTEP_XML_OK) {
        lockstep_xml_open(r, r->frames, lockstep_xml_complete_tag(r));
        r->work_end = r->tag;
    }
    r->mode = IN_CONTENT;
}

void lockstep_xml_tokens_emptyTagEnd_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    lockstep_xml_tokens_tagEnd_hook(tokens, last);
    close_element(READER(tokens));
}

/* Input */

/* The further line ends of XML 1.1. */
enum { NEXT_LINE = 0x85, LINE_SEPARATOR = 0x2028 };

static void check(reader_t *r, lockstep_xml_tokens_result_t result) {
    if (result == LOCKSTEP_XML_TOKENS_FINISH_PARAMETER_ENTITY) lockstep_xml_fail(r, LOCKSTEP_XML_DOCTYPE_DECLARES);
    if (result == LOCKSTEP_XML_TOKENS_FAIL) lockstep_xml_fail(r, LOCKSTEP_XML_BAD_DOCTYPE);
    if (result != LOCKSTEP_XML_TOKENS_OK) lockstep_xml_fail(r, LOCKSTEP_XML_BAD_SYNTAX);
}

/* UTF-16 and UTF-32 show in the first two characters, by a mark or a zero byte. */
static void refuse_character(reader_t *r, uint32_t c) {
    bool wide = r->line == 1 && r->column < 2 && (c == 0 || c == 0xfe || c == 0xff);
    r->column++;
    lockstep_xml_fail(r, wide || (r->encoding == OTHER && c >= 0x80) ? LOCKSTEP_XML_OTHER_ENCODING : LOCKSTEP_XML_BAD_CHARACTER);
}

static void read_character(reader_t *r, uint32_t c) {
    bool after_return = r->after_return;
    bool ends_line = c == '\r' || (r->version_1_1 && (c == NEXT_LINE || c == LINE_SEPARATOR));
    uint8_t byte = ends_line ? '\n' : c < 0x80 ? (uint8_t)c : 0x80;
    r->after_return = c == '\r';
    if (after_return && (c == '\n' || (ends_line && c == NEXT_LINE))) return;
    if (c == 0xfeff && r->line == 1 && r->column == 0 && !r->marked) {
        r->marked = true;
        return;
    }
    if (!is_character(c) || (r->version_1_1 && !ends_line && c >= 0x7f && c <= 0x9f)) {
        refuse_character(r, c);
        return;
    }
    r->column++;
    check(r, lockstep_xml_tokens_feed(&byte, &byte + 1, &r->tokens));
    if (byte == '\n') {
        r->line++;
        r->column = 0;
    }
}

lockstep_xml_code_t lockstep_xml_feed(const uint8_t *start, const uint8_t *end, reader_t *r) {
    for (; start != end && r->error->code == LOCKSTEP_XML_OK; start++) {
        uint32_t byte = *start;
        if (r->pending_bytes > 0) {
            r->character = r->character << 6 | (byte & 0x3f);
            if ((byte & 0xc0) != 0x80 || (--r->pending_bytes == 0 && r->character < r->least_character)) {
                refuse_character(r, 0x80);
            } else if (r->pending_bytes == 0) {
                read_character(r, r->character);
            }
        } else if (byte < 0x80 || r->encoding == LATIN_1) {
            read_character(r, r->character = byte);
        } else if (byte < 0xc2 || byte > 0xf4 || r->encoding != UTF_8) {
            refuse_character(r, byte);
        } else {
            r->pending_bytes = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
            r->character = byte & (0x3fu >> r->pending_bytes);
            r->least_character = (uint32_t)2 << 5 * r->pending_bytes;
        }
    }
    return r->error->code;
}

/* One more space is content only if no token is unfinished. Asking so keeps the tokenizer's end out of the firmware. */
lockstep_xml_code_t lockstep_xml_end(reader_t *r) {
    const uint8_t space = ' ';
    if (r->error->code != LOCKSTEP_XML_OK) return r->error->code;
    if (r->pending_bytes > 0 || !r->rooted || r->depth > 0
        || lockstep_xml_tokens_feed(&space, &space + 1, &r->tokens) != LOCKSTEP_XML_TOKENS_OK || r->mode != IN_CONTENT) {
        lockstep_xml_fail(r, LOCKSTEP_XML_TRUNCATED);
    }
    if (r->near_miss && !r->found) lockstep_xml_fail(r, LOCKSTEP_XML_WRONG_NAMESPACE);
    return r->error->code;
}

void lockstep_xml_start(
    reader_t *r, const lockstep_xml_binding_t *binding, lockstep_xml_on_error_t on_error, void *user) {
    char *state = (char *)r;
    /* That includes the error, and the first frame: a search for records from node 0. */
    memset(state, 0, binding->work);
    r->binding = binding;
    r->error = (lockstep_xml_error_t *)(void *)(state + binding->error);
    r->error->field = r->error->element = "";
    r->frames = (lockstep_xml_frame_t *)(void *)(state + binding->frames);
    r->frame_count = 1;
    r->work = state + binding->work;
    r->names = r->work + binding->work_room;
    r->namespaces = r->names + binding->name_room;
    r->on_error = on_error;
    r->user = user;
    r->line = 1;
    lockstep_xml_tokens_start(&r->tokens);
}
