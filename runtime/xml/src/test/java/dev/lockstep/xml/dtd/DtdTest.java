package dev.lockstep.xml.dtd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.xml.XmlResolver;
import dev.lockstep.xml.dtd.ContentModel.Child;
import dev.lockstep.xml.dtd.ContentModel.Group;
import dev.lockstep.xml.dtd.ContentModel.Repeat;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class DtdTest {
    private static final String STANDALONE = "<?xml version='1.0' standalone='yes'?>";
    private static final String EXTERNAL = "<!DOCTYPE r SYSTEM 'r.dtd'>";

    private final Documents documents = new Documents();

    @Test
    void listsDeclarationsInOrderWithTheirOrigins() throws IOException {
        documents.with("r.dtd", "<?xml encoding='UTF-8'?>\n<!NOTATION n PUBLIC ' a \r\n b '>");
        documents.read("""
                <!DOCTYPE r PUBLIC '-//x' 'r.dtd' [<!--é--><?t  d ?>
                <!ENTITY % p '<!ATTLIST r a ( x | 1 ) #FIXED " x ">'>
                  %p;<!ENTITY u SYSTEM 'u.gif' NDATA n><!ENTITY u 'second'>]><r/>""");
        assertThat(documents.dtd.publicId()).isEqualTo("-//x");
        assertThat(documents.dtd.internalSubset()).startsWith("<!--é-->").endsWith("'second'>");
        assertThat(documents.dtd.declarations())
                .containsExactly(
                        new Declaration.Comment("é"),
                        new Declaration.Instruction("t", "d "),
                        new Declaration.InternalEntity("%p", "<!ATTLIST r a ( x | 1 ) #FIXED \" x \">"),
                        new Declaration.StartEntity("%p"),
                        new Declaration.Attribute(
                                "r",
                                "a",
                                Declaration.Attribute.Type.ENUMERATION,
                                List.of("x", "1"),
                                Declaration.Attribute.Presence.FIXED,
                                "x",
                                new DeclarationPosition("mem:/doc.xml", 3, 3, 110, true)),
                        new Declaration.EndEntity("%p"),
                        new Declaration.UnparsedEntity(
                                "u",
                                new XmlResolver.Request("u", null, "u.gif", "mem:/doc.xml"),
                                "n",
                                new DeclarationPosition("mem:/doc.xml", 3, 6, 113, false)),
                        new Declaration.StartEntity("[dtd]"),
                        new Declaration.Notation(
                                "n", "a b", null, "mem:/r.dtd", new DeclarationPosition("mem:/r.dtd", 2, 1, 25, true)),
                        new Declaration.EndEntity("[dtd]"));
    }

    @Test
    void keepsContentModelsAsTrees() throws IOException {
        documents.read("<!DOCTYPE r [<!ELEMENT r ( a? , ( b | c* )+ )><!ELEMENT a ( #PCDATA | b )*>"
                + "<!ELEMENT b (#PCDATA)><!ELEMENT c EMPTY>]><r/>");
        List<ContentModel> models = documents.dtd.declarations().stream()
                .map(declaration -> ((Declaration.Element) declaration).model())
                .toList();
        Group choice = new Group(
                true, List.of(new Child("b", Repeat.ONCE), new Child("c", Repeat.ANY_NUMBER)), Repeat.AT_LEAST_ONCE);
        assertThat(models.get(0))
                .isEqualTo(new ContentModel.Children(
                        new Group(false, List.of(new Child("a", Repeat.OPTIONAL), choice), Repeat.ONCE)));
        assertThat(models)
                .map(ContentModel::text)
                .containsExactly("(a?,(b|c*)+)", "(#PCDATA|b)*", "(#PCDATA)", "EMPTY");
        assertThat(List.of("r", "a", "c", "other"))
                .filteredOn(documents.dtd::hasElementContent)
                .containsExactly("r");
    }

    @Test
    void theFirstDeclarationBindsAndPredefinedEntitiesKeepTheirMeaning() throws IOException {
        documents.with("r.dtd", "<!ENTITY e 'late'><!ATTLIST r a CDATA 'late' b CDATA '&lt;'>");
        assertThat(documents.read("<!DOCTYPE r SYSTEM 'r.dtd' [<!ENTITY e 'early'><!ENTITY lt '&#38;#60;'>"
                        + "<!ATTLIST r a CDATA '&e;'>]><r>&e;&lt;</r>"))
                .isEqualTo("<r a=[early] b=[<]>early<");
    }

    @Test
    void normalisesLineEndsAndSpacesButNotCharacterReferences() throws IOException {
        assertThat(documents.read(
                        "<!DOCTYPE r [<!ENTITY raw 'a\r\nb\rc'><!ENTITY pair '&#13;&#10;'><!ENTITY kept '&#38;#9;'>"
                                + "<!ATTLIST r c CDATA ' a\r\n\t&#10;' t NMTOKENS ' a &pair; b&#32;'>]>"
                                + "<r g='&raw;|&pair;|&kept;'>&raw;&pair;</r>"))
                .isEqualTo("<r g=[a b c|  |\t] c=[ a  \n] t=[a b]>a\nb\nc\r\n");
    }

    @Test
    void includesParameterEntitiesInDeclarationsAndValues() throws IOException {
        documents.with("part.ent", "<?xml encoding='UTF-8'?>'x\r\n").with("r.dtd", """
                <!ENTITY % name 'r'><!ENTITY % quote '"'><!ENTITY % part SYSTEM 'part.ent'><!ENTITY % late '&#37;name;'>
                <!ATTLIST%name;a CDATA "%name;">
                <!ENTITY e "%quote;%part;%late;">""");
        assertThat(documents.read(EXTERNAL + "<r>&e;</r>")).isEqualTo("<r a=[%name;]>\"'x\nr");
    }

    @Test
    void followsConditionalSections() throws IOException {
        documents.with("r.dtd", """
                <!ENTITY % on 'INCLUDE'>
                <![ IGNORE [ <!ENTITY e 'no'> ' %undeclared; <![ anything ]]> <!-- ]]>
                <![%on;[ <![INCLUDE[ <!ENTITY e ']]&gt;'> ]]> ]]>""");
        assertThat(documents.read(EXTERNAL + "<r>&e;</r>")).isEqualTo("<r>]]>");
    }

    @Test
    void entitiesThatNestBadlyInsideDeclarationsAreOnlyInvalid() throws IOException {
        documents.with("r.dtd", """
                <!ENTITY % open '(a'><!ENTITY % close '> <!ENTITY e "yes">'><!ENTITY % off 'IGNORE['>
                <![ %off; junk ]]>
                <!ELEMENT r %open;) %close;""");
        assertThat(documents.read(EXTERNAL + "<r>&e;</r>")).isEqualTo("<r>yes");
        assertThat(documents.dtd.invalidities())
                .map(fault -> fault.origin().line() + ": " + fault.reason().replaceAll(" begins.*", ""))
                .containsExactly("2: the start of a conditional section", "3: a group", "3: a declaration");
    }

    @Test
    void systemIdentifiersAreRelativeToWhereTheDeclarationIsParsed() throws IOException {
        documents.with("a/p.ent", "<!ENTITY near SYSTEM 'x'><!ENTITY % later \"<!ENTITY far SYSTEM 'x'>\">");
        documents.with("a/x", "1").with("x", "2");
        assertThat(documents.read("<!DOCTYPE r [<!ENTITY % p SYSTEM 'a/p.ent'>%p;%later;]><r>&near;&far;</r>"))
                .isEqualTo("<r>12");
    }

    @Test
    void anExternalDtdNeedsNoResolver() throws IOException {
        assertThat(documents.read(EXTERNAL + "<r a='x&u;'>&nbsp;</r>")).isEqualTo("{u}<r a=[x]>{nbsp}");
        assertThat(documents.dtd.declarations()).containsExactly(new Declaration.SkippedEntity("[dtd]"));
    }

    @Test
    void opensOnlyWhatIsReferredTo() throws IOException {
        documents.with("used", "").read("""
                <!DOCTYPE r [<!ENTITY % a SYSTEM 'used'><!ENTITY % b SYSTEM 'b'><!ENTITY c SYSTEM 'c'>
                <!NOTATION n SYSTEM 'n'><!ENTITY d SYSTEM 'd' NDATA n>%a;]><r/>""");
        assertThat(documents.requested).containsExactly("mem:/used");
    }

    @Test
    void declarationsAfterAnUnreadEntityCountOnlyIfStandalone() throws IOException {
        String document =
                "<!DOCTYPE r [<!ENTITY a '1'><!ENTITY % p SYSTEM 'p'>%p;<!ENTITY b '2'><!ATTLIST r c CDATA '3'>]>"
                        + "<r>&a;&b;</r>";
        assertThat(documents.read(document)).isEqualTo("<r>1{b}");
        assertThat(documents.read(STANDALONE + document)).isEqualTo("<r c=[3]>12");
    }

    @Test
    void passesOverWhatDependsOnAnUnreadEntity() throws IOException {
        documents.with("r.dtd", """
                <!ENTITY % p SYSTEM 'absent'><!ELEMENT r (%p;)><!ATTLIST r %p; a CDATA '>'><![%p;[ ? ]]><!--end-->""");
        assertThat(documents.read(EXTERNAL + "<r/>")).isEqualTo("<r>");
        assertThat(documents.dtd.declarations())
                .contains(new Declaration.SkippedEntity("%p"), new Declaration.Comment("end"))
                .noneMatch(Declaration.Element.class::isInstance);
    }

    @Test
    void anyParameterEntityMakesAnUndeclaredEntityOnlyInvalid() throws IOException {
        assertThat(documents.read("<!DOCTYPE r [<!ATTLIST r a CDATA '&u;'><!ENTITY % p ''>%p;]><r>&u;</r>"))
                .isEqualTo("{u}<r a=[]>{u}");
    }

    @Test
    void aStandaloneDocumentMayNotUseExternalDeclarationsThoughItsDtdMay() throws IOException {
        documents.with("r.dtd", "<!ENTITY e 'x'><!ATTLIST r a CDATA '&e;'>");
        assertThat(documents.read(STANDALONE + EXTERNAL + "<r/>")).isEqualTo("<r a=[x]>");
        for (String root : List.of("<r>&e;</r>", "<r a='&e;'/>")) {
            assertThat(documents.refuse(STANDALONE + EXTERNAL + root))
                    .hasMessageContaining("standalone=\"yes\", but &e;");
        }
        assertThat(documents.refuse(STANDALONE + EXTERNAL + "<r>&u;</r>")).hasMessageContaining("&u; is not declared");
    }

    @Test
    void colonsAreFreeWithoutNamespaces() throws IOException {
        assertThat(documents
                        .withoutNamespaces()
                        .read("<!DOCTYPE : [<?a:b?><!ENTITY a:b 'x'><!ATTLIST : a:b:c CDATA '&a:b;'>]><:/>"))
                .isEqualTo("<: a:b:c=[x]>");
    }
}
