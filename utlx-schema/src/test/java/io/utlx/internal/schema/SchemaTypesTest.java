package io.utlx.internal.schema;

import static io.utlx.internal.schema.Schemas.xsd;
import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.config.Dialect;
import io.utlx.error.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the checker learns from the less usual parts of the schema languages. */
class SchemaTypesTest {
    private final Host host = new Host();

    SchemaTypesTest() {
        host.engine.dialect(Dialect.STANDARD);
    }

    private List<String> findings(String input, String output, String body) {
        return host.compile(input, output, body).warnings().stream()
                .map(Problem::message)
                .toList();
    }

    private void assertHas(String input, String... paths) {
        for (String path : paths) {
            assertThat(findings(input, "json", "$input" + path)).as(path).isEmpty();
            assertThat(findings(input, "json", "$input" + path + "x")).as(path).hasSize(1);
        }
    }

    @Test
    void xmlHasSubstitutesDerivedTypesGroupsAndRecursion() {
        host.with("a.xsd", xsd("""
                <xs:element name='Root'><xs:complexType><xs:sequence>
                  <xs:element ref='Pay'/><xs:element name='Party' type='Party'/><xs:element ref='Root' minOccurs='0'/>
                </xs:sequence><xs:attributeGroup ref='Stamps'/></xs:complexType></xs:element>
                <xs:attributeGroup name='Stamps'><xs:attribute name='stamp'/></xs:attributeGroup>
                <xs:element name='Pay' type='Party' abstract='true'/>
                <xs:element name='Card' substitutionGroup='Pay'/><xs:element name='Debit' substitutionGroup='Card'/>
                <xs:group name='Names'><xs:sequence><xs:element name='Name' type='xs:string'/></xs:sequence></xs:group>
                <xs:complexType name='Party'><xs:group ref='Names'/></xs:complexType>
                <xs:complexType name='Firm'><xs:complexContent><xs:extension base='Party'><xs:sequence>
                  <xs:element name='Number' type='xs:int'/>
                </xs:sequence></xs:extension></xs:complexContent></xs:complexType>"""));
        assertHas("xml {schema: 'a.xsd#Root'}", ".Root.Debit.Name", ".Root.Party.Number", ".Root.Root.Root.@stamp");
    }

    @Test
    void anIncludeTakesTheNamespaceAndARedefinitionBuildsOnTheOriginal() {
        host.with("base.xsd", xsd("""
                <xs:element name='Root' type='Type'/><xs:complexType name='Type'><xs:sequence>
                <xs:element name='Older' type='xs:int'/></xs:sequence></xs:complexType>"""));
        host.with("a.xsd", """
                <xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns='urn:a' targetNamespace='urn:a'>
                <xs:redefine schemaLocation='base.xsd'><xs:complexType name='Type'><xs:complexContent>
                <xs:extension base='Type'><xs:sequence><xs:element name='Newer' type='xs:int'/></xs:sequence>
                </xs:extension></xs:complexContent></xs:complexType></xs:redefine></xs:schema>""");
        assertHas("xml {schema: 'a.xsd'}", ".Root.Older", ".Root.Newer");
        host.engine.dialect(Dialect.STRICT);
        assertThat(host.violations("xml {schema: 'a.xsd'}", "<a:Root xmlns:a='urn:a'><Older>1</Older></a:Root>"))
                .isEqualTo("line 1, column 1: $.Root is incomplete; expected Newer");
    }

    @Test
    void aMemberOfJsonExistsIfAnyPartAlternativeOrConditionHasIt() {
        host.with("a.json", """
                {'allOf': [{'$ref': '#/$defs/base'}, {'properties': {'extra': {'type': 'string'}}}],
                 'oneOf': [{'properties': {'card': {}}}, {'properties': {'bank': {}}}],
                 'anyOf': [{'properties': {'mail': {}}}, {'required': ['extra']}],
                 'if': {}, 'then': {'properties': {'address': {'properties': {'state': {}}}}},
                 '$defs': {'base': {'properties': {'next': {'$ref': '#'}, 'address': {'properties': {'city': \
                 {}}}}}}}""");
        assertHas("json {schema: 'a.json'}", ".extra", ".bank", ".mail", ".address.state", ".next.next.address.city");
    }

    @Test
    void aConstantIsHeldToItsFacets() {
        host.with("a.xsd", xsd("<xs:element name='Day' type='xs:date'/>"));
        assertThat(findings("json", "xml {schema: 'a.xsd'}", "{Day: '2024-02-29+01:00'}"))
                .isEmpty();
        for (String day : List.of("2026-13-01", "2026-02-30", "2026-01-01T00:00:00")) {
            assertThat(findings("json", "xml {schema: 'a.xsd'}", "{Day: '" + day + "'}"))
                    .containsExactly("Day cannot be \"" + day + "\"");
        }
    }
}
