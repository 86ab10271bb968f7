package io.utlx.camel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import org.apache.camel.StreamCache;
import org.junit.jupiter.api.Test;

/** The other tests prove nothing about a setting unless it reaches their routes. */
class SettingsTest extends RouteTestSupport {
    @Test
    void eachSettingIsInForce() throws Exception {
        route(from -> from.to("mock:out"));
        Object body = body(send("direct:in", new BufferedInputStream(new ByteArrayInputStream(utf8("1")))));
        boolean observed = setting != Setting.DEFAULTS;
        assertThat(intercepted.get() > 0).isEqualTo(observed);
        assertThat(context.getTracer().getTraceCounter() > 0).isEqualTo(observed);
        assertThat(body instanceof StreamCache).isEqualTo(setting != Setting.OBSERVED_WITHOUT_STREAM_CACHING);
    }
}
