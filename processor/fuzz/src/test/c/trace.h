/* What the targets share. */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* All that one parse shows. */
typedef struct {
    size_t length;
    char text[1 << 20];
} trace_t;

static void note(trace_t *trace, const char *format, ...) {
    size_t room = sizeof trace->text - trace->length;
    va_list arguments;
    va_start(arguments, format);
    size_t length = (size_t)vsnprintf(trace->text + trace->length, room, format, arguments);
    va_end(arguments);
    trace->length += length < room ? length : room - 1;
}

static void require_same(const char *what, const char *expected, const char *actual) {
    if (strcmp(expected, actual) == 0) return;
    fprintf(stderr, "%s differs.\nExpected:\n%s\nBut was:\n%s\n", what, expected, actual);
    abort();
}
