package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import java.lang.management.ManagementFactory;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work is measured as the memory that it allocates, which does not depend on the machine's load. */
class GrowthTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** Structures that share an enumeration, a base and the names of their fields, under one root. */
    static String usdl(int count) {
        String types = IntStream.range(0, count)
                .mapToObj(i -> "'T" + i + "': {'%baseType': 'Base', '%fields': [{'%name': 'code', '%type': 'Code'},"
                        + " {'%name': 'tags', '%type': 'string', '%map': true, '%array': true, '%maxLength': 9}]},")
                .collect(Collectors.joining());
        String fields = IntStream.range(0, count)
                .mapToObj(i -> "{'%name': 'f" + i + "', '%type': 'T" + i + "', '%required': true}")
                .collect(Collectors.joining(","));
        return Schemas.json("{'%root': 'All', '%types': {'Code': {'%kind': 'enum', '%values': ['A']},"
                + " 'Base': {'%fields': [{'%name': 'id', '%type': 'long'}]}," + types + "'All': {'%fields': [" + fields
                + "]}}}");
    }

    private static long costOf(String format, int count) {
        String usdl = usdl(count);
        long before = THREADS.getCurrentThreadAllocatedBytes();
        Schemas.run(format, "json", "$input['%types']", Schemas.run("json", format, "$input", usdl));
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    @ParameterizedTest
    @ValueSource(strings = {"xsd", "jsch", "avro", "proto", "osch", "tsch"})
    void tenTimesTheTypesCostAboutTenTimesAsMuch(String format) {
        costOf(format, 10);
        long small = costOf(format, 200);
        assertThat(costOf(format, 2000)).isLessThan(13 * small);
    }

    @Test
    void groupsThatMultiplyEndInALimit() {
        String groups = IntStream.range(0, 60)
                .mapToObj(i -> "<xs:group name='g" + i + "'><xs:sequence><xs:element name='e" + i + "'/>"
                        + ("<xs:group ref='g" + (i + 1) + "'/>").repeat(2) + "</xs:sequence></xs:group>")
                .collect(Collectors.joining());
        Transformation reading = Utlx.builder()
                .limits(Limits.defaults().withMaxBuiltBytes(1 << 20))
                .inputFormat(Format.XSD)
                .build()
                .compile("$input");
        Input input = Input.of(Schemas.xsd(groups + "<xs:complexType name='T'><xs:group ref='g0'/></xs:complexType>"));
        assertThatThrownBy(() -> reading.transform(input).asString()).isInstanceOf(LimitException.class);
    }

    @Test
    void nestingEndsInALimit() {
        assertThatThrownBy(() -> Schemas.run("proto", "json", "$input", "message A {".repeat(50_000)))
                .isInstanceOf(LimitException.class);
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> "'T" + i + "': {'%fields': [{'%name': 'next', '%type': 'T" + (i + 1) + "'}]},")
                .collect(Collectors.joining("", "{'%types': {", "'T5000': {}}}"));
        assertThatThrownBy(() -> Schemas.run("json", "avro", "$input", Schemas.json(chain)))
                .isInstanceOf(LimitException.class);
        assertThat(Schemas.run("json", "proto", "$input", Schemas.json(chain))).contains("T5000 next = 1;");
    }
}
