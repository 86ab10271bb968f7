package io.utlx.internal.schema;

import static io.utlx.internal.schema.Schemas.assertReads;
import static io.utlx.internal.schema.Schemas.flat;
import static io.utlx.internal.schema.Schemas.json;
import static io.utlx.internal.schema.Schemas.run;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OdataAndTableSchemaTest {
    private static final String AS_USDL = "{...$input, %types: {...$input['%types']}}";

    @Test
    void metadataSurvivesItsUsdl() {
        String metadata = flat("""
                <edmx:Edmx xmlns:edmx='http://docs.oasis-open.org/odata/ns/edmx' Version='4.01'><edmx:DataServices>
                <Schema xmlns='http://docs.oasis-open.org/odata/ns/edm' Namespace='Port'>
                  <EntityType Name='Boat'>
                    <Key><PropertyRef Name='id'/></Key>
                    <Property Name='id' Type='Edm.Guid' Nullable='false'/>
                    <Property Name='price' Type='Edm.Decimal' Precision='9' Scale='2' DefaultValue='1.50'/>
                    <Property Name='hulls' Type='Collection(Port.Hull)'/>
                    <NavigationProperty Name='tug' Type='Port.Tug' Partner='tows'>
                      <ReferentialConstraint Property='id' ReferencedProperty='id'/>
                    </NavigationProperty>
                  </EntityType>
                  <EntityType Name='Tug' BaseType='Port.Boat'>
                    <NavigationProperty Name='tows' Type='Collection(Port.Boat)'/>
                  </EntityType>
                  <EnumType Name='Hull' IsFlags='true'><Member Name='Steel' Value='1'/></EnumType>
                  <EntityContainer Name='C'>
                    <EntitySet Name='Boats' EntityType='Port.Boat'>
                      <NavigationPropertyBinding Path='tug' Target='Boats'/>
                    </EntitySet>
                    <Singleton Name='Pilot' Type='Port.Tug'/>
                  </EntityContainer>
                </Schema></edmx:DataServices></edmx:Edmx>""");
        assertThat(flat(run("osch", "osch", AS_USDL, metadata))).endsWith(metadata);
        assertThat(flat(run("osch", "osch", "{...$input}", metadata))).endsWith(metadata);
        assertReads(
                "jsch",
                Schemas.convert("osch", "jsch", metadata).text(),
                "keys($input['$defs'].Tug.properties)",
                "['id', 'price', 'hulls', 'tug', 'tows']");
    }

    @Test
    void readsTheAssociationsOfVersionTwo() {
        assertReads("osch", """
                <Edmx Version='1.0'><DataServices><Schema Namespace='N' Alias='A'>
                  <EntityType Name='T'><NavigationProperty Name='n' Relationship='A.R' ToRole='to'/></EntityType>
                  <Association Name='R'><End Role='to' Type='N.T' Multiplicity='*'/></Association>
                </Schema></DataServices></Edmx>
                """, "$input['%types'].T['%navigation']", "{n: {%target: 'T', %cardinality: '*'}}");
    }

    @Test
    void makesAContainerForTheTypesThatHaveAKey() {
        assertThat(flat(Schemas.write(
                                "osch", "{%types: {Ferry: {%fields: [{%name: 'id', %type: 'number', %key: true}]}}}")
                        .text()))
                .contains(
                        "Type='Edm.Decimal' Nullable='false' Scale='variable'",
                        "<EntitySet Name='Ferries' EntityType='Default.Namespace.Ferry'/>");
        assertThat(Schemas.errorOf("json", "osch", "{%types: {T: {%entityType: true}}}", "{}"))
                .contains("%types.T", "key");
    }

    @Test
    void aDocumentThatIsNoSchemaHasNoUsdl() {
        assertReads(
                "osch",
                "<a/>",
                "[keys($input), $input['%_diagnostics']['%_status']]",
                "[['a', '%_diagnostics'], 'failed']");
        assertThat(Schemas.errorOf("tsch", "avro", "$input", json("{'a': 1}"))).contains("%types", "fields");
    }

    @Test
    void aTableSurvivesItsUsdl() {
        String table = json("""
                {'fields': [{'name': 'id', 'type': 'integer', 'constraints': {'required': true, 'minimum': 1}},
                  {'name': 'built', 'type': 'year', 'description': 'When'},
                  {'name': 'code', 'type': 'string', 'constraints': {'pattern': '[A-Z]+', 'enum': ['A']}},
                  {'name': 'photo', 'type': 'string', 'format': 'binary'}],
                 'primaryKey': ['id', 'code'], 'foreignKeys': [{'fields': 'code'}]}""");
        assertThat(run("tsch", "tsch", AS_USDL, table)).isEqualToIgnoringWhitespace(table);
        assertReads("tsch", table, "$input.fields[0].^schemaType", "'tsch-field'");
        assertThat(Schemas.errorOf("json", "tsch", "{fields: [{}]}", "{}")).contains("fields[0]", "name");
    }
}
