package dev.lockstep.examples.modbus;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.Bytes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What every client asks of every server, and the line that it must then print. {@code modbus_bench.h} is the C's side. */
final class Script {
    static final int UNIT = 17;
    private static final int BITS = 2100;
    private static final int REGISTERS = 200;

    /** The request is a function, an address, a count and any values. */
    private record Step(String request, String outcome) {}

    private static final String MOST_COILS = values(1968, i -> Integer.bitCount(i) & 1);
    private static final String MOST_REGISTERS = values(123, i -> 65_535 - i * 523);

    private static final List<Step> STEPS = List.of(
            new Step("1 0 3", "ok 0 0 0"),
            new Step("5 1 1 1", "wrote 1"),
            new Step("15 3 10 1 0 1 1 0 0 1 1 1 0", "wrote 10"),
            new Step("5 5 1 0", "wrote 1"),
            new Step("1 0 13", "ok 0 1 0 1 0 0 1 0 0 1 1 1 0"),
            new Step("2 2 8", "ok 0 1 0 0 1 0 0 1"),
            new Step("6 199 1 65535", "wrote 1"),
            new Step("16 196 3 1 258 32768", "wrote 3"),
            new Step("3 195 5", "ok 0 1 258 32768 65535"),
            new Step("4 1 2", "ok 321 642"),
            // The longest frames.
            new Step("15 100 1968" + MOST_COILS, "wrote 1968"),
            new Step("1 100 2000", "ok" + MOST_COILS + " 0".repeat(32)),
            new Step("2 0 2000", "ok" + values(2000, i -> i % 3 == 0 ? 1 : 0)),
            new Step("16 0 123" + MOST_REGISTERS, "wrote 123"),
            new Step("3 0 125", "ok" + MOST_REGISTERS + " 0 0"),
            new Step("4 0 125", "ok" + values(125, i -> i * 321)),
            // Past the end of each table, a count of 0, and a function that nobody has.
            new Step("1 2099 2", "exception 2"),
            new Step("2 2100 1", "exception 2"),
            new Step("3 199 2", "exception 2"),
            new Step("4 65535 1", "exception 2"),
            new Step("5 2100 1 1", "exception 2"),
            new Step("6 200 1 7", "exception 2"),
            new Step("15 2099 2 1 1", "exception 2"),
            new Step("16 199 2 7 7", "exception 2"),
            new Step("3 0 0", "exception 3"),
            new Step("65 0 0", "exception 1"),
            new Step("3 199 1", "ok 65535"));

    private Script() {}

    static Device device() {
        return new Device(
                new ArrayList<>(Collections.nCopies(BITS, false)),
                IntStream.range(0, BITS).mapToObj(i -> i % 3 == 0).toList(),
                new ArrayList<>(Collections.nCopies(REGISTERS, 0)),
                IntStream.range(0, REGISTERS).mapToObj(i -> i * 321).toList());
    }

    /** The arguments of a client in C. */
    static String[] after(String... first) {
        return Stream.concat(Stream.of(first), STEPS.stream().map(Step::request))
                .toArray(String[]::new);
    }

    static List<String> outcomes() {
        return STEPS.stream().map(Step::outcome).toList();
    }

    static List<String> runWith(ModbusClient client) throws IOException {
        List<String> outcomes = new ArrayList<>();
        for (Step step : STEPS) {
            List<Integer> numbers =
                    Stream.of(step.request().split(" ")).map(Integer::valueOf).toList();
            int function = numbers.get(0);
            int count = numbers.get(2);
            Reply reply = client.ask(request(function, numbers.get(1), count, numbers.subList(3, numbers.size())));
            outcomes.add(outcome(reply, function, count));
        }
        return outcomes;
    }

    private static Request request(int function, int address, int count, List<Integer> values) {
        return switch (function) {
            case 1 -> new Request.ReadCoils(address, count);
            case 2 -> new Request.ReadDiscreteInputs(address, count);
            case 3 -> new Request.ReadHoldingRegisters(address, count);
            case 4 -> new Request.ReadInputRegisters(address, count);
            case 5 -> new Request.WriteCoil(address, values.get(0) * Request.WriteCoil.ON);
            case 6 -> new Request.WriteRegister(address, values.get(0));
            case 15 ->
                new Request.WriteCoils(
                        address, values.stream().map(value -> value == 1).toList());
            case 16 -> new Request.WriteRegisters(address, values);
            default -> new Request.Other(function, Bytes.copyOf(""));
        };
    }

    @SuppressWarnings("EnumOrdinal") // As the C prints it.
    private static String outcome(Reply reply, int function, int count) {
        if (reply instanceof Reply.Refusal refusal) {
            assertThat(refusal.function()).isEqualTo(function | 0x80);
            return "exception " + (refusal.reason().ordinal() + 1);
        }
        return switch (function) {
            case 1 -> bits(((Reply.Coils) reply).values(), count);
            case 2 -> bits(((Reply.DiscreteInputs) reply).values(), count);
            case 3 -> words(((Reply.HoldingRegisters) reply).values());
            case 4 -> words(((Reply.InputRegisters) reply).values());
            case 5 -> reply instanceof Reply.CoilWritten ? "wrote 1" : reply.toString();
            case 6 -> reply instanceof Reply.RegisterWritten ? "wrote 1" : reply.toString();
            case 15 -> "wrote " + ((Reply.CoilsWritten) reply).count();
            default -> "wrote " + ((Reply.RegistersWritten) reply).count();
        };
    }

    private static String bits(List<Boolean> values, int count) {
        return "ok" + values(count, i -> values.get(i) ? 1 : 0);
    }

    private static String words(List<Integer> values) {
        return "ok" + values(values.size(), values::get);
    }

    private static String values(int count, IntUnaryOperator value) {
        return IntStream.range(0, count)
                .mapToObj(i -> " " + value.applyAsInt(i))
                .collect(joining());
    }
}
