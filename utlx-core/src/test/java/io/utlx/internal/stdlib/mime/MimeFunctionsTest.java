package io.utlx.internal.stdlib.mime;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class MimeFunctionsTest {
    @Test
    void parametersSurviveARoundTrip() {
        String parts = "{\"name\":\" a;\\\\b \\\"c\\\" \",\"empty\":\"\",\"é\":\"é\",\"mimeType\":\"text/plain\"}";
        assertThat(eval("parseContentType(buildContentType($input))", parts)).isEqualTo(parts);
    }

    @Test
    void sloppyHeadersAreRead() {
        assertThat(eval("parseContentType($input)", "\"a/b;; flag; x=\\\"open\\\\\""))
                .isEqualTo("{\"x\":\"open\\\\\",\"mimeType\":\"a/b\"}");
    }

    @Test
    void partsMayBeXmlElements() {
        assertThat(eval(
                        "buildMultipart($input.part, 'b')",
                        "xml",
                        "<part><name>n</name><content>1.50</content></part>"))
                .contains("\\r\\n\\r\\n1.50\\r\\n--b--");
    }

    @Test
    void noValueCanStartAHeaderOrAPart() {
        for (String expression : List.of(
                "buildContentType({mimeType: 'a/b', 'x\\ny': 1})",
                "buildMultipart([{name: 'a', contentType: 'a/b\\rX: y'}], 'b')",
                "buildMultipart([], 'b\\n')")) {
            assertThatThrownBy(() -> eval(expression)).hasMessageContaining("must not hold a line break");
        }
        assertThatThrownBy(() -> eval("buildMultipart([{name: 'a', content: '--b'}], 'b')"))
                .hasMessageContaining("Part 0: A line of its content starts with the boundary");
    }
}
