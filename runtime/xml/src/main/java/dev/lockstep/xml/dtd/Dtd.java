package dev.lockstep.xml.dtd;

import dev.lockstep.xml.XmlLimit;
import dev.lockstep.xml.XmlOptions;
import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.internal.resolve.UnreadException;
import dev.lockstep.xml.syntax.Characters;
import dev.lockstep.xml.syntax.ExpansionBudget;
import dev.lockstep.xml.syntax.MalformedException;
import dev.lockstep.xml.syntax.Utf8Builder;
import dev.lockstep.xml.syntax.XmlVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a document's DOCTYPE declares. Apart from {@link #NONE}, one belongs to one reading of one document. */
public final class Dtd {
    /** For a document that has no DOCTYPE. */
    public static final Dtd NONE =
            new Dtd(new DoctypeParser.Doctype("", "", null, null, null), new DeclarationTable(false), null, 0);

    /**
     * The position is that of the {@code <} of the DOCTYPE.
     *
     * @param width the bytes that a character takes in the document's own encoding
     */
    public record Context(
            XmlOptions options,
            ExpansionBudget expansion,
            boolean standalone,
            String version,
            @Nullable String systemId,
            long line,
            long column,
            long offset,
            IntUnaryOperator width) {
        XmlVersion rules() {
            return XmlVersion.of(version);
        }
    }

    /** Gives an external subset to a document that names none. It is then opened through the resolver, like any other. */
    @FunctionalInterface
    public interface Subsets {
        Subsets NONE = rootName -> Optional.empty();

        Optional<XmlResolver.Request> subsetFor(String rootName) throws IOException;
    }

    /** A breach of a validity constraint that the declarations no longer show, such as entities that nest badly. */
    public record Invalidity(String reason, DeclarationPosition origin) {}

    private final DoctypeParser.Doctype doctype;
    private final DeclarationTable declared;
    private final @Nullable AttributeExpander expander;
    private final int maxValue;

    private Dtd(
            DoctypeParser.Doctype doctype,
            DeclarationTable declared,
            @Nullable AttributeExpander expander,
            int maxValue) {
        this.doctype = doctype;
        this.declared = declared;
        this.expander = expander;
        this.maxValue = maxValue;
    }

    /** Reads a whole DOCTYPE, from its {@code <} to its {@code >}, in bytes that nothing has checked yet. */
    public static Dtd parse(byte[] doctype, Context context) throws IOException {
        return parse(doctype, context, Subsets.NONE);
    }

    public static Dtd parse(byte[] doctype, Context context, Subsets subsets) throws IOException {
        DeclarationTable declared = new DeclarationTable(context.standalone());
        AttributeExpander expander = new AttributeExpander(declared.general, context);
        return new Dtd(
                new DoctypeParser(doctype, context, declared, expander).parse(subsets),
                declared,
                expander,
                context.options().limit(XmlLimit.VALUE_LENGTH));
    }

    public String rootName() {
        return doctype.rootName();
    }

    public @Nullable String publicId() {
        return doctype.publicId();
    }

    /** As written. */
    public @Nullable String systemId() {
        return doctype.systemId();
    }

    /** What stands between the brackets, or null if there are none. */
    public @Nullable String internalSubset() {
        return doctype.internalSubset();
    }

    /** The whole DOCTYPE, from its {@code <} to its {@code >}. */
    public String text() {
        return doctype.text();
    }

    /** In the order read: the internal subset, then the external one. */
    public List<Declaration> declarations() {
        return Collections.unmodifiableList(declared.inOrder);
    }

    public List<Invalidity> invalidities() {
        return Collections.unmodifiableList(declared.invalidities);
    }

    /** Whether an element is declared to hold only elements, so that white space in it is ignorable. */
    public boolean hasElementContent(String element) {
        return declared.models.get(element) instanceof ContentModel.Children;
    }

    public AttributeList attributesOf(String element) {
        return declared.attributes.getOrDefault(element, AttributeList.NONE);
    }

    /**
     * The entity that a reference in content names, or null if it is undeclared and that is no fatal error. Throws {@link
     * Malformed} if the reference is not allowed. The five predefined entities are never asked for.
     */
    public @Nullable Entity entity(String name) {
        return declared.general.find(name, declared.general.mustBeDeclared());
    }

    /** Why an entity that the DTD does not give is unknown. */
    public UnreadReason gapOfUndeclared() {
        return declared.unopened == null ? UnreadReason.UNDECLARED : UnreadReason.UNREAD_DECLARATION;
    }

    /** The error for a reference that may not be skipped. */
    public MalformedException refusal(String entity, UnreadReason gap) {
        if (gap == UnreadReason.UNDECLARED) {
            return new MalformedException(GeneralEntities.undeclared(entity));
        }
        String unread = gap == UnreadReason.UNREAD_ENTITY
                ? "it is external and"
                : "'" + declared.unopened + "', which may declare it,";
        String fact = "the text of &" + entity + "; is unknown, since " + unread + " was not read";
        return new MalformedException(fact + "; give a resolver that opens it", new UnreadException(fact));
    }

    /**
     * An attribute's value as the parser reports it, given the text between its quotes, in which each {@code &} begins a
     * whole reference. Throws {@link MalformedException} if an entity is not allowed there.
     */
    public String normalised(String element, String attribute, String written) {
        Utf8Builder value = new Utf8Builder();
        String text = written.replace("\r\n", " ");
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            if (c != '&') {
                value.append(Characters.isBlank(c) ? ' ' : c);
                at += Character.charCount(c);
                continue;
            }
            String name = text.substring(at + 1, text.indexOf(';', at));
            at += name.length() + 2;
            int character = name.startsWith("#")
                    ? BuiltInReferences.character(name.substring(1), XmlVersion.V1_1)
                    : BuiltInReferences.predefined(name);
            if (character == BuiltInReferences.NONE) {
                expandInAttribute(name, value, skipped -> {});
            } else {
                value.append(character);
            }
        }
        String expanded = new String(value.array(), 0, value.length(), StandardCharsets.UTF_8);
        AttributeList.Attribute declaration = attributesOf(element).byName().get(attribute);
        boolean tokens = declaration != null && !declaration.type().equals("CDATA");
        return tokens ? expanded.replaceAll(" +", " ").replaceAll("^ | \\z", "") : expanded;
    }

    /**
     * Appends what a reference stands for in an attribute's value, with white space turned to spaces, within the limits.
     * The names of undeclared entities that are no fatal error go to {@code skipped}.
     */
    public void expandInAttribute(String name, Utf8Builder into, Consumer<String> skipped) {
        if (expander == null) {
            throw new MalformedException(GeneralEntities.undeclared(name));
        }
        expander.expand(name, declared.general.mustBeDeclared(), into, maxValue, skipped);
    }
}
