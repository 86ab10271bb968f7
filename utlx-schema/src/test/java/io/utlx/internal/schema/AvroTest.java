package io.utlx.internal.schema;

import static io.utlx.internal.schema.Schemas.assertReads;
import static io.utlx.internal.schema.Schemas.json;
import static io.utlx.internal.schema.Schemas.withFields;
import static io.utlx.internal.schema.Schemas.write;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AvroTest {
    @Test
    void aSchemaSurvivesItsUsdl() {
        String schema = json("""
                {'type': 'record', 'name': 'Boat', 'namespace': 'port', 'doc': 'A boat', 'fields': [
                  {'name': 'tender', 'type': ['null', 'port.Boat'], 'default': null},
                  {'name': 'crew', 'type': ['int', 'null'], 'default': 2, 'aliases': ['hands']},
                  {'name': 'other', 'type': {'type': 'enum', 'name': 'Boat', 'namespace': 'yard', 'symbols': ['A']}},
                  {'name': 'price', 'type': {'type': 'fixed', 'name': 'Money', 'size': 8, 'logicalType': 'decimal',
                    'precision': 9, 'scale': 2}},
                  {'name': 'log', 'type': {'type': 'array', 'items': {'type': 'map', 'values': ['null', 'long']}}},
                  {'name': 'mark', 'type': ['string', {'type': 'long', 'logicalType': 'timestamp-micros'}]}]}""");
        assertThat(Schemas.run("avro", "text", "renderAvroSchema($input)", schema))
                .isEqualToIgnoringWhitespace(schema);
        assertReads("avro", schema, "keys($input['%types']) |> take(3)", "['Boat', 'yard.Boat', 'Money']");
    }

    @Test
    void aUnionThatHoldsItselfOrTwoListsIsWrapped() {
        assertReads("avro", write("avro", """
                {%root: 'V', %types: {V: {%kind: 'union', %options: ['string', 'S', 'L']},
                  S: {%kind: 'array'}, L: {%kind: 'array', %itemType: 'long'}}}""").text(), "$input", """
                ['string', {type: 'array', items: 'string'}, {type: 'record', name: 'L',
                  fields: [{name: 'item', type: {type: 'array', items: 'long'}}]}]""");
        assertThat(write("avro", "{%types: {L: {%kind: 'array', %itemType: 'L'}}}")
                        .text())
                .contains("record");
    }

    @Test
    void saysWhatIsLeftOut() {
        Schemas.Result result = write("avro", """
                {%types: {Other: {}, T: {%fields: [{%name: 'd', %type: 'date', %default: '2024-01-01'},
                  {%name: 'x', %type: 'any', %sqlType: 'CLOB'}, {%name: 'p', %type: 'decimal', %precision: 5}]}}}""");
        assertThat(result.text()).doesNotContain("default", "Other");
        assertThat(result.log())
                .contains(
                        "does not use them: Other",
                        "%fields[0]: the default",
                        "strings: T.x",
                        "%sqlType",
                        "only whole numbers");
    }

    @Test
    void makesNamesLegal() {
        assertReads(
                "avro",
                write(
                                "avro",
                                "{%namespace: 'https://harbour.example/2024/boats', %types: {'1-a': {%kind: 'enum', %values: ['x y']}}}")
                        .text(),
                "[$input.namespace, $input.name, $input.symbols]",
                "['harbour.example._2024.boats', '_1_a', ['x_y']]");
        assertThat(Schemas.errorOf(
                        "json", "avro", withFields("{%name: 'a-b', %type: 'int'}, {%name: 'a.b', %type: 'int'}"), "{}"))
                .contains("%types.T.%fields[1]", "a_b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {type: 'record', name: 'R'}                                                     | fields
            {type: 'record', name: 'a-b', fields: []}                                       | illegal
            {type: 'array', items: 'Missing'}                                               | not defined
            ['int', 'int']                                                                  | twice
            [{type: 'fixed', name: 'F', size: 1}, {type: 'fixed', name: 'F', size: 2}]      | defined twice
            {type: 'record', name: 'R', fields: [{name: 'a', type: 'int', default: 'x'}]}   | R.a: its default
            """)
    void validatesTheNativeForm(String schema, String words) {
        assertThat(Schemas.errorOf("json", "avro", schema, "{}")).contains(words);
        assertThat(Schemas.run("json", "avro {validate: false}", schema, "{}"))
                .isEqualTo(Schemas.run("json", "json", schema, "{}"));
    }
}
