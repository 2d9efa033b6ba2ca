/* The XML declaration and the DOCTYPE. No element is open yet, so each is held where the names go, and then checked. */
#include "lockstep_xml_private.h"

/* A run of blanks is held as one space. */
void lockstep_xml_prolog_byte(reader_t *r, char byte) {
    if (!is_space((uint8_t)byte)) {
        lockstep_xml_hold(r, byte);
    } else if (r->names_end == 0 || r->names[r->names_end - 1] != ' ') {
        lockstep_xml_hold(r, ' ');
    }
}

/* The steps below pass NULL on, once one of them has not found what it expects. */

static char *past(char *at, const char *word) {
    for (; at != NULL && *word != 0; word++) at = *at == *word ? at + 1 : NULL;
    return at;
}

static char *past_space(char *at) {
    return at != NULL && *at == ' ' ? at + 1 : at;
}

/* Puts a terminator in place of the closing quote. */
static char *past_literal(char *at) {
    if (at == NULL || (*at != '"' && *at != '\'')) return NULL;
    for (char *end = at + 1; *end != 0; end++) {
        if (*end == *at) {
            *end = 0;
            return end + 1;
        }
    }
    return NULL;
}

static bool is_end(char *at) {
    return at != NULL && *past_space(at) == 0;
}

/* Whether every byte is within one of the pairs. */
static bool consists_of(const char *text, const char *pairs) {
    for (; *text != 0; text++) {
        const char *pair = pairs;
        for (; *text < pair[0] || *text > pair[1]; pair += 2) {
            if (pair[2] == 0) return false;
        }
    }
    return true;
}

/* Gives the value if that name comes next, and then moves on. */
static char *setting(char **at, const char *name) {
    char *quote = past_space(past(past_space(past(*at, name)), "="));
    char *end = past_literal(quote);
    if (end == NULL) return NULL;
    *at = end;
    return quote + 1;
}

/* Gives more than OTHER for one that may not even agree with ASCII. */
static uint8_t encoding_of(const char *name) {
    /* After its number, each is a name in lower case, or with "*" the start of one. */
    const char *known = "0utf-8\0" "0utf8\0" "1iso-8859-1\0" "1latin1\0" "2us-ascii\0" "2ascii\0"
                        "3iso-8859-*\0" "3windows-125*\0" "4*";
    for (;; known = lockstep_xml_after(known)) {
        const char *at = name, *wanted = known + 1;
        for (; *at != 0 && *wanted != '*' && (*at | 0x20) == *wanted; at++) wanted++;
        if (*wanted == '*' || (*at | *wanted) == 0) return (uint8_t)(*known - '0');
    }
}

void lockstep_xml_read_declaration(reader_t *r) {
    char *at = lockstep_xml_take_name(r);
    char *minor = past(setting(&at, " version"), "1.");
    char *encoding = setting(&at, " encoding");
    char *standalone = setting(&at, " standalone");
    r->standalone = standalone != NULL && lockstep_xml_same(standalone, "yes");
    if (minor == NULL || *minor == 0 || !consists_of(minor, "09") || !is_end(at)
        || (standalone != NULL && !r->standalone && !lockstep_xml_same(standalone, "no"))) {
        lockstep_xml_fail(r, LOCKSTEP_XML_BAD_DECLARATION);
    }
    r->version_1_1 = minor != NULL && lockstep_xml_same(minor, "1");
    if (encoding == NULL) return;
    if (*encoding < 'A' || *encoding == '_' || !consists_of(encoding, "AZaz09-.__")) {
        lockstep_xml_fail(r, LOCKSTEP_XML_BAD_DECLARATION);
    }
    r->encoding = encoding_of(encoding);
    if (r->encoding > OTHER) lockstep_xml_fail(r, LOCKSTEP_XML_OTHER_ENCODING);
    if (r->encoding != UTF_8 && r->marked) lockstep_xml_fail(r, LOCKSTEP_XML_BAD_DECLARATION);
}

/* Each open group of a content model is a byte before the name being read: its separator once that is known. */
enum { NO_GROUP = 0, ONLY_TEXT = '#', TEXT_AND_NAMES = '$', UNDECIDED = '(' };

