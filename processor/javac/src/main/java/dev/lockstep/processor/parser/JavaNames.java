package dev.lockstep.processor.parser;

import com.palantir.javapoet.NameAllocator;
import dev.lockstep.compiler.internal.plan.jvm.JvmClass;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Local;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Member;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr.Self;
import dev.lockstep.processor.code.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The Java name of everything in a parser's class. */
final class JavaNames implements Names {
    /** Inherited fields, and the types and packages that a field of the same name would hide. */
    private static final List<String> RESERVED = List.of(
            "state",
            "NO_CODE",
            "dev",
            "java",
            "Integer",
            "Long",
            "Arithmetic",
            "Buffer",
            "Failure",
            "Keywords",
            "Tables",
            "Words");

    /** Each named block takes room in the class's constant pool. Past this many, they go by number. */
    private static final int MAX_NAMED_BLOCKS = 2000;

    private final NameAllocator allocator;
    private final Map<Object, String> names = new HashMap<>();
    private final List<String> blocks;

    /** Outputs choose first, so that they keep their own names where they can. */
    JavaNames(JvmClass parser, NameAllocator allocator) {
        this.allocator = allocator;
        Stream.concat(Local.OF_PARSERS.stream().map(Local::name), RESERVED.stream())
                .forEach(allocator::newName);
        parser.fields().stream()
                .map(JvmClass.Field::member)
                .filter(field -> field.role() == Member.Role.OUTPUT)
                .forEach(this::of);
        this.blocks = parser.blocks().size() <= MAX_NAMED_BLOCKS
                ? parser.blocks().stream().map(allocator::newName).toList()
                : List.of();
    }

    @Override
    public String of(Local local) {
        return local.name();
    }

    @Override
    public String of(Member member) {
        return member.role() == Member.Role.INHERITED
                ? member.name()
                : names.computeIfAbsent(member, unused -> allocator.newName(member.name()));
    }

    @Override
    public String method(Self access, String name) {
        return access == Self.INHERITED ? name : names.computeIfAbsent(name, unused -> allocator.newName(name));
    }

    @Override
    public List<String> blocks() {
        return blocks;
    }
}
