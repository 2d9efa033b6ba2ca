package dev.lockstep.dynamic.message;

import dev.lockstep.MessageCodec;
import dev.lockstep.compiler.internal.Messages;
import dev.lockstep.compiler.internal.codec.Codec;
import dev.lockstep.compiler.internal.codec.jvm.JvmCodec;
import dev.lockstep.compiler.internal.message.Layout;
import dev.lockstep.compiler.internal.message.Variable;
import dev.lockstep.dynamic.DynamicMessage;
import dev.lockstep.dynamic.MessageType;
import dev.lockstep.dynamic.MessageValue;
import dev.lockstep.dynamic.bytecode.RoutinesClass;
import dev.lockstep.generated.Blueprint;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;

/** A layout that is read into generic values, and written from them. */
public final class GenericMessage implements DynamicMessage {
    private final String name;
    private final List<GenericType> types;
    private final List<String> inputs;
    private final MessageCodec<MessageValue> codec;

    public GenericMessage(String name, Layout layout) {
        HeapEstimate.check(layout);
        JvmCodec lowered = JvmCodec.generic(Messages.lower(layout, Codec.Shape.FAST));
        this.name = name;
        this.types = GenericType.allOf(layout);
        this.inputs = lowered.codec().inputs().stream().map(Variable::name).toList();
        GenericType outermost = types.get(0);
        Blueprint blueprint =
                RoutinesClass.define(MethodHandles.lookup(), lowered, Map.of(JvmCodec.GENERIC_TYPE, outermost));
        types.forEach(type -> blueprint.struct(slots -> new FieldsView(type, slots), type.shape()));
        this.codec = blueprint
                .named(outermost.name())
                .codec(MessageValue.class, value -> Fields.of(outermost, value).copy(), lowered.sites());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public MessageType type() {
        return types.get(0);
    }

    @Override
    public MessageType type(String typeName) {
        return types.stream()
                .filter(type -> type.name().equals(typeName))
                .findFirst()
                .orElseThrow(() -> GenericType.missing(
                        name, "message", typeName, types.stream().map(MessageType::name)));
    }

    @Override
    public List<String> inputs() {
        return inputs;
    }

    @Override
    public MessageCodec<MessageValue> codec() {
        return codec;
    }

    @Override
    public String toString() {
        return name;
    }
}
