package dev.lockstep.compiler.internal.binding.rules;

import dev.lockstep.annotations.AssumeZone;
import dev.lockstep.annotations.Base64Binary;
import dev.lockstep.annotations.Convert;
import dev.lockstep.annotations.DatePattern;
import dev.lockstep.annotations.HexBinary;
import dev.lockstep.annotations.InnerXml;
import dev.lockstep.annotations.OuterXml;
import dev.lockstep.annotations.Rfc822;
import dev.lockstep.annotations.Spelled;
import dev.lockstep.annotations.Unsigned;
import dev.lockstep.compiler.internal.binding.Notation;
import dev.lockstep.compiler.internal.mirror.Fault;
import dev.lockstep.compiler.internal.mirror.FaultException;
import dev.lockstep.compiler.internal.mirror.JavaClass;
import dev.lockstep.compiler.internal.mirror.JavaMethod;
import dev.lockstep.compiler.internal.mirror.JavaType;
import dev.lockstep.compiler.internal.value.Scalar;
import java.lang.annotation.Annotation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which scalar a getter's type and annotations make. */
final class ScalarRules {
    /** Each says how the text is spelled, so a getter has at most one. */
    private static final List<Class<? extends Annotation>> FORMS = List.of(
            Unsigned.class,
            Base64Binary.class,
            HexBinary.class,
            DatePattern.class,
            Rfc822.class,
            Convert.class,
            InnerXml.class,
            OuterXml.class);

    private static final List<String> PLATFORM = List.of("java.", "javax.", "jdk.", "org.w3c.dom.", "org.xml.sax.");

    /** That of the outermost binding. */
    private final String packageName;

    ScalarRules(String packageName) {
        this.packageName = packageName;
    }

    /** Empty for a bound interface. */
    Optional<TextType> check(JavaMethod method, JavaType item) {
        List<String> forms = FORMS.stream()
                .filter(method::has)
                .map(form -> "@" + form.getSimpleName())
                .toList();
        if (forms.size() > 1) {
            throw new FaultException(
                    Fault.Tag.TYPE, String.join(" and ", forms) + " do not go together", "Keep one of them.");
        }
        if (method.has(AssumeZone.class)) {
            boolean zoned = Scalar.of(item, false).orElse(null) instanceof Scalar.Temporal type && Dates.hasZone(type);
            require(zoned, "@AssumeZone", item, "Instant, OffsetDateTime, ZonedDateTime or OffsetTime");
            if (method.has(Convert.class)) {
                throw new FaultException(
                        Fault.Tag.TYPE, "@AssumeZone and @Convert do not go together", "Keep one of them.");
            }
        }
        Optional<Converter> converter = Converter.of(method);
        if (converter.isPresent()) {
            return Optional.of(new TextType(new Scalar.Opaque(), converted(converter.get(), item)));
        } else if (method.has(InnerXml.class) || method.has(OuterXml.class)) {
            require(item.is("java.lang.String"), forms.get(0), item, "String");
            Notation markup = method.has(InnerXml.class) ? Notation.Fixed.INNER_XML : Notation.Fixed.OUTER_XML;
            return Optional.of(new TextType(Scalar.Plain.STRING, markup));
        } else if (method.has(Base64Binary.class) || method.has(HexBinary.class)) {
            Optional<Scalar> binary = Scalar.Binary.of(item);
            require(binary.isPresent(), forms.get(0), item, "Bytes or byte[]");
            Notation digits = method.has(HexBinary.class) ? Notation.Fixed.HEX : Notation.Fixed.BASE64;
            return binary.map(bytes -> new TextType(bytes, digits));
        }
        Scalar scalar = Scalar.of(item, method.has(Unsigned.class)).orElse(null);
        if (method.has(Unsigned.class)) {
            require(scalar instanceof Scalar.Integral, forms.get(0), item, "byte, short, int or long");
        } else if (!forms.isEmpty()) {
            require(
                    scalar instanceof Scalar.Temporal time && time.isOfJavaTime(),
                    forms.get(0),
                    item,
                    "a date or time of java.time");
        }
        if (scalar instanceof Scalar.Temporal type) {
            return Optional.of(Dates.check(type, method));
        } else if (scalar != null) {
            return Optional.of(new TextType(scalar, notation(item, scalar)));
        } else if (isBindable(item)) {
            return Optional.empty();
        }
        throw new FaultException(Fault.Tag.TYPE, "XML cannot be bound to " + item.name(), alternative(item));
    }

    private static Notation notation(JavaType item, Scalar scalar) {
        return scalar instanceof Scalar.Enumeration
                ? spellings(item.declaration().orElseThrow())
                : Notation.Fixed.XML_SCHEMA;
    }

