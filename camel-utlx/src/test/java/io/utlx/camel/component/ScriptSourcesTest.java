package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.net.httpserver.HttpServer;
import io.utlx.camel.RouteTestSupport;
import io.utlx.error.ScriptException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptSourcesTest extends RouteTestSupport {
    private static final String IMPORTING = "import \"lib/m.utlx\" as M\nM.name";
    private static final String MODULE = "let name = 'é'";

    @TempDir
    Path folder;

    public static class Scripts {
        public String plain() {
            return "'é'";
        }

        public String importing() {
            return "import \"scripts.plain\" as M\n1";
        }
    }

    @Test
    void loadsFromTheClasspathWithImportsBeside() {
        for (String uri : List.of("utlx:maps/order.utlx", "utlx:classpath:maps/order.utlx")) {
            assertThat(body(send(uri, "{\"order\": {\"id\": 1, \"net\": 4}}"))).isEqualTo("{\"id\":1,\"gross\":5}");
        }
    }

    @Test
    void loadsFromAFolderOfLinksAsAConfigMapIsMounted() throws Exception {
        Path data = Files.createDirectories(folder.resolve("..2026/lib")).getParent();
        Files.writeString(data.resolve("main.utlx"), IMPORTING);
        Files.writeString(data.resolve("lib/m.utlx"), MODULE);
        Files.createSymbolicLink(folder.resolve("main.utlx"), data.resolve("main.utlx"));
        Files.createSymbolicLink(folder.resolve("lib"), data.resolve("lib"));
        assertThat(body(send("utlx:file:" + folder.resolve("main.utlx"), null))).isEqualTo("\"é\"");
    }

    @Test
    void loadsFromTheRegistry() {
        context.getRegistry().bind("scripts", new Scripts());
        context.getRegistry().bind("lib/m.utlx", MODULE);
        assertThat(body(send(utlx(IMPORTING), null))).isEqualTo("\"é\"");
        assertThat(body(send("utlx:bean:scripts.plain", null))).isEqualTo("\"é\"");
    }

    @Test
    void loadsOverHttpOnce() throws Exception {
        Map<String, String> files = Map.of("/maps/main.utlx", IMPORTING, "/maps/lib/m.utlx", MODULE);
        List<String> requests = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", request -> {
            String path = request.getRequestURI().getPath();
            requests.add(path);
            request.sendResponseHeaders(files.containsKey(path) ? 200 : 404, 0);
            request.getResponseBody().write(utf8(files.getOrDefault(path, "")));
            request.close();
        });
        server.start();
        try {
            String base = "utlx:http://127.0.0.1:" + server.getAddress().getPort() + "/maps/";
            assertThat(body(send(base + "main.utlx", null))).isEqualTo("\"é\"");
            assertThat(body(send(base + "main.utlx", null))).isEqualTo("\"é\"");
            assertThat(requests).containsExactly("/maps/main.utlx", "/maps/lib/m.utlx");
            assertThat(failureToStart(base + "none.utlx")).hasMessageContaining("Cannot read the script");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aMissingScriptStopsTheRoute() {
        assertThat(failureToStart("utlx:none.utlx"))
                .isInstanceOf(ScriptException.class)
                .hasMessageContaining("none.utlx");
    }

    @Test
    void aFaultyScriptStopsTheRouteWithTheCompilersMessage() throws Exception {
        Path script = Files.writeString(folder.resolve("bad.utlx"), "{\n  a: nope\n}");
        assertThat(failureToStart("utlx:file:" + script)).hasMessageContainingAll("bad.utlx:2:6", "^^^^");
    }

    @Test
    void aScriptMustBeUtf8() throws Exception {
        Path script = Files.write(folder.resolve("latin.utlx"), latin1("'é'"));
        assertThat(failureToStart("utlx:file:" + script)).hasMessageContaining("not UTF-8");
    }

    @Test
    void importsNeverLeaveTheLocationOfTheScript() throws Exception {
        Path outside = Files.writeString(folder.resolve("outside.utlx"), MODULE);
        Path maps = Files.createDirectory(folder.resolve("maps"));
        Files.createSymbolicLink(maps.resolve("link.utlx"), outside);
        List<String> paths = List.of("../outside.utlx", outside.toString(), "file:" + outside, "link.utlx");
        for (int i = 0; i < paths.size(); i++) {
            Path script = Files.writeString(maps.resolve(i + ".utlx"), "import \"" + paths.get(i) + "\" as M\nM.name");
            assertThat(causeOf(catchThrowable(() -> send("utlx:file:" + script, null))))
                    .hasMessageContaining(" under ");
        }
    }

    @Test
    void importsReachNoOtherBeans() {
        context.getRegistry().bind("scripts", new Scripts());
        context.getRegistry().bind("secret", MODULE);
        for (String uri : List.of("utlx:bean:scripts.importing", utlx("import \"secret\" as M\nM.name"))) {
            assertThat(causeOf(catchThrowable(() -> send(uri, null))))
                    .hasMessageContaining("a script imports from its folder");
        }
    }

    @Test
    void aKameletPassesAnyLocation() throws Exception {
        route(from -> from.to("kamelet:map-action?script=" + ref("$input.a + 1")));
        assertThat(body(send("direct:in", "{\"a\": 1}"))).isEqualTo("2");
    }
}
