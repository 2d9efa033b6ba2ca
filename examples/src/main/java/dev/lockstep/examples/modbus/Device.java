package dev.lockstep.examples.modbus;

import dev.lockstep.examples.modbus.Reply.Reason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** The four tables of a Modbus server, each from address 0, and what a request does to them. */
public final class Device {
    private final List<Boolean> coils;
    private final List<Boolean> discreteInputs;
    private final List<Integer> holdingRegisters;
    private final List<Integer> inputRegisters;

    /** Requests change the coils and the holding registers in place. */
    public Device(
            List<Boolean> coils,
            List<Boolean> discreteInputs,
            List<Integer> holdingRegisters,
            List<Integer> inputRegisters) {
        this.coils = coils;
        this.discreteInputs = discreteInputs;
        this.holdingRegisters = holdingRegisters;
        this.inputRegisters = inputRegisters;
    }

    public synchronized Reply answer(Request request) {
        if (request instanceof Request.ReadCoils read) {
            return access(1, coils, read.address(), read.count(), 2000, bits -> new Reply.Coils(filled(bits)));
        } else if (request instanceof Request.ReadDiscreteInputs read) {
            return access(
                    2,
                    discreteInputs,
                    read.address(),
                    read.count(),
                    2000,
                    bits -> new Reply.DiscreteInputs(filled(bits)));
        } else if (request instanceof Request.ReadHoldingRegisters read) {
            return access(
                    3,
                    holdingRegisters,
                    read.address(),
                    read.count(),
                    125,
                    words -> new Reply.HoldingRegisters(List.copyOf(words)));
        } else if (request instanceof Request.ReadInputRegisters read) {
            return access(
                    4,
                    inputRegisters,
                    read.address(),
                    read.count(),
                    125,
                    words -> new Reply.InputRegisters(List.copyOf(words)));
        } else if (request instanceof Request.WriteCoil write) {
            if (write.value() != Request.WriteCoil.ON && write.value() != Request.WriteCoil.OFF) {
                return refusal(5, Reason.ILLEGAL_VALUE);
            }
            List<Boolean> values = List.of(write.value() == Request.WriteCoil.ON);
            return store(5, coils, write.address(), values, new Reply.CoilWritten(write.address(), write.value()));
        } else if (request instanceof Request.WriteRegister write) {
            Reply done = new Reply.RegisterWritten(write.address(), write.value());
            return store(6, holdingRegisters, write.address(), List.of(write.value()), done);
        } else if (request instanceof Request.WriteCoils write) {
            Reply done = new Reply.CoilsWritten(write.address(), write.values().size());
            return store(15, coils, write.address(), write.values(), done);
        } else if (request instanceof Request.WriteRegisters write) {
            Reply done =
                    new Reply.RegistersWritten(write.address(), write.values().size());
            return store(16, holdingRegisters, write.address(), write.values(), done);
        }
        return refusal(((Request.Other) request).function(), Reason.ILLEGAL_FUNCTION);
    }

    private static <T> Reply access(
            int function, List<T> table, int address, int count, int most, Function<List<T>, Reply> action) {
        if (count < 1 || count > most) {
            return refusal(function, Reason.ILLEGAL_VALUE);
        } else if (address + count > table.size()) {
            return refusal(function, Reason.ILLEGAL_ADDRESS);
        }
        return action.apply(table.subList(address, address + count));
    }

    /** The layout has already limited the number of values. */
    private static <T> Reply store(int function, List<T> table, int address, List<T> values, Reply done) {
        return access(function, table, address, values.size(), Integer.MAX_VALUE, cells -> {
            Collections.copy(cells, values);
            return done;
        });
    }

    private static List<Boolean> filled(List<Boolean> bits) {
        List<Boolean> wholeBytes = new ArrayList<>(bits);
        wholeBytes.addAll(Collections.nCopies(Math.floorMod(-bits.size(), Byte.SIZE), false));
        return wholeBytes;
    }

    private static Reply refusal(int function, Reason reason) {
        return new Reply.Refusal(function | 0x80, reason);
    }
}
