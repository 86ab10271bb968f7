package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.RouteTestSupport;
import org.apache.camel.Exchange;
import org.junit.jupiter.api.Test;

class SchemaFormatsTest extends RouteTestSupport {
    private static final String XSD = """
            <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
              <xs:complexType name="Boat">
                <xs:sequence><xs:element name="id" type="xs:long"/></xs:sequence>
              </xs:complexType>
            </xs:schema>""";

    @Test
    void aRouteTurnsAnXsdIntoAnAvroSchema() throws Exception {
        route(from -> from.to(utlx("$input", "inputFormat=xsd", "outputFormat=avro", "outputOption.namespace=port")));

        Exchange result = send("direct:in", utf8(XSD));

        assertThat(result.getException()).isNull();
        assertThat(result.getMessage().getBody(String.class)).isEqualTo("""
                {"type":"record","name":"Boat","namespace":"port","fields":[{"name":"id","type":"long"}]}""");
        assertThat(result.getMessage().getHeader(Exchange.CONTENT_TYPE)).isEqualTo(JSON);
    }
}
