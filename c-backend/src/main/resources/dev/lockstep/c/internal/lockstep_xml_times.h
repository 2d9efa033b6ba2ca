/* The parts that timestamps, dates and times are made of. They are in lockstep_xml_times.c. */
#ifndef LOCKSTEP_XML_TIMES_H
#define LOCKSTEP_XML_TIMES_H

#include "lockstep_xml_spans.h"

#define MAX_YEAR INT32_C(999999999)
#define MAX_OFFSET (14 * 60)

/* Two digits after the separator, unless that is 0. Gives 255 for anything else. */
uint8_t lockstep_xml_take_field(span *rest, char separator);
bool lockstep_xml_take_year(span *rest, int32_t *year);
bool lockstep_xml_take_date(span *rest, lockstep_xml_date *date);
/* What stands between a date and a time. */
bool lockstep_xml_take_t(span *rest);
/* The time may be 24:00:00. */
bool lockstep_xml_take_time(span *rest, lockstep_xml_time *time);
/* All the rest of the text, after a time of day. If there is none, the minutes stay as they are. */
bool lockstep_xml_take_zone(span *rest, int *minutes);
/* Since 1970. The month may be 13. */
int64_t lockstep_xml_first_day(int32_t year, unsigned month);
bool lockstep_xml_date_exists(const lockstep_xml_date *date);

/* Each returns the end of what it put. */
char *lockstep_xml_print_field(char *at, char separator, uint32_t value, unsigned width);
char *lockstep_xml_print_year(char *at, int32_t year);
char *lockstep_xml_print_date(char *at, const lockstep_xml_date *date);
/* Zeros are left off the fraction until it has so many digits. */
char *lockstep_xml_print_time(char *at, const lockstep_xml_time *time, unsigned digits);

#endif
