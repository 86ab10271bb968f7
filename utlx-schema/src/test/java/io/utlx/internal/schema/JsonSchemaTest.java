package io.utlx.internal.schema;

import static io.utlx.internal.schema.Schemas.assertReads;
import static io.utlx.internal.schema.Schemas.json;
import static io.utlx.internal.schema.Schemas.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class JsonSchemaTest {
    @Test
    void readsReferencesUnionsListsAndMaps() {
        assertReads("jsch", json("""
                {'required': ['a'], 'properties': {
                  'a': {'type': ['string', 'null'], 'format': 'date'},
                  'b': {'oneOf': [{'$ref': '#'}, {'type': 'null'}]},
                  'c': {'type': ['string', 'boolean']},
                  'd': {'type': 'array', 'items': {'type': 'array', 'items': {'type': 'string'}}},
                  'e': {'additionalProperties': {'const': 'x'}}}}"""), "$input['%types']", """
                {Root: {%kind: 'structure', %fields: [
                   {%name: 'a', %type: 'date', %required: true, %nullable: true},
                   {%name: 'b', %type: 'Root', %required: false, %nullable: true},
                   {%name: 'c', %type: 'c_InlineType', %required: false},
                   {%name: 'd', %type: 'd_InlineType', %required: false, %array: true},
                   {%name: 'e', %type: 'string', %enum: ['x'], %required: false, %map: true}]},
                 c_InlineType: {%kind: 'union', %options: ['string', 'boolean']},
                 d_InlineType: {%kind: 'array', %itemType: 'string'}}""");
    }

    @Test
    void mergesAllOfEvenWhereItIsRecursive() {
        assertReads("jsch", json("""
                {'$ref': '#/$defs/B', '$defs': {
                  'A': {'properties': {'a': {'type': 'string'}, 'next': {'allOf': [{'$ref': '#/$defs/B'}]}}},
                  'B': {'allOf': [{'$ref': '#/$defs/A'}, {'required': ['a'], 'properties': {'a': {'maxLength': 2}}}]}}}
                """), "[$input['%root'], $input['%types'].B['%fields']]", """
                ['B', [{%name: 'a', %type: 'string', %maxLength: 2, %required: true},
                       {%name: 'next', %type: 'B', %required: false}]]""");
    }

    @Test
    void saysWhatTheUsdlLacks() {
        assertReads(
                "jsch",
                json("{'properties': {'a': {'not': {}}}, 'oneOf': [{'required': ['a']}]}"),
                "$input['%_diagnostics']",
                """
                {%_status: 'partial', %_warnings: ['#: oneOf beside properties is not in the USDL',
                  '#/properties/a: not is not in the USDL']}""");
    }

    @Test
    void aCycleOfReferencesIsReadButNotConverted() {
        String schema = json("{'$defs': {'A': {'$ref': '#/$defs/B'}, 'B': {'$ref': '#/$defs/A'}}}");
        assertReads("jsch", schema, "keys($input['%types'])", "['A', 'B']");
        assertThat(Schemas.errorOf("jsch", "avro", "$input", schema)).contains("%types.A", "cycle A, B");
    }

    @Test
    void theWrittenSchemaJudgesDocuments() {
        String schema =
                Schemas.write("jsch {root: 'T'}", Schemas.withFields("""
                {%name: 'n', %type: 'long', %required: true, %minimum: 1, %exclusiveMinimum: true},
                {%name: 'e', %type: 'string', %enum: ['a'], %nullable: true},
                {%name: 't', %type: 'T', %array: true}""")).text();
        assertThat(RealTools.isValidJson(schema, json("{'n': 2, 'e': null, 't': [{'n': 3}]}")))
                .isTrue();
        assertThat(List.of("{'n': 1}", "{}", "{'n': 2, 'e': 'b'}", "{'n': 2, 't': [{}]}"))
                .noneMatch(each -> RealTools.isValidJson(schema, json(each)));
    }

    @Test
    void theNativeFormIsPassedThroughOrEdited() {
        String schema = json("{'type':'object','properties':{'_description':{'minimum':1.50}}}");
        String compact = "jsch {pretty: false}";
        assertThat(run("jsch", compact, "$input", schema)).isEqualTo(schema);
        assertThat(run("jsch", compact, "{...$input, title: 'x'}", schema)).endsWith(json("}},'title':'x'}"));
        assertThat(run("jsch", compact, "{...$input, %types: {...$input['%types']}}", schema))
                .contains("$defs");
        assertThat(Schemas.logged("jsch", compact, "{...$input, %title: 'x'}", schema)
                        .log())
                .contains("%title has no effect");
        assertThat(run("jsch", "xml", "$input", schema)).doesNotContain("%");
        assertThat(run("json", "jsch {pretty: false, draft: 'draft-07'}", "{type: 'string', _description: 'd'}", "{}"))
                .isEqualTo(json(
                        "{'$schema':'http://json-schema.org/draft-07/schema#','type':'string','description':'d'}"));
        assertThat(Schemas.errorOf("json", "jsch", "{a: 1}", "{}")).contains("%types", "strict");
        assertReads(
                "jsch",
                schema,
                "[$input.^version, $input.properties.^schemaType, $input.properties._description.^schemaType]",
                "['undefined', 'jsch-properties', 'jsch-property']");
    }
}
