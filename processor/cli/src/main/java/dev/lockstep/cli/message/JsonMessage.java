package dev.lockstep.cli.message;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.lockstep.cli.io.BadInputException;
import dev.lockstep.cli.io.Json;
import dev.lockstep.dynamic.MessageField;
import dev.lockstep.dynamic.MessageType;
import dev.lockstep.dynamic.MessageValue;
import java.io.CharConversionException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Reads one line of JSON as a message. Each method starts on the first token of its item, and ends on the last. */
final class JsonMessage {
    /** The message's type bounds the depth, and the line's length all else. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(2_000)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private static final int MOST_DIGITS = 20;

    private final JsonParser json;

    /** The steps to the item that is being read, each a dot and a name or an index in brackets. */
    private final StringBuilder path = new StringBuilder();

    private JsonMessage(JsonParser json) {
        this.json = json;
    }

    /** A blank line has none. */
    static Optional<MessageValue> read(MessageType type, byte[] line) throws BadInputException, IOException {
        try (JsonParser json = JSON.createParser(line)) {
            return new JsonMessage(json).whole(type);
        } catch (CharConversionException notText) {
            throw new BadInputException("this is not UTF-8");
        }
    }

    private Optional<MessageValue> whole(MessageType type) throws BadInputException, IOException {
        try {
            if (json.nextToken() == null) {
                return Optional.empty();
            }
            MessageValue message = object(type);
            if (json.nextToken() != null) {
                throw refusal("more follows the message; give each its own line");
            }
            return Optional.of(message);
        } catch (JsonEOFException cut) {
            throw refusal("the line ends inside the message");
        } catch (JsonProcessingException malformed) {
            throw refusal("bad JSON at column "
                    + Objects.requireNonNullElse(malformed.getLocation(), json.currentLocation())
                            .getColumnNr() + ": "
                    + malformed
                            .getOriginalMessage()
                            .replaceFirst("(?s)(: enable `| \\(for \\w+ starting at|\\n).*", ""));
        } catch (IllegalArgumentException | IllegalStateException misfit) {
            throw refusal(String.valueOf(misfit.getMessage()));
        }
    }

    private MessageValue object(MessageType type) throws BadInputException, IOException {
        require(json.hasToken(JsonToken.START_OBJECT), "an object");
        MessageValue.Builder builder = type.builder();
        int around = path.length();
        while (json.nextToken() != JsonToken.END_OBJECT) {
            MessageField field = type.field(json.currentName());
            path.append('.').append(field.name());
            if (json.nextToken() != JsonToken.VALUE_NULL || !field.isOptional()) {
                set(builder, field, item(field, field.dimensions()), around);
            }
            path.setLength(around);
        }
        return builder.build();
    }

    private void set(MessageValue.Builder builder, MessageField field, Object item, int around)
            throws BadInputException {
        try {
            builder.set(field.name(), item);
        } catch (IllegalArgumentException misfit) {
            // Its message goes on with the path from here.
            throw new BadInputException((path.substring(0, around) + "." + misfit.getMessage()).substring(1));
        }
    }

    private Object item(MessageField field, int dimensions) throws BadInputException, IOException {
        if (dimensions > 0) {
            return list(field, dimensions);
        }
        JsonToken token = json.currentToken();
        return switch (field.kind()) {
            case BOOLEAN -> {
                require(token.isBoolean(), "true or false");
                yield json.getBooleanValue();
            }
            case INTEGER, UNSIGNED_LONG -> {
                require(token == JsonToken.VALUE_NUMBER_INT, "an integer");
                yield json.getNumberValue();
            }
            case FLOAT, DOUBLE -> real(field.kind() == MessageField.Kind.FLOAT);
            case DECIMAL -> decimal(field);
            case STRING, ENUM -> {
                require(token == JsonToken.VALUE_STRING, "a string");
                yield json.getText();
            }
            case BYTES -> bytes();
            case MESSAGE -> object(field.types().get(0));
            case CHOICE -> choice(field);
        };
    }

    private List<Object> list(MessageField field, int dimensions) throws BadInputException, IOException {
        require(json.hasToken(JsonToken.START_ARRAY), "an array");
        List<Object> items = new ArrayList<>();
        int around = path.length();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            path.append('[').append(items.size()).append(']');
            items.add(item(field, dimensions - 1));
            path.setLength(around);
        }
        return items;
    }

    private MessageValue choice(MessageField field) throws BadInputException, IOException {
        String shape = "an object with the name of one alternative";
        require(json.hasToken(JsonToken.START_OBJECT) && json.nextToken() == JsonToken.FIELD_NAME, shape);
        MessageType alternative = field.type(json.currentName());
        json.nextToken();
        MessageValue chosen = object(alternative);
        require(json.nextToken() == JsonToken.END_OBJECT, "the end of " + shape);
        return chosen;
    }

    /** JSON tools drop the last zero of 12.50 and may write 1e2, so a number gets its field's scale where that is exact. */
    private BigDecimal decimal(MessageField field) throws BadInputException, IOException {
        require(json.currentToken().isNumeric(), "a number");
        try {
            BigDecimal number = json.getDecimalValue();
            int scale = field.scale().orElse(Math.max(0, number.scale()));
            boolean isExact = number.scale() >= -MOST_DIGITS
                    && number.stripTrailingZeros().scale() <= scale;
            return isExact ? number.setScale(scale) : number;
        } catch (NumberFormatException hugeExponent) {
            throw refusal(json.getText() + " is out of the range of a decimal");
        }
    }

    private Object real(boolean isSingle) throws BadInputException, IOException {
        if (json.currentToken().isNumeric()) {
            String digits = json.getText();
            return JsonFloats.nearest(digits, isSingle)
                    .orElseThrow(
                            () -> refusal(digits + " is out of the range of a " + (isSingle ? "float" : "double")));
        }
        Optional<Object> named =
                json.hasToken(JsonToken.VALUE_STRING) ? JsonFloats.named(json.getText(), isSingle) : Optional.empty();
        require(named.isPresent(), "a number, \"Infinity\", \"-Infinity\" or \"NaN\"");
        return named.orElseThrow();
    }

    private byte[] bytes() throws BadInputException, IOException {
        String hex = json.getText();
        require(
                json.hasToken(JsonToken.VALUE_STRING)
                        && hex.length() % 2 == 0
                        && hex.chars().allMatch(HexFormat::isHexDigit),
                "a string with two hexadecimal digits for each byte");
        return HexFormat.of().parseHex(hex);
    }

    private void require(boolean holds, String expected) throws BadInputException, IOException {
        if (!holds) {
            StringBuilder found = new StringBuilder();
            String text = json.getText();
            String start = text.length() > 40 ? text.substring(0, 40) + "..." : text;
            if (json.hasToken(JsonToken.VALUE_STRING) || json.hasToken(JsonToken.FIELD_NAME)) {
                Json.quote(start, found);
            } else {
                found.append(start);
            }
            throw refusal("expected " + expected + ", found " + found);
        }
    }

    private BadInputException refusal(String reason) {
        return new BadInputException(path.isEmpty() ? reason : path.substring(1) + ": " + reason);
    }
}
