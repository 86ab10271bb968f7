package io.utlx.internal.schema;

import static io.utlx.internal.schema.Schemas.xsd;
import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Dialect;
import io.utlx.config.Limits;
import io.utlx.internal.validate.Schema;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** How a header's schema is found, and what is said when it is not. */
class FindingSchemasTest {
    private static final String XS = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'";
    private static final String CODES = XS + " targetNamespace='urn:codes'><xs:simpleType name='Code'>"
            + "<xs:restriction base='xs:string'><xs:length value='2'/></xs:restriction></xs:simpleType></xs:schema>";
    private static final String TOO_LONG = "line 1, column 1: $.a must have exactly 2 characters, but is 'abc'";

    private final Host host = new Host();

    private static String importing(String attributes) {
        return XS + " xmlns:c='urn:codes'>\n<xs:import namespace='urn:codes' " + attributes + "/>\n"
                + "<xs:element name='a' type='c:Code'/></xs:schema>";
    }

    @Test
    void anImportIsFoundBesideItsFileOrByItsNamespace() {
        host.with("s/common/my codes.xsd", CODES)
                .with("s/main/near.xsd", importing("schemaLocation='../common/my%20codes.xsd'"))
                .with("bare.xsd", importing(""))
                .with("far.xsd", importing("schemaLocation='http://example.invalid/v1.xsd'"));
        assertThat(host.violations("xml {schema: 's/main/near.xsd'}", "<a>abc</a>"))
                .isEqualTo(TOO_LONG);
        for (String first : List.of("bare.xsd", "far.xsd")) {
            assertThat(host.violations("xml {schema: ['" + first + "', 's/common/my codes.xsd']}", "<a>abc</a>"))
                    .isEqualTo(TOO_LONG);
        }
    }

    @Test
    void nothingIsAskedForOutsideTheLocation() {
        host.with("up.xsd", importing("schemaLocation='../codes.xsd'"))
                .with("bare.xsd", importing(""))
                .with("far.json", "{\n'$ref': 'https://example.invalid/a.json'}");
        assertThat(host.refusal("xml {schema: '../a.xsd'}")).isEqualTo("""
                A schema must be under the location of the script
                hint: keep a copy there and write its relative path, such as 'schemas/order.xsd'""");
        assertThat(host.refusal("xml {schema: 'up.xsd'}")).isEqualTo("""
                In the schema maps/up.xsd, line 2: ../codes.xsd is not under the location of the script, and nothing \
                else is read
                hint: keep a copy of that file there, and add it to the option: schema: ['up.xsd', '...']""");
        assertThat(host.refusal("xml {schema: 'bare.xsd'}")).isEqualTo("""
                In the schema maps/bare.xsd, line 2: none of the schema's files has the namespace urn:codes, which it \
                imports
                hint: add that file to the option: schema: ['bare.xsd', '...']""");
        assertThat(host.refusal("json {schema: 'far.json'}")).isEqualTo("""
                In the schema maps/far.json, line 2: https://example.invalid/a.json is not under the location of the \
                script, and nothing else is read
                hint: keep a copy of that file there, and add it to the option: schema: ['far.json', '...']""");
        assertThat(host.asked).containsOnly("maps/up.xsd", "maps/bare.xsd", "maps/far.json");
    }

    @Test
    void aMissingFileIsNamedWithTheLineThatNamesIt() {
        host.with("a.xsd", importing("schemaLocation='codes.xsd'"))
                .with("a.yaml", "type: array\nitems:\n  $ref: b.yaml");
        assertThat(host.refusal("xml {schema: 'b.xsd'}")).isEqualTo("There is no schema file maps/b.xsd");
        assertThat(host.refusal("xml {schema: 'a.xsd'}"))
                .isEqualTo("In the schema maps/a.xsd, line 2: there is no schema file maps/codes.xsd");
        assertThat(host.refusal("json {schema: 'a.yaml'}"))
                .isEqualTo("In the schema maps/a.yaml, line 3: there is no schema file maps/b.yaml");
    }

    @Test
    void anInvalidSchemaIsNamedWithItsLine() {
        host.with("a.xsd", xsd("\n\n<xs:element name='a' type='Amont'/>"))
                .with("b.xsd", xsd("\n<xs:element>"))
                .with("a.json", "{'properties': {\n\t'a': {\n\t\t'type': 'text'}}}")
                .with("b.json", "{'items':\n{'$ref': '#/$defs/b'}}")
                .with("t.json", "{'fields': [{'name': 'a'},\n{'name': 'b', 'type': 'intger'}]}");
        assertThat(host.refusal("xml {schema: 'a.xsd'}"))
                .isEqualTo("In the schema maps/a.xsd, line 3: Cannot resolve the name 'Amont' to a(n) 'type "
                        + "definition' component");
        assertThat(host.refusal("xml {schema: 'b.xsd'}"))
                .isEqualTo("In the schema maps/b.xsd, line 2: malformed XML: Unexpected close tag "
                        + "</xs:schema>; expected </xs:element>.");
        assertThat(host.refusal("json {schema: 'a.json'}"))
                .isEqualTo("In the schema maps/a.json, line 3: type must be one of object, array, string, "
                        + "number, integer, boolean, null, but is the string 'text'");
        assertThat(host.refusal("json {schema: 'b.json'}"))
                .isEqualTo("In the schema maps/b.json, line 2: the reference #/$defs/b leads to nothing");
        assertThat(host.refusal("csv {schema: 't.json'}"))
                .isEqualTo("In the schema maps/t.json, line 2: there is no type 'intger'; did you mean integer?");
        assertThat(host.with("c.json", "{}").refusal("xml {schema: 'c.json'}")).isEqualTo("""
                c.json is written in JSON Schema, which does not describe xml
                hint: it describes json, jsonl, yaml, odata, java, csv, auto""");
    }

