package io.utlx.internal.schema;

import static io.utlx.internal.schema.Schemas.xsd;
import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.config.Limits;
import io.utlx.internal.schema.scaffold.Scaffold;
import io.utlx.internal.validate.Schema;
import io.utlx.internal.validate.SchemaFiles;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Mappings to fill in. Each must compile without a finding. */
class ScaffoldTest {
    private final Host host = new Host();

    private String scaffold(String file, String text, boolean all) {
        Schema schema = new SchemaLoader()
                .load(
                        List.of(file),
                        null,
                        new SchemaFiles("maps/m", host.with(file, text).files::get, Limits.defaults()));
        String script = Scaffold.of(null, new Scaffold.Named(schema, file), all);
        assertThat(host.engine.build().compile("maps/m.utlx", script).warnings())
                .as(script)
                .isEmpty();
        return script;
    }

    @Test
    void xmlHasItsNamespacesAndRequiredElementsInOrder() {
        host.with(
                "basic.xsd",
                xsd("<xs:element name='ID' type='xs:token'/>").replaceFirst(">", " targetNamespace='urn:basic'>"));
        String order = """
                <xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:b='urn:basic' targetNamespace='urn:order'
                    elementFormDefault='qualified'><xs:import namespace='urn:basic' schemaLocation='basic.xsd'/>
                <xs:element name='Order'><xs:complexType><xs:sequence>
                  <xs:element ref='b:ID'><xs:annotation><xs:documentation>The buyer's
                    number.</xs:documentation></xs:annotation></xs:element>
                  <xs:element name='Note' type='xs:string' minOccurs='0'/>
                  <xs:choice><xs:element name='Day' type='xs:date'/><xs:element name='Week' type='xs:int'/></xs:choice>
                  <xs:element name='Price' maxOccurs='9'><xs:complexType><xs:simpleContent>
                    <xs:extension base='xs:decimal'><xs:attribute name='unit' fixed='EUR' use='required'/>
                  </xs:extension></xs:simpleContent></xs:complexType></xs:element>
                </xs:sequence></xs:complexType></xs:element></xs:schema>""".replace("buyer's", "first");
        assertThat(scaffold("order.xsd", order, false)).isEqualTo("""
                %utlx 1.0 {dialect: "strict"}
                input auto
                output xml {schema: "order.xsd", skipNulls: true}
                ---
                {
                  Order: {
                    @xmlns: "urn:order",
                    "@xmlns:b": "urn:basic",
                    "b:ID": null,  // token. The first number.
                    Day: null,  // date
                    // or in place of Day: Week
                    Price: [{  // may repeat
                      @unit: "EUR",  // anySimpleType
                      _text: null,  // decimal
                    }],
                  },
                }
                """);
        assertThat(scaffold("order.xsd", order, true)).contains("    Note: null,  // string, optional\n");
        assertThat(scaffold("order.xsd", order.replace("elementFormDefault='qualified'", ""), false))
                .contains("\"ns:Order\": {", "    Day: null");
    }

    @Test
    void jsonAndCsvHaveTheirRequiredMembers() {
        assertThat(scaffold("order.json", JsonValidationTest.ORDER, false))
                .endsWith("---\n{\n  id: null,  // string\n}\n");
        assertThat(scaffold("order.json", JsonValidationTest.ORDER, true)).endsWith("""
                {
                  id: null,  // string
                  day: null,  // date, optional
                  lines: [  // optional
                    {
                      qty: null,  // integer
                      unit: null,  // one of kg, m, optional
                    }
                  ],
                }
                """);
        assertThat(scaffold(
                        "tree.json", "{'properties': {'if': {'$ref': '#'}, 'a\\n}': {'description': 'x\\ny'}}}", true))
                .endsWith("{\n  \"if\": null,  // as above, optional\n  \"a\\u000A}\": null,  // any, "
                        + "optional. x y\n}\n");
        assertThat(scaffold("articles.json", TableValidationTest.ARTICLES, false))
                .contains("output csv {schema: \"articles.json\"}\n---\n[\n  {\n    sku: null,  // string\n   "
                        + " price: null,  // number, or null\n");
    }
}
