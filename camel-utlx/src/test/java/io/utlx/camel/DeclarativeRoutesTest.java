package io.utlx.camel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.camel.Exchange;
import org.apache.camel.main.Main;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.ResourceHelper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The options that take names and maps, and the data format, as YAML and XML routes and properties write them. */
class DeclarativeRoutesTest {
    private static final String SCRIPT =
            "%utlx 1.0\ninput csv\noutput: rows csv, meta json\n---\n{rows: $input[0], meta: {files: count($input)}}";
    private static final String TABLE = "title\nsku;n\na;1\n";

    private final Main main = new Main();

    @AfterEach
    void stop() {
        main.stop();
    }

    private void start(String name, String routes) throws Exception {
        main.bind("script", SCRIPT);
        main.start();
        PluginHelper.getRoutesLoader(main.getCamelContext()).loadRoutes(ResourceHelper.fromString(name, routes));
    }

    private void assertRoutesWork() throws Exception {
        Exchange done = main.getCamelTemplate()
                .request("direct:endpoint", exchange -> exchange.getMessage().setBody(List.of(TABLE)));
        assertThat(done.getException()).isNull();
        assertThat(done.getMessage().getBody()).isEqualTo("a\t1\n");
        assertThat(done.getMessage().getHeader("files")).isEqualTo(1);
        assertThat(main.getCamelTemplate().requestBody("direct:custom", TABLE, String.class))
                .isEqualTo("{\"sku\":\"a\",\"n\":1}\n");
    }

    @Test
    void inYaml() throws Exception {
        start("routes.yaml", """
                - beans:
                    - name: table
                      type: io.utlx.camel.dataformat.UtlxDataFormat
                      properties:
                        format: csv
                        delimiter: ";"
                        options: {skipRows: 1}
                - from:
                    uri: direct:endpoint
                    steps:
                      - to:
                          uri: utlx:ref:script
                          parameters:
                            batch: true
                            output.rows: body
                            output.meta: headers
                            inputOption.skipRows: 1
                            inputOption.delimiter: ";"
                            outputOption.headers: false
                            outputOption.delimiter: '\\t'
                - from:
                    uri: direct:custom
                    steps:
                      - unmarshal:
                          custom: {ref: table}
                      - to: dataformat:utlx:marshal?format=jsonl
                """);
        assertRoutesWork();
    }

    @Test
    void inXml() throws Exception {
        start("routes.xml", """
                <camel>
                  <bean name="table" type="io.utlx.camel.dataformat.UtlxDataFormat">
                    <properties>
                      <property key="format" value="csv"/>
                      <property key="delimiter" value=";"/>
                      <property key="skipRows" value="1"/>
                    </properties>
                  </bean>
                  <route>
                    <from uri="direct:endpoint"/>
                    <to uri="utlx:ref:script?batch=true&amp;output.rows=body&amp;output.meta=headers\
                &amp;inputOption.skipRows=1&amp;outputOption.headers=false&amp;outputOption.delimiter=\\t"/>
                  </route>
                  <route>
                    <from uri="direct:custom"/>
                    <unmarshal><custom ref="table"/></unmarshal>
                    <to uri="dataformat:utlx:marshal?format=jsonl"/>
                  </route>
                </camel>
                """);
        assertRoutesWork();
    }

    @Test
    void propertiesConfigureTheDataFormatThatIsNamedUtlx() throws Exception {
        main.addProperty("camel.dataformat.utlx.format", "csv");
        main.addProperty("camel.dataformat.utlx.options.skipRows", "1");
        main.addProperty("camel.dataformat.utlx.infer-types", "false");
        start("routes.yaml", """
                - from:
                    uri: direct:custom
                    steps:
                      - unmarshal:
                          custom: {ref: utlx}
                """);
        assertThat(main.getCamelTemplate().requestBody("direct:custom", TABLE))
                .isEqualTo(List.of(Map.of("sku", "a", "n", "1")));
    }
}
