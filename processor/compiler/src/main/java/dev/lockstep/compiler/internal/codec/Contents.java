package dev.lockstep.compiler.internal.codec;

import java.util.List;
import java.util.stream.Stream;

/** What each kind of instruction is made of. */
final class Contents {
    private Contents() {}

    static Stream<List<Instruction>> blocks(Instruction instruction) {
        if (instruction instanceof Instruction.If test) {
            return Stream.of(test.then(), test.otherwise());
        } else if (instruction instanceof Instruction.Switch choice) {
            return Stream.concat(choice.arms().stream().map(Instruction.Arm::body), Stream.of(choice.otherwise()));
        }
        return instruction instanceof Instruction.While loop ? Stream.of(loop.body()) : Stream.empty();
    }

    static Stream<Argument> arguments(Instruction it) {
        return switch (it.kind()) {
            case BREAK, COMMENT -> of();
            case ASSIGN -> of(((Instruction.Assign) it).target(), ((Instruction.Assign) it).value());
            case STORE ->
                of(((Instruction.Store) it).array(), ((Instruction.Store) it).at(), ((Instruction.Store) it).value());
            case COPY -> {
                Instruction.Copy copy = (Instruction.Copy) it;
                yield of(copy.source(), copy.from(), copy.target(), copy.at(), copy.length());
            }
            case FILL ->
                of(((Instruction.Fill) it).target(), ((Instruction.Fill) it).at(), ((Instruction.Fill) it).length());
            case SCRATCH -> of(((Instruction.Scratch) it).target(), ((Instruction.Scratch) it).size());
            case RELEASE -> of(((Instruction.Release) it).array());
            case IF -> of(((Instruction.If) it).condition());
            case WHILE -> of(((Instruction.While) it).condition());
            case SWITCH -> of(((Instruction.Switch) it).value());
            case RETURN -> of(((Instruction.Return) it).value());
            case FAIL -> {
                Instruction.Fail fail = (Instruction.Fail) it;
                yield with(Stream.concat(fail.indexes().stream(), fail.value().stream()), fail.at());
            }
            case STARVE ->
                with(
                        ((Instruction.Starve) it).indexes().stream(),
                        ((Instruction.Starve) it).at(),
                        ((Instruction.Starve) it).wanted());
            case PROPAGATE ->
                Stream.concat(
                        ((Instruction.Propagate) it).indexes().stream(), ((Instruction.Propagate) it).at().stream());
            case CLEAR -> ((Instruction.Clear) it).member().mentions();
            case PUT_NUMBER ->
                with(((Instruction.PutNumber) it).place().mentions(), ((Instruction.PutNumber) it).value());
            case PUT_DECIMAL -> {
                Instruction.PutDecimal put = (Instruction.PutDecimal) it;
                yield with(put.place().mentions(), put.unscaled(), put.scale());
            }
            case PUT_BYTES -> {
                Instruction.PutBytes put = (Instruction.PutBytes) it;
                yield with(put.place().mentions(), put.array(), put.from(), put.to());
            }
            case OPEN -> {
                Instruction.Open open = (Instruction.Open) it;
                yield with(Stream.concat(open.place().mentions(), open.count().stream()), open.handle());
            }
            case CLOSE -> of(((Instruction.Close) it).list(), ((Instruction.Close) it).count());
            case FETCH -> with(((Instruction.Fetch) it).place().mentions(), ((Instruction.Fetch) it).handle());
            case COPY_OUT ->
                of(
                        ((Instruction.CopyOut) it).source(),
                        ((Instruction.CopyOut) it).target(),
                        ((Instruction.CopyOut) it).at());
            case EXPOSE ->
                of(
                        ((Instruction.Expose) it).source(),
                        ((Instruction.Expose) it).array(),
                        ((Instruction.Expose) it).from());
        };
    }

    private static Stream<Argument> of(Argument... arguments) {
        return Stream.of(arguments);
    }

    private static Stream<Argument> with(Stream<? extends Argument> some, Argument... more) {
        return Stream.concat(some, Stream.of(more));
    }
}
