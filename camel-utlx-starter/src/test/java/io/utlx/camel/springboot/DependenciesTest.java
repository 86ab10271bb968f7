package io.utlx.camel.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class DependenciesTest {
    private static final String PASSED_ON = "//dependency[not(scope = 'provided' or scope = 'test')]"
            + "[starts-with(groupId, 'org.apache.camel') or starts-with(groupId, 'org.springframework')]/artifactId";

    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "../camel-utlx/pom.xml", "../utlx-core/pom.xml", "../pom.xml"})
    void anApplicationGetsNoCamelOrSpringFrom(String pom) throws Exception {
        Document model =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new File(pom));
        assertThat(XPathFactory.newDefaultInstance().newXPath().evaluate(PASSED_ON, model))
                .isEmpty();
    }
}
