/* Prints the href of each a, area and link in the page on standard input, which is UTF-8 or another superset of ASCII.
 * It never allocates. An argument gives the size of the chunks. docs/html-tokenizer.md says how to build it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "html.h"

#define LONGEST_URL 8192

/* A name that does not fit is cut, and then equals none of those sought here. */
struct name {
    char text[16];
    size_t length;
};

struct links {
    html_state_t parser; /* First, so that a hook can find the rest. */
    struct name tag, attribute;
    char url[LONGEST_URL];
    size_t url_length;
    bool has_href, in_href, url_too_long;
    unsigned long foreign_depth; /* In SVG and MathML, no element holds raw text. */
    char next_state;
    unsigned long lost;
};

static const struct reference {
    const char *name;
    uint32_t first, second;
} references[] = {
#include "named-references.inc"
};

static struct links *links_of(html_state_t *parser) { return (struct links *)parser; }

static void add_to_name(struct name *name, const void *bytes, size_t length) {
    size_t room = sizeof name->text - 1 - name->length;
    length = length < room ? length : room;
    memcpy(name->text + name->length, bytes, length);
    name->length += length;
    name->text[name->length] = '\0';
}

/* The list is of words with a space on each side. */
static bool is_one_of(const struct name *name, const char *list) {
    for (const char *at = list + 1; *at != '\0'; at = strchr(at, ' ') + 1) {
        if (strncmp(at, name->text, name->length) == 0 && at[name->length] == ' ') return true;
    }
    return false;
}

/* As in browsers, tabs and line ends are no part of a URL. */
static void add_to_url(struct links *links, const void *bytes, size_t length) {
    for (const char *at = bytes; links->in_href && length > 0; at++, length--) {
        if (*at == '\t' || *at == '\n' || *at == '\r') continue;
        if (links->url_length == LONGEST_URL) links->url_too_long = true;
        else links->url[links->url_length++] = *at;
    }
}

static void add_code_point(struct links *links, uint32_t code) {
    size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    uint8_t utf8[4];
    for (size_t i = length - 1; i > 0; i--, code >>= 6) utf8[i] = (uint8_t)(0x80 | (code & 0x3F));
    utf8[0] = (uint8_t)(length == 1 ? code : 0xF00u >> length | code);
    add_to_url(links, utf8, length);
}

static int compare_with_reference(const void *name, const void *row) {
    return strcmp(name, ((const struct reference *)row)->name);
}

void html_namedReference_hook(html_state_t *parser, uint8_t last) {
    struct links *links = links_of(parser);
    (void)last;
    if (parser->c.part != HTML_PART_ATTRIBUTE_VALUE || !links->in_href) return;
    /* In an attribute, a name that letters or digits follow stays as it is. So only the whole can match. */
    const char *held = parser->c.held;
    size_t length = parser->held_counter;
    const struct reference *found =
        bsearch(held + 1, references, sizeof references / sizeof *references, sizeof *references, compare_with_reference);
    if (found == NULL || (held[length - 1] != ';' && parser->c.equalsFollows)) {
        add_to_url(links, held, length);
        return;
    }
    add_code_point(links, found->first);
    if (found->second != 0) add_code_point(links, found->second);
}

static void add(html_state_t *parser, html_out_part_t part, const void *bytes, size_t length) {
    struct links *links = links_of(parser);
    if (part == HTML_PART_TAG_NAME) add_to_name(&links->tag, bytes, length);
    if (part == HTML_PART_ATTRIBUTE_NAME) add_to_name(&links->attribute, bytes, length);
    if (part == HTML_PART_ATTRIBUTE_VALUE) add_to_url(links, bytes, length);
}

#define SPAN(name, part)                                                                                       \
    void html_##name##_span(html_state_t *parser, const uint8_t *bytes, size_t length, bool first, bool last) { \
        (void)first, (void)last;                                                                               \
        add(parser, part, bytes, length);                                                                      \
    }

SPAN(text, HTML_PART_TEXT)
SPAN(tagName, HTML_PART_TAG_NAME)
SPAN(attributeName, HTML_PART_ATTRIBUTE_NAME)
SPAN(attributeValue, HTML_PART_ATTRIBUTE_VALUE)
SPAN(comment, HTML_PART_COMMENT)
SPAN(doctypePart, parser->c.part)

void html_released_hook(html_state_t *parser, uint8_t last) {
    (void)last;
    add(parser, parser->c.part, parser->c.held, parser->held_counter);
}

