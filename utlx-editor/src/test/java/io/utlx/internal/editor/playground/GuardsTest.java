package io.utlx.internal.editor.playground;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Utlx;
import io.utlx.UtlxFunction;
import io.utlx.config.Limits;
import io.utlx.internal.editor.playground.Draft.Source;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GuardsTest extends PlaygroundTestBase {
    private static final String RUNAWAY = "def Slow(n) = if (n == 0) 1 else Slow(n - 1) + Slow(n - 1)\n";

    /** The status of a GET that is written by hand, since the JDK's client sets Host itself and tidies paths. */
    private int status(String path, String host) throws IOException {
        try (Socket socket =
                new Socket(playground.address().getHost(), playground.address().getPort())) {
            String request = "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            return Integer.parseInt(
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).substring(9, 12));
        }
    }

    @Test
    void everyAddressNeedsTheToken() throws Exception {
        assertThat(playground.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/\\p{XDigit}{32}/");
        String host = playground.address().getAuthority();
        String root = playground.address().getPath();
        assertThat(status(root, host)).isEqualTo(200);
        assertThat(status(root + "vs/loader.js", host)).isEqualTo(200);
        for (String path : List.of("/", "/main.js", "/api/start", "/" + "0".repeat(32) + "/", root.substring(0, 20))) {
            assertThat(status(path, host)).as(path).isEqualTo(403);
        }
    }

    @Test
    void anotherHostOrOriginIsRefused() throws Exception {
        int port = playground.address().getPort();
        String root = playground.address().getPath();
        assertThat(status(root, "localhost:" + port)).isEqualTo(200);
        assertThat(status(root, "rebound.invalid:" + port)).isEqualTo(403);
        assertThat(status(root, "127.0.0.1")).isEqualTo(403);

        assertThat(send(request("start", Map.of()).header("Origin", "http://127.0.0.1:" + port))
                        .statusCode())
                .isEqualTo(200);
        for (String origin : List.of("http://other.invalid", "null", "http://127.0.0.1:" + (port + 1))) {
            HttpResponse<String> response = send(request("start", Map.of()).header("Origin", origin));
            assertThat(new Reply(response.statusCode(), response.body()))
                    .isEqualTo(new Reply(403, "The playground answers only its own page."));
        }
    }

    @Test
    void onlyThePageIsServedAndItRunsOnlyItsOwnScripts() throws Exception {
        String root = playground.address().getPath();
        for (String path : List.of("../page/main.js", "vs/../vs/loader.js", "%2e%2e/Api.class", "/main.js", "no.js")) {
            assertThat(status(root + path, playground.address().getAuthority()))
                    .as(path)
                    .isEqualTo(404);
        }
        assertThat(status(root + "api/save", playground.address().getAuthority()))
                .isEqualTo(405);
        assertThat(send(HttpRequest.newBuilder(playground.address()))
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none';", "script-src 'self';", "frame-ancestors 'none'");
    }

    @Test
    void nothingOutsideTheFolderIsReadOrWritten() throws Exception {
        Path secret = Files.writeString(outside.resolve("secret.utlx"), "let key = 1");
        Files.createSymbolicLink(folder.resolve("link.utlx"), secret);
        Files.createSymbolicLink(folder.resolve("dangling.utlx"), outside.resolve("new.utlx"));
        Files.createSymbolicLink(folder.resolve("up"), outside);
        Files.createSymbolicLink(folder.resolve("a.tests"), outside);
        update("1");

        for (String path : List.of(
                "../secret.utlx", secret.toString(), "link.utlx", "dangling.utlx", "up/secret.utlx", "up/new/b.utlx")) {
            for (String operation : List.of("open", "source", "sample", "save")) {
                assertThat(reply(operation, Map.of("path", path, "overwrite", true)))
                        .isEqualTo(new Reply(403, path + " leads out of the playground's folder."));
            }
        }
        assertThat(reply("saveTest", Map.of("name", "one")))
                .isEqualTo(new Reply(403, "a.tests leads out of the playground's folder."));
        assertThat(reply("saveTest", Map.of("name", "../one")))
                .isEqualTo(new Reply(400, "Name the test with letters, digits, hyphens, underscores and spaces."));
        assertThat(run("import \"link.utlx\" as L\nL.key").failure().message())
                .contains("link.utlx leads out of the playground's folder.");
        assertThat(call("files", Map.of(), String[].class)).isEmpty();
        assertThat(outside.toFile().list()).containsExactlyInAnyOrder("maps", "secret.utlx");
        assertThat(secret).hasContent("let key = 1");
    }

    @Test
    void aNewerRunEndsAnOlderOne() throws Exception {
        CompletableFuture<Thread> started = new CompletableFuture<>();
        engine = () -> Utlx.builder()
                .limits(Limits.defaults().withTimeout(Duration.ofHours(1)))
                .function(UtlxFunction.of("started", 1, arguments -> {
                    started.complete(Thread.currentThread());
                    return arguments.get(0);
                }));
        FutureTask<Reply> older = new FutureTask<>(() -> reply("run", Map.of()));
        update(RUNAWAY + "Slow(started(90))");
        new Thread(older).start();
        Thread runner = started.get();

        assertThat(run("1 + 1").outputs().get(0).text()).isEqualTo("2");
        assertThat(older.get()).isEqualTo(new Reply(410, "A newer request took the place of this one."));
        while (Stream.of(runner.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals(Outcome.class.getName()))) {
            Thread.sleep(10);
        }
    }

    @Test
    void runsAreUnderTheLimits() throws Exception {
        engine = () -> Utlx.builder().limits(Limits.defaults().withMaxRecursion(10));
        Failure failure = run(RUNAWAY + "Slow(90)").failure();
        assertThat(failure.kind()).isEqualTo(Failure.Kind.LIMIT);
        assertThat(failure.message()).contains("maxRecursion");
    }

    @Test
    void whatIsTooLargeOrMalformedIsRefused() throws Exception {
        Files.write(folder.resolve("big.csv"), new byte[Folder.MAX_FILE_BYTES + 1]);
        assertThat(reply("sample", Map.of("path", "big.csv")))
                .isEqualTo(new Reply(
                        413, "big.csv is larger than 10 MB. Use a part of it here, and utlx transform for the whole."));
        assertThat(send(request("update", Map.of())
                                .POST(HttpRequest.BodyPublishers.ofByteArray(new byte[Gate.MAX_REQUEST_BYTES + 1])))
                        .statusCode())
                .isEqualTo(413);
        assertThat(reply("update", Map.of())).isEqualTo(new Reply(400, "The request lacks its sources."));
        assertThat(reply("update", Map.of("sources", List.<Source>of())))
                .isEqualTo(new Reply(400, "A draft needs a script."));
        assertThat(reply("run", Map.of()))
                .isEqualTo(new Reply(428, "The playground does not have this page's script."));
    }
}
