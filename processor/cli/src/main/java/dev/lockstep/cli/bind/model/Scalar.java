package dev.lockstep.cli.bind.model;

/** A type that bindings read from text as it is. */
public enum Scalar implements Item {
    BOOLEAN,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    BIG_INTEGER,
    BIG_DECIMAL,
    STRING,
    INNER_XML,
    OUTER_XML,
    BASE64,
    HEX,
    DATE_TIME,
    DATE,
    TIME,
    YEAR,
    YEAR_MONTH,
    MONTH_DAY
}
