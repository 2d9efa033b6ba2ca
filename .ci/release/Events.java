import dev.lockstep.Piece;
import dev.lockstep.Status;
import dev.lockstep.StreamParser;
import dev.lockstep.Verdict;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/** Feeds standard input to the parser of the grammar interface that the argument names, and prints each event. */
final class Events {
    private Events() {}

    public static void main(String[] args) throws Exception {
        Class<?> grammar = Class.forName(args[0]);
        Constructor<?> constructor = Class.forName(args[0] + "Parser").getConstructors()[0];
        Object[] hooksAndUser = new Object[constructor.getParameterCount()];
        if (hooksAndUser.length > 0) {
            hooksAndUser[0] = Proxy.newProxyInstance(
                    grammar.getClassLoader(),
                    new Class<?>[] {constructor.getParameterTypes()[0]},
                    (self, hook, arguments) -> print(hook, arguments == null ? new Object[0] : arguments, grammar));
        }
        StreamParser parser = (StreamParser) constructor.newInstance(hooksAndUser);
        byte[] input = System.in.readAllBytes();
        Status status = parser.feed(input);
        while (!status.isFinal()) {
            int offset = (int) parser.offset();
            System.out.println(outcome(parser, grammar));
            status = offset < input.length ? parser.feed(input, offset, input.length - offset) : parser.end();
        }
        System.out.println(outcome(parser, grammar));
    }

    private static Verdict print(Method hook, Object[] arguments, Class<?> grammar) {
        System.out.print(hook.getName());
        for (Object argument : arguments) {
            if (argument instanceof Piece piece) {
                System.out.print(" " + Getters.shown(piece) + (piece.isLast() ? "." : ""));
            } else if (grammar.isInstance(argument)) {
                System.out.print(" " + Getters.of(argument, grammar));
            }
        }
        System.out.println();
        return Verdict.CONTINUE;
    }

    private static String outcome(StreamParser parser, Class<?> grammar) throws ReflectiveOperationException {
        Object detail =
                switch (parser.lastStatus()) {
                    case DONE -> finishCode(parser);
                    case YIELDED -> parser.getClass().getMethod("yieldCode").invoke(parser);
                    default -> parser.lastStatus();
                };
        return detail + " at " + parser.offset() + " " + Getters.of(parser, grammar);
    }

    private static Object finishCode(StreamParser parser) throws ReflectiveOperationException {
        try {
            return parser.getClass().getMethod("finishCode").invoke(parser);
        } catch (NoSuchMethodException noCodes) {
            return Status.DONE;
        }
    }
}