void html_replaced_hook(html_state_t *parser, uint8_t last) { html_released_hook(parser, last); }

void html_attributeBegins_hook(html_state_t *parser, uint8_t last) {
    (void)last;
    links_of(parser)->attribute.length = 0;
}

/* Of two attributes with one name, the first counts. */
void html_attributeNamed_hook(html_state_t *parser, uint8_t last) {
    struct links *links = links_of(parser);
    (void)last;
    links->in_href = !links->has_href && is_one_of(&links->attribute, " href ");
    links->has_href |= links->in_href;
}

/* The letter of the state that follows a start tag, or 0 if it is the data state. */
static char state_after(const struct name *tag) {
    if (is_one_of(tag, " script ")) return 'S';
    if (is_one_of(tag, " title textarea ")) return 'R';
    if (is_one_of(tag, " style xmp iframe noembed noframes ")) return 'W';
    return is_one_of(tag, " plaintext ") ? 'P' : 0;
}

static void start_tag(struct links *links) {
    if (links->has_href && is_one_of(&links->tag, " a area link ")) {
        if (links->url_too_long) links->lost++;
        else printf("%.*s\n", (int)links->url_length, links->url);
    }
    if (is_one_of(&links->tag, " svg math ")) links->foreign_depth += !links->parser.c.selfClosing;
    else if (is_one_of(&links->tag, " br div h1 h2 h3 img li p span table ul ")) links->foreign_depth = 0;
    else if (links->foreign_depth == 0) links->next_state = state_after(&links->tag);
}

static void forget_tag(struct links *links) {
    links->tag.length = links->url_length = 0;
    links->has_href = links->in_href = links->url_too_long = false;
}

html_verdict_t html_tag_hook(html_state_t *parser, uint8_t last) {
    struct links *links = links_of(parser);
    (void)last;
    if (!parser->c.endTag) start_tag(links);
    else if (links->foreign_depth > 0 && is_one_of(&links->tag, " svg math ")) links->foreign_depth--;
    if (links->next_state != 0) return HTML_PAUSE;
    forget_tag(links);
    return HTML_CONTINUE;
}

html_verdict_t html_cdataOpens_hook(html_state_t *parser, uint8_t last) {
    (void)last;
    if (links_of(parser)->foreign_depth == 0) return HTML_CONTINUE;
    links_of(parser)->next_state = 'C';
    return HTML_PAUSE;
}

#define IGNORE(name) \
    void html_##name##_hook(html_state_t *parser, uint8_t last) { (void)parser, (void)last; }

IGNORE(nullCharacter)
IGNORE(dropped)
IGNORE(rawTextEnds)
IGNORE(valueBegins)
IGNORE(valueEnds)
IGNORE(commentEnds)
IGNORE(targetEnds)
IGNORE(instructionEnds)
IGNORE(doctypePartBegins)
IGNORE(doctypeEnds)
IGNORE(parseError)

/* Starts the tokenizer afresh, and tells it the state and, for raw text, the tag whose end it must seek. */
static void enter_next_state(struct links *links) {
    uint8_t beginning[sizeof links->tag.text + 2] = {(uint8_t)links->next_state};
    const uint8_t *at = beginning;
    size_t length = 1;
    if (strchr("RWS", links->next_state) != NULL) {
        memcpy(beginning + length, links->tag.text, links->tag.length);
        length += links->tag.length;
        beginning[length++] = '>';
    }
    links->next_state = 0;
    forget_tag(links);
    html_start(&links->parser);
    html_feed(&at, beginning + length, &links->parser);
}

int main(int argc, char **argv) {
    static struct links links = {.next_state = 'D'};
    static uint8_t chunk[4096];
    size_t size = argc > 1 ? strtoul(argv[1], NULL, 10) : sizeof chunk;
    if (size == 0 || size > sizeof chunk) {
        fprintf(stderr, "usage: links [CHUNK_SIZE from 1 to %zu] < page.html\n", sizeof chunk);
        return 2;
    }
    enter_next_state(&links);
    /* The end of the input completes no tag, so there is no need for html_end. */
    for (size_t count; (count = fread(chunk, 1, size, stdin)) > 0;) {
        const uint8_t *at = chunk;
        while (html_feed(&at, chunk + count, &links.parser) == HTML_PAUSED) enter_next_state(&links);
    }
    if (ferror(stdin)) perror("links");
    if (links.lost > 0) fprintf(stderr, "links: left out %lu longer than %d bytes\n", links.lost, LONGEST_URL);
    return links.lost > 0 || ferror(stdin);
}
