package io.utlx.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.internal.editor.result.Completion;
import io.utlx.internal.editor.result.Edit;
import io.utlx.internal.editor.result.Location;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    private static final String ORDER =
            "{\"id\": 7, \"first name\": \"Ada\", \"ship-to\": {\"city\": \"Delft\"}, \"lines\": [{\"sku\": \"a\"}]}";

    private static List<Completion> offered(Buffer buffer) {
        return buffer.services().completions(buffer.cursor);
    }

    private static List<String> labels(Buffer buffer) {
        return offered(buffer).stream().map(Completion::label).toList();
    }

    private static String chosen(Buffer buffer, String label) {
        Completion completion = offered(buffer).stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();
        return buffer.edited(
                Buffer.NAME, List.of(new Edit(new Location(Buffer.NAME, completion.range()), completion.text())));
    }

    @Test
    void membersComeFromTheSchemaWithWhatItSaysOfThem() {
        Buffer buffer =
                new Buffer(Buffer.STATEMENT + "let entries = $input.Statement.Entry\nmap(entries, (e) -> {day: e.‸");
        assertThat(offered(buffer).stream()
                        .map(each -> each.label() + " | " + each.detail() + " | " + each.documentation()))
                .containsExactlyInAnyOrder(
                        "@id | string | ",
                        "Amount | decimal | ",
                        "Booked | date, optional | The day on which the bank booked it.",
                        "Note | string, optional, repeats | ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$input.‸",
                "$input?.‸",
                "$input.i‸",
                "$input.‸id",
                "{a: $input.‸\n b: 1}",
                "{a: $input.‸, b: }",
                "`x ${$input.‸}`",
                "if (true) $input.‸ else 1",
                "let a = $input.‸\ncount(a)",
                "[$input] |> filter(o -> o.‸",
                "$input[\"‸\"]",
                "def F(order) = order.‸\nF($input)",
                "match ($input) {\n o => o.‸\n _ => 1 }"
            })
    void membersComeFromTheSampleWhereverTheDotStands(String script) {
        assertThat(labels(new Buffer(script).sample(ORDER))).containsExactly("id", "first name", "ship-to", "lines");
    }

    @Test
    void aMemberOfAnyCaseIsOffered() {
        assertThat(offered(new Buffer("$input.‸")
                        .sample("{\"a\": 1}")
                        .sample("no [ json")
                        .sample("{\"a\": 2, \"b\": 3}")))
                .extracting(Completion::label)
                .containsExactly("a", "b");
    }

    @Test
    void aMemberIsWrittenAsItHasToBe() {
        assertThat(chosen(new Buffer("$input.fi‸ + 1").sample(ORDER), "first name"))
                .isEqualTo("$input.\"first name\" + 1");
        assertThat(chosen(new Buffer("$input.ship-t‸").sample(ORDER), "ship-to"))
                .isEqualTo("$input.ship-to");
        assertThat(chosen(new Buffer("$input.ship-‸").sample(ORDER), "ship-to")).isEqualTo("$input.ship-to");
        assertThat(chosen(new Buffer("$input['i‸']").sample(ORDER), "id")).isEqualTo("$input[\"id\"]");
        assertThat(chosen(new Buffer("$input.a.@‸").sample("<a id='1'/>"), "@id"))
                .isEqualTo("$input.a.@id");
    }

    @Test
    void keysComeFromTheSchemaOfTheOutput() {
        String header = "%utlx 1.0\ninput json\noutput xml {schema: \"statement.xsd\"}\n---\n";
        assertThat(labels(new Buffer(header + "{Statement: {Entry: map($input, (e) -> {Amount: 1, ‸")))
                .containsExactlyInAnyOrder("@id", "Booked", "Note");
        assertThat(chosen(new Buffer(header + "{Statement: {Ac‸}}"), "Account")).endsWith("{Statement: {Account: }}");
    }

    private static final String PAYMENT = """
            <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"
                targetNamespace="urn:pay" elementFormDefault="qualified">
              <xs:element name="Payment"><xs:complexType><xs:sequence>
                <xs:element name="Id" type="xs:string"/>
                <xs:element name="Side"><xs:simpleType><xs:restriction base="xs:string">
                  <xs:enumeration value="CRDT"/><xs:enumeration value="DBIT"/>
                </xs:restriction></xs:simpleType></xs:element>
              </xs:sequence></xs:complexType></xs:element>
            </xs:schema>""";

    private static Buffer payment(String body) {
        return new Buffer("input xml {schema: 'p.xsd'}\noutput xml {schema: 'p.xsd'}\n---\n" + body)
                .file("p.xsd", PAYMENT);
    }

    @Test
    void aKeyGetsThePrefixOfItsNamespace() {
        String start = "{'p:Payment': {'@xmlns:p': 'urn:pay', 'p:Id': 1, ";
        assertThat(labels(payment(start + "‸}}"))).containsExactly("Side");
        assertThat(chosen(payment(start + "S‸}}"), "Side")).endsWith(" 1, \"p:Side\": }}");
        assertThat(chosen(payment(start + "'p:‸': 1}}"), "Side")).endsWith(" 1, \"p:Side\": 1}}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$input.Payment.Side == ‸",
                "'‸' != $input.Payment?.Side",
                "match ($input.Payment.Side) { '‸' => 1 }",
                "{Payment: {@xmlns: 'urn:pay', Side: ‸}}"
            })
    void codesComeFromTheSchema(String body) {
        assertThat(labels(payment(body))).startsWith("\"CRDT\"", "\"DBIT\"");
    }

    @Test
    void variablesComeBeforeInputsAndFunctions() {
        List<String> labels =
                labels(new Buffer("let rate = 2\ndef Tax(net) = net\n{a: map([1], (x) -> ‸), b: map([1], (y) -> y)}"));
        assertThat(labels)
                .startsWith("Tax", "rate", "x", "$input")
                .contains("upper", "match")
                .doesNotContain("net", "y");
        assertThat(chosen(new Buffer("count($i‸)"), "$input")).isEqualTo("count($input)");
        assertThat(labels(new Buffer("input: a json, b csv\n---\n$‸"))).containsExactly("$a", "$b");
    }

    @Test
    void aModuleOffersItsMembers() {
        Buffer buffer = new Buffer("import \"tax.utlx\" as Tax\nTax.‸")
                .file("tax.utlx", "let rate = 2\n// Of a net price.\ndef Of(net) = net");
        assertThat(offered(buffer).stream()
                        .map(each -> each.label() + " | " + each.detail() + " | " + each.documentation()))
                .containsExactly("rate | 2 | ", "Of | Of(net) | Of a net price.");
    }

    @Test
    void theHeaderOffersKeywordsFormatsOptionsAndValues() {
        assertThat(labels(new Buffer("%utlx 1.0\n‸"))).containsExactly("input", "output", "---");
        assertThat(labels(new Buffer("%utlx 1.0\ninput ‸"))).contains("auto", "xml", "csv");
        assertThat(labels(new Buffer("%utlx 1.0\noutput: a json, b c‸\n---\n1")))
                .contains("csv")
                .doesNotContain("auto");
        assertThat(labels(new Buffer("%utlx 1.0\ninput csv {headers: true, ‸")))
                .contains("delimiter", "schema")
                .doesNotContain("headers", "pretty");
        assertThat(labels(new Buffer("%utlx 1.0\noutput json {pretty: ‸}\n---\n1")))
                .containsExactly("true", "false");
        assertThat(chosen(new Buffer("%utlx 1.0 {dialect: \"s‸\"}"), "\"strict\""))
                .isEqualTo("%utlx 1.0 {dialect: \"strict\"}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1 // a.‸", "/* $input.‸ */ 1", "\"a.‸\"", "\"a.‸", "`a.‸`", "`${1}‸`", "1.‸", "let ‸", "12‸"})
    void nothingIsOfferedInTextOrForANewName(String script) {
        assertThat(labels(new Buffer(script).sample(ORDER))).isEmpty();
    }
}
