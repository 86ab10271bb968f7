package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.config.Dialect;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the schema formats write serves as a script's schema. */
class ConvertedSchemasTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            xsd  | xml  | $input.T.qty    | <T><qty>2</qty></T> | <T><qty>x</qty></T>
            jsch | json | $input.qty      | {'qty': 2}          | {'qty': 'x'}
            tsch | csv  | $input[0].qty   | qty~2               | qty~x
            """)
    void itChecksTheScriptAndValidatesMessages(
            String language, String format, String body, String valid, String invalid) {
        String usdl = Schemas.withFields("{%name: 'qty', %type: 'integer', %required: true}");
        Host host = new Host()
                .with(
                        "s",
                        Schemas.write(language.equals("xsd") ? "xsd {root: 'T'}" : language, usdl)
                                .text());
        String input = format + " {schema: 's'}";
        assertThat(host.run(input, body, valid.replace('~', '\n'))).isEqualTo("2");
        assertThat(host.violations(input, invalid.replace('~', '\n'))).contains("qty must be a whole number");
        host.engine.dialect(Dialect.STANDARD);
        assertThat(Host.told(
                        host.compile(input, "json", body.replace("qty", "qtx")).warnings()))
                .contains("did you mean qty?");
    }
}
