package dev.lockstep.xml.binding;

import static dev.lockstep.xml.binding.Bound.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.annotations.XsiType;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Choices by {@code xsi:type}. */
class TypedChoicesTest {
    private static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    @XmlBinding(value = "/zoo", namespace = "urn:zoo", prefixes = "t=urn:types")
    interface Zoo {
        @At("pet")
        List<Pet> pets();

        Optional<Feline> mascot();
    }

    sealed interface Pet {}

    @XsiType({"", "Pet"})
    non-sealed interface Plain extends Pet {}

    @XsiType("t:Dog")
    non-sealed interface Dog extends Pet {
        int legs();
    }

    sealed interface Feline extends Pet {}

    @XsiType("Cat")
    non-sealed interface Cat extends Feline {}

    @XmlBinding("/yard")
    interface Yard {
        List<Thing> things();
    }

    sealed interface Thing {}

    non-sealed interface Tree extends Thing {}

    @At("car")
    sealed interface Vehicle extends Thing {}

    @XsiType("Van")
    non-sealed interface Van extends Vehicle {}

    private static String zoo(String pets) {
        return "<zoo xmlns='urn:zoo' xmlns:n='urn:types' " + XSI + ">" + pets + "</zoo>";
    }

    private static String read(String pets) {
        return Pushed.outcome(TypedChoicesTestZooXml.binder(), zoo(pets));
    }

    @Test
    void theTypeSelectsTheAlternative() {
        assertThat(read("<pet xsi:type='n:Dog'><legs>3</legs></pet><pet/><mascot xsi:type='Cat'/><pet xsi:type='Cat'/>"
                        + "<pet xsi:type='Pet'/>"))
                .isEqualTo("Zoo[mascot=Optional[Cat[]], pets=[Dog[legs=3], Plain[], Cat[], Plain[]]]");
        assertThat(read("<mascot xsi:nil='true'/>")).isEqualTo("Zoo[mascot=Optional.empty, pets=[]]");
    }

    @Test
    void aTypeWithoutAnAlternativeIsABadRecord() {
        assertThat(read("<pet xsi:type='Dog'/>"))
                .isEqualTo("/zoo/pet/@xsi:type: expected an xsi:type that pets() has an alternative for"
                        + " (one of \"{urn:types}Dog\", \"{urn:zoo}Cat\", \"{urn:zoo}Pet\"), found \"Dog\"");
        assertThat(read("<pet xsi:type=''/>")).endsWith("found \"\"");
        assertThat(read("<mascot/>")).endsWith("but the element has none");
        assertThatThrownBy(() -> TypedChoicesTestZooXml.read(utf8(zoo("\n<pet xsi:type='Eel'/>"))))
                .hasMessageStartingWith("line 2, column 1: /zoo/pet/@xsi:type: ");
    }

    @Test
    void theTypeIsWritten() throws IOException {
        Zoo zoo = TypedChoicesTestZooXml.read(
                utf8(zoo("<pet xsi:type='n:Dog'><legs>3</legs></pet><pet xsi:type='Pet'/>")));
        String written = Pushed.written(TypedChoicesTestZooXml.binder(), zoo);
        assertThat(written).contains("<pet xsi:type=\"t:Dog\">", "<pet/>");
        assertThat(TypedChoicesTestZooXml.read(utf8(written))).isEqualTo(zoo);
    }

    @Test
    void anAlternativeAmongNamesMayChooseByType() throws IOException {
        var binder = TypedChoicesTestYardXml.binder();
        String yard = "<yard " + XSI + "><car xsi:type='Van'/><tree/></yard>";
        assertThat(Pushed.outcome(binder, Pushed.written(binder, binder.read(utf8(yard)))))
                .isEqualTo("Yard[things=[Van[], Tree[]]]");
        assertThat(Pushed.outcome(binder, yard.replace("Van", "Bus"))).endsWith("found \"Bus\"");
    }
}
