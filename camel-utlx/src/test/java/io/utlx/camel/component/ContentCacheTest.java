package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.RouteTestSupport;
import io.utlx.error.ScriptException;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import org.apache.camel.support.DefaultContextReloadStrategy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContentCacheTest extends RouteTestSupport {
    private Path script;
    private String uri;

    ContentCacheTest() {
        testConfigurationBuilder.withEnableJMX();
    }

    @BeforeEach
    void writeScript(@TempDir Path folder) throws IOException {
        script = Files.writeString(folder.resolve("map.utlx"), "1");
        uri = "utlx:file:" + script;
    }

    private Object afterEditing(String text) throws IOException {
        Files.writeString(script, text);
        return body(send("direct:in", null));
    }

    @Test
    void isOnByDefaultAndClearedOverJmx() throws Exception {
        route(from -> from.to(uri));
        assertThat(afterEditing("2")).isEqualTo("1");

        MBeanServer server = ManagementFactory.getPlatformMBeanServer();
        ObjectName pattern = new ObjectName(
                "org.apache.camel:context=" + context.getManagementName() + ",type=endpoints,name=\"utlx*\"");
        ObjectName endpoint = server.queryNames(pattern, null).iterator().next();
        assertThat(server.getAttribute(endpoint, "ContentCache")).isEqualTo(true);
        assertThat((String) server.getAttribute(endpoint, "StreamingExplanation"))
                .isNotEmpty();
        server.invoke(endpoint, "clearContentCache", null, null);
        assertThat(afterEditing("3")).isEqualTo("3");
        assertThat(afterEditing("4")).isEqualTo("3");
    }

    @Test
    void aFaultyEditFailsMessagesUntilItIsPutRight() throws Exception {
        route(from -> from.to(uri));
        Files.writeString(script, "{");
        context.getEndpoint(uri, UtlxEndpoint.class).clearContentCache();
        assertThat(send("direct:in", null).getException()).isInstanceOf(ScriptException.class);
        assertThat(afterEditing("2")).isEqualTo("2");
    }

    @Test
    void canBeTurnedOffOnTheEndpoint() throws Exception {
        route(from -> from.to(uri + "?contentCache=false"));
        assertThat(afterEditing("2")).isEqualTo("2");
        assertThat(afterEditing("3")).isEqualTo("3");
    }

    @Test
    void canBeTurnedOffOnTheComponentAsDevModeDoes() throws Exception {
        UtlxComponent component = context.getComponent("utlx", UtlxComponent.class);
        assertThat(component
                        .getComponentPropertyConfigurer()
                        .configure(context, component, "contentCache", false, true))
                .isTrue();
        route(from -> from.to(uri));
        assertThat(afterEditing("2")).isEqualTo("2");
    }

    @Test
    void reloadingTheRoutesRecompiles() throws Exception {
        route(from -> from.to(uri));
        DefaultContextReloadStrategy reload = new DefaultContextReloadStrategy();
        context.addService(reload);
        Files.writeString(script, "2");
        reload.onReload("test");
        assertThat(afterEditing("3")).isEqualTo("2");
    }
}
