package io.utlx.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.internal.editor.result.Finding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
    private static List<String> findings(Buffer buffer) {
        return buffer.services().diagnostics().stream()
                .map(finding -> Buffer.shown(finding.location()) + " " + finding.severity() + " " + finding.message())
                .toList();
    }

    private static String fixed(Buffer buffer) {
        return buffer.edited(
                Buffer.NAME,
                buffer.services().diagnostics().stream()
                        .flatMap(finding -> finding.fixes().stream())
                        .map(Finding.Fix::edit)
                        .toList());
    }

    @Test
    void warningsStandBesideErrorsAndComeOnce() {
        Buffer buffer = new Buffer("let unused = 1\n[uper('a'), $input.nmae]").sample("{\"name\": 1}");
        assertThat(findings(buffer))
                .containsExactly(
                        "main.utlx:1:1 ERROR There is no function named uper",
                        "main.utlx:0:4 WARNING unused is never used",
                        "main.utlx:1:19 WARNING $input has no member nmae in any sample");
        LanguageServices services = buffer.services();
        assertThat(services.diagnostics()).isEqualTo(services.diagnostics());
    }

    @Test
    void aSchemaIsCheckedOnce() {
        assertThat(findings(new Buffer(Buffer.STATEMENT + "$input.Statement.Acount")))
                .containsExactly("main.utlx:4:17 WARNING Statement has no element Acount");
    }

    @Test
    void aModuleNeedsNoResult() {
        assertThat(findings(new Buffer("let rate = 1\ndef Of(net) = net // the last line")))
                .isEmpty();
        assertThat(findings(new Buffer("def Of(net) = nett")))
                .containsExactly("main.utlx:0:14 ERROR There is no variable named nett");
        assertThat(findings(new Buffer("let id = $input.id")))
                .containsExactly("main.utlx:0:18 ERROR The script has no result");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '~', textBlock = """
            uper("a") ==> upper("a")
            let total = 1; total + totl ==> let total = 1; total + total
            inpt.name ==> $input.name
            $inpt.name ==> $input.name
            $upper("a") ==> upper("a")
            let a = 1; a + $a ==> let a = 1; a + a
            output jsn --- 1 ==> output json --- 1

            $input.nmae ==> $input.name
            $input["nmae"] ==> $input["name"]
            $input."first nam" ==> $input."first name"
            $input.firstname ==> $input."first name"
            $input..nmae ==> $input..name
            output json {prety: true} --- 1 ==> output json {pretty: true} --- 1
            """)
    void aNearNameIsAQuickFix(String script, String fixed) {
        assertThat(fixed(new Buffer(script).sample("{\"name\": 1, \"first name\": 2}")))
                .isEqualTo(fixed);
    }

    @Test
    void soIsOneFromASchema() {
        assertThat(fixed(new Buffer(Buffer.STATEMENT + "map($input.Statement.Entry, (e) -> [e.Amout, e.id, e.@ID])")))
                .endsWith("[e.Amount, e.@id, e.@id])");
        String header = "input json\noutput xml {schema: \"statement.xsd\"}\n---\n";
        assertThat(fixed(new Buffer(header + "{Statement: {Acount: \"a\"}}")))
                .endsWith("{Statement: {Account: \"a\"}}");
        assertThat(fixed(new Buffer(header + "{Statement: {'@xmlns:s': $input, 's:Acount': 1}}")))
                .endsWith("\"s:Account\": 1}}");
    }
}
