#include "tsip.h"

#define NAME tsip
#include "echo.h"

static void describe(const tsip_t *packet) {
    if (packet->report.kind == TSIP_REPORT_POSITION) {
        printf(" %.9f %.9f", packet->report.as.position.latitude, packet->report.as.position.longitude);
    } else if (packet->report.kind == TSIP_REPORT_TIME) {
        printf(" week %d", (int)packet->report.as.time.week);
    }
}
