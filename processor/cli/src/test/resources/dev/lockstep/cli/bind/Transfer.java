package p;

import dev.lockstep.xml.XmlDate;
import dev.lockstep.xml.XmlDateTime;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.Supplier;

/** A credit transfer, built with the bindings of pain.001.001.03. */
public final class Transfer implements Supplier<Document> {
    @Override
    public Document get() {
        var transfer = DocumentXml.creditTransferTransactionInformation10Builder()
                .pmtId(DocumentXml.paymentIdentification1Builder().endToEndId("INV-7").build())
                .amt(new AmountType3Choice.InstdAmt(new BigDecimal("12.50"), "EUR"))
                .cdtr(party("Ada & Co"))
                .cdtrAcct(account("NL91ABNA0417164300"))
                .rmtInf(DocumentXml.remittanceInformation5Builder().addUstrd("Invoice 7").build())
                .build();
        var bank = DocumentXml.financialInstitutionIdentification7Builder().bic("COBADEFFXXX").build();
        var payment = DocumentXml.paymentInstructionInformation3Builder()
                .pmtInfId("P-1")
                .pmtMtd(PaymentMethod3Code.TRF)
                .reqdExctnDt(XmlDate.of(LocalDate.of(2024, 5, 20)))
                .dbtr(party("Bo"))
                .dbtrAcct(account("DE89370400440532013000"))
                .dbtrAgt(DocumentXml.branchAndFinancialInstitutionIdentification4Builder().finInstnId(bank).build())
                .addCdtTrfTxInf(transfer)
                .build();
        var header = DocumentXml.groupHeader32Builder()
                .msgId("M-1")
                .creDtTm(XmlDateTime.of(LocalDateTime.of(2024, 5, 17, 9, 30)))
                .nbOfTxs("1")
                .initgPty(party("Bo"))
                .build();
        return DocumentXml.builder()
                .cstmrCdtTrfInitn(new CustomerCreditTransferInitiationV03(header, java.util.List.of(payment)))
                .build();
    }

    private static PartyIdentification32 party(String name) {
        return DocumentXml.partyIdentification32Builder().nm(name).build();
    }

    private static CashAccount16 account(String iban) {
        return DocumentXml.cashAccount16Builder().id(new AccountIdentification4Choice.IBAN(iban)).build();
    }
}
