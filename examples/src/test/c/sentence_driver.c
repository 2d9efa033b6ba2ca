#include "sentence.h"

#define NAME sentence
#include "echo.h"

static void describe(const sentence_t *sentence) {
    if (sentence->data.kind == SENTENCE_DATA_GGA && sentence->data.as.gga.has_altitude) {
        lockstep_message_decimal_t altitude = sentence->data.as.gga.altitude;
        printf(" altitude %lde-%d", (long)altitude.digits, (int)altitude.scale);
    } else if (sentence->data.kind == SENTENCE_DATA_RMC && sentence->data.as.rmc.has_date) {
        printf(" day %d", (int)sentence->data.as.rmc.date.day);
    }
}
