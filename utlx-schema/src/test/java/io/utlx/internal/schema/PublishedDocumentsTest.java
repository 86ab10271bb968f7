package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.utlx.Input;
import io.utlx.ModuleResolver;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Dialect;
import io.utlx.config.Limits;
import io.utlx.error.InvalidInputException;
import io.utlx.internal.schema.scaffold.Scaffold;
import io.utlx.internal.validate.Schema;
import io.utlx.internal.validate.SchemaFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real documents and their schemas under the folder {@code -Dutlx.shared}, which are not ours to ship. */
@EnabledIfSystemProperty(named = "utlx.shared", matches = ".+")
class PublishedDocumentsTest {
    private static final String UBL = "ubl-2.1/maindoc/UBL-Invoice-2.1.xsd";
    private static final String PEPPOL = "ubl/peppol-bis3-invoice-allowances.xml";

    private final Path shared = Path.of(System.getProperty("utlx.shared"));
    private final Path schemas = shared.resolve("checking/schemas");

    private Transformation compile(String script) {
        return Utlx.builder()
                .dialect(Dialect.STRICT)
                .modules(ModuleResolver.filesUnder(schemas))
                .build()
                .compile(schemas + "/m.utlx", script);
    }

    private Transformation copying(String schema) {
        String port = (schema.endsWith(".xsd") ? "xml" : "json") + " {schema: '" + schema + "'}";
        return compile(Host.script(port, port, "$input"));
    }

    @ParameterizedTest
    @CsvSource({
        UBL + "," + PEPPOL,
        UBL + ",ubl/en16931-invoice-example2.xml",
        UBL + ",ubl/xrechnung-01.01a-invoice.xml",
        "camt.053.001.02.xsd,iso20022/camt053-v2-multi-statement.xml",
        "pain.001.001.03.xsd,iso20022/pain001-v3.xml",
        "github-pull-request-opened.json,webhooks/github-pull-request-opened.json"
    })
    void aDocumentAndItsCopyAreValid(String schema, String document) {
        Transformation script = copying(schema);
        assertThat(script.warnings()).isEmpty();
        assertThat(script.transform(Input.of(shared.resolve("documents/" + document)))
                        .asBytes())
                .isNotEmpty();
    }

    @Test
    void anAmountThatIsNoNumberFailsWithItsLine() throws IOException {
        String invoice = Files.readString(shared.resolve("documents/" + PEPPOL));
        int at = invoice.indexOf("</cbc:PayableAmount>");
        InvalidInputException error = catchThrowableOfType(
                InvalidInputException.class,
                () -> copying(UBL).transform(Input.of(invoice.substring(0, at) + "x" + invoice.substring(at))));
        assertThat(error.violations()).singleElement().satisfies(violation -> {
            assertThat(violation.path()).isEqualTo("$.Invoice.LegalMonetaryTotal.PayableAmount");
            assertThat(violation.rule()).isEqualTo("must be a number");
            assertThat(violation.line())
                    .isEqualTo(invoice.substring(0, at).lines().count());
        });
    }

    @ParameterizedTest
    @CsvSource({UBL, "camt.053.001.02.xsd", "pain.001.001.03.xsd", "github-pull-request-opened.json"})
    void aScaffoldCompilesWithoutAFinding(String file) {
        Schema schema = new SchemaLoader()
                .load(
                        List.of(file),
                        null,
                        new SchemaFiles(schemas + "/", ModuleResolver.filesUnder(schemas)::load, Limits.defaults()));
        for (boolean all : List.of(false, true)) {
            assertThat(compile(Scaffold.of(null, new Scaffold.Named(schema, file), all))
                            .warnings())
                    .isEmpty();
        }
    }
}
