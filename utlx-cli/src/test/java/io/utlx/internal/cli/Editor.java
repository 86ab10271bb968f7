package io.utlx.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Talks to {@code utlx lsp} as a process. It fails on any byte of standard output that is no part of a message. */
final class Editor implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Process server;
    private final Path log;
    private final Map<String, JsonNode> published = new HashMap<>();
    private final Map<String, Integer> versions = new HashMap<>();
    private int lastId;

    Editor(Path root, String... options) throws IOException {
        log = root.resolve("server.log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=ISO-8859-1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "lsp"));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(log.toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        server = builder.start();
        result(
                "initialize",
                Map.of(
                        "workspaceFolders", List.of(Map.of("uri", root.toUri().toString(), "name", "root")),
                        "capabilities",
                                Map.of("textDocument", Map.of("hover", Map.of("contentFormat", List.of("markdown"))))));
        tell("initialized", Map.of());
    }

    /** Opens a document with this text, or changes it to that. */
    void type(String uri, String text) throws IOException {
        int version = versions.merge(uri, 1, Integer::sum);
        if (version == 1) {
            tell(
                    "textDocument/didOpen",
                    Map.of("textDocument", Map.of("uri", uri, "languageId", "utlx", "version", 1, "text", text)));
        } else {
            tell(
                    "textDocument/didChange",
                    Map.of(
                            "textDocument",
                            Map.of("uri", uri, "version", version),
                            "contentChanges",
                            List.of(Map.of("text", text))));
        }
    }

    /** The diagnostics of the document's last version. */
    JsonNode diagnostics(String uri) throws IOException {
        while (!published.containsKey(uri) || published.get(uri).path("version").asInt() != versions.get(uri)) {
            receive();
        }
        return published.remove(uri).get("diagnostics");
    }

    /** The parameters of any request about a place; each takes those that it knows. */
    static Map<String, Object> at(String uri, int line, int character) {
        Map<String, Object> position = Map.of("line", line, "character", character);
        return Map.of(
                "textDocument", Map.of("uri", uri),
                "position", position,
                "range", Map.of("start", position, "end", position),
                "context", Map.of("includeDeclaration", true, "diagnostics", List.of(), "triggerKind", 1),
                "options", Map.of("tabSize", 2, "insertSpaces", true));
    }

    JsonNode result(String method, Map<String, Object> params) throws IOException {
        JsonNode response = response(ask(method, params));
        assertThat(response.get("error")).as(method).isNull();
        return response.get("result");
    }

    int ask(String method, Map<String, Object> params) throws IOException {
        send(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params));
        return lastId;
    }

    JsonNode response(int id) throws IOException {
        JsonNode message = receive();
        while (message.path("id").asInt() != id) {
            message = receive();
        }
        return message;
    }

    void tell(String method, Map<String, Object> params) throws IOException {
        send(Map.of("jsonrpc", "2.0", "method", method, "params", params));
    }

    private void send(Map<String, Object> message) throws IOException {
        Map<String, Object> sent = new HashMap<>(message);
        if (List.of("shutdown", "exit").contains(message.get("method"))) {
            sent.remove("params");
        }
        byte[] body = JSON.writeValueAsBytes(sent);
        OutputStream out = server.getOutputStream();
        out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        out.write(body);
        out.flush();
    }

    private JsonNode receive() throws IOException {
        InputStream in = server.getInputStream();
        StringBuilder header = new StringBuilder();
        while (!header.toString().endsWith("\r\n\r\n")) {
            int next = in.read();
            if (next < 0) {
                throw new AssertionError("The server has ended: " + header + Files.readString(log));
            }
            header.append((char) next);
        }
        assertThat(header).matches("Content-Length: \\d+\r\n\r\n");
        JsonNode message =
                JSON.readTree(in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))));
        if (message.path("method").asText().equals("textDocument/publishDiagnostics")) {
            published.put(message.at("/params/uri").asText(), message.get("params"));
        }
        return message;
    }

    /** Goes away without a word, and gives the server's exit code. */
    int vanish() throws IOException, InterruptedException {
        server.getOutputStream().close();
        return server.waitFor();
    }

    @Override
    public void close() throws IOException {
        try {
            if (server.isAlive()) {
                result("shutdown", Map.of());
                tell("exit", Map.of());
                server.getInputStream().transferTo(OutputStream.nullOutputStream());
                assertThat(server.onExit().join().exitValue()).isZero();
            }
            assertThat(Files.readString(log, StandardCharsets.ISO_8859_1)).doesNotContain("\tat ");
        } finally {
            server.destroy();
        }
    }
}
