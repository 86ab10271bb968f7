package io.utlx.internal.schema;

import static io.utlx.internal.schema.Schemas.xsd;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import io.utlx.Input;
import io.utlx.Output;
import io.utlx.config.Dialect;
import io.utlx.config.Limits;
import io.utlx.error.InvalidInputException;
import io.utlx.error.LimitException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** XML against XML Schema. */
class XmlValidationTest {
    static final String ORDER = xsd("""
            <xs:element name='Order'><xs:complexType><xs:sequence>
              <xs:element name='Zip' type='xs:string'/>
              <xs:element name='Rush' type='xs:boolean' minOccurs='0'/>
              <xs:element name='Note' type='xs:string' minOccurs='0' maxOccurs='2'/>
              <xs:element name='Line' type='Line' minOccurs='0' maxOccurs='unbounded'/>
            </xs:sequence><xs:attribute name='id' type='xs:int' use='required'/></xs:complexType></xs:element>
            <xs:complexType name='Line'><xs:sequence>
              <xs:element name='Qty'><xs:simpleType><xs:restriction base='xs:decimal'>
                <xs:minExclusive value='0'/><xs:fractionDigits value='2'/></xs:restriction></xs:simpleType></xs:element>
              <xs:element name='Unit' minOccurs='0'><xs:simpleType><xs:restriction base='xs:string'>
                <xs:enumeration value='kg'/><xs:enumeration value='m'/></xs:restriction></xs:simpleType></xs:element>
            </xs:sequence><xs:attribute name='sku'><xs:simpleType><xs:restriction base='xs:string'>
              <xs:pattern value='[A-Z]{2}'/></xs:restriction></xs:simpleType></xs:attribute></xs:complexType>
            <xs:complexType name='Lot'><xs:complexContent><xs:extension base='Line'><xs:sequence>
              <xs:element name='Batch' type='xs:string'/>
            </xs:sequence></xs:extension></xs:complexContent></xs:complexType>""");
    private static final String INPUT = "xml {schema: 'order.xsd'}";

    private final Host host = new Host().with("order.xsd", ORDER);

    @Test
    void eachViolationHasItsPathPlaceRuleAndValue() {
        assertThat(host.violations(INPUT, """
                <Order id='x' idd='1'>
                  <Zip>1</Zip><Rush>yes</Rush>
                  <Line sku='abc'><Qty>0</Qty><Unit>t</Unit></Line>
                  <Line><Qty>1.234</Qty><Unti>m</Unti></Line>
                  <Line/>
                  <Line>a<Qty><b/></Qty></Line>
                </Order>""")).isEqualTo("""
                line 1, column 1: $.Order.@id must be a whole number, but is 'x'
                line 1, column 1: $.Order.@idd is not allowed; did you mean id?
                line 2, column 15: $.Order.Rush must be true or false, but is 'yes'
                line 3, column 3: $.Order.Line[0].@sku must match the pattern [A-Z]{2}, but is 'abc'
                line 3, column 19: $.Order.Line[0].Qty must be greater than 0, but is '0'
                line 3, column 31: $.Order.Line[0].Unit must be one of kg, m, but is 't'
                line 4, column 9: $.Order.Line[1].Qty must have at most 2 decimals, but is '1.234'
                line 4, column 25: $.Order.Line[1].Unti is not allowed here; did you mean Unit?
                line 5, column 3: $.Order.Line[2] is incomplete; expected Qty
                line 6, column 3: $.Order.Line[3] must have only elements, and no text
                line 6, column 10: $.Order.Line[3].Qty must have a simple value, and no elements
                line 6, column 10: $.Order.Line[3].Qty must be a number, but is ''""");
        assertThat(host.violations(INPUT, "<Order><Rush>1</Rush></Order>")).isEqualTo("""
                line 1, column 1: $.Order lacks the required attribute id
                line 1, column 8: $.Order.Rush is not allowed here; expected Zip""");
        assertThat(host.violations(INPUT, "<Order xmlns='urn:a'/>"))
                .isEqualTo("line 1, column 1: $.Order must be in no namespace, but is in the namespace urn:a");
        assertThat(host.violations(INPUT, "<Order id='1'><Zip/><Note/><Note/><Note/></Order>"))
                .isEqualTo("line 1, column 35: $.Order.Note[2] may occur at most 2 times");
        assertThat(host.violations("auto {schema: 'order.xsd'}", "{}")).isEqualTo("$ must be XML");
    }

