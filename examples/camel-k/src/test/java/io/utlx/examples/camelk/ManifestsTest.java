package io.utlx.examples.camelk;

import static io.utlx.examples.camelk.Manifests.INTEGRATION;
import static io.utlx.examples.camelk.Manifests.JSON;
import static io.utlx.examples.camelk.Manifests.KAMELET;
import static io.utlx.examples.camelk.Manifests.KUSTOMIZATION;
import static io.utlx.examples.camelk.Manifests.PIPE;
import static io.utlx.examples.camelk.Manifests.read;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What only an operator would read must at least agree from file to file. */
class ManifestsTest {
    @Test
    void theKustomizationHasEveryManifest() throws IOException {
        assertThat(read(KUSTOMIZATION).get("resources"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrder(INTEGRATION, PIPE, KAMELET);
    }

    @Test
    void theDependencyIsThisVersion() throws IOException {
        for (String file : new String[] {INTEGRATION, KAMELET}) {
            assertThat(read(file).at("/spec/dependencies"))
                    .map(JsonNode::asText)
                    .contains("mvn:io.utlx:camel-utlx:" + System.getProperty("utlx.version"));
        }
    }

    @Test
    void theConfigMapIsMountedWhereTheRoutesLook() throws IOException {
        JsonNode traits = read(INTEGRATION).at("/spec/traits");
        assertMounted(traits.at("/mount/resources"), traits.at("/camel/properties"));
        assertMounted(traitOfPipe("mount.resources"), traitOfPipe("camel.properties"));
    }

    private static JsonNode traitOfPipe(String name) throws IOException {
        JsonNode annotations = read(PIPE).at("/metadata/annotations");
        return JSON.readTree(annotations.get("trait.camel.apache.org/" + name).asText());
    }

    private static void assertMounted(JsonNode resources, JsonNode properties) throws IOException {
        String[] mount = resources.get(0).asText().split("@");
        assertThat(mount[0])
                .isEqualTo("configmap:" + Manifests.configMap().get("name").asText());
        assertThat(properties).map(JsonNode::asText).contains("scripts=" + mount[1]);
    }
}
