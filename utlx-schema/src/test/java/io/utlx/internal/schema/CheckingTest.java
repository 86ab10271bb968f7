package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.internal.check.Checker;
import io.utlx.internal.check.InferredSchema;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.udm.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the checker finds with schemas, in the words that users see. */
class CheckingTest {
    private static final Path FOLDER = Path.of("src/test/resources/checking");

    /** A title, a script and, after the arrow, all that its user is told. */
    private static final Pattern CASE = Pattern.compile("(?ms)(^=== [^\\n]*\\n(.*?)\\n--->\\n).*?(?=^=== |\\z)");

    private final Utlx utlx = Utlx.builder()
            .modules(location -> Files.readString(FOLDER.resolve(location)))
            .build();

    @Test
    void saysWhatTheFileShows() throws IOException {
        Path file = FOLDER.resolve("findings.txt");
        String shown = Files.readString(file).replace("\r\n", "\n");
        String told = CASE.matcher(shown)
                .replaceAll(each -> Matcher.quoteReplacement(each.group(1) + told(each.group(2)) + "\n\n"));
        if (System.getProperty("utlx.regenerate") != null) {
            Files.writeString(file, told);
        } else {
            assertThat(told).as("%s, which -Dutlx.regenerate writes anew", file).isEqualTo(shown);
        }
    }

    private String told(String source) {
        ResolvedScript script = utlx.resolve("orders.utlx", source);
        Checker.check(script);
        String told = Stream.concat(
                        script.diagnostics().errors().stream().map(error -> "error: " + error.render()),
                        script.diagnostics().warnings().stream().map(warning -> "warning: " + warning.render()))
                .collect(Collectors.joining("\n"));
        return told.isEmpty() ? "nothing" : told;
    }

    @Test
    void theInferredSchemaDescribesTheResultAndTheResultPassesIt() {
        String source = """
                %%utlx 1.0 {dialect: "strict"}
                input xml {schema: "order.xsd"}
                output json {pretty: false%s}
                ---
                let order = $input.Order
                {
                  ref: order.Ref,
                  status: order.Status,
                  due: toString(addDays(order.Issued, 30)),
                  lines: map(order.Line, (line) -> {amount: line.Amt, size: if (line.Amt > 9) "L" else "S"}),
                  ...if (order.Buyer.Name != null) {named: true} else {}
                }""";
        ResolvedScript script = utlx.resolve("orders.utlx", source.formatted(""));
        Value inferred = InferredSchema.of(script, Checker.check(script).result());
        String schema = Utlx.builder()
                .pretty(false)
                .build()
                .compile("$input")
                .transform(Input.ofObject(inferred))
                .asString();
        assertThat(schema).isEqualTo("""
                {"$schema":"https://json-schema.org/draft/2020-12/schema","type":"object","properties":{\
                "ref":{"type":"string"},\
                "status":{"anyOf":[{"type":"string","enum":["OPEN","PAID"]},{"type":"null"}]},\
                "due":{"type":"string"},\
                "lines":{"type":"array","items":{"type":"object","properties":{"amount":{"type":"number"},\
                "size":{"type":"string","enum":["L","S"]}},\
                "required":["amount","size"],"additionalProperties":false}},\
                "named":{"type":"boolean","const":true}},\
                "required":["ref","status","due","lines"],"additionalProperties":false}""");

        String order = """
                <Order xmlns="urn:example:order"><Ref>7</Ref><Issued>2026-01-31</Issued>
                <Buyer><Number>1</Number></Buyer><Line><Sku>a</Sku><Amt Ccy="EUR">10.50</Amt></Line></Order>""";
        assertThat(Utlx.builder()
                        .modules(name -> name.equals("result.json") ? schema : Files.readString(FOLDER.resolve(name)))
                        .build()
                        .compile(source.formatted(", schema: \"result.json\""))
                        .transform(Input.of(order))
                        .asString())
                .isEqualTo("""
                        {"ref":"7","status":null,"due":"2026-03-02","lines":[{"amount":10.50,"size":"L"}]}""");
    }
}
