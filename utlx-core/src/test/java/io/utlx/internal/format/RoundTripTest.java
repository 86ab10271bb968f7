package io.utlx.internal.format;

import static io.utlx.testing.Values.exactly;
import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.testing.Scripts;
import io.utlx.testing.Values;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.io.ByteArrayInputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Writing a value and reading it back gives the same types, spellings and order. */
class RoundTripTest {
    /** One for all tries, so that its layouts meet objects that they do not fit. */
    private static final Transformation JSON = identity("json", "json");

    private static Transformation identity(String from, String to) {
        return Utlx.builder().build().compile(Scripts.script(from, to, "$input"));
    }

    private static void assertSurvives(Value value, String from, String to) {
        Transformation script = identity(from, to);
        byte[] bytes = script.transform(Input.ofObject(value)).asBytes();
        assertThat(exactly(script.transform(Input.of(bytes)).value())).isEqualTo(exactly(value));
        assertThat(exactly(script.transform(Input.of(new ByteArrayInputStream(bytes)))
                        .value()))
                .isEqualTo(exactly(value));
    }

    @Property(seed = "1", tries = 500)
    void json(@ForAll("json") Value value) {
        Output written = JSON.transform(Input.ofObject(value));
        assertThat(exactly(JSON.transform(Input.of(written.asBytes())).value())).isEqualTo(exactly(value));
        assertThat(exactly(JSON.transform(Input.of(written.asString())).value()))
                .isEqualTo(exactly(value));
    }

    @Property(seed = "2", tries = 300)
    void jsonInOtherEncodings(@ForAll("json") Value value, @ForAll("encodings") String encoding) {
        String format = "json {encoding: '" + encoding + "'}";
        assertSurvives(value, format, format);
    }

    @Property(seed = "3", tries = 200)
    void jsonLines(@ForAll("records") Value records) {
        assertSurvives(records, "jsonl", "jsonl");
    }

    @Property(seed = "4", tries = 200)
    void odata(@ForAll("entities") Value entity, @ForAll("records") Value collection) {
        assertSurvives(entity, "odata", "odata {metadata: 'full'}");
        assertSurvives(collection, "odata", "odata");
    }

    @Property(seed = "5", tries = 200)
    void text(@ForAll("texts") String text) {
        assertSurvives(StringValue.of(text), "text {encoding: 'UTF-8'}", "text");
        assertSurvives(StringValue.of(text), "text", "text {encoding: 'UTF-16'}");
    }

    @Property(seed = "6", tries = 100)
    void binary(@ForAll byte[] bytes) {
        assertSurvives(BinaryValue.of(bytes), "binary", "binary");
    }

    @Property(seed = "7", tries = 300)
    void javaObjects(@ForAll("any") Value value) {
        Object copy = copy(JSON.transform(Input.ofObject(value)).asObject());
        assertThat(withPlainNumbers(JSON.transform(Input.ofObject(copy)).value()))
                .isEqualTo(withPlainNumbers(value));
        assertThat(withPlainNumbers(((ObjectValue)
                                JSON.transform(Input.ofObject(new Bean(copy))).value())
                        .get("held")))
                .isEqualTo(withPlainNumbers(value));
    }

    record Bean(Object held) {}

    /** Without the views, which would hand back the very same value. */
    private static Object copy(Object object) {
        if (object instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, member) -> copy.put(key, copy(member)));
            return copy;
        }
        return object instanceof List<?> list
                ? list.stream().map(RoundTripTest::copy).toList()
                : object;
    }

    /** A BigDecimal keeps digits and scale, but not how an exponent was written. */
    private static Object withPlainNumbers(Value value) {
        return exactly(value, number -> number.decimalValue().toPlainString());
    }

    @Provide
    Arbitrary<Value> json() {
        return Values.json();
    }

    @Provide
    Arbitrary<Value> any() {
        return Values.any();
    }

    @Provide
    Arbitrary<Value> records() {
        return Values.arrays(Values.json());
    }

    @Provide
    Arbitrary<Value> entities() {
        return Values.objects(Arbitraries.of("id", "@odata.id", "id@odata.type", "@odata.etag"), Values.json());
    }

    @Provide
    Arbitrary<String> texts() {
        return Values.texts().filter(text -> !text.startsWith("\uFEFF") && !text.startsWith("\0"));
    }

    @Provide
    Arbitrary<String> encodings() {
        return Arbitraries.of("US-ASCII", "windows-1252", "UTF-16", "UTF-16LE", "UTF-32BE", "Shift_JIS", "IBM037");
    }
}
