package io.utlx.internal.editor.playground;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.utlx.Utlx;
import io.utlx.internal.editor.playground.Draft.Sample;
import io.utlx.internal.editor.playground.Draft.Source;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts a playground on a folder of the test's own, and sends it what its page would. */
abstract class PlaygroundTestBase {
    record Reply(int status, String body) {}

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    @TempDir
    Path outside;

    Path folder;
    Playground playground;
    Supplier<Utlx.Builder> engine = Utlx::builder;

    @BeforeEach
    void start() throws IOException {
        folder = Files.createDirectory(outside.resolve("maps"));
        playground = new Playground(new Setup(folder, null, Map.of(), () -> engine.get(), Map.of(), 0));
    }

    @AfterEach
    void stop() {
        playground.close();
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    HttpRequest.Builder request(String operation, Map<String, ?> members) throws IOException {
        Map<String, Object> all = new HashMap<>(members);
        all.putIfAbsent("page", "first");
        return HttpRequest.newBuilder(playground.address().resolve("api/" + operation))
                .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(all)));
    }

    Reply reply(String operation, Map<String, ?> members) throws Exception {
        HttpResponse<String> response = send(request(operation, members));
        return new Reply(response.statusCode(), response.body());
    }

    /** The answer to a request that must succeed. */
    <T> T call(String operation, Map<String, ?> members, Class<T> type) throws Exception {
        Reply reply = reply(operation, members);
        assertThat(reply.status).as(reply.body).isEqualTo(200);
        return JSON.readValue(reply.body, type);
    }

    Ports update(Draft draft) throws Exception {
        return call("update", Map.of("sources", draft.sources(), "samples", draft.samples()), Ports.class);
    }

    Ports update(String script, Sample... samples) throws Exception {
        return update(new Draft(List.of(new Source("a.utlx", script, null, true)), List.of(samples)));
    }

    Outcome run(String script, Sample... samples) throws Exception {
        update(script, samples);
        return call("run", Map.of(), Outcome.class);
    }

    static Sample typed(String name, String text) {
        return new Sample(name, text, null);
    }
}
