package dev.lockstep.cli;

import static dev.lockstep.cli.SchemaBindings.resource;
import static dev.lockstep.cli.SchemaBindings.validate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.testing.Outside;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bindings from the schemas of ISO 20022 and UBL, with the JDK's validator as the judge. */
class BindStandardsTest {
    private static final String UBL = "external/schemas/ubl21/";

    @TempDir
    Path folder;

    @Test
    void aStatementIsWrittenBackValidAndWhole() throws Exception {
        Path schema = Outside.data("samples/schemas/camt.053.001.02.xsd");
        Path statement = Outside.data("samples/schemas/camt053.v2.multi.statement.xml");
        SchemaBindings bindings = SchemaBindings.of(folder, "Document", List.of(), schema.toString());

        validate(bindings.roundTrip(Files.readString(statement)), schema);
        roundTripRandomDocuments(bindings, schema, "Document");
    }

    @Test
    void aCreditTransferThatIsBuiltInJavaValidates() throws Exception {
        Path schema = Outside.data("samples/schemas/pain.001.001.03.xsd");
        SchemaBindings bindings =
                SchemaBindings.of(folder, "Document", List.of(resource("Transfer.java")), schema.toString());

        String transfer = bindings.write(bindings.made("Transfer"));

        validate(transfer, schema);
        assertThat(transfer).contains("<InstdAmt Ccy=\"EUR\">12.50</InstdAmt>", "<Nm>Ada &amp; Co</Nm>");
        assertThat(bindings.outcome().err()).isEmpty();
    }

    @Test
    void anInvoiceIsWrittenBackValidAndWholeAndCanBeBuilt() throws Exception {
        for (String part : List.of(
                "CommonAggregateComponents",
                "CommonBasicComponents",
                "CommonExtensionComponents",
                "CommonSignatureComponents",
                "ExtensionContentDataType",
                "QualifiedDataTypes",
                "SignatureAggregateComponents",
                "SignatureBasicComponents",
                "UnqualifiedDataTypes")) {
            unpacked(UBL + "common/UBL-" + part + "-2.1.xsd");
        }
        List<Path> schemas = new ArrayList<>();
        for (String imported : List.of(
                "CCTS_CCT_SchemaModule", "xmldsig-core-schema", "XAdES01903v132-201601", "XAdES01903v141-201601")) {
            schemas.add(unpacked("schemas/" + imported + ".xsd"));
        }
        Path invoice = unpacked(UBL + "maindoc/UBL-Invoice-2.1.xsd");
        schemas.add(invoice);
        SchemaBindings bindings = SchemaBindings.of(
                folder, "Invoice", List.of(resource("Bill.java")), invoice.toString(), "--allow", folder.toString());

        assertThat(bindings.outcome().err()).doesNotContain("warning");
        assertThat(bindings.source("InvoiceLine"))
                .contains("@param id An identifier for this invoice line.", "@At(\"cbc:ID\") Identifier id,");
        validate(bindings.roundTrip(Files.readString(resource("invoice.xml"))), schemas.toArray(Path[]::new));
        validate(bindings.write(bindings.made("Bill")), schemas.toArray(Path[]::new));
        roundTripRandomDocuments(bindings, invoice, "Invoice");
    }

    private void roundTripRandomDocuments(SchemaBindings bindings, Path schema, String root) throws Exception {
        RandomDocuments documents = new RandomDocuments(schema, folder, root);
        for (int i = 0; i < 10; i++) {
            bindings.roundTrip(documents.next());
        }
    }

    private Path unpacked(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        try (InputStream in = getClass().getResourceAsStream("/" + name)) {
            Files.copy(in, file);
        }
        return file;
    }
}
