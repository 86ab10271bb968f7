package io.utlx.internal.schema;

import static io.utlx.internal.schema.Schemas.assertReads;
import static io.utlx.internal.schema.Schemas.errorOf;
import static io.utlx.internal.schema.Schemas.flat;
import static io.utlx.internal.schema.Schemas.withFields;
import static io.utlx.internal.schema.Schemas.write;
import static io.utlx.internal.schema.Schemas.xsd;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XsdTest {
    private static final String FIELDS = "$input['%types'].T['%fields']";

    @Test
    void flattensGroupsChoicesAndAttributes() {
        assertReads("xsd", xsd("""
                <xs:element name='note' type='xs:token'/>
                <xs:group name='G'><xs:sequence><xs:element ref='note'/></xs:sequence></xs:group>
                <xs:attributeGroup name='A'><xs:attribute name='n' type='xs:int' default='3'/></xs:attributeGroup>
                <xs:complexType name='T'>
                  <xs:sequence>
                    <xs:element name='a' type='xs:date' minOccurs='2' maxOccurs='5'/>
                    <xs:group ref='G' minOccurs='0'/>
                    <xs:choice><xs:element name='b' nillable='true'/></xs:choice>
                  </xs:sequence>
                  <xs:attributeGroup ref='A'/>
                </xs:complexType>"""), FIELDS, """
                [{%name: 'a', %type: 'date', %required: true, %array: true, %minItems: 2, %maxItems: 5},
                 {%name: 'note', %type: 'string', %schemaType: 'xs:token', %required: false},
                 {%name: 'b', %type: 'any', %required: false, %nullable: true, %oneof: 'choice'},
                 {%name: 'n', %type: 'integer', %schemaType: 'xs:int', %required: false, %attribute: true,
                  %default: 3}]""");
    }

    @Test
    void aNameThatOccursTwiceIsAListUnlessTheyAreAlternatives() {
        assertReads("xsd", xsd("""
                <xs:complexType name='T'><xs:sequence>
                  <xs:element name='a'/><xs:element name='a'/>
                  <xs:choice><xs:element name='b'/><xs:sequence><xs:element name='b'/></xs:sequence></xs:choice>
                </xs:sequence></xs:complexType>"""), FIELDS, """
                [{%name: 'a', %type: 'any', %required: false, %array: true},
                 {%name: 'b', %type: 'any', %required: false}]""");
    }

    @Test
    void readsFacetsAndSimpleContent() {
        String schema = xsd("""
                <xs:simpleType name='Code'><xs:restriction base='xs:string'>
                  <xs:length value='3'/><xs:pattern value='[A-Z$]+$'/>
                </xs:restriction></xs:simpleType>
                <xs:complexType name='T'><xs:simpleContent><xs:extension base='Code'>
                  <xs:attribute name='u' use='required' type='xs:string'/>
                </xs:extension></xs:simpleContent></xs:complexType>""");
        assertReads("xsd", schema, "$input['%types']", """
                {T: {%kind: 'structure', %fields: [{%name: '_text', %type: 'Code', %required: true},
                   {%name: 'u', %type: 'string', %required: true, %attribute: true}]},
                 Code: {%kind: 'primitive', %type: 'string', %minLength: 3, %maxLength: 3,
                   %pattern: '^([A-Z$]+\\\\$)$'}}""");
        assertThat(flat(Schemas.run("xsd", "text", "renderXSDSchema($input)", schema)))
                .contains("<xs:simpleContent><xs:extension base='Code'>", "<xs:pattern value='[A-Z$]+$'/>");
    }

    @Test
    void aTypeMayHaveTheNameOfABuiltInOneAndAnAttributeThatOfAnElement() {
        String schema = xsd("""
                <xs:simpleType name='date'><xs:restriction base='xs:date'/></xs:simpleType>
                <xs:complexType name='T'>
                  <xs:sequence><xs:element name='id' type='date'/></xs:sequence>
                  <xs:attribute name='id' type='xs:long'/>
                </xs:complexType>""");
        assertReads("avro", Schemas.convert("xsd", "avro", schema).text(), "$input.fields", """
                [{name: 'id', type: {type: 'int', logicalType: 'date'}},
                 {name: '_id', type: ['null', 'long'], default: null}]""");
    }

    @Test
    void whatIsInAnotherFileIsReportedWhenReadingAndWhenConverting() {
        String schema = xsd("""
                <xs:import namespace='urn:o' schemaLocation='other.xsd'/>
                <xs:complexType name='T' xmlns:o='urn:o'>
                  <xs:sequence><xs:element name='a' type='o:A'/><xs:group ref='o:G'/></xs:sequence>
                </xs:complexType>""");
        assertReads("xsd", schema, "$input['%_diagnostics']['%_status']", "'partial'");
        assertThat(Schemas.convert("xsd", "jsch", schema).log()).contains("T.a: o:A", "T: the group o:G");
    }

    @Test
    void aSchemaIsEditedInItsOwnFormWhateverItsPrefix() {
        String schema = "<s:schema xmlns:s='http://www.w3.org/2001/XMLSchema'><s:element name='a'/>"
                + "<s:complexType name='T'/><s:element name='b'/></s:schema>";
        assertThat(flat(Schemas.convert("xsd", "xsd", schema).text())).endsWith(schema);
        assertThat(flat(Schemas.run("xsd", "xml", "$input", schema))).endsWith(schema);
        assertThat(flat(Schemas.run("xsd", "xml", "{w: {...$input}}", schema))).doesNotContain("%");
        assertThat(flat(Schemas.run("xsd", "xsd", "{...$input, '@version': '2'}", schema)))
                .endsWith(schema.replace("Schema'>", "Schema' version='2'>"));
        assertReads(
                "xsd {stripNamespaces: true}",
                schema,
                "[keys($input['%types']), $input.element[0].^scope]",
                "[['T'], 'global']");
    }

    @Test
    void writesContentInTheNativeForm() {
        assertThat(flat(write("xsd", "{'xs:element': [{'@name': 'a', _documentation: 'Text'}, {'@name': 'b'}]}")
                        .text()))
                .endsWith(xsd("<xs:element name='a'><xs:annotation><xs:documentation>Text</xs:documentation>"
                        + "</xs:annotation></xs:element><xs:element name='b'/>"));
        assertThat(errorOf("json", "xsd", "{a: 1}", "{}")).contains("%types");
        assertThat(errorOf("xsd", "json", "$input", "<a/>")).contains("<a>", "schema");
    }

    @Test
    void writesListsChoicesAndMaps() {
        assertThat(flat(write("xsd", withFields("""
                {%name: 'a', %type: 'long', %array: true, %maxItems: 3}, {%name: 'b', %type: 'date', %oneof: 'x'},
                {%name: 'm', %type: 'long', %map: true}, {%name: 'c', %type: 'T', %oneof: 'x'}
                """)).text())).contains(flat("""
                        <xs:element name='a' type='xs:long' minOccurs='0' maxOccurs='3'/>
                        <xs:choice minOccurs='0'>
                          <xs:element name='b' type='xs:date'/><xs:element name='c' type='T'/>
                        </xs:choice>
                        <xs:element name='m' type='m_Entry' minOccurs='0' maxOccurs='unbounded'/>"""));
    }

    @Test
    void checksThePatternOfTheResult() {
        assertThat(errorOf("json", "xsd {pattern: 'russian-doll'}", withFields(""), "{}"))
                .contains("0 global elements", "1 global type");
        assertThat(flat(write("xsd {pattern: 'venetian-blind', version: '1.1'}", withFields(""))
                        .text()))
                .contains("vc:minVersion='1.1'");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            abc => .*abc.*
            ^(a|b)$ => a|b
            ^a|b$ => a.*|.*b
            ^(a)(b)$ => (a)(b)
            ^(?:x+?){2,3}\\/\\$$ => (x+){2,3}/$
            ^[\\w-.]\\u00e9$ => [\\w_\\-.]é
            ^[+-][-a][^a-c-e]$ => [+-][-a][^a-c\\-e]
            """)
    void translatesPatterns(String pattern, String expected) {
        String usdl = withFields("{%name: 'a', %type: 'string', %pattern: '" + pattern.replace("\\", "\\\\") + "'}");
        assertThat(flat(write("xsd", usdl).text())).contains("<xs:pattern value='" + expected + "'/>");
    }

    @Test
    void aPatternOfXmlSchemaKeepsItsMeaningInJsonSchema() {
        String schema = Schemas.run("xsd", "jsch {root: 'P'}", "$input", xsd("""
                <xs:simpleType name='P'><xs:restriction base='xs:string'>
                  <xs:pattern value='[a-z-[aeiou]]\\i\\p{IsBasicLatin}'/>
                </xs:restriction></xs:simpleType>"""));
        assertThat(RealTools.isValidJson(schema, "\"b_1\"")).isTrue();
        assertThat(List.of("\"a_1\"", "\"b11\"", "\"b_é\"", "\"b_1x\""))
                .noneMatch(json -> RealTools.isValidJson(schema, json));
    }
}
