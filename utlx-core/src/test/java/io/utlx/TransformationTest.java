package io.utlx;

import static io.utlx.testing.Scripts.script;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.config.Format;
import io.utlx.error.InputException;
import io.utlx.error.OutputException;
import io.utlx.error.ScriptException;
import io.utlx.testing.Scripts;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API. */
class TransformationTest {
    private final Utlx utlx = Utlx.builder().pretty(false).build();

    @Test
    void takesEveryKindOfInput(@TempDir Path folder) throws IOException {
        String json = "{\"name\":\"Zoë\"}";
        byte[] latin = json.getBytes(StandardCharsets.ISO_8859_1);
        Transformation name = utlx.compile("$input.name");
        assertThat(Stream.of(
                        Input.of(json),
                        Input.of(new StringReader(json)),
                        Input.of(latin).withCharset(StandardCharsets.ISO_8859_1),
                        Input.of(new ByteArrayInputStream(latin))
                                .withContentType("application/json; charset=\"latin1\""),
                        Input.of(Files.writeString(folder.resolve("in.json"), json)),
                        Input.ofObject(Map.of("name", "Zoë"))))
                .allSatisfy(
                        input -> assertThat(name.transform(input).asObject()).isEqualTo("Zoë"));
    }

    @Test
    void neverTouchesAnInputThatItDoesNotRead() {
        Transformation second = utlx.compile(script(": a json, b json", "json", "$b"));
        Map<String, Input> inputs = Map.of("a", Input.of(Path.of("absent.json")), "b", Input.of("2"));
        assertThat(second.transform(inputs).asString()).isEqualTo("2");
        assertThat(second.reads("a")).isFalse();
    }

    @Test
    void givesEachOfSeveralOutputsItsFormat() {
        Transformation both = utlx.compile(script("json", ": audit csv, order xml {declaration: false}", "$input"));
        Map<String, Output> outputs = both.transform(Input.of("{\"order\":{\"a\":1},\"audit\":[{\"n\":2}]}"))
                .byName();
        assertThat(outputs.keySet()).containsExactly("audit", "order");
        assertThat(outputs.get("audit").asString()).isEqualTo("n\n2\n");
        assertThat(outputs.get("order").asString()).isEqualTo("<a>1</a>");
        assertThat(outputs.get("order").contentType()).hasToString("application/xml; charset=UTF-8");
        assertThatThrownBy(() -> both.transform(Input.of("{\"order\":1}")))
                .isInstanceOf(OutputException.class)
                .hasMessageContaining("audit, order");
    }

    @Test
    void letsTheHostOverrideFormats() {
        Transformation mapping = Utlx.builder()
                .inputFormat(Format.CSV)
                .outputFormat(Format.JSONL)
                .build()
                .compile(script("xml {trim: false}", "xml {rootName: \"r\"}", "$input"));
        assertThat(mapping.transform(Input.of("a\n1\n")).asString()).isEqualTo("{\"a\":1}\n");
    }

    @Test
    void offersContextInputsWithoutTakingThemForTheBody() {
        Transformation mapping =
                Utlx.builder().contextInput("headers").pretty(false).build().compile("[$input, $headers?.id]");
        assertThat(mapping.transform(Input.of("1")).asString()).isEqualTo("[1,null]");
        Input headers = Input.ofObject(Map.of("id", 7));
        assertThat(mapping.transform(Map.of("input", Input.of("1"), "headers", headers))
                        .asString())
                .isEqualTo("[1,7]");
        assertThatThrownBy(() -> mapping.transform(Map.of("headers", headers))).isInstanceOf(InputException.class);
    }

    @Test
    void callsTheHostsFunctionsAtRunTimeOnly() {
        AtomicInteger calls = new AtomicInteger();
        Utlx.Builder engine = Utlx.builder()
                .function(UtlxFunction.of("next", 0, args -> NumberValue.of(calls.incrementAndGet())))
                .function(UtlxFunction.of("upper", 1, args -> StringValue.of("mine")))
                .function(UtlxFunction.of("refuse", 0, Integer.MAX_VALUE, args -> {
                    throw new IllegalStateException("no " + args.size());
                }));
        assertThat(Scripts.eval(
                        engine, "[next(), next(), map([1], upper), try { refuse(1, 2) } catch (m) { m }]", "{}"))
                .isEqualTo("[1,2,[\"mine\"],\"refuse failed: no 2\"]");
        assertThatThrownBy(() -> Scripts.eval(engine, "next(1)", "{}"))
                .isInstanceOf(ScriptException.class)
                .hasMessage("""
                script:5:1: next cannot be called with 1 argument
                5 | next(1)
                  | ^^^^^^^
                hint: write next(): any""");
    }

    @Test
    void keepsHostAccessOffUntilItIsAllowed() {
        assertThatThrownBy(() -> Scripts.eval("map(['java.version'], systemProperty)"))
                .hasMessageContaining("allowHostAccess");
        assertThat(Scripts.eval(Utlx.builder().allowHostAccess(true), "isString(javaVersion())", "{}"))
                .isEqualTo("true");
    }

    @Test
    void servesManyThreadsWithMessagesOfManyShapes() {
        Transformation mapping = utlx.compile("{id: $input.id, twice: map($input.lines, (l) -> l.n * 2)}");
        assertThat(IntStream.range(0, 20_000).parallel().filter(i -> {
                    String json =
                            "{\"k%d\":0,\"id\":%d,\"lines\":[{\"m%d\":0,\"n\":%d}]}".formatted(i % 50, i, i % 3, i);
                    return !mapping.transform(Input.of(json))
                            .asString()
                            .equals("{\"id\":" + i + ",\"twice\":[" + 2 * i + "]}");
                }))
                .isEmpty();
    }
}
