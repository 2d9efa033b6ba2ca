#include <stdio.h>
#include "setting.h"

int main(void) {
    static const uint8_t line[] = "baud=9600;";
    static setting_state_t setting;
    setting_start(&setting);
    setting_feed(line, line + sizeof line - 1, &setting);
    printf("%s %ld", (const char *)setting.c.name, (long)setting.c.value);
    return 0;
}
