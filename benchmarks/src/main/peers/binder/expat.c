/* A reused parser, with namespaces only where the binding names one. It hears of text only while that is wanted. */
#include <expat.h>

#include "binder/peer.h"

/* Expat copies what it is fed, so pieces that stay in the cache suit it best. */
#define PIECE 65536

struct progress {
    XML_Parser parser;
    const struct format *format;
    const struct step *open[16];
    int depth, strangers; /* the open elements that have a step, and those inside them that have none */
    size_t length, capacity;
    struct record record;
    uint64_t answer;
};

static const struct value *text_of(const struct step *step) {
    return step->value_count > 0 && !step->values[step->value_count - 1].attribute
               ? &step->values[step->value_count - 1]
               : NULL;
}

static void on_text(void *user, const char *text, int length) {
    struct progress *p = user;
    p->length = gather(p->length, text, (size_t)length);
    if (p->length > p->capacity) XML_SetCharacterDataHandler(p->parser, NULL);
}

static void on_start(void *user, const char *name, const char **attributes) {
    struct progress *p = user;
    const struct step *step = NULL;
    enum naming naming = p->format->naming;
    if (p->depth == 0) {
        if (!matches(step = p->format->first, name_for(name, naming), naming)) return;
    } else if (p->strangers > 0 || !(step = child_of(p->open[p->depth - 1], name_for(name, naming), naming))) {
        p->strangers++;
        return;
    }
    p->open[p->depth++] = step;
    for (const struct value *value = step->values; value < step->values + step->value_count; value++) {
        if (!value->attribute) {
            p->length = 0;
            p->capacity = value->kind == STRING ? value->capacity : MOST_TEXT;
            XML_SetCharacterDataHandler(p->parser, on_text);
            continue;
        }
        for (const char **pair = attributes; *pair; pair += 2) {
            if (**pair != *value->attribute || strcmp(*pair, value->attribute) != 0) continue;
            take(&p->record, value, pair[1], strlen(pair[1]));
            break;
        }
    }
}

static void on_end(void *user, const char *name) {
    struct progress *p = user;
    (void)name;
    if (p->strangers > 0) {
        p->strangers--;
    } else if (p->depth > 0) {
        const struct step *step = p->open[--p->depth];
        if (text_of(step)) {
            XML_SetCharacterDataHandler(p->parser, NULL);
            take_gathered(&p->record, text_of(step), p->length);
        }
        if (step->is_record) p->answer = mix(p->answer, finish(&p->record, p->format));
    }
}

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    static XML_Parser parsers[2];
    struct progress p = {.format = format_of(bytes), .answer = 1};
    bool namespaces = p.format->naming == BY_NAMESPACE;
    (void)chunk;
    if (!parsers[namespaces]) parsers[namespaces] = namespaces ? XML_ParserCreateNS(NULL, '|') : XML_ParserCreate(NULL);
    if (!(p.parser = parsers[namespaces]) || !XML_ParserReset(p.parser, NULL)) return REFUSED;
    XML_SetUserData(p.parser, &p);
    XML_SetElementHandler(p.parser, on_start, on_end);
    for (const uint8_t *at = bytes, *end = bytes + size, *next; at < end; at = next) {
        next = chunk_end(at, end, PIECE);
        if (XML_Parse(p.parser, (const char *)at, (int)(next - at), next == end) != XML_STATUS_OK) return REFUSED;
    }
    return p.answer;
}
