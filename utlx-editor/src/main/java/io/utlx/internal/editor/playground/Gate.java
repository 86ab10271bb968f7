package io.utlx.internal.editor.playground;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;

/**
 * Lets only the playground's own page in. The token is the first step of every path and not a cookie, since a browser
 * sends the cookies of a host to all its ports.
 */
final class Gate implements HttpHandler {
    static final int MAX_REQUEST_BYTES = 64 << 20;

    /** The editor lays itself out with style attributes; no script may be inline. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline';"
            + " img-src 'self' data:; font-src 'self'; connect-src 'self'; worker-src 'self'; base-uri 'none';"
            + " form-action 'none'; frame-ancestors 'none'";

    private static final String API = "api/";

    private final int port;
    private final String root;
    private final Api api;

    Gate(int port, Api api) {
        byte[] token = new byte[16];
        new SecureRandom().nextBytes(token);
        this.port = port;
        this.root = "/" + HexFormat.of().formatHex(token) + "/";
        this.api = api;
    }

    URI address() {
        return URI.create("http://127.0.0.1:" + port + root);
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                answer(exchange, admit(exchange));
            } catch (Rejection e) {
                refuse(exchange, e.status, String.valueOf(e.getMessage()));
            } catch (RuntimeException e) {
                refuse(exchange, 500, "The playground failed: " + e);
            }
        }
    }

    /** The path after the token. */
    private String admit(HttpExchange exchange) {
        String host = exchange.getRequestHeaders().getFirst("Host");
        if (!("127.0.0.1:" + port).equals(host) && !("localhost:" + port).equals(host)) {
            throw new Rejection(Rejection.FORBIDDEN, "The playground answers only as 127.0.0.1 or localhost.");
        }
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        if (origin != null && !origin.equals("http://" + host)) {
            throw new Rejection(Rejection.FORBIDDEN, "The playground answers only its own page.");
        }
        String path = String.valueOf(exchange.getRequestURI().getRawPath());
        String start = path.substring(0, Math.min(path.length(), root.length()));
        if (!MessageDigest.isEqual(root.getBytes(StandardCharsets.UTF_8), start.getBytes(StandardCharsets.UTF_8))) {
            throw new Rejection(Rejection.FORBIDDEN, "Open the whole address that utlx playground printed.");
        }
        return path.substring(root.length());
    }

    private void answer(HttpExchange exchange, String path) throws IOException {
        boolean isCall = path.startsWith(API);
        String method = isCall ? "POST" : "GET";
        if (!exchange.getRequestMethod().equals(method)) {
            exchange.getResponseHeaders().set("Allow", method);
            throw new Rejection(405, "This address takes only " + method + ".");
        }
        if (!isCall) {
            Assets.Asset asset = Assets.find(path);
            send(exchange, 200, asset.mediaType(), asset.content());
            return;
        }
        byte[] request = exchange.getRequestBody().readNBytes(MAX_REQUEST_BYTES + 1);
        if (request.length > MAX_REQUEST_BYTES) {
            throw new Rejection(
                    Rejection.TOO_LARGE,
                    "The samples are too large for the playground. Use smaller ones, or utlx transform.");
        }
        send(exchange, 200, "application/json", api.call(path.substring(API.length()), request));
    }

    private static void refuse(HttpExchange exchange, int status, String message) throws IOException {
        send(exchange, status, "text/plain; charset=UTF-8", message.getBytes(StandardCharsets.UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String mediaType, byte[] body) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", mediaType);
        headers.set("Content-Security-Policy", POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("Referrer-Policy", "same-origin");
        headers.set("Cache-Control", "no-store");
        boolean withBody = !exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, withBody ? body.length : -1);
        if (withBody) {
            exchange.getResponseBody().write(body);
        }
    }
}
