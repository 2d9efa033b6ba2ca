package p;

import dev.lockstep.xml.XmlDate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Supplier;

/** An invoice, built with the bindings of UBL 2.1. */
public final class Bill implements Supplier<Invoice> {
    @Override
    public Invoice get() {
        var total = new Amount(new BigDecimal("120.00"), "EUR", Optional.empty());
        return InvoiceXml.builder()
                .id(InvoiceXml.identifierBuilder().value("2024-007").build())
                .issueDate(XmlDate.of(LocalDate.of(2024, 5, 17)))
                .accountingSupplierParty(InvoiceXml.supplierPartyBuilder().build())
                .accountingCustomerParty(InvoiceXml.customerPartyBuilder().build())
                .legalMonetaryTotal(InvoiceXml.monetaryTotalBuilder().payableAmount(total).build())
                .addInvoiceLine(InvoiceXml.invoiceLineBuilder()
                        .id(InvoiceXml.identifierBuilder().value("1").build())
                        .lineExtensionAmount(total)
                        .item(InvoiceXml.itemBuilder().build())
                        .build())
                .build();
    }
}