/* False if the byte cannot come next in a content model. */
static bool model_goes_on(reader_t *r, uint8_t byte) {
    char *last = r->names + r->name - (r->name > 0);
    char group = r->name > 0 ? *last : (char)NO_GROUP;
    bool mixed = group == ONLY_TEXT || group == TEXT_AND_NAMES;
    uint8_t mode = r->mode;
    if (byte > ',' && byte != '?' && byte != '|') {
        r->mode = IN_ITEM;
        lockstep_xml_tokens_namePart_hook(&r->tokens, byte);
        return mode <= IN_ITEM;
    }
    if (mode == IN_ITEM) {
        const char *name = lockstep_xml_take_name(r);
        if (group == NO_GROUP && !lockstep_xml_same(name, "EMPTY") && !lockstep_xml_same(name, "ANY")) return false;
        if (group == ONLY_TEXT && !lockstep_xml_same(name, "PCDATA")) return false;
        mode = group < UNDECIDED ? AFTER_ITEM : MAY_REPEAT;
    }
    r->mode = AFTER_ITEM;
    if (is_space(byte)) {
        if (mode == BEFORE_ITEM) r->mode = BEFORE_ITEM;
        return mode != MUST_STAR;
    }
    if (mode == BEFORE_ITEM) {
        r->mode = byte == '#' ? IN_ITEM : BEFORE_ITEM;
        if (byte == '#') {
            *last = ONLY_TEXT;
            return r->name == 1 && group == UNDECIDED;
        }
        lockstep_xml_hold(r, UNDECIDED);
        r->name = r->local = r->names_end;
        return byte == '(' && !mixed;
    }
    if (byte == '*') return mode >= MAY_REPEAT;
    if (byte == '+' || byte == '?') return mode == MAY_REPEAT;
    if (group == NO_GROUP) return false;
    if (byte == ')') {
        r->mode = group == ONLY_TEXT ? MAY_STAR : mixed ? MUST_STAR : MAY_REPEAT;
        r->name = r->local = --r->names_end;
        return true;
    }
    r->mode = BEFORE_ITEM;
    *last = mixed ? (char)TEXT_AND_NAMES : (char)byte;
    return byte == '|' ? group != ',' : byte == ',' && group != '|' && !mixed;
}

/* A byte of the DOCTYPE before its subset, or of a declaration in that. Each begins with a name. */
void lockstep_xml_tokens_doctypePart_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    reader_t *r = (reader_t *)(void *)tokens;
    bool blank = is_space(last);
    if (r->mode == IN_CONTENT) {
        if (r->rooted || r->has_doctype || !blank) lockstep_xml_fail(r, LOCKSTEP_XML_BAD_DOCTYPE);
        r->mode = BEFORE_DOCTYPE_NAME;
    } else if (r->mode >= BEFORE_ITEM) {
        if (!model_goes_on(r, last)) lockstep_xml_fail(r, LOCKSTEP_XML_BAD_DOCTYPE);
    } else if (r->mode != AFTER_DOCTYPE_NAME && !blank) {
        r->mode = IN_DOCTYPE_NAME;
        if (last == ':' && r->declaring == 'N') lockstep_xml_fail(r, LOCKSTEP_XML_BAD_NAME);
        lockstep_xml_tokens_namePart_hook(tokens, last);
    } else if (r->mode != BEFORE_DOCTYPE_NAME) {
        if (r->mode == IN_DOCTYPE_NAME) lockstep_xml_take_name(r);
        r->mode = r->declaring == 'E' ? BEFORE_ITEM : AFTER_DOCTYPE_NAME;
        if (r->declaring != 'E') lockstep_xml_prolog_byte(r, (char)last);
    }
}

/* The DOCTYPE may have no identifier. A notation must have one, but a public one is enough. */
void lockstep_xml_tokens_doctype_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    reader_t *r = (reader_t *)(void *)tokens;
    bool good = false;
    (void)last;
    if (r->mode != IN_CONTENT) lockstep_xml_tokens_doctypePart_hook(tokens, ' ');
    if (r->mode == AFTER_DOCTYPE_NAME) {
        char *at = lockstep_xml_take_name(r);
        char *id = past(at, " PUBLIC "), *past_id = past_literal(id);
        char *system = id != NULL ? past(past_id, " ") : past(at, " SYSTEM ");
        good = is_end(r->declaring != 0 ? past_id : at);
        if (!good && r->declaring == 0) r->external_subset = true;
        good = (good || is_end(past_literal(system))) && (past_id == NULL || consists_of(id + 1, " !#%';==?Z__az"));
    }
    if (!good && (r->mode != AFTER_ITEM || r->name > 0)) lockstep_xml_fail(r, LOCKSTEP_XML_BAD_DOCTYPE);
    r->has_doctype = true;
    r->mode = IN_CONTENT;
}

void lockstep_xml_tokens_keyword_hook(lockstep_xml_tokens_state_t *tokens, uint8_t last) {
    reader_t *r = (reader_t *)(void *)tokens;
    const char *keyword = lockstep_xml_take_name(r);
    (void)last;
    r->declaring = *keyword;
    r->mode = BEFORE_DOCTYPE_NAME;
    if (lockstep_xml_same(keyword, "ENTITY") || lockstep_xml_same(keyword, "ATTLIST")) {
        lockstep_xml_fail(r, LOCKSTEP_XML_DOCTYPE_DECLARES);
    } else if (!lockstep_xml_same(keyword, "ELEMENT") && !lockstep_xml_same(keyword, "NOTATION")) {
        lockstep_xml_fail(r, LOCKSTEP_XML_BAD_DOCTYPE);
    }
}