    @Test
    void aCyclicOrHugeSchemaIsRefused() {
        host.with(
                        "a.json",
                        "{'$ref': '#/$defs/a', '$defs': {\n'a': {'anyOf': [{'$ref': '#/$defs/b'}]}, 'b': "
                                + "{'$ref': '#/$defs/a'}}}")
                .with("a.xsd", xsd("\n<xs:group name='g'><xs:sequence><xs:group ref='g'/></xs:sequence></xs:group>"))
                .with(
                        "b.xsd",
                        xsd("\n<xs:complexType name='T'><xs:sequence maxOccurs='999999'><xs:element name='a'/>"
                                + "<xs:element name='b'/></xs:sequence></xs:complexType>"));
        assertThat(host.refusal("json {schema: 'a.json'}"))
                .isEqualTo("In the schema maps/a.json, line 2: these references form a cycle that no value can "
                        + "end: a -> b -> a");
        assertThat(host.refusal("xml {schema: 'a.xsd'}"))
                .startsWith("In the schema maps/a.xsd, line 2: Circular definitions detected for group");
        assertThat(host.refusal("xml {schema: 'b.xsd'}")).isEqualTo("""
                In the schema maps/b.xsd, line 2: T is too large: with its groups repeated as often as maxOccurs \
                allows, it has more than 10000 elements
                hint: maxOccurs='unbounded' counts as one""");
        host.engine.limits(Limits.defaults().withMaxInputBytes(100));
        assertThat(host.refusal("xml {schema: 'b.xsd'}"))
                .isEqualTo("With maps/b.xsd, the schema exceeds the limit of 100 bytes; the option "
                        + "maxInputBytes raises it");
    }

    @Test
    void anElementMayRepeatByTheMillion() {
        host.with(
                "a.xsd",
                xsd("<xs:element name='r'><xs:complexType><xs:sequence><xs:element name='a' "
                        + "maxOccurs='9999999'/><xs:element name='b' maxOccurs='9999'/></xs:sequence>"
                        + "</xs:complexType></xs:element>"));
        assertThat(host.violations("xml {schema: 'a.xsd'}", "<r><a/><a/><b/></r>"))
                .isEmpty();
    }

    @Test
    void aDoctypeHasItsInternalSubsetAndNothingExternal() {
        host.with(
                "a.xsd",
                "\uFEFF<!DOCTYPE xs:schema PUBLIC '-//W3C//DTD XMLSchema 200102//EN' "
                        + "'XMLSchema.dtd' [<!ENTITY t 'xs:int'>]>"
                        + xsd("<xs:element name='a' type='&t;'/>"));
        assertThat(host.violations("xml {schema: 'a.xsd'}", "<a>x</a>"))
                .isEqualTo("line 1, column 1: $.a must be a whole number, but is 'x'");
        assertThat(host.asked).containsOnly("maps/a.xsd");
    }

    @Test
    void aNamePicksTheRoot() {
        host.with("a.xsd", xsd("<xs:element name='Order'/><xs:element name='Invoice'/>"))
                .with("api.yaml", "openapi: 3.0.3\ncomponents:\n  schemas:\n    Order: {type: object}\n    Line: {}");
        assertThat(host.violations("xml {schema: 'a.xsd'}", "<Invoice/>")).isEmpty();
        assertThat(host.violations("xml {schema: 'a.xsd#Order'}", "<Invoice/>"))
                .isEqualTo("line 1, column 1: $.Invoice is not the root element; expected Order");
        assertThat(host.refusal("xml {schema: 'a.xsd#Ordr'}"))
                .isEqualTo("a.xsd declares no root element Ordr\nhint: did you mean Order?");
        for (String name : List.of("Order", "/components/schemas/Order")) {
            assertThat(host.violations("json {schema: 'api.yaml#" + name + "'}", "[]"))
                    .isEqualTo("line 1, column 1: $ must be an object, but is an array");
        }
        assertThat(host.refusal("json {schema: 'api.yaml'}")).isEqualTo("""
                api.yaml holds 2 schemas, so the option must pick one
                hint: write 'api.yaml#Name'; it has Order, Line""");
    }

    @Test
    void outsideTheStrictDialectAScriptRunsWithoutItsSchema() {
        host.engine.dialect(Dialect.STANDARD);
        Transformation script = host.compile("json {schema: 'a.json', validationPolicy: 'loose'}", "json", "$input.a");
        assertThat(Host.told(script.warnings())).isEqualTo("""
                There is no schema file maps/a.json; nothing is checked against this schema
                The option validationPolicy takes strict, warn, skip or off, not the string 'loose'""");
        assertThat(script.transform(Input.of("{\"a\": 1}")).asString().strip()).isEqualTo("1");
        assertThat(Host.told(Utlx.builder()
                        .build()
                        .compile(Host.script("json {schema: 'a.json'}", "json", "1"))
                        .warnings()))
                .isEqualTo("The host of this script has given it no place to find schemas; nothing is checked "
                        + "against this schema");
    }

    @Test
    void aSchemaIsLoadedOnceUntilOneOfItsFilesChanges() {
        host.with("a.xsd", importing("schemaLocation='codes.xsd'")).with("codes.xsd", CODES);
        Supplier<Schema> load = () -> host.engine
                .build()
                .resolve("maps/m.utlx", Host.script("xml {schema: 'a.xsd'}", "json", "1"))
                .inputs()
                .get(0)
                .schema();
        assertThat(load.get()).isNotNull().isSameAs(load.get());
        host.with("codes.xsd", CODES.replace("'2'", "'3'"));
        assertThat(host.violations("xml {schema: 'a.xsd'}", "<a>abc</a>")).isEmpty();
    }
}
