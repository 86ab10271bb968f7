package io.utlx.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Samples in {@code validate} and {@code test}, and {@code infer}. */
class CheckingIT extends JarTestBase {
    private static final String MISSPELT = """
            m.utlx:5:24: warning: Order has no element Lines in any sample
            5 | {n: count($input.Order.Lines)}
              |                        ^^^^^
            hint: did you mean Line? %s has: Line+
            """;

    @BeforeEach
    void writeFiles() throws Exception {
        file("m.utlx", script("xml", "json", "{n: count($input.Order.Lines)}"));
        file("order.xml", "<Order><Line/><Line/></Order>");
    }

    @Test
    void checksAgainstTheSamplesThatItIsGiven() throws Exception {
        assertThat(output("", "validate", "m.utlx")).isEqualTo("m.utlx: valid\n");
        assertThat(output("", "validate", "m.utlx", "--sample", "order.xml"))
                .isEqualTo(MISSPELT.formatted("order.xml") + "\nm.utlx: valid, 1 warning\n");
        file("other.xml", "<Order><Lines/></Order>");
        assertThat(output("", "validate", "--strict", "m.utlx", "--sample", "order.xml", "other.xml"))
                .isEqualTo("m.utlx: valid\n");
    }

    @Test
    void aSampleGoesToTheInputThatItNames() throws Exception {
        file("two.utlx", "%utlx 1.0\ninput: order xml, rates csv\noutput json\n---\n[$order.Order.@id, $rates.rat]");
        file("rates.csv", "code,rate\nEUR,1\n");
        assertThat(output("", "validate", "two.utlx", "--sample", "rates=rates.csv"))
                .contains("$rates has no column rat in any sample", "valid, 1 warning");
        assertThat(failure(2, "", "validate", "two.utlx", "--sample", "rate=rates.csv"))
                .isEqualTo("utlx: two.utlx has no input named rate, only order, rates\n");
    }

    @Test
    void aSampleThatCannotBeReadIsAnError() throws Exception {
        assertThat(failure(4, "", "validate", "m.utlx", "--sample", "none.xml"))
                .isEqualTo("utlx: there is no file or folder none.xml\n");
        file("cut.xml", "<Order><Line>");
        assertThat(failure(4, "", "validate", "m.utlx", "--sample", "cut.xml"))
                .startsWith("utlx: cannot read the sample cut.xml: ");
    }

    @Test
    void theInputsOfTestsAreSamples() throws Exception {
        file("m.tests/two.input.xml", "<Order><Line/><Line/></Order>");
        file("m.tests/two.expected.json", "{\"n\": 0}");
        file("m.tests/cut.input.xml", "<Order><Line>");
        file("m.tests/cut.error.txt", "input");
        assertThat(output("", "validate", "m.utlx")).startsWith(MISSPELT.formatted("two.input.xml"));
        Result tested = utlx("", "test");
        assertThat(tested.err()).isEqualTo(MISSPELT.formatted("two.input.xml"));
        assertThat(tested.out()).endsWith("2 passed, 0 failed\n");
    }

    @Test
    void infersTheSchemaOfTheResult() throws Exception {
        file("i.utlx", script("json", "json", "{id: $input.id, n: count($input.lines)}"));
        file("i.json", "{\"id\": \"a\", \"lines\": [1]}");
        assertThat(output("", "infer", "i.utlx", "--sample", "i.json")).isEqualToIgnoringWhitespace("""
                {"$schema": "https://json-schema.org/draft/2020-12/schema", "type": "object",
                 "properties": {"id": {"type": "string"}, "n": {"type": "number"}},
                 "required": ["id", "n"], "additionalProperties": false}""");
        file("bad.utlx", "nope");
        assertThat(failure(3, "", "infer", "bad.utlx")).contains("There is no variable named nope");
    }
}
