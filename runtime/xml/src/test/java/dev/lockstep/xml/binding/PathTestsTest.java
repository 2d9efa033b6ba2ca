package dev.lockstep.xml.binding;

import static dev.lockstep.xml.binding.Bound.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.annotations.At;
import dev.lockstep.annotations.XmlBinding;
import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Tests in paths on presence, words, positions and children. The differential tests hold random ones to XPath. */
class PathTestsTest {
    @XmlBinding(value = "/Document/BkToCstmrStmt/Stmt", namespace = "urn:iso:std:iso:20022:tech:xsd:camt.053.001.02")
    record Statement(
            @At("Bal[Tp/CdOrPrtry/Cd='OPBD']/Amt") BigDecimal opening,
            @At("Bal[Tp/CdOrPrtry/Cd='CLBD']/Amt") BigDecimal closing,
            @At("Bal[Tp/CdOrPrtry/Cd='CLBD']/Amt/@Ccy") String currency) {}

    @XmlBinding(value = "/s", strict = true)
    interface Balances {
        @At("bal[tp/cd='open']/amt")
        int opening();

        @At("bal[tp/cd='close']/amt")
        OptionalInt closing();
    }

    @XmlBinding("/r")
    record Orders(@At("order[state='paid']") List<Order> paid) {}

    record Order(@At("@id") String id, @At("item[ok]/n") List<Integer> counts) {
        Order {
            if (id.isEmpty()) {
                throw new IllegalArgumentException("no id");
            }
        }
    }

    @XmlBinding("/r/e[state='paid']")
    record Paid(int n, OptionalInt extra) {}

    @XmlBinding("/table/tr[@id]")
    record Row(
            @At("@id") String id,
            @At("td[1]") String first,
            @At("td[2]") Optional<String> second,
            @At("b[@class~='price'][@class~='net']") int price,
            @At("b[@class~='tax']") int tax) {}

    @XmlBinding("/table/tr[2]")
    record SecondRow(@At("td[2]") String cell) {}

    private static final String OPEN = "<bal><tp><cd>open</cd></tp><amt>1</amt></bal>";

    private static String balances(String content) {
        return Pushed.outcome(PathTestsTestBalancesXml.binder(), "<s>" + content + "</s>");
    }

    @Test
    void readsTheBalancesOfABankStatement() throws IOException {
        List<Statement> statements =
                PathTestsTestStatementXml.readAll(Outside.data("samples/schemas/camt053.v2.multi.statement.xml"));
        assertThat(statements)
                .hasToString("[Statement[opening=18.15, closing=27.00, currency=EUR],"
                        + " Statement[opening=27.00, closing=20.00, currency=EUR]]");
        String written = Pushed.written(PathTestsTestStatementXml.binder(), statements.get(0));
        assertThat(PathTestsTestStatementXml.read(utf8(written))).isEqualTo(statements.get(0));
    }

    @Test
    void theTestedChildMayComeBeforeOrAfter() {
        assertThat(balances("<bal><amt>2</amt><tp><cd>cl<!---->ose</cd></tp></bal>" + OPEN))
                .isEqualTo("Balances[closing=OptionalInt[2], opening=1]");
    }

    @Test
    void aBadValueCountsOnlyIfItsElementPasses() {
        String bad = "<bal>\n<amt>x</amt><tp><cd>closed</cd></tp></bal>";
        assertThat(balances(bad + OPEN + bad)).isEqualTo("Balances[closing=OptionalInt.empty, opening=1]");
        assertThatThrownBy(() -> PathTestsTestBalancesXml.read(utf8("<s>" + bad.replace("closed", "open") + "</s>")))
                .hasMessageStartingWith("line 2, column 1: /s/bal/amt: expected");
        assertThat(balances(OPEN + OPEN)).contains("expected only one value for opening()");
        assertThat(balances("")).contains("bal[tp/cd='open']/amt is missing");
        assertThat(balances(OPEN + "<bal><fee/></bal>")).contains("nothing binds <fee>");
    }

    @Test
    void nestedValuesAreHeldToo() {
        String orders = "<r><order id=''/><order id='a'><item><n>1</n><ok/><n>2</n></item><item><n>x</n></item>"
                + "<state>paid</state></order><order id='b'><item><ok/><n>x</n></item></order></r>";
        assertThat(Pushed.outcome(PathTestsTestOrdersXml.binder(), orders))
                .isEqualTo("Orders[paid=[Order[id=a, counts=[1, 2]]]]");
        assertThat(Pushed.outcome(PathTestsTestOrdersXml.binder(), orders.replace("'a'", "''")))
                .contains("no id");
    }

    @Test
    void aRecordThatFailsItsTestIsNoRecord() throws IOException {
        String document = "<r><e><n>x</n></e><e><extra>y</extra><n>1</n></e><e><n>2</n><state>paid</state></e></r>";
        assertThat(PathTestsTestPaidXml.readAll(utf8(document))).containsExactly(new Paid(2, OptionalInt.empty()));
        String paid = document.replace("<n>1</n>", "<n>1</n><state>paid</state>");
        assertThatThrownBy(() -> PathTestsTestPaidXml.readAll(utf8(paid))).hasMessageContaining("found \"y\"");

        List<String> dropped = new ArrayList<>();
        var binder = PathTestsTestPaidXml.withBadValueHandler(error -> dropped.add(error.path()));
        assertThat(binder.readAll(utf8(document))).hasSize(1);
        assertThat(dropped).isEmpty();
        assertThat(binder.readAll(utf8(paid))).hasSize(2);
        assertThat(dropped).containsExactly("/r/e/extra");
    }

    @Test
    void aTestThatDependsOnAnUnreadEntityIsAFault() {
        String doctype = "<!DOCTYPE r SYSTEM 'r.dtd'>";
        assertThat(Pushed.outcome(PathTestsTestPaidXml.binder(), doctype + "<r><e><n>1</n><state>&p;</state></e></r>"))
                .contains("&p; was not read");
        assertThat(Pushed.outcome(
                        PathTestsTestRowXml.binder(), doctype + "<table><tr id=''><b class='&c;'/></tr></table>"))
                .contains("&c; was not read");
    }

    @Test
    void wordsPositionsAndPresenceAreWrittenBack() throws IOException {
        var binder = PathTestsTestRowXml.binder();
        Row row = binder.read(utf8("<table><tr/><tr id='r'><b class='prices net'>0</b><td>a</td><b class='tax'>2</b>"
                + "<td>b</td><td>c</td><b class=' net big&#10;price'>1</b></tr></table>"));
        assertThat(row).isEqualTo(new Row("r", "a", Optional.of("b"), 1, 2));
        assertThat(Pushed.written(binder, row).replaceAll("\n *", ""))
                .isEqualTo("<table><tr id=\"r\"><td>a</td><td>b</td><b class=\"price net\">1</b>"
                        + "<b class=\"tax\">2</b></tr></table>");
    }

    @Test
    void aPositionWithGapsBeforeItIsOnlyRead() {
        var binder = PathTestsTestSecondRowXml.binder();
        assertThat(Pushed.outcome(binder, "<table><tr/><th/><tr><td/><td>x</td></tr><tr/></table>"))
                .isEqualTo("SecondRow[cell=x]");
        assertThatThrownBy(() -> Pushed.written(binder, new SecondRow("x"))).hasMessageContaining("has a position");
    }
}
