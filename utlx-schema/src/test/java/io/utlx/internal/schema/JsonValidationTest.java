package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** JSON, YAML, Java objects and CSV against JSON Schema. */
class JsonValidationTest {
    static final String ORDER = """
            {'type': 'object', 'required': ['id'], 'additionalProperties': false, 'properties': {
              'id': {'type': 'string', 'pattern': '^[A-Z]+$'},
              'day': {'type': 'string', 'format': 'date'},
              'lines': {'type': 'array', 'minItems': 1, 'items': {'$ref': '#/$defs/line'}}},
             '$defs': {'line': {'type': 'object', 'required': ['qty'], 'properties': {
               'qty': {'type': 'integer', 'minimum': 1}, 'unit': {'enum': ['kg', 'm']}}}}}""";

    private final Host host = new Host().with("order.json", ORDER);

    private String against(String schema, String message) {
        return host.with("s.json", schema)
                .violations("json {schema: 's.json'}", message)
                .replaceAll("line 1, column \\d+: ", "");
    }

    @Test
    void eachViolationHasItsPathPlaceRuleAndValue() {
        assertThat(host.violations("json {schema: 'order.json'}", """
                {'id': 'AB\\n', 'day': '2025-02-30',
                 'lines': [{'qty': 0, 'unit': 't'},
                           {'qty': 1.5}, {}, {'qty': '2'}, null],
                 'my note': 1}""")).isEqualTo("""
                line 1, column 8: $.id must match the pattern ^[A-Z]+$, but is 'AB\\n'
                line 1, column 23: $.day must be a date such as 2025-01-31, but is '2025-02-30'
                line 2, column 20: $.lines[0].qty must be at least 1, but is '0'
                line 2, column 31: $.lines[0].unit must be one of kg, m, but is 't'
                line 3, column 20: $.lines[1].qty must be a whole number, but is '1.5'
                line 3, column 26: $.lines[2] lacks the required member qty
                line 3, column 38: $.lines[3].qty must be a whole number and not a string, but is '2'
                line 3, column 44: $.lines[4] must be an object, but is null
                line 4, column 13: $['my note'] is not allowed""");
        assertThat(host.violations("json {schema: 'order.json'}", "{'lines': []}"))
                .isEqualTo("""
                line 1, column 1: $ lacks the required member id
                line 1, column 11: $.lines must have at least 1 element""");
    }

    @Test
    void otherFormatsAreValidatedAsTheScriptSeesThem() {
        assertThat(host.violations("yaml {schema: 'order.json'}", "id: A\nlines:\n  - qty: 0"))
                .isEqualTo("line 3, column 10: $.lines[0].qty must be at least 1, but is '0'");
        assertThat(host.violations("auto {schema: 'order.json'}", "{'id':\n 'a'}"))
                .isEqualTo("line 2, column 2: $.id must match the pattern ^[A-Z]+$, but is 'a'");
        assertThat(host.violations("jsonl {schema: 'order.json#line'}", "{'qty': 1}\n{}"))
                .isEqualTo("line 2, column 1: $[1] lacks the required member qty");
        assertThat(host.violations("odata {schema: 'order.json'}", "{'@odata.etag': 'x', 'id': 'A'}"))
                .isEmpty();
        assertThatThrownBy(() -> host.compile("java {schema: 'order.json'}", "json", "$input.id")
                        .transform(Input.ofObject(Map.of("id", 1))))
                .hasMessage("$input: does not match order.json: $.id must be a string and not a number, but is \"1\"");
        host.with(
                "rows.json",
                "{'type': 'array', 'maxItems': 1, 'items': {'required': ['zip'], 'properties': "
                        + "{'zip': {'type': 'string'}, 'n': {'type': 'number'}}}}");
        assertThat(host.violations("csv {schema: 'rows.json'}", "zip,n\n123,\n,x\n"))
                .isEqualTo("""
                $ must have at most 1 element
                line 3: $[1].n must be a number and not a string, but is 'x'
                line 3: $[1] lacks the required member zip""");
    }

    @Test
    void numbersAreComparedExactly() {
        assertThat(against("{'multipleOf': 0.01}", "19.99")).isEmpty();
        assertThat(against("{'type': 'integer', 'enum': [1], 'const': 1}", "1.0"))
                .isEmpty();
        assertThat(against("{'multipleOf': 2}", "9007199254740993"))
                .isEqualTo("$ must be a multiple of 2, but is '9007199254740993'");
        assertThat(against("{'maximum': 0.3}", "0.30000000000000001"))
                .isEqualTo("$ must be at most 0.3, but is '0.30000000000000001'");
        assertThat(against("{'type': 'integer', 'maximum': 5}", "18446744073709551617"))
                .isEqualTo("$ must be at most 5, but is '18446744073709551617'");
        assertThat(against("{'uniqueItems': true}", "[1, 1.0]")).isEqualTo("$ must not have the same element twice");
    }