    @Test
    void theMessageGivesTheFirstOfAHundred() {
        InvalidInputException error = catchThrowableOfType(
                InvalidInputException.class,
                () -> host.run(INPUT, "1", "<Order id='1'><Zip/>" + "<Line/>".repeat(500) + "</Order>"));
        assertThat(error)
                .hasMessage("$input: does not match order.xsd: line 1, column 21: $.Order.Line[0] is "
                        + "incomplete; expected Qty (and at least 99 more violations)");
        assertThat(error.violations()).hasSize(100);
    }

    @Test
    void aSchemaLocationInTheMessageIsIgnored() {
        assertThat(host.violations(
                        INPUT,
                        "<Order id='1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' "
                                + "xsi:noNamespaceSchemaLocation='other.xsd'><Zip/></Order>"))
                .isEmpty();
        assertThat(host.asked).containsOnly("maps/order.xsd");
    }

    @Test
    void inTheStrictDialectTheSchemaReplacesGuessing() {
        String message = """
                <Order id='1' xmlns:i='http://www.w3.org/2001/XMLSchema-instance'><Zip>12345</Zip><Rush>1</Rush>
                <Note>a</Note><Line sku='AB' i:type='Lot'><Qty>+02.50</Qty><Batch>7</Batch></Line></Order>""";
        String body = "let o = $input.Order\n{zip: o.Zip, rush: o.Rush, notes: o.Note, qty: o.Line.Qty, "
                + "sku: o.Line.@sku, batch: o.Line[0].Batch}";
        String typed = "{'zip':'12345','rush':true,'notes':['a'],'qty':[2.50],'sku':['AB'],'batch':'7'}";
        assertThat(host.run(INPUT, body, message)).isEqualTo(typed);
        assertThat(host.run("xml {schema: 'order.xsd', validationPolicy: 'off'}", body, message))
                .isEqualTo(typed);
        assertThat(host.run(INPUT, "$input", "<Order id='1'><Zip>1</Zip><Line><Qty>2</Qty></Line></Order>"))
                .isEqualTo("{'Order':{'@id':'1','Zip':'1','Line':[{'Qty':2}]}}");
        assertThat(host.compile(INPUT, "xml", "$input")
                        .transform(Host.text(message))
                        .asString())
                .endsWith(message.substring(message.indexOf("<Zip>")).replace('\'', '"'));
        host.engine.dialect(Dialect.STANDARD);
        assertThat(host.run(INPUT, body, message))
                .isEqualTo("{'zip':12345,'rush':1,'notes':'a','qty':'+02.50','sku':'AB','batch':7}");
    }

    @Test
    void oneOfAnElementThatMayRepeatStillServesAsItsText() {
        String message = "<Order id='1'><Zip>1</Zip><Note>a</Note><Line sku='AB'><Qty>2</Qty></Line></Order>";
        assertThat(host.run(INPUT, """
                let o = $input.Order
                [upper(o.Note), o.Note == 'a', `<${o.Note}>`, o.Line.Qty * 2, o.Line.Qty > 1, -o.Line.Qty, \
                o.Line.@sku == 'AB', toString(o.Note),
                 count(o.Note), sum(o.Line.Qty), first(o.Note), o.Note[0], o.Line |> map(l -> l.Qty), keys(o.Line), \
                 {...o.Line}.Qty,
                 match (o.Note) {'a' => 1, _ => 2}, {[o.Note]: 1}, toNumber(o.Line.Qty), join(o.Note, ','), \
                 o.Line.Unit ?? 'none']""", message))
                .isEqualTo("['A',true,'<a>',4,true,-2,true,'a',1,2,'a','a',[2],['Qty'],2,1,{'a':1},2,'a','none']");
        assertThat(host.compile(INPUT, "csv", "[{note: $input.Order.Note, qty: $input.Order.Line.Qty}]")
                        .transform(Host.text(message))
                        .asString())
                .isEqualTo("note,qty\na,2\n");
        assertThat(host.compile(
                                INPUT,
                                "xml {pretty: false}",
                                "{r: {@n: $input.Order.Note, q: {_text: $input.Order.Line.Qty}, n: $input.Order.Note}}")
                        .transform(Host.text(message))
                        .asString())
                .contains("<r n=\"a\"><q>2</q><n>a</n></r>");
    }

    @Test
    void toFunctionsOneOfAnElementThatMayRepeatIsThatElement() {
        String message = "<Order id='1'><Zip>1</Zip><Note>abc</Note><Line><Qty>2</Qty></Line></Order>";
        assertThat(host.run(INPUT, """
                let o = $input.Order
                [length(o.Note), contains(o.Note, 'b'), c14n(o.Note), localName(o.Line), o.Line.^name, o.Line.*,
                 o.Line == o.Line[0], typeOf(o.Note), if (isArray(o.Line)) o.Line else [o.Line]]""", message))
                .isEqualTo("[3,true,'<Note>abc</Note>','Line','Line',[2],true,'array',[{'Qty':2}]]");
    }

