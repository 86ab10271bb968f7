package io.utlx;

import static org.assertj.core.api.Assertions.assertThat;

import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import org.junit.jupiter.api.Test;

/** The libraries that we bring serve the whole application. */
class HostLibrariesTest {
    @Test
    void theStaxParserThatItThenGetsTakesTheUsualHardening() {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        assertThat(factory.getProperty(XMLConstants.ACCESS_EXTERNAL_DTD)).isEqualTo("");
    }
}
