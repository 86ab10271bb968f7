package io.utlx.internal.format.odata;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.testing.Scripts;
import org.junit.jupiter.api.Test;

class OdataTest {
    private static final String PAGE = "{'@odata.count':2,'@odata.context':'c','@odata.etag':'e','value':"
            + "[{'@odata.id':'i','n@odata.type':'#Int32','n':1,'Lines@odata.nextLink':'more'}]}";

    private static String run(String options, String body, String input) {
        return Scripts.run("odata", "odata {pretty: false, " + options + "}", body, input.replace('\'', '"'))
                .replace('"', '\'');
    }

    @Test
    void annotationsKeepTheirTypesAndAreNoProperties() {
        assertThat(run("wrapCollection: false", "[$input.@['odata.count'], $input.value[0].*]", PAGE))
                .isEqualTo("[2,[1]]");
    }

    @Test
    void onlyAWrapperWithNothingElseIsRemoved() {
        assertThat(run("metadata: 'none'", "$input", "{'value':[1]}")).isEqualTo("[1]");
        assertThat(run("metadata: 'none'", "$input", "{'value':1}")).isEqualTo("{'value':1}");
        assertThat(run("metadata: 'none'", "$input", PAGE)).isEqualTo("{'value':[{'n':1}]}");
    }

    @Test
    void minimalMetadataPutsTheContextFirst() {
        assertThat(run("metadata: 'minimal'", "$input", PAGE))
                .isEqualTo("{'@odata.context':'c','@odata.count':2,'value':[{'n':1,'Lines@odata.nextLink':'more'}]}");
        assertThat(run("context: 'mine'", "$input", "{'n':1,'@odata.context':'c'}"))
                .isEqualTo("{'@odata.context':'mine','n':1}");
        assertThat(run("context: 'c'", "5", "")).isEqualTo("{'@odata.context':'c','value':5}");
    }

    @Test
    void fullMetadataCountsAWrappedArray() {
        assertThat(run("metadata: 'full'", "[1, 2]", "")).isEqualTo("{'@odata.count':2,'value':[1,2]}");
    }
}
