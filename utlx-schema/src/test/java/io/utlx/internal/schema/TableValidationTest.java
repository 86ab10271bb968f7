package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** CSV against Table Schema. */
class TableValidationTest {
    static final String ARTICLES = """
            {'primaryKey': 'sku', 'missingValues': ['', 'n/a'], 'fields': [
              {'name': 'sku', 'type': 'string', 'constraints': {'pattern': '[0-9]+'}},
              {'name': 'price', 'type': 'number', 'decimalChar': ',', 'groupChar': '.', 'constraints': {'minimum': 0}},
              {'name': 'qty', 'type': 'integer'},
              {'name': 'new', 'type': 'boolean', 'trueValues': ['Y'], 'falseValues': ['N']},
              {'name': 'from', 'type': 'date', 'format': '%d.%m.%Y', 'constraints': {'minimum': '2020-01-01'}}]}""";
    private static final String INPUT = "csv {schema: 'articles.json', delimiter: ';'}";
    private static final String HEADER = "sku;price;qty;new;from\n";

    private final Host host = new Host().with("articles.json", ARTICLES);

    @Test
    void itsTypesReplaceInference() {
        assertThat(host.run(INPUT, "$input", HEADER + "123;1.234,50;007;Y;1.2.2021\n456;1.234;n/a;N;\n"))
                .isEqualTo("[{'sku':'123','price':1234.50,'qty':7,'new':true,'from':'1.2.2021'},{'sku':'456',"
                        + "'price':1234,'qty':null,'new':false,'from':null}]");
        assertThat(host.run("csv {schema: 'articles.json', delimiter: ';', headers: false}", "$input[0]", "1;2;3;Y;\n"))
                .isEqualTo("['1',2,3,true,null]");
    }

    @Test
    void eachViolationHasItsRowLineRuleAndValue() {
        assertThat(host.violations(INPUT, HEADER + "1;-1;1.5;yes;31.02.2021\n1;;;;01.01.2019\n;1;;;\nx;;;;\n"))
                .isEqualTo("""
                line 2: $[0].price must be at least 0, but is '-1'
                line 2: $[0].qty must be a whole number, but is '1.5'
                line 2: $[0].new must be one of Y, N, but is 'yes'
                line 2: $[0].from must be a date in the format %d.%m.%Y, but is '31.02.2021'
                line 3: $[1].from must be at least 2020-01-01, but is '01.01.2019'
                line 3: $[1].sku must differ from all earlier rows, but is '1'
                line 4: $[2].sku must not be empty
                line 5: $[3].sku must match the pattern [0-9]+, but is 'x'""");
        assertThat(host.violations(INPUT, "sku;prise;qty;new;from\n")).isEqualTo("""
                line 1: $ lacks the column price
                line 1: $ must not have the column prise; did you mean price?""");
    }

    @Test
    void aFooterIsNoRow() {
        assertThat(host.violations(
                        "csv {schema: 'articles.json', delimiter: ';', footerRows: 1}", HEADER + "x;;;;\nTotal;;;;\n"))
                .isEqualTo("line 2: $[0].sku must match the pattern [0-9]+, but is 'x'");
    }
}
