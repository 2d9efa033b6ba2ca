package dev.lockstep.xml.stax;

import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.events.Attribute;

/** An attribute, with what the DTD says of it. */
final class AttributeEvent extends AbstractEvent implements Attribute {
    private final QName name;
    private final String value;
    private final String declaredType;
    private final boolean specified;

    AttributeEvent(QName name, String value, String declaredType, boolean specified, Location location) {
        super(ATTRIBUTE, location);
        this.name = name;
        this.value = value;
        this.declaredType = declaredType;
        this.specified = specified;
    }

    @Override
    public QName getName() {
        return name;
    }

    @Override
    public String getValue() {
        return value;
    }

    @Override
    public String getDTDType() {
        return declaredType;
    }

    @Override
    public boolean isSpecified() {
        return specified;
    }

    @Override
    public String toString() {
        return (name.getPrefix().isEmpty() ? "" : name.getPrefix() + ':')
                + name.getLocalPart()
                + '='
                + quoted(value, "<&\t\n\r");
    }
}
