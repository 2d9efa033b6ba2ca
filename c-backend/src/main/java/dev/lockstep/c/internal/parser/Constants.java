package dev.lockstep.c.internal.parser;

import dev.lockstep.c.internal.text.CLiterals;
import dev.lockstep.c.internal.text.Code;
import dev.lockstep.compiler.internal.model.Storage;
import dev.lockstep.compiler.internal.model.Table;
import dev.lockstep.compiler.internal.plan.Plan;

/** Reads tables. On AVR a plain constant is copied to RAM, so those of small code, and any that is large, stay in flash. */
record Constants(Unit unit) {
    private static final int MOST_BYTES_IN_RAM = 256;

    /** The header for {@code pgm_read_byte} is not used: its names of registers would replace those of outputs. */
    private static final String ON_AVR = "#if defined(__AVR_HAVE_LPMX__) && defined(__GNUC__)";

    Code element(Table table, String index) {
        Support support = unit.support();
        if (unit.options().shape() != Plan.Shape.LOOP
                && table.values().size() * table.element().bytes() <= MOST_BYTES_IN_RAM) {
            return Code.of(support.table(table, "") + "[" + index + "]");
        }
        String flash = support.macro("FLASH");
        String define = "#define " + flash;
        support.include(
                String.join("\n", "", ON_AVR, define + " __attribute__((__progmem__))", "#else", define, "#endif"));
        return Code.call(
                fetcher(table.element()), Code.of("&" + support.table(table, " " + flash) + "[" + index + "]"));
    }

    private String fetcher(Storage.Int element) {
        String type = CLiterals.type(element);
        return unit.support().use("fetch_" + type.replace("_t", ""), """
                static inline TYPE NAME(const TYPE *entry) {
                ON_AVR
                    TYPE value;
                    for (uint8_t i = 0; i < sizeof value; i++) {
                        __asm__("lpm %0, Z" : "=r"(((uint8_t *)&value)[i]) : "z"((const uint8_t *)entry + i));
                    }
                    return value;
                #else
                    return *entry;
                #endif
                }
                """.replace("ON_AVR", ON_AVR)
                .replace("TYPE", type));
    }
}
