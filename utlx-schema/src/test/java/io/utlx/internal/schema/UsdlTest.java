package io.utlx.internal.schema;

import static io.utlx.internal.schema.Schemas.errorOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsdlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            []                                                       | %types: it must be an object
            {T: 1}                                                   | %types.T: it must be an object
            {T: {%kind: 'record'}}                                   | %types.T.%kind: there is no kind
            {T: {%fields: [{%type: 'int'}]}}                         | %types.T.%fields[0]: %name is missing
            {T: {%fields: [{%name: 'a'}]}}                           | %types.T.%fields[0]: %type is missing
            {T: {%fields: [{%name: 'a', %type: 'strng'}]}}           | did you mean string?
            {T: {%fields: [{%name: 'a', %type: 'T', %array: 'y'}]}}  | %fields[0].%array: it must be true or false
            {T: {%kind: 'enum', %values: []}}                        | %types.T: an enumeration needs
            {A: {%extends: 'B'}, B: {%baseType: 'A'}}                | cycle A, B
            {U: {%kind: 'union', %options: ['U']}}                   | cycle U
            {T: {%key: 'id'}}                                        | %types.T.%key: there is no field
            """)
    void everyWriterNamesThePathOfAMistake(String types, String words) {
        for (String format : Schemas.FORMATS) {
            assertThat(errorOf("json", format, "{%types: " + types + "}", "{}")).contains(words);
        }
    }

    @Test
    void directivesHaveOtherNames() {
        String usual = "{%name: 'a', %type: 'decimal', %array: true, %required: true, %scale: 2, %documentation: 'd'}";
        String other = "{%name: 'a', %type: 'xs:decimal', %minOccurs: 1, %maxOccurs: 'unbounded', %description: 'd',"
                + " %constraints: {%fractionDigits: 2}}";
        assertThat(Schemas.write("xsd %usdl 1.0", Schemas.withFields(other)))
                .isEqualTo(Schemas.write("xsd", Schemas.withFields(usual)));
    }

    @Test
    void emptyInputIsAnError() {
        for (String format : Schemas.FORMATS) {
            assertThat(errorOf(format, "json", "$input", " \n")).contains("empty");
        }
    }

    @Test
    void aScriptCanCatchTheFailureOfABuiltin() {
        for (String call : List.of(
                "parseXSDSchema('<a')", "parseAvroSchema('{}')", "parseJSONSchema('')", "renderAvroSchema({a: 1})")) {
            Schemas.assertReads("json", "{}", "try { " + call + " } catch { 'caught' }", "'caught'");
        }
    }
}
