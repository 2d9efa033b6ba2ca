package dev.lockstep.benchmarks.wire;

import dev.lockstep.annotations.Message;

/** The message of {@code trade.xml}, with the header that SBE puts before it. */
@Message("""
        blockLength: u16le = 48; template: u16le = 1; schema: u16le = 7; version: u16le = 0;
        time: i64le; order: i64le; price: i64le; rate: f64le;
        quantity: i32le; instrument: i32le; account: i32le;
        venue: u16le; side: u8; flags: u8;
        """)
public interface Trade {
    long time();

    long order();

    long price();

    double rate();

    int quantity();

    int instrument();

    int account();

    int venue();

    short side();

    short flags();
}
