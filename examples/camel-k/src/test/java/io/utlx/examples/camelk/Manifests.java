package io.utlx.examples.camelk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The files of this example, read as the cluster would. */
final class Manifests {
    static final String INTEGRATION = "orders.integration.yaml";
    static final String PIPE = "payments.pipe.yaml";
    static final String KAMELET = "utlx-action.kamelet.yaml";
    static final String KUSTOMIZATION = "kustomization.yaml";
    static final ObjectMapper JSON = new ObjectMapper();

    private Manifests() {}

    static JsonNode read(String file) throws IOException {
        return JSON.valueToTree(
                new Load(LoadSettings.builder().build()).loadFromString(Files.readString(Path.of(file))));
    }

    static JsonNode configMap() throws IOException {
        return read(KUSTOMIZATION).at("/configMapGenerator/0");
    }

    /** Lays out the ConfigMap as the kubelet does: each key is a link that leads through the link "..data". */
    static void mountConfigMap(Path folder) throws IOException {
        Path revision = Files.createDirectory(folder.resolve("..revision"));
        Path data = Files.createSymbolicLink(folder.resolve("..data"), revision.getFileName());
        for (JsonNode file : configMap().get("files")) {
            Path script = Path.of(file.asText());
            Path key = script.getFileName();
            Files.copy(script, revision.resolve(key));
            Files.createSymbolicLink(folder.resolve(key), data.getFileName().resolve(key));
        }
    }
}
