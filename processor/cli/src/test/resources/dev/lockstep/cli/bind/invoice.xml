<?xml version="1.0" encoding="UTF-8"?>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"
         xmlns:a="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"
         xmlns:b="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2"
         xmlns:e="urn:oasis:names:specification:ubl:schema:xsd:CommonExtensionComponents-2">
  <e:UBLExtensions>
    <e:UBLExtension>
      <e:ExtensionContent><s:stamp xmlns:s="urn:stamp" by="clerk">Seen</s:stamp></e:ExtensionContent>
    </e:UBLExtension>
  </e:UBLExtensions>
  <b:UBLVersionID>2.1</b:UBLVersionID>
  <b:ID>2024-007</b:ID>
  <b:IssueDate>2024-05-17+02:00</b:IssueDate>
  <b:IssueTime>09:30:00.0Z</b:IssueTime>
  <b:InvoiceTypeCode listID="UNCL1001">380</b:InvoiceTypeCode>
  <b:Note languageID="fr">Payé d'avance</b:Note>
  <b:Note/>
  <a:AdditionalDocumentReference>
    <b:ID>timesheet</b:ID>
    <a:Attachment><b:EmbeddedDocumentBinaryObject mimeCode="text/plain">SG91cnM=</b:EmbeddedDocumentBinaryObject></a:Attachment>
  </a:AdditionalDocumentReference>
  <a:AccountingSupplierParty>
    <a:Party>
      <b:EndpointID schemeID="0088">7300010000001</b:EndpointID>
      <a:PartyName><b:Name>Ada &amp; Co</b:Name></a:PartyName>
    </a:Party>
  </a:AccountingSupplierParty>
  <a:AccountingCustomerParty><a:Party/></a:AccountingCustomerParty>
  <a:AllowanceCharge>
    <b:ChargeIndicator>false</b:ChargeIndicator>
    <b:Amount currencyID="EUR">5.00</b:Amount>
  </a:AllowanceCharge>
  <a:LegalMonetaryTotal><b:PayableAmount currencyID="EUR">120.00</b:PayableAmount></a:LegalMonetaryTotal>
  <a:InvoiceLine>
    <b:ID>1</b:ID>
    <b:InvoicedQuantity unitCode="HUR">2.5</b:InvoicedQuantity>
    <b:LineExtensionAmount currencyID="EUR">125.00</b:LineExtensionAmount>
    <a:Item><b:Name>Tuning</b:Name></a:Item>
    <a:SubInvoiceLine>
      <b:ID>1a</b:ID>
      <b:LineExtensionAmount currencyID="EUR">0.00</b:LineExtensionAmount>
      <a:Item/>
    </a:SubInvoiceLine>
  </a:InvoiceLine>
</Invoice>
