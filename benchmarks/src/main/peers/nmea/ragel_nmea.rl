/* One buffer, so fields stay in place. The checksum is kept up byte by byte. */
#include "turns.h"

%%{
    machine nmea;
    alphtype unsigned char;

    action begin { computed = stated = 0; start = p + 1; }
    action sum { computed ^= fc; }
    action address { address_length = (size_t)(p - start); }
    action comma { start = p + 1; }
    action field { answer = mix(answer, p == start ? 0 : (uint64_t)(p - start) + *start); }
    action digit { stated = stated * 16 + (fc & 15) + 9 * (fc >> 6); }
    action sentence { if (stated == computed) answer = mix(answer, address_length); }
    action recover { if (p != pe) { fhold; fgoto main; } }

    address = [A-Z0-9]+ %address;
    field = ',' @comma [^,*$\r\n]* %field %err(field);
    sentence = '$' @begin (address field*) $sum '*' xdigit{2} $digit @sentence;

    main := ([^$]* sentence)* $err(recover);

    write data;
}%%

uint64_t read_input(const uint8_t *bytes, size_t size, size_t chunk) {
    const uint8_t *p = bytes, *pe = bytes + size, *eof = pe, *start = bytes;
    unsigned computed = 0, stated = 0;
    size_t address_length = 0;
    uint64_t answer = 0;
    int cs;
    (void)chunk;
    %% write init;
    %% write exec;
    return cs == nmea_error ? REFUSED : answer;
}
