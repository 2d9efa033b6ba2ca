#include <stdio.h>
#include <string.h>
#include "point.h"
#include "setting.h"

static bool print(const point_t *point, void *user) {
    fprintf((FILE *)user, " %ld", (long)point->height);
    return true;
}

int main(void) {
    static setting_state_t setting;
    static point_state_t points;
    const char *line = "baud=9600;", *track = "<track><point height='12'/><point height='-3'/></track>";
    setting_start(&setting);
    setting_feed((const uint8_t *)line, (const uint8_t *)line + strlen(line), &setting);
    printf("%s %ld", (const char *)setting.c.name, (long)setting.c.value);
    point_start(&points, print, NULL, stdout);
    point_feed((const uint8_t *)track, (const uint8_t *)track + strlen(track), &points);
    return point_end(&points) != LOCKSTEP_XML_OK;
}