    @Test
    void oneOfAnElementThatMayRepeatIsAnArrayInYamlAndJavaToo() {
        Output output = host.compile(INPUT, "yaml", "{notes: $input.Order.Note, lines: $input.Order.Line}")
                .transform(Host.text("<Order id='1'><Zip/><Note>a</Note><Line><Qty>2</Qty></Line></Order>"));
        assertThat(output.asString()).isEqualToIgnoringWhitespace("notes: - a lines: - Qty: 2");
        assertThat(output.asObject()).hasToString("{\"notes\":[\"a\"],\"lines\":[{\"Qty\":2}]}");
        assertThat(output.as(JsonNode.class)).hasToString(String.valueOf(output.asObject()));
    }

    @Test
    void idsAreUnderTheLimitOfValues() {
        host.with("ids.xsd", xsd("""
                <xs:element name='r'><xs:complexType><xs:sequence><xs:element name='a' maxOccurs='unbounded'>
                <xs:complexType><xs:attribute name='id' type='xs:ID'/></xs:complexType>
                </xs:element></xs:sequence></xs:complexType></xs:element>"""));
        assertThat(host.violations("xml {schema: 'ids.xsd'}", "<r><a id='x'/><a id='x'/></r>"))
                .isEqualTo("line 1, column 15: $.r.a[1].@id must be an ID that occurs only once, but is 'x'");
        host.engine.limits(Limits.defaults().withMaxInputValues(1000));
        String many = IntStream.range(0, 400)
                .mapToObj(i -> "<a id='i" + i + "'/>")
                .collect(Collectors.joining("", "<r>", "</r>"));
        assertThatThrownBy(() -> host.run("xml {schema: 'ids.xsd'}", "count($input.r.a)", many))
                .hasMessage("The number of IDs, counted 3 times, exceeds the limit of 1000 values; the option "
                        + "maxInputValues raises it (at line 1 of $input)");
    }

    @Test
    void typesSurviveTheSpool() {
        host.with("flags.xsd", xsd("""
                <xs:element name='r'><xs:complexType><xs:sequence><xs:element name='a' maxOccurs='unbounded'>
                <xs:complexType><xs:sequence><xs:element name='on' type='xs:boolean'/>
                <xs:element name='zip' type='xs:string' maxOccurs='2'/></xs:sequence></xs:complexType>
                </xs:element></xs:sequence></xs:complexType></xs:element>"""));
        host.engine.limits(Limits.defaults().withMaxInputValues(10_000));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        host.compile("xml {schema: 'flags.xsd'}", "json {pretty: false}", """
                let all = $input.r.a |> map(a -> {on: a.on, zip: a.zip})
                {n: count(all), all: all}""")
                .transformTo(
                        Map.of("input", Input.of("<r>" + "<a><on>1</on><zip>7</zip></a>".repeat(20_000) + "</r>")),
                        out);
        assertThat(out.toString(StandardCharsets.UTF_8).strip().replace('"', '\''))
                .isEqualTo("{'n':20000,'all':["
                        + String.join(",", Collections.nCopies(20_000, "{'on':true,'zip':['7']}")) + "]}");
    }

    @Test
    void aPatternIsUnderTheLimitOfTime() {
        String type = "<xs:element name='a'><xs:simpleType><xs:restriction base='xs:string'>"
                + "<xs:pattern value='%s'/></xs:restriction></xs:simpleType>" + "</xs:element>";
        host.with("a.xsd", xsd(type.formatted("(a|a){1,90}b"))).with("b.xsd", xsd(type.formatted("[a-z]*")));
        host.engine.limits(Limits.defaults().withTimeout(Duration.ofMillis(200)));
        assertThatThrownBy(() -> host.run("xml {schema: 'a.xsd'}", "1", "<a>" + "a".repeat(80) + "</a>"))
                .isInstanceOf(LimitException.class)
                .hasMessage("The run exceeds the limit of 200 ms; the option timeout raises it (at line 1 of $input)");
        assertThatThrownBy(() -> host.run("xml {schema: 'b.xsd'}", "1", "<a>" + "a".repeat(900_000) + "</a>"))
                .isInstanceOf(LimitException.class)
                .hasMessage("Matching 900000 characters with the pattern [a-z]* exceeds the limit of 200 ms; "
                        + "the option timeout raises it (at line 1 of $input)");
    }
}