    @Test
    void eachDraftKeepsItsMeaning() {
        String draft4 = "{'$schema': 'http://json-schema.org/draft-04/schema#', ";
        assertThat(against(draft4 + "'minimum': 1, 'exclusiveMinimum': true}", "1"))
                .isEqualTo("$ must be greater than 1, but is '1'");
        assertThat(against(draft4 + "'items': [{}], 'additionalItems': false}", "[1, 2]"))
                .isEqualTo("$ has more elements than are allowed");
        assertThat(against(draft4 + "'dependencies': {'a': ['b']}}", "{'a': 1}"))
                .isEqualTo("$ lacks the required member b");
        String beside = "'$ref': '#/definitions/a', 'maximum': 0, 'definitions': {'a': {}}}";
        assertThat(against(draft4 + beside, "1")).isEmpty();
        assertThat(against("{" + beside, "1")).isEqualTo("$ must be at most 0, but is '1'");
        assertThat(against(
                        "{'allOf': [{'properties': {'a': {}}}], 'unevaluatedProperties': false}", "{'a': 1, 'b': 2}"))
                .isEqualTo("$.b is not allowed");
        host.with(
                "b.json",
                "{'$id': 'https://example.invalid/v1/b.json', '$defs': {'n': {'$anchor': 'n', 'type': 'null'}}}");
        assertThat(against(
                        "{'$id': 'https://example.invalid/v1/s.json', 'items': {'$ref': "
                                + "'https://example.invalid/v1/b.json#n'}}",
                        "[[]]"))
                .isEqualTo("$[0] must be null, but is an array");
        host.with(
                "api.yaml",
                "openapi: 3.0.0\ncomponents: {schemas: {A: {type: array, items: {type: string, "
                        + "format: byte, nullable: true}}}}");
        assertThat(host.violations("json {schema: 'api.yaml#A'}", "['a', null]"))
                .isEmpty();
    }

    @Test
    void theRarerKeywordsHavePlainWordsToo() {
        assertThat(against("{'propertyNames': {'maxLength': 1}}", "{'ab': 1}")).isEqualTo("$.ab is not allowed");
        assertThat(against("{'not': {'type': 'null'}}", "null"))
                .isEqualTo("$ is of a form that the schema excludes, but is 'null'");
        assertThat(against("{'contains': {'const': 2}}", "[1]"))
                .isEqualTo("$ has too few or too many elements of the kind that it must contain");
        assertThat(against("{'dependentRequired': {'a': ['b']}, 'minProperties': 2}", "{'a': 1}"))
                .isEqualTo("$ lacks the required member b\n$ must have at least 2 members");
        assertThat(against("{'anyOf': [{'type': 'string'}, {'type': 'array'}]}", "1"))
                .isEqualTo("$ must match one of its alternatives (it must be a string and not a number, or it "
                        + "must be an array and not a number), but is '1'");
        assertThat(against("{'$dynamicAnchor': 'n', 'type': 'array', 'items': {'$dynamicRef': '#n'}}", "[[{}]]"))
                .isEqualTo("$[0][0] must be an array, but is an object");
    }

    @Test
    void ofAlternativesTheOneThatWasMeantIsReported() {
        String payment = """
                {'items': {'oneOf': [{'properties': {'by': {'const': 'card'}}, 'required': ['pan']},
                                     {'properties': {'by': {'const': 'bank'}}, 'required': ['iban']}]}}""";
        assertThat(against(payment, "[{'by': 'bank'}, {}, {'pan': 1, 'iban': 2}]"))
                .isEqualTo("""
                $[0] lacks the required member iban
                $[1] must match one of its alternatives (it lacks the required member pan, or it lacks the required \
                member iban)
                $[2] must match only one of its alternatives, but matches several""");
    }

    @Test
    void aRuleOnAWholeArraySeesAllOfIt() {
        String rule = "{'if': {'required': ['big']}, 'then': {'properties': {'n': {'items': {'minimum': "
                + "10}}}}, 'properties': {'n': {'type': 'array'}}}";
        assertThat(against(rule, "{'n': [1]}")).isEmpty();
        assertThat(against(rule, "{'n': [1], 'big': true}")).isEqualTo("$.n[0] must be at least 10, but is '1'");
        assertThat(against("{'contains': {'const': 2}}", "[1, 2]")).isEmpty();
        assertThat(against("{'anyOf': [{'type': 'array', 'minItems': 2}, {'type': 'null'}]}", "[1, 2]"))
                .isEmpty();
        assertThat(against("{'properties': {'a': false}}", "{'a': [1]}")).isEqualTo("$.a is not allowed");
    }

    @Test
    void patternsAndNestingAreUnderTheLimits() {
        assertThat(against(
                        "{'properties': {'a': {'$ref': '#'}}, 'type': 'object'}",
                        "{'a':".repeat(990) + "{}" + "}".repeat(990)))
                .isEmpty();
        host.engine.limits(Limits.defaults().withTimeout(Duration.ofMillis(200)));
        assertThatThrownBy(() -> against("{'pattern': '^(a|a){1,90}b'}", "'" + "a".repeat(80) + "'"))
                .isInstanceOf(LimitException.class)
                .hasMessageStartingWith("The run exceeds the limit of 200 ms");
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "'%d': {'allOf': [{'$ref': '#/$defs/%d'}, {'$ref': '#/$defs/%<d'}]}".formatted(i, i + 1))
                .collect(Collectors.joining(", ", "{'$ref': '#/$defs/0', '$defs': {'60': {}, ", "}}"));
        assertThatThrownBy(() -> against(doubling, "1"))
                .isInstanceOf(LimitException.class)
                .hasMessageStartingWith("The run exceeds the limit of 200 ms");
    }
}
