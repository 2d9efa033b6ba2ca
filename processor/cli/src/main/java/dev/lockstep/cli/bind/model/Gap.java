package dev.lockstep.cli.bind.model;

/** A kind of thing that a schema can say and a binding cannot. */
public enum Gap {
    ANY_ATTRIBUTE("attributes that only xs:anyAttribute or xs:anyType allows are not read or written"),
    NO_SUBSTITUTE("nothing in these schemas can stand for what is abstract, so a document that has it is refused"),
    DERIVED_TYPE("only the declared type is bound, so what an xsi:type adds is refused, or not read if an attribute"),
    NARROWER_TYPE("an xsi:type that only narrows the text is not kept"),
    NIL_AS_ABSENT("xsi:nil is read as an absent element, and is not written"),
    NIL_REFUSED("xsi:nil is refused"),
    EMPTY_AS_ABSENT("an empty value is read as absent, and is not written"),
    ZONE("a time zone is not kept"),
    QUALIFIED_NAME("a QName is kept as text, without the declaration of its prefix"),
    LOOSE_GROUP("the schema ties elements together more tightly than the type does, so validate what you build");

    private final String consequence;

    Gap(String consequence) {
        this.consequence = consequence;
    }

    public String consequence() {
        return consequence;
    }
}