    private Notation converted(Converter converter, JavaType item) {
        String makes = converter
                .makes()
                .orElseThrow(() -> new FaultException(
                        Fault.Tag.TYPE,
                        converter.name() + " is not a converter",
                        "Make it implement " + Converter.INTERFACE + "<" + item.boxedName() + ">."));
        if (!makes.equals(item.boxedName())) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    converter.name() + " makes " + makes + ", but the getter needs " + item.name(),
                    "Return " + makes + ", or an Optional or a List of it.");
        } else if (!converter.isConstructibleFrom(packageName)) {
            throw new FaultException(
                    Fault.Tag.TYPE,
                    "the binding cannot make an instance of " + converter.name(),
                    "A converter is a class that is not abstract, generic or inner. Its constructor has no parameters,"
                            + " throws no checked exception, and is visible from the package of the binding.");
        }
        return new Notation.Converted(converter.type().declaration().orElseThrow(), converter.writes());
    }

    private static Notation spellings(JavaClass item) {
        Map<String, String> constants = new LinkedHashMap<>();
        for (JavaClass.Constant constant : item.constants()) {
            String spelling =
                    constant.annotation(Spelled.class).map(Spelled::value).orElse(constant.name());
            if (spelling.isEmpty() || !spelling.equals(spelling.trim()) || !XmlNames.isText(spelling)) {
                throw new FaultException(
                        Fault.Tag.VALUE,
                        item.simpleName() + "." + constant.name() + " is spelled '" + spelling
                                + "', which no text can match",
                        "Blanks around a value are dropped, and an empty one is absent. For that, give the getter a @Default.");
            }
            String other = constants.put(spelling, constant.name());
            if (other != null) {
                throw new FaultException(
                        Fault.Tag.VALUE,
                        other + " and " + constant.name() + " of " + item.simpleName() + " are both spelled '"
                                + spelling + "'",
                        "Give each constant a spelling of its own.");
            }
        }
        if (constants.isEmpty()) {
            throw new FaultException(Fault.Tag.TYPE, item.name() + " has no constants", "Give it one for each value.");
        }
        return new Notation.Spellings(List.copyOf(constants.keySet()));
    }

    /** A type of the platform, such as {@code Set}, is never meant as a binding. */
    private static boolean isBindable(JavaType type) {
        return type.declaration().filter(NestingRules::canBind).isPresent()
                && PLATFORM.stream().noneMatch(type.name()::startsWith);
    }

    private static void require(boolean fits, String form, JavaType item, String types) {
        if (!fits) {
            throw new FaultException(
                    Fault.Tag.TYPE, form + " does not apply to " + item.name(), "Remove it, or return " + types + ".");
        }
    }

    private static String alternative(JavaType item) {
        return switch (item.rawName()) {
            case "byte[]" ->
                "Say how the bytes are spelled, with @Base64Binary or @HexBinary. For text, return String or Bytes.";
            case "java.lang.CharSequence", "char[]" -> "Return String, or dev.lockstep.Bytes to allocate nothing.";
            case "java.util.Date", "java.util.Calendar", "java.sql.Timestamp" ->
                "Return Instant, or another type of java.time.";
            case "javax.xml.datatype.XMLGregorianCalendar" ->
                "Return dev.lockstep.xml.XmlDateTime, or a type of java.time.";
            case "java.net.URL" -> "Return java.net.URI.";
            case "java.util.List", "java.util.Optional" ->
                "Return one List or one Optional of a plain type. A list with no items is empty; for a list of lists,"
                        + " bind an interface to the outer element.";
            case "java.util.Map" ->
                "Return one Map from String to a plain type. A map with no entries is empty; for a map of maps, bind an interface to the outer element.";
            case "java.util.ArrayList", "java.util.LinkedList" -> "Return a List.";
            case "java.util.HashMap", "java.util.LinkedHashMap", "java.util.TreeMap", "java.util.Properties" ->
                "Return a Map from String. It keeps the order of the document.";
            case "java.util.Set", "java.util.Collection", "java.lang.Iterable", "java.util.stream.Stream" ->
                "Return a List or a Map, and make the rest from it in a default method.";
            default ->
                item.name().endsWith("[]") || item.name().startsWith("?")
                        ? "Return a List or an Optional of exactly one type, with no array or wildcard."
                        : "Return a primitive, String, Bytes, an enum, BigDecimal, BigInteger, UUID, URI, a type of java.time"
                                + ", a record or an interface of getters. For any other type, name a converter with @Convert.";
        };
    }
}
